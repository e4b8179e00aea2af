package binfloat

import (
	"fmt"
	"math/big"
	"slices"
	"testing"
	"unsafe"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

// The oracle finds each result exactly with math/big, or to far more bits with a last one that says whether more follow.

func exactly[L limb.Type](x *Number[L]) *big.Float {
	f := new(big.Float).SetInt(testkit.Big(x.Mant))
	if x.Neg {
		f.Neg(f)
	}
	return f.SetMantExp(f, int(x.LowExp()))
}

func describe[L limb.Type](x *Number[L]) string {
	return fmt.Sprintf("{%x %d %t}", x.Mant, x.Exp, x.Neg)
}

func wide() *big.Float { return new(big.Float).SetPrec(big.MaxPrec) }

// rounded knows ToNearestZero too, which math/big lacks.
func rounded(v *big.Float, prec int, mode Mode) (*big.Float, Side) {
	modes := [...]big.RoundingMode{big.ToNearestEven, big.ToNearestAway, big.ToNearestAway, big.ToZero, big.AwayFromZero, big.ToNegativeInf, big.ToPositiveInf}
	z := new(big.Float).SetPrec(uint(prec)).SetMode(modes[mode])
	if mode == ToNearestZero && v.MinPrec() == uint(prec)+1 {
		z.SetMode(big.ToZero)
	}
	return z, Side(z.Set(v).Acc())
}

// A trial is a precision and a mode.
type trial[L limb.Type] struct {
	*rapid.T
	prec int
	mode Mode
}

func drawTrial[L limb.Type](t *rapid.T) trial[L] {
	width := limb.Bits[L]()
	n := rapid.OneOf(rapid.IntRange(1, 4), rapid.IntRange(1, 22), rapid.IntRange(1, 90)).Draw(t, "limbs")
	spare := rapid.OneOf(rapid.SampledFrom([]int{0, 1, 2, width - 1}), rapid.IntRange(0, width-1)).Draw(t, "spare bits")
	return trial[L]{t, n*width - spare, Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
}

func (t trial[L]) choice(n int) int { return rapid.IntRange(0, n-1).Draw(t.T, "choice") }

// operand mostly has the length of the result.
func (t trial[L]) operand() *Number[L] {
	n := nat.LimbsFor[L](uint64(t.prec))
	if t.choice(3) == 2 {
		n = 1 + t.choice(2*n+2)
	}
	x := &Number[L]{Mant: testkit.DrawLimbs[L](t.T, n), Neg: t.choice(2) == 1}
	x.Mant[n-1] |= 1 << (limb.Bits[L]() - 1)
	reach := []int{1, 2, limb.Bits[L]() + 2, t.prec + 3*limb.Bits[L]()}[t.choice(4)]
	x.Exp = int64(rapid.IntRange(-reach, reach).Draw(t.T, "exponent"))
	return x
}

// numberOf returns v ≠ 0 in at least n limbs.
func numberOf[L limb.Type](v *big.Float, n int) *Number[L] {
	n = max(n, nat.LimbsFor[L](uint64(v.MinPrec())))
	mant := new(big.Float)
	exp := v.MantExp(mant)
	whole, _ := mant.SetMantExp(mant, int(bitsIn[L](n))).Int(nil)
	return &Number[L]{testkit.Limbs[L](whole, n), int64(exp), v.Signbit()}
}

// boundary returns a result or a tie, or a number very near to one.
func (t trial[L]) boundary() *big.Float {
	v := new(big.Float).SetPrec(uint(t.prec + 1)).Set(exactly(t.operand()))
	nudge := new(big.Float).SetInt64(int64(t.choice(3) - 1))
	return wide().Add(v, nudge.SetMantExp(nudge, v.MantExp(nil)-t.prec-2-t.choice(4*limb.Bits[L]())))
}

// near returns v as an operand: exactly, or cut to the length of the result or a little more.
func (t trial[L]) near(v *big.Float) *Number[L] {
	if v.Sign() == 0 {
		return t.operand()
	}
	n := nat.LimbsFor[L](uint64(t.prec)) + []int{0, 0, 1, 3}[t.choice(4)]
	return numberOf[L](new(big.Float).SetPrec(uint(bitsIn[L](n))).Set(v), n)
}

// check runs f into limbs between sentinels, and then into the limbs of each operand.
func (t trial[L]) check(name string, exact *big.Float, f func(z *Number[L], operands []*Number[L]) Side, operands ...*Number[L]) {
	want, wantSide := rounded(exact, t.prec, t.mode)
	n := nat.LimbsFor[L](uint64(t.prec))
	if exact.Sign() != 0 && wantSide == Exact && t.choice(2) == 1 {
		n = nat.LimbsFor[L](uint64(exact.MinPrec()))
	}
	for shared := -1; shared < len(operands); shared++ {
		room := slices.Repeat([]L{0x5A}, n+2)
		z, own := &Number[L]{Mant: room[1 : n+1], Neg: t.choice(2) == 1}, slices.Clone(operands)
		if shared >= 0 {
			x := *operands[shared]
			x.Mant = append(make([]L, 0, max(n, len(x.Mant))), x.Mant...)
			if own[shared], z.Mant = &x, x.Mant[:n]; n == len(x.Mant) {
				z = &x
			}
		}
		side := f(z, own)
		if got := exactly(z); got.Cmp(want) != 0 || side != wantSide || len(z.Mant) > 0 && limb.LeadingZeros(z.Mant[n-1]) != 0 {
			var text []string
			for _, x := range operands {
				text = append(text, describe(x))
			}
			t.Fatalf("%s%v to %d bits in mode %d, sharing %d: got %s on side %d, want %s on side %d", name, text, t.prec, t.mode, shared, describe(z), side, want.Text('p', 0), wantSide)
		}
		testkit.Equal(t, "sentinels", [2]L{room[0], room[n+1]}, [2]L{0x5A, 0x5A})
	}
}

type operation[L limb.Type] = func(z, x, y *Number[L], prec int, mode Mode) Side

// checkPair tries an operation with any kernel, and its twin alone.
func (t trial[L]) checkPair(name string, exact *big.Float, x, y *Number[L], ways ...operation[L]) {
	for _, way := range ways {
		t.check(name, exact, func(z *Number[L], v []*Number[L]) Side { return way(z, v[0], v[1], t.prec, t.mode) }, x, y)
	}
}

func TestAdd(t *testing.T) { testkit.Properties(t, add[uint8], add[uint16], add[uint32], add[uint64]) }

func add[L limb.Type](r *rapid.T) {
	t := drawTrial[L](r)
	x, y := t.operand(), t.operand()
	switch t.choice(4) {
	case 1:
		y = t.near(wide().Sub(t.boundary(), exactly(x)))
	case 2: // many bits cancel
		y.Exp = x.Exp - int64(t.choice(t.prec+70))
		y = t.near(wide().Sub(exactly(y), exactly(x)))
	}
	t.checkPair("Add", wide().Add(exactly(x), exactly(y)), x, y, Add, addGo)
	testkit.Equal(t, "CmpAbs", CmpAbs(x, y), wide().Abs(exactly(x)).Cmp(wide().Abs(exactly(y))))
}

func TestAddAcrossAVastGap(t *testing.T) {
	for _, n := range []int{1, 3, 50} {
		one, tiny := &Number[uint64]{Mant: make([]uint64, n), Exp: 4e18}, &Number[uint64]{Mant: []uint64{1 << 63}, Exp: -4e18, Neg: true}
		one.Mant[n-1] = 1 << 63
		z := &Number[uint64]{Mant: make([]uint64, n)}
		testkit.Equal(t, "side", Add(z, tiny, one, 64*n, ToZero), Below)
		testkit.Equal(t, "difference", *z, Number[uint64]{Mant: slices.Repeat([]uint64{1<<64 - 1}, n), Exp: 4e18 - 1})
	}
}

// quotient returns x/y to far more bits than prec, and with a further one if that is not exact.
func quotient(x, y *big.Float, prec int) *big.Float {
	q := new(big.Float).SetPrec(uint(prec+300)).SetMode(big.ToZero).Quo(x, y)
	if q.Acc() == big.Exact {
		return q
	}
	trace := new(big.Float).SetInt64(int64(q.Sign()))
	return wide().Add(q, trace.SetMantExp(trace, q.MantExp(nil)-prec-310))
}

func TestMul(t *testing.T) { testkit.Properties(t, mul[uint8], mul[uint16], mul[uint32], mul[uint64]) }

func mul[L limb.Type](r *rapid.T) {
	t := drawTrial[L](r)
	x, y := t.operand(), t.operand()
	switch t.choice(4) {
	case 1:
		y = t.near(quotient(t.boundary(), exactly(x), t.prec))
	case 2:
		y = x
	}
	t.checkPair("Mul", wide().Mul(exactly(x), exactly(y)), x, y, Mul, mulGo)
}

func TestDiv(t *testing.T) { testkit.Properties(t, div[uint8], div[uint16], div[uint32], div[uint64]) }

func div[L limb.Type](r *rapid.T) {
	t := drawTrial[L](r)
	x, y := t.operand(), t.operand()
	switch product := wide().Mul(t.boundary(), exactly(y)); t.choice(4) {
	case 1:
		x = t.near(product)
	case 2:
		x = numberOf[L](product, 1)
	}
	t.checkPair("Div", quotient(exactly(x), exactly(y), t.prec), x, y, Div)
}

func TestSqrt(t *testing.T) {
	testkit.Properties(t, sqrt[uint8], sqrt[uint16], sqrt[uint32], sqrt[uint64])
}

func sqrt[L limb.Type](r *rapid.T) {
	t := drawTrial[L](r)
	x := t.operand()
	switch root := t.boundary(); t.choice(4) {
	case 1:
		x = t.near(wide().Mul(root, root))
	case 2:
		x = numberOf[L](wide().Mul(root, root), 1)
	}
	x.Neg = false
	shift := 2*(t.prec+10) + int(x.LowExp()&1)
	square := new(big.Int).Lsh(testkit.Big(x.Mant), uint(shift))
	root := new(big.Int).Sqrt(square)
	inexact := new(big.Int).Mul(root, root).Cmp(square) != 0
	want := new(big.Float).SetInt(root.SetBit(root.Lsh(root, 1), 0, uint(bit(inexact))))
	want.SetMantExp(want, (int(x.LowExp())-shift)/2-1)
	t.check("Sqrt", want, func(z *Number[L], v []*Number[L]) Side { return Sqrt(z, v[0], t.prec, t.mode) }, x)
}

func TestFused(t *testing.T) {
	testkit.Properties(t, fused[uint8], fused[uint16], fused[uint32], fused[uint64])
}

func fused[L limb.Type](r *rapid.T) {
	t := drawTrial[L](r)
	x, y, u, v := t.operand(), t.operand(), t.operand(), t.operand()
	product := wide().Mul(exactly(x), exactly(y))
	switch t.choice(4) {
	case 1:
		u, v = t.near(wide().Sub(t.boundary(), product)), numberOf[L](big.NewFloat(1), 1)
	case 2:
		u, v = t.near(wide().Neg(product)), numberOf[L](big.NewFloat(1), len(v.Mant))
	}
	t.check("a fused product", wide().Add(product, exactly(u)), func(z *Number[L], a []*Number[L]) Side {
		return SumOfProducts(z, a[0], a[1], a[2], nil, t.prec, t.mode)
	}, x, y, u)
	t.check("SumOfProducts", wide().Add(product, wide().Mul(exactly(u), exactly(v))), func(z *Number[L], a []*Number[L]) Side {
		return SumOfProducts(z, a[0], a[1], a[2], a[3], t.prec, t.mode)
	}, x, y, u, v)
}

func TestRound(t *testing.T) {
	testkit.Properties(t, round[uint8], round[uint16], round[uint32], round[uint64])
}

func round[L limb.Type](r *rapid.T) {
	t := drawTrial[L](r)
	x := t.near(t.boundary())
	m := testkit.Big(x.Mant)
	m.Rsh(m, uint(t.choice(m.BitLen())))
	sticky := m.BitLen() > t.prec && t.choice(2) == 1
	want := new(big.Float).SetInt(new(big.Int).SetBit(new(big.Int).Lsh(m, 1), 0, uint(bit(sticky))))
	if x.Neg {
		want.Neg(want)
	}
	t.check("Round", want, func(z *Number[L], _ []*Number[L]) Side {
		z.Neg = x.Neg
		return Round(z, nat.Norm(testkit.Limbs[L](m, len(x.Mant))), 1, sticky, t.prec, t.mode)
	})
}

func TestTheLayoutThatTheKernelsRead(t *testing.T) {
	var x Number[uint64]
	if kernelsBuilt {
		testkit.Equal(t, "offsets", [3]uintptr{unsafe.Offsetof(x.Mant), unsafe.Offsetof(x.Exp), unsafe.Offsetof(x.Neg)}, [3]uintptr{0, 24, 32})
	}
}

func TestAccumulator(t *testing.T) {
	testkit.Properties(t, accumulate[uint8], accumulate[uint16], accumulate[uint32], accumulate[uint64])
}

// The window is too short now and then, and the last term brings the sum next to a boundary.
func accumulate[L limb.Type](r *rapid.T) {
	t := drawTrial[L](r)
	one := numberOf[L](big.NewFloat(1), 1)
	var terms [][2]*Number[L]
	exact := wide()
	for range 1 + t.choice(12) {
		x, y := t.operand(), []*Number[L]{t.operand(), one}[t.choice(2)]
		terms = append(terms, [2]*Number[L]{x, y})
		exact.Add(exact, wide().Mul(exactly(x), exactly(y)))
	}
	if target := t.boundary(); t.choice(2) == 1 && exact.Sign() != 0 {
		target.SetMantExp(target, exact.MantExp(nil)-target.MantExp(nil)-t.choice(20))
		if rest := wide().Sub(target, exact); rest.Sign() != 0 {
			terms, exact = append(terms, [2]*Number[L]{numberOf[L](rest, 1), one}), target
		}
	}
	top, exactLow := int64(-1e9), int64(1e9)
	for _, term := range terms {
		top, exactLow = max(top, term[0].Exp+term[1].Exp), min(exactLow, term[0].LowExp()+term[1].LowExp())
	}
	low, limit := exactLow, exactLow
	if t.choice(3) > 0 {
		limit = top - int64(t.prec+t.choice(limb.Bits[L]()+40))
		low = limit - bitsIn[L](1+t.choice(5))
	}
	a := NewAccumulator(make([]L, RoomFor[L](low, top)), low, limit)
	for _, term := range terms {
		x, y := term[0], term[1]
		words, isWords := any(&a).(*Accumulator[uint64])
		switch exp, negative := x.LowExp()+y.LowExp(), x.Neg != y.Neg; {
		case isWords && len(x.Mant) == 1 && len(y.Mant) == 1:
			AddPair(words, nat.Pair(x.Mant).Mul(nat.Pair(y.Mant)).Lo, exp, negative)
		case isWords && len(x.Mant) <= 2 && len(y.Mant) <= 2:
			AddWide(words, nat.Pair(x.Mant).Mul(nat.Pair(y.Mant)), exp, negative)
		case y == one:
			a.Add(x.Mant, x.LowExp(), x.Neg)
		default:
			a.AddProduct(x.Mant, y.Mant, exp, negative)
		}
	}
	m, negative, decided := a.Total(t.prec)
	total := exactly(&Number[L]{m, low + bitsIn[L](len(m)), negative})
	bound := big.NewFloat(float64(maxCutError * a.cuts))
	testkit.Equal(t, "the error is within its bound", wide().Abs(wide().Sub(total, exact)).Cmp(bound.SetMantExp(bound, int(limit))) <= 0, true)
	switch {
	case !decided:
		testkit.Equal(t, "the sum is not meant to be exact", limit > low, true)
	case len(m) == 0:
		testkit.Equal(t, "the sign of the sum", exact.Sign(), 0)
	default:
		t.check("Total", exact, func(z *Number[L], _ []*Number[L]) Side {
			z.Neg = negative
			return Round(z, m, low, false, t.prec, t.mode)
		})
	}
}

func TestAddHighProduct(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		n := rapid.IntRange(minHighProductLen, maxHighProductLen).Draw(t, "limbs")
		x, y, start := testkit.DrawLimbs[uint64](t, n), testkit.DrawLimbs[uint64](t, n), append(testkit.DrawLimbs[uint64](t, n+4), 0)
		shift := rapid.UintRange(0, 63).Draw(t, "shift")
		got, want := slices.Clone(start), slices.Clone(start)
		addHighProduct(got, x, y, 1<<shift)
		addHighProductGo(want, x, y, 1<<shift)
		testkit.Equal(t, "the twins", got, want)

		added, lack := new(big.Int).Sub(testkit.Big(got), testkit.Big(start)), new(big.Int).Mul(testkit.Big(x), testkit.Big(y))
		lack.Sub(lack.Rsh(lack, uint(64*(n-1))), added.Rsh(added, shift))
		testkit.Equal(t, "the error is below 2n", lack.Sign() >= 0 && lack.Cmp(big.NewInt(int64(2*n))) < 0, true)
	})(t)
}

func TestShortNumbers(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := trial[uint64]{r, rapid.IntRange(1, 127).Draw(r, "precision"), Mode(rapid.IntRange(0, 6).Draw(r, "mode"))}
		negative := t.choice(2) == 1
		check := func(name string, exact *big.Float, z u128.Uint, shift int64, isExact bool) {
			got := new(big.Float).SetInt(testkit.Big([]uint64{z.Lo, z.Hi}))
			if got.SetMantExp(got, int(shift)); negative {
				got.Neg(got)
				exact.Neg(exact)
			}
			want, side := rounded(exact, t.prec, t.mode)
			testkit.Equal(t, name, fmt.Sprint(got.Text('p', 0), isExact, z.Lo%2), fmt.Sprint(want.Text('p', 0), side == Exact, 1))
		}
		m := testkit.Big(t.near(t.boundary()).Mant)
		m.Rsh(m, uint(max(m.BitLen()-1-t.choice(256), 0)))
		words, sticky := testkit.Limbs[uint64](m, 4), m.BitLen() > t.prec && t.choice(2) == 1
		z, shift, exact := RoundShort(u128.Wide{Lo: nat.Pair(words), Hi: nat.Pair(words[2:])}, 0, bit(negative), sticky, t.prec, t.mode)
		check("RoundShort", wide().Add(new(big.Float).SetInt(m), big.NewFloat(float64(bit(sticky))/2)), z, shift, exact)

		x, y := testkit.DrawLimbs[uint64](r, 1+t.choice(2)), testkit.DrawLimbs[uint64](r, 1+t.choice(2))
		z, shift, exact = DivShort(nat.Pair(x), nat.Pair(y), 0, bit(negative), t.prec, t.mode)
		check("DivShort", quotient(new(big.Float).SetInt(testkit.Big(x)), new(big.Float).SetInt(testkit.Big(y)), t.prec), z, shift, exact)
	})(t)
}
