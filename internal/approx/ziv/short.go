package ziv

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/limb"
)

// maxShortPrec, by base, leaves a result in two words enough bits to decide most roundings.
var maxShortPrec = [...]int{scaled.Binary: 116, scaled.Decimal: 34}

// TryShort is a round of Approximate in two words. It comes before any test for special
// cases, which it leaves undecided: a result that is exact, or negligibly near to that, is too near a boundary.
func (c Evaluator) TryShort(x number, f func(x ball.Short) ball.Short) (z number, done bool) {
	if !x.IsShort() || !c.TriesShort() {
		return z, false
	}
	return c.RoundShort(f(c.EncloseShort(x)))
}

// TryShortPair is TryShort for two arguments.
func (c Evaluator) TryShortPair(x, y number, f func(x, y ball.Short) ball.Short) (z number, done bool) {
	if !x.IsShort() || !y.IsShort() || !c.TriesShort() {
		return z, false
	}
	return c.RoundShort(f(c.EncloseShort(x), c.EncloseShort(y)))
}

// TriesShort reports whether the context allows a round in two words.
func (c Evaluator) TriesShort() bool {
	return c.Prec > 0 && c.Prec <= maxShortPrec[c.Base%2] && c.Watcher() == nil && !limb.Debug
}

// EncloseShort gives a vague ball for 0, a long mantissa, an infinity or NaN.
func (c Evaluator) EncloseShort(x number) ball.Short {
	var m u128.Uint
	if x.IsShort() {
		m, _ = x.Mant().Short()
	}
	if c.Base == scaled.Binary {
		return ball.ExactShort(x.Negative(), m, x.Exp())
	}
	return ball.ExactShort(x.Negative(), m, 0).Scale10(x.Exp())
}

// RoundShort is RoundBall for two words, if TriesShort.
func (c Evaluator) RoundShort(v ball.Short) (z number, done bool) {
	observeShort(v)
	m, exp, lead, kept := v.Mid().Mant, v.Mid().Exp, v.Mid().Top(), c.Prec+1
	if c.Base == scaled.Decimal {
		// As in RoundBall, the first Prec + 1 or Prec + 2 digits become a whole number.
		lead = digits.Log10Of2(lead-1) + 1
		exp = lead - 1 - int64(c.Prec)
		v = v.Scale10(-exp)
		kept, m = int(min(max(v.Mid().Top(), 0), u128.Bits)), v.Mid().Mant.Rsh(uint(-v.Mid().Exp))
	}
	if !v.Agrees(kept) || !c.Spans(lead-1, lead+1) {
		return z, false
	}
	c.Flags |= rounding.Inexact
	z, _ = c.Base.RoundWide(scaled.SignOf(v.Negative()), u128.Wide{Lo: m}, exp, true, c.Prec, c.Mode)
	return z, true
}
