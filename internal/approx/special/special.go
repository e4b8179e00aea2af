// Package special holds the formulas of the special functions, as package elementary does for the rest. Most are a few
// parameters for sums.Series, and a factor for its result.
//
// Ziv's loop would never end on a result that is exact, and would take long on one that is negligibly near to that. Each
// file lists those of its functions. All other values are irrational, or else are believed to be.
package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// number is a value of either base.
type number = scaled.Float

// An argument encloses a number again whenever a formula has raised the precision.
type argument = ziv.Formula

func argumentOf(c ziv.Evaluator, x number) argument {
	return func(a *ball.Arithmetic) *ball.Ball { return c.Enclose(a, x) }
}

// linear returns the factor slope·k + offset.
func linear(slope, offset int64) sums.Factor { return sums.Factor{Slope: slope, Offset: offset} }

// beyondExtent reports whether x lies further from 1 than both 10^±1,000 and the precision, for a function whose work would follow that.
func beyondExtent(c ziv.Evaluator, x number) bool {
	return !x.IsZero() && math.Abs(c.Log2(x)) > max(1000*math.Ln10/math.Ln2, float64(c.Prec)*c.BitsPerDigit())+1e-6
}

// precisionBits returns the bits that decide a rounding, roughly, and no fewer.
func precisionBits(c ziv.Evaluator) float64 { return float64(c.Precision()+3) * c.BitsPerDigit() }

// bitsOf returns the length of a count.
func bitsOf(n float64) int64 { return int64(max(math.Ilogb(n), 0)) + 1 }

// log2Above returns log2 v, or less than 0.09 more, for v > 0. The bits of a float64 are a line under the logarithm.
func log2Above(v float64) float64 { return float64(int64(math.Float64bits(v)))*0x1p-52 - 1023 + 0.0861 }

// exponentLoss returns what an exponential loses if its argument is below 2^top. Any more would be out of range.
func exponentLoss(top int64) int64 { return min(max(top, 0), 70) }

// expTimes returns e^power × factor. If the first is far out of range, it returns another such number with that sign,
// which rounds the same way.
func expTimes(c ziv.Evaluator, a *ball.Arithmetic, power, factor *ball.Ball) *ball.Ball {
	limit := 1.05 * rounding.MaxExp * c.BitsPerDigit() * math.Ln2
	switch {
	case power == nil || factor.Vague():
		return nil
	case power.Vague() || math.Abs(power.Rough()) < limit:
		return a.Mul(a.Exp(power), factor)
	}
	return a.Exp(a.Int(int64(limit)).WithSign(power.Negative())).WithSign(factor.Negative())
}

// plusInt returns x + n exactly, for an x whose exponent is not vast.
func plusInt(c ziv.Evaluator, x number, n int64) number {
	return c.UnroundedSum(x, c.Base.FromInt64(n))
}

// cmpInt compares any x with n.
func cmpInt(c ziv.Evaluator, x number, n int64) int { return c.Base.Cmp(x, c.Base.FromInt64(n)) }

// roughly returns x as a float64, which may be 0 or infinite.
func roughly(c ziv.Evaluator, x number) float64 {
	if x.IsZero() {
		return 0
	}
	return float64(x.Sign()) * math.Exp2(c.Log2(x))
}

func exactFactorial(n uint64) integer.Nat { return integer.Naturals(integer.Default).Factorial(n) }
