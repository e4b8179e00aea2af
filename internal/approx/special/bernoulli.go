package special

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/integer"
)

// For an even n, |B(n)| is 2·n!·ζ(n)/(2π)^n, and its denominator is the product of the primes p for which p − 1 divides n
// (von Staudt and Clausen). So the numerator is the whole number nearest to a product, which a few terms of ζ(n) settle.

// Bernoulli returns B(n) in lowest terms, for an even n ≥ 2.
func Bernoulli(n int) (num integer.Int, den integer.Nat) {
	a := new(ball.Arithmetic)
	defer a.Free()
	bernoulliRun(a, n, n, func(_ int, p integer.Int, q integer.Nat) { num, den = p, q })
	return num, den
}

func bernoulliDenominator(n int) integer.Nat {
	den := integer.Word(1)
	for d := 1; d*d <= n; d++ {
		if n%d != 0 {
			continue
		}
		if theory.IsPrime64(uint64(d + 1)) {
			den = den.MulWord(uint64(d + 1))
		}
		if other := n / d; other != d && theory.IsPrime64(uint64(other+1)) {
			den = den.MulWord(uint64(other + 1))
		}
	}
	return den
}

// bernoulliRun yields B(n) for the even n from hi down to lo. Going down, the terms j^−n of ζ(n) only take a product by j² each.
func bernoulliRun(a *ball.Arithmetic, lo, hi int, yield func(n int, num integer.Int, den integer.Nat)) {
	defer a.Leave(a.Enter())
	var dens []integer.Nat
	var sizes []float64 // of the numerators, with bits to spare
	last := 3.0         // the terms after it come to less than last^(1−n)
	for n := hi; n >= lo; n -= 2 {
		logFactorial, _ := math.Lgamma(float64(n + 1))
		dens = append(dens, bernoulliDenominator(n))
		size := logFactorial/math.Ln2 - float64(n)*math.Log2(2*math.Pi) + float64(dens[len(dens)-1].BitLen()) + 8
		sizes, last = append(sizes, size), max(last, math.Ceil(math.Exp2(size/float64(n-1)))+1)
	}
	// Each term starts within two units, and each step multiplies that by at most last².
	growth := func(steps int) int64 { return int64(float64(2*steps+1)*math.Log2(last)) + 2 }
	places := int64(0)
	for steps, size := range sizes {
		places = max(places, int64(size)+growth(steps)+1)
	}
	a.Bits = int(places) + 2*ball.PowBits(uint64(hi)) + 32
	terms := make([]integer.Nat, 0, int(last)/2)
	for j := int64(3); j <= int64(last); j += 2 {
		a.Step("Bernoulli numbers", int(j), int(last))
		scope := a.Enter()
		a.Raise(-int64(float64(hi) * math.Log2(float64(j))))
		terms = append(terms, a.Floor(a.Inv(a.Pow(a.Int(j), uint64(hi))).Scale(places)))
		a.Leave(scope)
	}
	twoPi := a.Pi().Scale(1)
	square := a.Mul(twoPi, twoPi)
	scale := a.Variable(a.Div(a.Exact(false, exactFactorial(uint64(hi)), 1), a.Pow(twoPi, uint64(hi))))
	for steps, den := range dens {
		a.Step("Bernoulli numbers", steps, len(dens))
		scope, n, sum := a.Enter(), int64(hi-2*steps), integer.Word(1).Lsh(uint(places))
		for i, term := range terms {
			sum, terms[i] = sum.Add(term), term.MulWord(uint64(2*i+3)*uint64(2*i+3))
		}
		odd := a.Exact(false, sum, -places).Widen(growth(steps) - places).Widen(int64(float64(1-n)*math.Log2(last)) + 1)
		zeta := a.Div(odd, a.AddInt(a.Int(-1).Scale(-n), 1))
		// The bits to spare keep the error below 1/4.
		num := a.Floor(a.Add(a.Mul(a.Mul(scale.Ball, zeta), a.Exact(false, den, 0)), a.Int(1).Scale(-1)))
		yield(int(n), integer.Signed(num, n%4 == 0), den)
		scale.Set(a.Div(a.Mul(scale.Ball, square), a.Int(n*(n-1))))
		a.Leave(scope)
	}
}

// bernoulliTable has B(2j)/divisor(2j), from j = 1.
func bernoulliTable(divisor func(n uint64) integer.Nat) *table {
	return &table{compute: func(a *ball.Arithmetic, lo, hi int) []*ball.Ball {
		entries, bits := make([]*ball.Ball, hi-lo), a.Bits
		for top := hi; top > lo; top = top * 3 / 4 {
			bernoulliRun(a, 2*max(top*3/4, lo)+2, 2*top, func(n int, num integer.Int, den integer.Nat) {
				defer a.Leave(a.Enter())
				a.Bits = bits
				b := a.Div(a.Exact(num.Negative(), num.Magnitude(), 0), a.Exact(false, den.Mul(divisor(uint64(n))), 0))
				entries[n/2-1-lo] = b.Kept()
			})
		}
		return entries
	}}
}
