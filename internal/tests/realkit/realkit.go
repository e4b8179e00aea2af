// Package realkit is an oracle for the elementary functions. A result is good to all but the last 64 bits of its argument's precision.
//
// With the tag enclosures the oracle is Arb, which needs cgo and knows the special functions too. Otherwise it is plain series in big.Float, which
// share no method with the library's.
package realkit

import (
	"math"
	"math/big"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/shape"
)

// DrawBits draws a precision from `least` to MostBits. Most are low, since bounds are tightest there and tests are quick.
func DrawBits(t *rapid.T, least int) int {
	most := rapid.SampledFrom([]int{150, 150, 150, 400, 400, 900, 900, 900, 2000, 5000, 20_000}).Draw(t, "most bits")
	return least + shape.BitLen(t, min(most, MostBits)-least)
}

// Of returns ±words·2^exp at a precision.
func Of(words *big.Int, exp int64, prec int) *big.Float {
	z := new(big.Float).SetPrec(uint(prec)).SetInt(words)
	return z.SetMantExp(z, int(exp))
}

// Distance returns |x − y|/2^exp.
func Distance(x, y *big.Float, exp int64) float64 {
	d := new(big.Float).SetPrec(x.Prec()).Sub(x, y)
	units, _ := d.SetMantExp(d, int(-exp)).Float64()
	return math.Abs(units)
}
