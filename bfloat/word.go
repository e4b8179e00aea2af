package bfloat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Decimals whose mantissas fit a word, such as money, take short cuts wherever the
// result is exact and fits one too.

// word returns the mantissa and exponent, and whether the mantissa is inline.
func (x BFloat[L, B]) word() (mant uint64, exp int64, small bool) {
	mant, small = x.packed.Small()
	return mant, x.packed.Exp() >> formBits, small
}

func fromWord[L limb.Type, B ufloat.Base](mant uint64, exp int64, sign form) BFloat[L, B] {
	return BFloat[L, B]{rep.ScaleWord[L](mant, exp<<formBits|int64(sign))}
}

// timesPow10 returns v·10^n for n ≥ 0, and whether that fits a word.
func timesPow10(v uint64, n int64) (uint64, bool) {
	if uint64(n) >= uint64(len(digits.WordPow10)) {
		return 0, false
	}
	hi, lo := bits.Mul64(v, digits.WordPow10[n])
	return lo, hi == 0
}

// alignWords scales two decimal mantissas to the lower exponent, and reports whether
// both then fit 63 bits.
func alignWords(a uint64, aExp int64, b uint64, bExp int64) (_, _ uint64, ok bool) {
	if aExp >= bExp {
		a, ok = timesPow10(a, aExp-bExp)
	} else {
		b, ok = timesPow10(b, bExp-aExp)
	}
	return a, b, ok && (a|b)>>63 == 0
}

// sumWords adds two signed decimals, and reports false if a word will not do or
// the sum is zero, whose sign depends on the mode.
func sumWords(a uint64, aExp int64, aSign form, b uint64, bExp int64, bSign form) (mant uint64, exp int64, sign form, ok bool) {
	a, b, ok = alignWords(a, aExp, b, bExp)
	switch {
	case aSign == bSign:
		mant = a + b
	case a >= b:
		mant = a - b
	default:
		mant, aSign = b-a, bSign
	}
	return mant, min(aExp, bExp), aSign, ok && mant != 0
}

// holdsWord reports whether c is valid and certainly holds mant × 10^exp as it is.
func (c *Context[L, B]) holdsWord(mant uint64, exp int64) bool {
	emin, emax := c.exponents()
	return exp >= emin && exp+20 <= emax && c.Mode <= ToPositiveInf && uint(c.Prec) <= MaxPrec &&
		(uint(c.Prec-1) >= 19 || mant < digits.WordPow10[c.Prec])
}
