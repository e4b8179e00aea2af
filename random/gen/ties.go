package gen

import (
	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// minTiePrec leaves room for the factors of a tie.
const minTiePrec = 4

// ties negates the pairs of a draw at random, and scales them so that X is near 1.
func ties[L limb.Type, B ufloat.Base](prec int, draw func(t *rapid.T, d digitsOf[L, B]) (x, y bfloat.BFloat[L, B])) *rapid.Generator[Pair[bfloat.BFloat[L, B]]] {
	if prec < minTiePrec {
		panic(fault.With(fault.ErrDomain, "a generator of ties needs a precision of at least 4"))
	}
	return rapid.Custom(func(t *rapid.T) Pair[bfloat.BFloat[L, B]] {
		x, y := draw(t, digitsOf[L, B]{})
		if rapid.Bool().Draw(t, "negated") {
			x, y = x.Neg(), y.Neg()
		}
		scale := rapid.Int64Range(-20, 20).Draw(t, "scale") - x.LeadingExp()
		return Pair[bfloat.BFloat[L, B]]{x.Scale(scale), y.Scale(scale)}
	})
}

// SumTies generates pairs whose exact sum is a tie at prec digits, or is next to one. A tie lies halfway between two neighbouring floats, so a fault in
// rounding shows there. Each operand has at most prec digits, so that at 53 bits it is a float64. The operands often have opposite signs.
// It panics with [ubig.ErrDomain] if prec < 4, as do [ProductTies] and [QuotientTies].
func SumTies[L limb.Type, B ufloat.Base](prec int) *rapid.Generator[Pair[bfloat.BFloat[L, B]]] {
	return ties(prec, func(t *rapid.T, d digitsOf[L, B]) (x, y bfloat.BFloat[L, B]) {
		// The sum is a whole number of prec digits, a half, and perhaps a trace. Y has the fraction, and fewer than `whole` digits of the rest.
		whole := rapid.IntRange(1, prec-2).Draw(t, "whole digits")
		trace := bfloat.From[L, B](drawSide(t)).Scale(-int64(prec - whole))
		sum, part := d.float(d.draw(t, prec)), d.float(drawNearEnds(t, d.power(whole-1)))
		if rapid.Bool().Draw(t, "opposed") {
			part = part.Neg()
		}
		x = (&bfloat.Context[L, B]{Prec: prec, Mode: bfloat.ToZero}).Sub(sum, part)
		return x, sum.Sub(x).Add(d.half()).Add(trace)
	})
}

// ProductTies generates pairs whose exact product is a tie at prec digits, or is next to one. Each operand has at most prec digits.
func ProductTies[L limb.Type, B ufloat.Base](prec int) *rapid.Generator[Pair[bfloat.BFloat[L, B]]] {
	return ties(prec, func(t *rapid.T, d digitsOf[L, B]) (x, y bfloat.BFloat[L, B]) {
		// Rounding drops a half, or a unit of the product's last digit more or less than that. Given the first factor, those digits fix the low digits of the second.
		side, length, dropped := drawSide(t), prec-1, prec-2
		if side == 0 {
			length, dropped = rapid.IntRange(2, prec-1).Draw(t, "digits"), 1
		}
		factor, modulus := d.drawCoprime(t, length), d.power(dropped)
		rest := sbig.FromUnsigned(modulus.Rsh(1)).AddInt64(side).Magnitude()
		least, limit := d.power(prec+dropped-1).Div(factor).AddUint64(1), d.power(prec+dropped).Div(factor).AddUint64(1)
		return d.float(factor), withRandomSign(t, d.float(drawSolution(t, factor, rest, modulus, least, limit)))
	})
}

// QuotientTies generates pairs for which X/Y is a tie at prec digits, or is next to one. Each operand has at most prec digits, except for the dividend of an exact tie.
// In base 2 that cannot be so short.
func QuotientTies[L limb.Type, B ufloat.Base](prec int) *rapid.Generator[Pair[bfloat.BFloat[L, B]]] {
	return ties(prec, func(t *rapid.T, d digitsOf[L, B]) (x, y bfloat.BFloat[L, B]) {
		side, divisor := drawSide(t), d.drawCoprime(t, prec-1)
		if y = withRandomSign(t, d.float(divisor)); side == 0 {
			return d.float(d.draw(t, prec)).Add(d.half()).Mul(y.Abs()), y
		}
		// If twice a tie times the divisor is 1 from a multiple of the modulus, half of that multiple is a short dividend.
		modulus := d.power(prec - 1).Lsh(1)
		rest := sbig.FromUnsigned(modulus).AddInt64(side).Magnitude()
		twiceTie := drawSolution(t, divisor, rest, modulus, modulus, d.power(prec).Lsh(1))
		return d.float(twiceTie.Mul(divisor).AddUint64(1).Div(modulus)), y
	})
}

// drawSide draws 0 for a tie, and otherwise ±1.
func drawSide(t *rapid.T) int64 { return [...]int64{0, 0, 1, -1}[shape.Even(t, 2)] }

func withRandomSign[L limb.Type, B ufloat.Base](t *rapid.T, x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	if rapid.Bool().Draw(t, "negative") {
		return x.Neg()
	}
	return x
}

// drawSolution draws an n from least up to limit, with factor·n = rest modulo m. The factor must be coprime to m, and the range at least m long.
func drawSolution[L limb.Type](t *rapid.T, factor, rest, m, least, limit ubig.UBig[L]) ubig.UBig[L] {
	inverse, _ := factor.ModInverse(m)
	first := least.Add(inverse.Mul(rest).Add(m).Sub(least.Mod(m)).Mod(m))
	count := limit.SubUint64(1).Sub(first).Div(m).AddUint64(1)
	return first.Add(drawNearEnds(t, count).Mul(m))
}

// digitsOf makes integers by their length in the base B.
type digitsOf[L limb.Type, B ufloat.Base] struct{}

func (digitsOf[L, B]) float(n ubig.UBig[L]) bfloat.BFloat[L, B] {
	return bfloat.New[B](sbig.FromUnsigned(n), 0)
}

func (d digitsOf[L, B]) half() bfloat.BFloat[L, B] { return d.float(d.power(1).Rsh(1)).Scale(-1) }

func (digitsOf[L, B]) power(n int) ubig.UBig[L] {
	base, _ := bfloat.From[L, B](1).Scale(1).Uint64()
	return ubig.From[L](base).Pow(uint64(n))
}

// draw draws a number of exactly n digits.
func (d digitsOf[L, B]) draw(t *rapid.T, n int) ubig.UBig[L] {
	least := d.power(n - 1)
	count := d.power(n).Sub(least)
	if rapid.Bool().Draw(t, "anywhere") {
		return least.Add(ubig.Convert[L](ubig.FromLimbs(shape.Words(t, count.BitLen()+8))).Mod(count))
	}
	return least.Add(drawNearEnds(t, count))
}

// drawCoprime is draw for an odd number that is coprime to the base.
func (d digitsOf[L, B]) drawCoprime(t *rapid.T, n int) ubig.UBig[L] {
	x := d.draw(t, n).SetBit(0, 1)
	if x.GCD(d.power(1)).CmpUint64(1) != 0 { // it ends in 5
		return x.AddUint64(2)
	}
	return x
}
