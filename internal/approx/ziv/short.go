package ziv

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/limb"
)

// maxShortPrec leaves a result in two words enough bits to decide most roundings.
const maxShortPrec = 116

// TryShort is a round of Approximate in two words, for a binary x. It comes before any test for special
// cases, which it leaves undecided: a result that is exact, or negligibly near to that, is too near a boundary.
func (c Evaluator) TryShort(x number, f func(x ball.Short) ball.Short) (z number, done bool) {
	m, short := x.Mant().Short()
	if !short || !c.triesShort() {
		return z, false
	}
	return c.roundShort(f(ball.ExactShort(x.Negative(), m, x.Exp()))) // an infinity or NaN is far from 1
}

// TryShortPair is TryShort for two arguments.
func (c Evaluator) TryShortPair(x, y number, f func(x, y ball.Short) ball.Short) (z number, done bool) {
	m, xShort := x.Mant().Short()
	n, yShort := y.Mant().Short()
	if !xShort || !yShort || !c.triesShort() {
		return z, false
	}
	return c.roundShort(f(ball.ExactShort(x.Negative(), m, x.Exp()), ball.ExactShort(y.Negative(), n, y.Exp())))
}

func (c Evaluator) triesShort() bool {
	return c.Base == scaled.Binary && c.Prec > 0 && c.Prec <= maxShortPrec && c.Watcher() == nil && !limb.Debug
}

func (c Evaluator) roundShort(v ball.Short) (z number, done bool) {
	negative, m, exp := v.Mid()
	if lead := exp + u128.Bits; !v.Agrees(c.Prec+1) || !c.Spans(lead-1, lead) {
		return z, false
	}
	c.Flags |= rounding.Inexact
	return scaled.RoundShortAbove(scaled.SignOf(negative), m, exp, c.Prec, c.Mode), true
}
