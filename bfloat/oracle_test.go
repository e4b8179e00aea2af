package bfloat_test

import (
	"math/big"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

type (
	base2  = ufloat.Base2
	base10 = ufloat.Base10
)

func radix[B ufloat.Base]() int64 {
	if _, binary := any(*new(B)).(base2); binary {
		return 2
	}
	return 10
}

func exactly[B ufloat.Base](x bfloat.BFloat[limb.Default, B]) *big.Rat {
	m, exp := x.MantExp()
	z := testkit.Power(radix[B](), exp)
	return z.Mul(z, new(big.Rat).SetInt(m.Big()))
}

func roundToUnit(v, unit *big.Rat, mode bfloat.Mode) *big.Rat {
	return testkit.RoundToUnit(v, unit, uint8(mode))
}

// leadingExp returns ⌊log |v|⌋.
func leadingExp(v *big.Rat, base int64) int64 {
	lead := int64(len(new(big.Int).Abs(v.Num()).Text(int(base))) - len(v.Denom().Text(int(base))))
	if new(big.Rat).Abs(v).Cmp(testkit.Power(base, lead)) < 0 {
		lead--
	}
	return lead
}

// expect fails unless the operation, on a copy of c, gives the true value v rounded,
// with the right flags.
func expect[B ufloat.Base](t testkit.T, name string, c bfloat.Context[limb.Default, B], v *big.Rat, op func(*bfloat.Context[limb.Default, B]) bfloat.BFloat[limb.Default, B]) {
	t.Helper()
	base, want, flags, infinite := radix[B](), v, bfloat.Flags(0), false
	if ranged := c.Emin != 0 || c.Emax != 0; v.Sign() != 0 {
		lead := leadingExp(v, base)
		tiny := ranged && lead < c.Emin
		if tiny {
			lead = c.Emin
		}
		if want = roundToUnit(v, testkit.Power(base, lead-int64(c.Prec)+1), c.Mode); want.Cmp(v) != 0 {
			if flags = bfloat.Inexact; tiny {
				flags |= bfloat.Underflow
			}
		}
		if ranged && want.Sign() != 0 && leadingExp(want, base) > c.Emax {
			flags = bfloat.Inexact | bfloat.Overflow
			want = new(big.Rat).Sub(testkit.Power(base, c.Emax+1), testkit.Power(base, c.Emax+1-int64(c.Prec)))
			want.Mul(want, big.NewRat(int64(v.Sign()), 1))
			infinite = roundToUnit(big.NewRat(int64(9*v.Sign()), 10), big.NewRat(1, 1), c.Mode).Sign() != 0
		}
	}
	got := op(&c)
	if got.IsInf() != infinite || got.IsNaN() || !infinite && exactly(got).Cmp(want) != 0 ||
		v.Sign() != 0 && got.Signbit() != (v.Sign() < 0) || got.Digits() > c.Prec || c.Flags != flags {
		t.Fatalf("%s in %+v: got %v, want %s (infinite: %v) with %v", name, c, got, new(big.Float).SetPrec(400).SetRat(want), infinite, flags)
	}
	if !infinite && !got.IsZero() && !reflect.DeepEqual(got, bfloat.New[B](got.MantExp())) {
		t.Fatalf("%s in %+v: %v is in a second form", name, c, got)
	}
}

func drawContext[B ufloat.Base](t *rapid.T) bfloat.Context[limb.Default, B] {
	c := bfloat.Context[limb.Default, B]{
		Prec: 1 + shape.BitLen(t, rapid.SampledFrom([]int{4, 40, 140, 2500}).Draw(t, "scale")),
		Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode")),
	}
	if rapid.IntRange(0, 2).Draw(t, "ranged") == 2 {
		c.Emin, c.Emax = rapid.Int64Range(-60, 0).Draw(t, "emin"), rapid.Int64Range(1, 90).Draw(t, "emax")
	}
	return c
}

func drawFloat[B ufloat.Base](t *rapid.T, prec int) bfloat.BFloat[limb.Default, B] {
	size := rapid.SampledFrom([]int{3, 19, prec, 2*prec + 70}).Draw(t, "digits")
	return gen.Finite[limb.Default, B](size, rapid.SampledFrom([]int64{2, 40, 400}).Draw(t, "range")).Draw(t, "operand")
}

// drawBoundary draws a number of prec digits or a tie between two, and may move it
// by a hair.
func drawBoundary[B ufloat.Base](t *rapid.T, prec int) bfloat.BFloat[limb.Default, B] {
	x := gen.Finite[limb.Default, B](prec, 30).Draw(t, "near")
	last := x.LeadingExp() - int64(prec) + 1
	x = x.Add(bfloat.From[limb.Default, B](radix[B]() / 2 * rapid.Int64Range(0, 1).Draw(t, "tie")).Scale(last - 1))
	return x.Add(bfloat.From[limb.Default, B](rapid.IntRange(-1, 1).Draw(t, "hair")).Scale(last - 2 - int64(shape.BitLen(t, 300))))
}

// inBothBases runs a property at every width, in base 2 and then in base 10.
func inBothBases(t *testing.T, binary, decimal func(*rapid.T)) {
	t.Helper()
	t.Run("binary", testkit.Repeat(binary))
	t.Run("decimal", testkit.Repeat(decimal))
}
