package main

import (
	"fmt"
	"math/big"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/holiman/uint256"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// Small programs, as users write them: the peers work in place, and we use plain values.

const (
	mathBigInPlace = "math/big, in place"
	uint256Name    = "uint256"
)

// programOperands is how many random operands a program runs over, so that the branch
// predictor cannot learn them.
const programOperands = 1000

func programs() table {
	return table{"programs", []row{
		{"Swap", "70 to 100", 0, swap},
		fieldRow(127, 3), fieldRow(255, 2.5), fieldRow(2048, 1.2),
		{"Collatz", "from 100", 0, collatz},
		orbitRow(64, 1.5), orbitRow(113, 1.5), orbitRow(256, 0.8),
		{"Spigot, with accumulators", "2,000 digits", 0, func() []contender { return spigot(spigotWithAccumulators, 1.2) }},
		{"Spigot, with values", "2,000 digits", 0, func() []contender { return spigot(spigotWithValues, 0) }},
	}}
}

func mapped[From, To any](from []From, f func(From) To) (to []To) {
	for _, v := range from {
		to = append(to, f(v))
	}
	return to
}

// randomBigs returns numbers whose lengths are spread from least to most bits.
func randomBigs(least, most int, seed uint64) (all []*big.Int) {
	for i := range uint64(programOperands) {
		spread := int(peers.RandomBig(32, seed<<32|i).Uint64() % uint64(most-least+1))
		all = append(all, peers.RandomBig(least+spread, seed<<32|i))
	}
	return all
}

// swap sums in·997·b / (a·1000 + in·997), the price of a trade with a pool that holds a and b.
func swap() []contender {
	In, A, B := randomBigs(70, 100, 1), randomBigs(70, 100, 2), randomBigs(70, 100, 3)
	in, a, b := mapped(In, ubig.FromBig[limb.Default]), mapped(A, ubig.FromBig[limb.Default]), mapped(B, ubig.FromBig[limb.Default])
	fixedIn, fixedA, fixedB := mapped(In, uint256.MustFromBig), mapped(A, uint256.MustFromBig), mapped(B, uint256.MustFromBig)
	var total ubig.Uint
	var Total, Net, Above, Below, Q, R big.Int
	var fixedTotal uint256.Int
	return []contender{
		{ours, repeat(func() {
			var sum ubig.Uint
			for i := range in {
				net := in[i].MulUint64(997)
				sum = sum.Add(net.Mul(b[i]).Div(a[i].MulUint64(1000).Add(net)))
			}
			total = sum
		}), func() string { return fmt.Sprint(total) }, 0},
		{mathBigInPlace, repeat(func() {
			fee, whole := big.NewInt(997), big.NewInt(1000)
			Total.SetInt64(0)
			for i := range In {
				Net.Mul(In[i], fee)
				Q.QuoRem(Above.Mul(&Net, B[i]), Below.Add(Below.Mul(A[i], whole), &Net), &R)
				Total.Add(&Total, &Q)
			}
		}), Total.String, 2},
		{uint256Name, repeat(func() {
			fee, whole := uint256.NewInt(997), uint256.NewInt(1000)
			var net, above, below uint256.Int
			fixedTotal.Clear()
			for i := range fixedIn {
				net.Mul(fixedIn[i], fee)
				above.Div(above.Mul(&net, fixedB[i]), below.Add(below.Mul(fixedA[i], whole), &net))
				fixedTotal.Add(&fixedTotal, &above)
			}
		}), fixedTotal.Dec, 0.6},
	}
}

// fieldRow repeats acc = (acc·v + v) mod m.
func fieldRow(n int, target float64) row {
	return row{"Field", sizeName(n), 0, func() []contender {
		M, V := peers.RandomBig(n, 1), randomBigs(n-1, n-1, 2)
		m, values := ubig.NewModulus(ubig.FromBig[limb.Default](M.SetBit(M, 0, 1))), mapped(V, ubig.FromBig[limb.Default])
		var last ubig.Uint
		var Acc, T, Q big.Int
		return []contender{
			{ours, repeat(func() {
				acc := ubig.New(1)
				for _, v := range values {
					acc = m.Add(m.Mul(acc, v), v)
				}
				last = acc
			}), func() string { return fmt.Sprint(last) }, 0},
			{mathBigInPlace, repeat(func() {
				Acc.SetInt64(1)
				for _, v := range V {
					Q.QuoRem(T.Add(T.Mul(&Acc, v), v), M, &Acc)
				}
			}), Acc.String, target},
		}
	}}
}

// collatz counts the steps that take each of a few numbers to 1.
func collatz() []contender {
	Starts := randomBigs(100, 100, 1)[:100]
	starts := mapped(Starts, sbig.FromBig[limb.Default])
	var steps, bigSteps int
	return []contender{
		{ours, repeat(func() {
			steps = 0
			for _, n := range starts {
				for ; n.CmpInt64(1) != 0; steps++ {
					if n.Bit(0) == 0 {
						n = n.Rsh(1)
					} else {
						n = n.MulInt64(3).AddInt64(1)
					}
				}
			}
		}), func() string { return fmt.Sprint(steps) }, 0},
		{mathBigInPlace, repeat(func() {
			one, three, n := big.NewInt(1), big.NewInt(3), new(big.Int)
			bigSteps = 0
			for _, start := range Starts {
				for n.Set(start); n.Cmp(one) != 0; bigSteps++ {
					if n.Bit(0) == 0 {
						n.Rsh(n, 1)
					} else {
						n.Add(n.Mul(n, three), one)
					}
				}
			}
		}), func() string { return fmt.Sprint(bigSteps) }, 2},
	}
}

// orbitRow repeats z = z² + c in the complex plane, for a c whose orbit stays bounded and never settles.
func orbitRow(prec int, target float64) row {
	return row{"Orbit", sizeName(prec), 0, func() []contender {
		c := &bfloat.BinaryContext{Prec: prec}
		re, im := must(c.Parse("-0.390540870218400")), must(c.Parse("0.586787907346969"))
		Re, _ := re.Big(uint(prec))
		Im, _ := im.Big(uint(prec))
		var last bfloat.Binary
		var X, Y, XX, YY, XY, T big.Float
		return []contender{
			{ours, repeat(func() {
				var x, y bfloat.Binary
				for range programOperands {
					xy := c.Mul(x, y)
					x, y = c.Add(c.Sub(c.Mul(x, x), c.Mul(y, y)), re), c.Add(c.Add(xy, xy), im)
				}
				last = x
			}), func() string { return last.Text('x', -1) }, 0},
			{mathBigInPlace, repeat(func() {
				for _, f := range []*big.Float{&X, &Y, &XX, &YY, &XY, &T} {
					f.SetPrec(uint(prec)).SetInt64(0)
				}
				for range programOperands {
					XY.Mul(&X, &Y)
					X.Add(T.Sub(XX.Mul(&X, &X), YY.Mul(&Y, &Y)), Re)
					Y.Add(T.Add(&XY, &XY), Im)
				}
			}), func() string { return bfloat.FromBig[limb.Default](&X).Text('x', -1) }, target},
		}
	}}
}
