package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/limb"
)

// Stirling's series takes time that grows faster than the square of the precision. At a short fraction, and very near to one, Gamma and
// Digamma have a closed form or a series that binary splitting can sum.

// A fraction is num/den, which is the rest below some ball.
type fraction struct {
	num, den int64
	rest     *ball.Ball
}

// minFractionBits is the precision from which it pays to look for a fraction, and minSplitGammaBits that from which its series beats Stirling's.
var minFractionBits, minSplitGammaBits = func() (int, int) {
	if limb.Debug {
		return 200, 300
	}
	return 1500, 12_000
}()

// fractionBeside returns a short fraction that is so near to x > 0 that the square of the rest does not count.
func fractionBeside(a *ball.Arithmetic, x *ball.Ball) (f fraction, ok bool) {
	const mostBits = 30
	if a.Bits < minFractionBits {
		return f, false
	}
	num, den, rest := a.Fraction(x, mostBits)
	f.num, _ = num.Int().Int64()
	f.den, _ = den.Int().Int64()
	f.rest = rest
	return f, rest != nil && rest.MaxTop() < -int64(a.Bits/2)
}

// fractionAt is fractionBeside for a rest that is as small as a rounding of x.
func fractionAt(a *ball.Arithmetic, x *ball.Ball) (f fraction, ok bool) {
	f, ok = fractionBeside(a, x)
	return f, ok && f.rest.MaxTop() < max(x.Top(), 0)+8-int64(a.Bits)
}

// hasGamma reports whether the ways below are quicker than Stirling's. That needs few terms for a large argument.
func (f fraction) hasGamma(a *ball.Arithmetic) bool {
	return f.num/f.den <= int64(a.Bits) && (4%f.den == 0 || a.Bits >= minSplitGammaBits)
}

// split returns the factor that steps from the part of f up to 1, times the denominator, and how many steps lead to f.
func (f fraction) split() (step sums.Factor, steps int) {
	return linear(f.den, (f.num-1)%f.den+1), int((f.num - 1) / f.den)
}

// gammaBesideFraction is positiveGamma for such an x, or one near to 0. Between x and the fraction, the logarithm of Γ changes by the rest times some value of ψ.
func gammaBesideFraction(a *ball.Arithmetic, x *ball.Ball) (g gammaParts, ok bool) {
	if a.Bits >= minFractionBits && x.Top() < -int64(a.Bits/2) {
		g = positiveGamma(a, a.AddInt(x, 1))
		return gammaParts{g.log, a.Div(g.factor, x)}, true
	}
	f, ok := fractionBeside(a, x)
	if !ok || !f.hasGamma(a) {
		return g, false
	}
	step, steps := f.split()
	if g = gammaUpToOne(a, step.Offset, f.den); steps > 0 {
		g.factor = a.Mul(g.factor, a.Div(sums.Product(a, step, steps), a.Pow(a.Int(f.den), uint64(steps))))
	}
	between := a.Copy(x).WidenBy(f.rest.Size())
	before := a.Raise(f.rest.MaxTop())
	slope := positiveDigamma(a, a.Copy(between))
	a.Restore(before)
	return gammaParts{a.Add(g.log, a.Mul(f.rest, slope)), g.factor}, true
}

// gammaUpToOne returns Γ(p/q), for p ≤ q in lowest terms.
func gammaUpToOne(a *ball.Arithmetic, p, q int64) gammaParts {
	switch q {
	case 1:
		return gammaParts{a.Int(0), a.Int(1)}
	case 2:
		return gammaParts{a.Int(0), a.Sqrt(a.Pi())}
	case 4: // Γ(1/4)² is (2π)^(3/2) over the mean of 1 and √2, and Γ(1/4)·Γ(3/4) is π·√2
		twoPi, rootTwo := a.Pi().Scale(1), a.Sqrt(a.Int(2))
		quarter := a.Sqrt(a.Div(a.Mul(twoPi, a.Sqrt(twoPi)), agm(a, a.Int(1), rootTwo)))
		if p == 1 {
			return gammaParts{a.Int(0), quarter}
		}
		return gammaParts{a.Int(0), a.Div(a.Mul(a.Pi(), rootTwo), quarter)}
	}
	n, log, terms := lowerGamma(a, p, q)
	s := a.Div(a.Int(p), a.Int(q))
	return gammaParts{a.AddInt(a.Mul(s, log), -n).Widen(-int64(a.Bits)), a.Div(terms.Sum(a), s)}
}

// lowerGamma describes the integral for Γ(s) up to n, with s = p/q ≤ 1. That is n^s·e^−n/s times a series, whose ratios are n/(s + k + 1).
// The rest of the integral is below e^−n, and its derivative in s below (n + 1)·e^−n. The choice of n puts those 64 bits below the precision, less
// the bits of n. So the callers' bound on them has room, and no test can tell whether it is there.
func lowerGamma(a *ball.Arithmetic, p, q int64) (n int64, log *ball.Ball, terms sums.Series) {
	n, log = roundNumber(a, float64(a.Bits+64)*math.Ln2)
	return n, log, sums.Series{Z: a.Int(n * q), Below: []sums.Factor{linear(q, p+q)}}
}

// digamma returns ψ(f), with an absolute error.
func (f fraction) digamma(a *ball.Arithmetic) *ball.Ball {
	step, steps := f.split()
	inverse := a.Div(a.Int(f.den), a.Int(step.Offset))
	var start *ball.Ball
	switch log2 := func(n int64) *ball.Ball { return a.Mul(a.Int(n), a.Const(series.Ln2)) }; f.den {
	case 1:
		start = euler.value(a).Negate()
	case 2:
		start = a.Sub(log2(-2), euler.value(a))
	case 4:
		start = a.Add(a.Sub(log2(-3), euler.value(a)), a.Pi().Scale(-1).WithSign(step.Offset == 1))
	default:
		_, log, terms := lowerGamma(a, step.Offset, f.den)
		sum, slope := terms.SumAndSlope(a)
		start = a.Add(a.Sub(log, inverse), a.Div(a.Mul(slope, a.Int(f.den)), sum)).Widen(-int64(a.Bits))
	}
	if steps == 0 {
		return start
	}
	reciprocals := sums.Series{Z: a.Int(1), Above: []sums.Factor{step}, Below: []sums.Factor{linear(f.den, step.Offset+f.den)}, Terms: steps}
	return a.Add(start, a.Mul(inverse, reciprocals.Sum(a)))
}
