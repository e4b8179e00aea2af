package peers

import (
	"maps"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

// drawComplex weights its operands to the axes, the cuts and their ends, the diagonals, the unit circle, exact powers, and parts that lie
// far apart or cancel in a series.
func drawComplex[B ufloat.Base](t *rapid.T, prec int) cmplx.Complex[limb.Default, B] {
	type float = bfloat.BFloat[limb.Default, B]
	wide, exact := &bfloat.Context[limb.Default, B]{Prec: rapid.SampledFrom([]int{prec, 3, 2*prec + 9}).Draw(t, "digits")}, new(bfloat.Context[limb.Default, B])
	whole := func(lo, hi int) float { return bfloat.From[limb.Default, B](rapid.IntRange(lo, hi).Draw(t, "n")) }
	withLead := func(lo, hi int) float {
		x := gen.Finite[limb.Default, B](wide.Prec, 0).Draw(t, "x")
		return x.Scale(int64(rapid.IntRange(lo, hi).Draw(t, "lead")) - x.LeadingExp())
	}
	radix, _ := whole(1, 1).Scale(1).Int64()
	far := int64(rapid.IntRange(1, 4*prec+400/int(radix)).Draw(t, "far"))
	part := func() float {
		switch rapid.IntRange(0, 9).Draw(t, "kind") {
		case 1:
			return gen.Finite[limb.Default, B](1, 0).Draw(t, "zero or one")
		case 2:
			return exact.Div(whole(-20, 20), whole(4, 4))
		case 3:
			return whole(-1, 1).Add(withLead(-2*prec, -1))
		case 4, 5:
			return whole(-9, 9).Scale(-far * rapid.Int64Range(1, 2).Draw(t, "degree"))
		case 6:
			return withLead(-800/int(radix), 9)
		case 7:
			return wide.Mul(wide.Pi(), exact.Div(whole(-9, 9), whole(4, 4)))
		}
		return withLead(-2, 1)
	}
	x, y := part(), part()
	switch rapid.IntRange(0, 11).Draw(t, "shape") {
	case 1:
		return cmplx.New(x, x.CopySign(y))
	case 2:
		return cmplx.Rect(wide, whole(1, 1), x)
	case 3:
		return cmplx.PowInt(exact, cmplx.New(exact.Div(whole(-6, 6), whole(2, 2)), whole(-3, 3)), rapid.Int64Range(1, 8).Draw(t, "power"))
	case 4:
		return cmplx.New(exact.Div(y.Mul(y), whole(2, 2)).CopySign(x), y)
	case 5:
		return cmplx.New(x, float{}.CopySign(y))
	}
	return cmplx.New(x, y)
}

func drawComplexPair[B ufloat.Base](t *rapid.T, name string, prec int) (z, w cmplx.Complex[limb.Default, B]) {
	z, w = drawComplex[B](t, prec), drawComplex[B](t, prec)
	switch kind := rapid.IntRange(0, 3).Draw(t, "pair"); {
	case name == "PowInt":
		w = cmplx.FromComplex128[limb.Default, B](complex(float64(rapid.OneOf(rapid.IntRange(-9, 9), rapid.IntRange(-300, 300)).Draw(t, "n")), 0))
	case kind == 1 && name == "Pow":
		w = cmplx.FromComplex128[limb.Default, B](complex(float64(rapid.IntRange(-20, 20).Draw(t, "eighths"))/8, 0))
	case kind == 1 && name == "Div":
		z = cmplx.Mul(new(bfloat.Context[limb.Default, B]), z, w)
	case kind == 1:
		w = cmplx.New(z.Imag(), z.Real())
	}
	return z, w
}

// unlikeMPC reports operands that it cannot judge.
func unlikeMPC[B ufloat.Base](name string, z, w cmplx.Complex[limb.Default, B]) bool {
	among := func(names string) bool { return slices.Contains(strings.Fields(names), name) }
	u, _ := z.Complex128()
	v, _ := w.Complex128()
	asInGo := z.IsZero() && among("Pow PowInt Cot") || w.IsZero() && name == "Div"
	wrongSide := name == "Pow" && z.Real().Signbit() && z.Imag().IsZero() && z.Imag().Signbit() // its exact powers ignore that sign
	tooFine := among("Rect Cot") && min(z.Real().LeadingExp(), z.Imag().LeadingExp()) < -3000
	slow := among("Exp Sin Cos Tan Cot Sinh Cosh Tanh Pow") && max(math.Hypot(real(u), imag(u)), math.Hypot(real(v), imag(v))) > 2000
	square := cmplx.Sqr(new(bfloat.Context[limb.Default, B]), z)
	endless := among("Asin Acos Asinh Acosh") && !square.Imag().IsZero() && square.Real().Abs().Equal(bfloat.From[limb.Default, B](1))
	return asInGo || wrongSide || tooFine || slow || endless
}

// signsOfZerosDiffer reports where Annex G leaves those open.
func signsOfZerosDiffer(name string, mode bfloat.Mode) bool {
	return slices.Contains(strings.Fields("Div Pow PowInt Cot"), name) || mode == bfloat.ToNegativeInf && (name == "Mul" || name == "Sqr")
}

// logByMPC rounds a far longer result, since MPC 1.3.1 can drop a term next to the unit circle.
func logByMPC(name string, z cmplx.Binary, prec int, mode bfloat.Mode) cmplx.Binary {
	result := NewMPC(20*prec + 3000)
	result.Apply(name, 1, ToMPC(z), ToMPC(z), peer.Nearest)
	return cmplx.Round(&bfloat.BinaryContext{Prec: prec, Mode: mode}, cmplx.New(ParseBinary(result.Re.Hex()), ParseBinary(result.Im.Hex())))
}

func TestBinaryAgainstMPC(t *testing.T) {
	modes := map[bfloat.Mode]peer.Mode{
		bfloat.ToNearestEven: peer.Nearest, bfloat.ToZero: peer.ToZero, bfloat.AwayFromZero: peer.Away, bfloat.ToNegativeInf: peer.Down, bfloat.ToPositiveInf: peer.Up,
	}
	for name, f := range ComplexFunctions[ufloat.Base2]() {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			prec := drawPrec(t, 1200, 64)
			z, w := drawComplexPair[ufloat.Base2](t, name, prec)
			if unlikeMPC(name, z, w) {
				return
			}
			mode := rapid.SampledFrom(slices.Sorted(maps.Keys(modes))).Draw(t, "mode")
			c, result := &bfloat.BinaryContext{Prec: prec, Mode: mode}, NewMPC(prec)
			got, exact := f(c, z, w), result.Apply(name, 1, ToMPC(z), ToMPC(w), modes[mode])
			want := cmplx.New(ParseBinary(result.Re.Hex()), ParseBinary(result.Im.Hex()))
			if strings.HasPrefix(name, "Log") && !exact {
				want = logByMPC(name, z, prec, mode)
			}
			same := got.Real().CmpTotal(want.Real()) == 0 && got.Imag().CmpTotal(want.Imag()) == 0
			if !same && (!signsOfZerosDiffer(name, mode) || !got.Equal(want)) || exact != (c.Flags&bfloat.Inexact == 0) {
				t.Fatalf("%s(%x, %x) to %d bits, %v: got %x with %v, want %x, exact: %v", name, z, w, prec, mode, got, c.Flags, want, exact)
			}
		}))
	}
}

// As for the real functions, MPC's digits at a far higher precision are rounded with exact arithmetic.
func TestDecimalAgainstMPC(t *testing.T) {
	for name, f := range ComplexFunctions[ufloat.Base10]() {
		t.Run(name, testkit.Repeat(func(t *rapid.T) {
			prec := drawPrec(t, 80, 64*math.Log10(2))
			z, w := drawComplexPair[ufloat.Base10](t, name, prec)
			if unlikeMPC(name, z, w) {
				return
			}
			count := 3*prec + 60
			for _, x := range []bfloat.Decimal{z.Real(), z.Imag(), w.Real(), w.Imag()} {
				count += x.Digits()
			}
			span := max(-z.Real().LeadingExp(), -z.Imag().LeadingExp(), -w.Real().LeadingExp(), -w.Imag().LeadingExp(), 0)
			bits := 4 * (3*count/2 + 3*int(span))
			near := func(z cmplx.Decimal) peer.Complex {
				return peer.Complex{Re: peer.NewFloat(z.Real().String(), bits), Im: peer.NewFloat(z.Imag().String(), bits)}
			}
			result := NewMPC(bits)
			result.Apply(name, 1, near(z), near(w), peer.Nearest)
			c := &bfloat.DecimalContext{Prec: prec, Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
			got := f(c, z, w)
			check := func(got bfloat.Decimal, want, other *peer.Float) {
				text, exp := want.Digits(count)
				_, otherExp := other.Digits(2)
				digits, finite := new(big.Rat).SetString(text)
				right := !finite && got.IsInf()
				switch {
				case finite && got.IsZero(): // the operands were rounded for MPC
					right = digits.Sign() == 0 || exp < max(otherExp, 0)-int64(bits)*3/10+int64(count)/2
				case finite && got.IsFinite():
					right = isRounding(got.Scale(int64(count)-exp), digits, testkit.Power(10, int64(count-prec)), c.Mode, func(exact bool) bool { return exact || c.Flags != 0 })
				}
				if !right {
					t.Fatalf("%s(%v, %v) to %d digits, %v: got %v with %v, from 0.%se%d", name, z, w, prec, c.Mode, got, c.Flags, text, exp)
				}
			}
			check(got.Real(), result.Re, result.Im)
			check(got.Imag(), result.Im, result.Re)
		}))
	}
}
