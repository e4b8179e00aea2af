package special

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: −1/2 at 0, and 0 at the negative even numbers. At the odd ones it is a fraction, but 3 divides each denominator, so that ends in
// neither base. Negligibly near: to −1/2 for a tiny s, to 1/(s − 1) next to 1, and to 1 for a large s.

// Zeta returns Riemann's ζ(s).
func Zeta(c ziv.Evaluator, s number) number {
	const op = "Zeta"
	atZero := c.Base.Half().Neg()
	switch {
	case c.Rejects(op, s.Form()):
		return scaled.NaN()
	case s.Form() == scaled.Infinite:
		return c.Round(op, scaled.One())
	case s.IsInf():
		return c.Invalid(op, "there is no limit at -Inf")
	case s.IsZero():
		return c.Round(op, atZero)
	case c.Negligible(s, 1, scaled.One()):
		return c.Nudged(op, atZero, !s.Negative())
	case roughly(c, s) > precisionBits(c)+1:
		return c.Nudged(op, scaled.One(), true)
	case c.ExactOnly() && c.Top(s) < 0: // s − 1 might be vastly long
		return c.NotExact(op)
	case s.Negative():
		return reflectedZeta(c, op, s)
	}
	gap := plusInt(c, s, -1)
	if gap.IsZero() {
		return c.Pole(op, scaled.Plus)
	}
	if c.Negligible(gap, 1, scaled.One()) { // ζ(s) is 1/(s − 1) + γ + ···
		if z, done := c.NudgedQuotient(op, scaled.One(), gap, !gap.Negative()); done {
			return z
		}
	}
	return c.Approximate(op, ziv.FormulaBits+2*bitsOf(precisionBits(c)), func(a *ball.Arithmetic) *ball.Ball {
		return positiveZeta(a, c.Enclose(a, s), c.Enclose(a, gap))
	})
}

// reflectedZeta is 2·(2π)^(s−1)·sin(πs/2)·Γ(1 − s)·ζ(1 − s).
func reflectedZeta(c ziv.Evaluator, op string, s number) number {
	angle := elementary.QuarterTurns(c, s)
	if angle.Count%2 == 0 && angle.Rest.IsZero() {
		return c.Round(op, number{})
	}
	return c.Approximate(op, ziv.FormulaBits+2*stirlingLoss(c, exponentLoss(c.Top(s))), func(a *ball.Arithmetic) *ball.Ball {
		gap := c.Enclose(a, s.Abs())
		mirror := a.AddInt(gap, 1)
		g := positiveGamma(a, mirror)
		power := a.Sub(g.log, a.Mul(mirror, logRootTwoPi.value(a).Scale(1)))
		return expTimes(c, a, power, a.Mul(a.Mul(angle.Sin(c, a), positiveZeta(a, mirror, gap)), g.factor).Scale(1))
	})
}

// positiveZeta is for s > 0 with gap = s − 1. By Euler and Maclaurin, the terms from n on sum to n^−s times
// n/(s − 1) + 1/2 + a series with Bernoulli numbers, whose least term is about e^(−2πn).
func positiveZeta(a *ball.Arithmetic, s, gap *ball.Ball) *ball.Ball {
	rough, places := s.Rough(), float64(a.Bits)
	if rough > places+2 {
		return a.Int(1).Widen(-int64(a.Bits))
	}
	if z := zetaAtWhole(a, s, gap); z != nil {
		return z
	}
	n := int64(min(zetaReach*places+4, math.Exp2((places+bitsPerCount)/rough)+2)) | 1
	sum, last := powerSum(a, s, n)
	rest := a.Add(a.Div(a.Int(n), gap), a.Int(-1).Scale(-1)) // the sum has all of the n-th term
	if correction := eulerMaclaurin(a, s, n); correction != nil {
		rest = a.Add(rest, correction)
	}
	return a.Add(sum, a.Mul(last, rest)).Widen(-int64(a.Bits))
}

// bitsPerCount covers a factor of s.
const bitsPerCount = 32

// zetaReach is the most terms that are summed directly, as a share of the precision.
const zetaReach = 0.17

var zetaTerms = bernoulliTable(zetaReach, exactFactorial)

// eulerMaclaurin returns the sum of B(2j)/(2j)!·s·(s + 1)···(s + 2j − 2)/n^(2j−1), or nil if no term counts. For s > 0 the
// rest is less than its first term, and |B(2j)|/(2j)! is below 4/(2π)^2j.
func eulerMaclaurin(a *ball.Arithmetic, s *ball.Ball, n int64) *ball.Ball {
	rough, logN := s.Rough(), math.Log2(float64(n))
	gain := func(j int) float64 { // from term j to the next
		return log2Above((rough+float64(2*j))*(rough+float64(2*j-1))) - 2*(logN+math.Log2(2*math.Pi))
	}
	size, count := -2+log2Above(rough+1)-(rough+1)*logN, 0 // of the next term, times n^−s
	for ; size > -float64(a.Bits); count++ {
		size += gain(count + 1)
	}
	if count == 0 {
		return nil
	}
	// The ratio (s + 2j − 1)(s + 2j)/n² goes down by differences.
	unit, j := a.Inv(a.Int(n*n)), int64(count)
	ratio := a.Variable(a.Mul(a.Mul(a.AddInt(s, 2*j-1), a.AddInt(s, 2*j)), unit))
	difference := a.Variable(a.Mul(a.AddInt(a.Copy(s).Scale(2), 8*j-6), unit))
	sum, unit := a.Variable(a.Int(0)), unit.Scale(3)
	for lo, run := range zetaTerms.descending(a, count) {
		for i, scope := len(run)-1, a.Enter(); i >= 0; i-- {
			a.Step("series", count-lo-i, count)
			size -= gain(lo + i + 1)
			before := a.Raise(int64(min(size, 0)))
			z := a.Copy(run[i])
			if lo+i+1 < count {
				z = a.Add(z, a.Mul(sum.Ball, a.Copy(ratio.Ball)))
			}
			sum.Set(z)
			a.Restore(before)
			ratio.Set(a.Sub(ratio.Ball, difference.Ball))
			difference.Set(a.Sub(difference.Ball, unit))
			a.Leave(scope)
		}
	}
	return a.Div(a.Mul(sum.Ball, s), a.Int(n))
}

// oddLogs has log 3, log 5, log 7 and so on. Only those of primes are wanted.
var oddLogs = table{compute: func(a *ball.Arithmetic, lo, hi int) []*ball.Ball {
	entries := make([]*ball.Ball, hi-lo)
	for i, scope := lo, a.Enter(); i < hi; i++ {
		if k := int64(2*i + 3); leastFactor(k) == k {
			a.Step("logarithms", i, hi)
			entries[i-lo] = a.Log(a.Int(k)).Kept()
			a.Leave(scope)
		}
	}
	return entries
}}

func leastFactor(odd int64) int64 {
	for p := int64(3); p*p <= odd; p += 2 {
		if odd%p == 0 {
			return p
		}
	}
	return odd
}

// inversePowers returns the way to find k^−s, for a prime k up to n. A root is far quicker than an exponential.
func inversePowers(a *ball.Arithmetic, s *ball.Ball, n int64) func(k int64) *ball.Ball {
	if f, ok := fractionAt(a, s); ok && f.den <= ball.MaxRootDegree {
		return func(k int64) *ball.Ball {
			defer a.Restore(a.Raise(int64(ball.PowBits(uint64(f.num)))))
			z := a.Inv(a.Pow(a.Int(k), uint64(f.num)))
			if f.den > 1 {
				z = a.Root(z, f.den)
			}
			return z.WidenBy(z.Size().Times(f.rest.Size()).Scaled(6)) // log k is below 2^5
		}
	}
	logs, _ := oddLogs.first(a, int(n/2))
	minus := a.Copy(s).Negate()
	return func(k int64) *ball.Ball {
		switch {
		case k == 2:
			return a.Exp(a.Mul(minus, a.Const(series.Ln2)))
		case logs[k/2-1] != nil:
			return a.Exp(a.Mul(minus, a.Copy(logs[k/2-1])))
		}
		return a.Exp(a.Mul(minus, a.Log(a.Int(k))))
	}
}

// powerSum returns the sum of k^−s up to an odd n ≥ 3, and its last term. Only a prime takes an exponential. The sum of the odd terms up
// to n/2^i stands for those with i twos, which Horner's rule in 2^−s gathers.
func powerSum(a *ball.Arithmetic, s *ball.Ball, n int64) (sum, last *ball.Ball) {
	power := inversePowers(a, s, n)
	two := power(2)
	powers := make([]*ball.Ball, n/6+1) // of the odd numbers up to n/3
	total, odd, term := a.Variable(a.Int(1)), a.Variable(a.Int(1)), a.Variable(nil)
	for twos, k, scope := bits.Len64(uint64(n))-2, int64(3), a.Enter(); twos >= 0; twos-- {
		for ; k <= n>>twos; k += 2 {
			a.Step("powers", int(k/2), int(n/2))
			if p := leastFactor(k); p < k {
				term.Set(a.Mul(powers[p/2], powers[k/p/2]))
			} else {
				term.Set(power(k))
			}
			if odd.Set(a.Add(odd.Ball, term.Ball)); k <= n/3 && term.Ball != nil {
				powers[k/2] = term.Kept()
			}
			a.Leave(scope)
		}
		total.Set(a.Add(a.Mul(total.Ball, two), odd.Ball))
	}
	return total.Ball, term.Ball
}
