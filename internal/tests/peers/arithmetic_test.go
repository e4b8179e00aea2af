package peers

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/internal/tests/testkit"
	fast "github.com/bignum/bignum/sbig/big"
)

// An arithmeticCase draws operands for the hard parts of rounded arithmetic, at precisions on every side of the kernels' lengths.
type arithmeticCase struct {
	*rapid.T
	prec int
}

func (t arithmeticCase) choice(n int) int { return rapid.IntRange(0, n-1).Draw(t.T, "choice") }

func (t arithmeticCase) drawPrec() int {
	words := 1 + t.choice([]int{4, 9, 22, 70}[t.choice(4)])
	return max(64*words-[]int{0, 1, 63, t.choice(64)}[t.choice(4)], 2)
}

// operand mostly has the precision of the result, and otherwise any.
func (t arithmeticCase) operand() bfloat.Binary {
	prec := []int{t.prec, t.prec, t.drawPrec(), 1 + t.choice(64)}[t.choice(4)]
	m := testkit.Big(testkit.DrawLimbs[uint64](t.T, prec/64+2))
	x := bfloat.BinaryFromBig(new(big.Float).SetPrec(uint(prec)).SetMode(big.ToZero).SetInt(m))
	reach := []int{1, 3, 70, t.prec + 200}[t.choice(4)]
	if x = x.Scale(int64(t.choice(2*reach+1)-reach) - x.LeadingExp()); t.choice(2) == 1 {
		return x.Neg()
	}
	return x
}

// target returns a tie, a result or the number below a power of two, or a number very near to one of those.
func (t arithmeticCase) target() bfloat.Binary {
	z := (&bfloat.BinaryContext{Prec: t.prec + 1}).Round(t.operand())
	if t.choice(4) == 0 {
		z = bfloat.NewBinary(1, z.LeadingExp()).Sub(bfloat.NewBinary(1, z.LeadingExp()-int64(t.prec+1)))
	}
	return z.Add(bfloat.NewBinary(int64(t.choice(3)-1), z.LeadingExp()-int64(t.prec+2+t.choice(200))))
}

// operands returns any pair, or one whose result is at a target. In a sum, most bits may cancel.
func (t arithmeticCase) operands(name string) (x, y bfloat.Binary) {
	x, y = t.operand(), t.operand()
	z, c := t.target(), &bfloat.BinaryContext{Prec: []int{t.prec, t.prec + 70, 3*t.prec + 600}[t.choice(3)]}
	switch {
	case t.choice(3) == 0:
	case name == "Add":
		x = c.Sub(z.Scale(-int64(t.choice(2)*t.choice(2*t.prec))), y)
	case name == "Sub":
		x = c.Add(z.Scale(-int64(t.choice(2)*t.choice(2*t.prec))), y)
	case name == "Mul":
		x = c.Div(z, y)
	case name == "Div":
		x = c.Mul(z, y)
	default:
		x = c.Mul(z, z)
	}
	if name == "Sqrt" {
		x = x.Abs()
	}
	return x, y
}

// checkEveryMode holds a result to MPFR's truncated one, which has a last bit for what was dropped.
func (t arithmeticCase) checkEveryMode(what string, long bfloat.Binary, f func(c *bfloat.BinaryContext) bfloat.Binary) {
	for mode := range bfloat.ToPositiveInf + 1 {
		c := bfloat.BinaryContext{Prec: t.prec, Mode: mode}
		exact, _ := long.Big(0)
		got, want := f(&c), new(big.Float).SetPrec(uint(t.prec)).SetMode(bigModes[mode])
		if mode == bfloat.ToNearestZero && long.Digits() == t.prec+1 {
			want.SetMode(big.ToZero)
		}
		if !got.Equal(bfloat.BinaryFromBig(want.Set(exact))) || (c.Flags != 0) != (want.Acc() != big.Exact) {
			t.Fatalf("%s to %d bits, %v: got %x with flags %v, want %x", what, t.prec, mode, got, c.Flags, want)
		}
	}
}

var bigModes = [...]big.RoundingMode{big.ToNearestEven, big.ToNearestAway, big.ToNearestAway, big.ToZero, big.AwayFromZero, big.ToNegativeInf, big.ToPositiveInf}

func TestArithmeticInBinaryAgainstMPFR(t *testing.T) {
	inPlace := map[string]func(z, x, y *fast.Float) *fast.Float{
		"Add": (*fast.Float).Add, "Sub": (*fast.Float).Sub, "Mul": (*fast.Float).Mul, "Div": (*fast.Float).Quo,
		"Sqrt": func(z, x, _ *fast.Float) *fast.Float { return z.Sqrt(x) },
	}
	for name, method := range inPlace {
		t.Run(name, testkit.Repeat(func(r *rapid.T) {
			t := arithmeticCase{T: r}
			t.prec = t.drawPrec()
			x, y := t.operands(name)
			what, long := name+" of "+x.Text('x', -1)+" and "+y.Text('x', -1), truncated(name, ToMPFR(x), ToMPFR(y), t.prec+2)
			t.checkEveryMode(what, long, func(c *bfloat.BinaryContext) bfloat.Binary { return functions(c)[name](x, y) })

			exact, _ := long.Big(0)
			for _, mode := range bigModes {
				X, _ := x.Big(0)
				Y, _ := y.Big(0)
				z, want := new(big.Float).SetPrec(uint(t.prec)), new(big.Float).SetPrec(uint(t.prec)).SetMode(mode).Set(exact)
				if x.Digits() <= t.prec && t.choice(2) == 1 {
					X = z.Set(X)
				}
				if method(fast.FloatFromStd(z.SetMode(mode)), fast.FloatFromStd(X), fast.FloatFromStd(Y)); z.Cmp(want) != 0 || z.Acc() != want.Acc() {
					t.Fatalf("%s in place, to %d bits, %v: got %x, %v; want %x, %v", what, t.prec, mode, z, z.Acc(), want, want.Acc())
				}
			}
		}))
	}
}

// MPFR makes each product and sum at a precision that holds it exactly.
func TestDotInBinaryAgainstMPFR(t *testing.T) {
	const exactPrec = 50_000
	testkit.Repeat(func(r *rapid.T) {
		t := arithmeticCase{T: r}
		t.prec = t.drawPrec()
		var x, y, products []bfloat.Binary
		sum, product := peer.NewFloat("0", exactPrec), peer.NewFloat("0", exactPrec)
		add := func(u, v bfloat.Binary) {
			x, y, products = append(x, u), append(y, v), append(products, u.Mul(v))
			testkit.Equal(t, "MPFR is exact", product.Apply("Mul", 1, ToMPFR(u), ToMPFR(v), peer.Nearest) && sum.Apply("Add", 1, sum, product, peer.Nearest), true)
		}
		for range 1 + t.choice(10) {
			add(t.operand(), t.operand())
		}
		if t.choice(3) > 0 {
			c, total := &bfloat.BinaryContext{Prec: []int{t.prec, exactPrec}[t.choice(2)]}, ParseBinary(sum.Hex())
			add(c.Sub(t.target().Scale(-int64(t.choice(2)*t.choice(t.prec))), total), bfloat.NewBinary(1, 0))
		}
		long := truncated("Add", sum, peer.NewFloat("0", 2), t.prec+2)
		t.checkEveryMode("Dot", long, func(c *bfloat.BinaryContext) bfloat.Binary { return special.Dot(c, x, y) })
		t.checkEveryMode("Sum", long, func(c *bfloat.BinaryContext) bfloat.Binary { return special.Sum(c, products...) })
		rest := special.Sum(new(bfloat.BinaryContext), products[1:]...)
		t.checkEveryMode("FMA", long, func(c *bfloat.BinaryContext) bfloat.Binary { return c.FMA(x[0], y[0], rest) })
	})(t)
}
