package ziv

import (
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/limb"
)

// maxShortPrec leaves a result in two words enough bits to decide most roundings.
const maxShortPrec = 116

// maxShortTop bounds the exponents of the arguments that are worth trying in two words.
const maxShortTop = 60

// TryShort is a round of Approximate in two words, for a binary x. It comes before any test for special
// cases, which it leaves undecided: a result that is exact, or negligibly near to that, is too near a boundary.
func (c Evaluator) TryShort(x number, f func(negative bool, m u128.Uint, exp int64) series.Short) (z number, done bool) {
	m, short := x.Mant().Short()
	top := x.Exp() + int64(m.BitLen()) // far out of range for an infinity or NaN
	applies := c.Base == scaled.Binary && c.Prec > 0 && c.Prec <= maxShortPrec && c.Watcher() == nil && !limb.Debug
	if !applies || !short || m.IsZero() || top > maxShortTop || top < -maxShortTop {
		return z, false
	}
	v := f(x.Negative(), m, x.Exp())

	// As in Ball.Agrees, the bits between the error and the first Prec + 1 must not be all alike.
	size := v.Mid.BitLen()
	width, lead := size-c.Prec-1-series.ShortErrorBits, v.Exp+int64(size)
	all := uint64(1)<<max(width, 0) - 1
	if between := v.Mid.Rsh(series.ShortErrorBits).Lo & all; between == 0 || between == all || !c.Spans(lead-1, lead) {
		return z, false
	}
	c.Flags |= rounding.Inexact
	return scaled.RoundShortAbove(scaled.SignOf(v.Negative), v.Mid, v.Exp, c.Prec, c.Mode), true
}
