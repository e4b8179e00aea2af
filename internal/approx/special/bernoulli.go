package special

import (
	"math"
	"slices"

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
	return bernoulli(a, n)
}

func bernoulli(a *ball.Arithmetic, n int) (num integer.Int, den integer.Nat) {
	bernoulliRun(a, n, n, func(int) int { return math.MaxInt }, func(_ int, p *ball.Ball, q integer.Nat) {
		num, den = integer.Signed(a.Floor(p), p.Negative()), q
	})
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

// log2Bernoulli returns log2 |B(n)|, or less than 1 too little.
func log2Bernoulli(n int) float64 {
	logFactorial, _ := math.Lgamma(float64(n + 1))
	return 1 + logFactorial/math.Ln2 - float64(n)*math.Log2(2*math.Pi)
}

// bernoulliRun yields the numerator and the denominator of B(n), for the even n from hi down to lo. The numerator is exact if more bits are wanted than
// it has. Otherwise it is only good to those bits, for which far fewer terms of ζ(n) will do. Going down, the terms j^−n only take a product by j² each.
func bernoulliRun(a *ball.Arithmetic, lo, hi int, wanted func(n int) int, yield func(n int, num *ball.Ball, den integer.Nat)) {
	defer a.Leave(a.Enter())
	var dens []integer.Nat
	var sizes []int // of the numerators, with bits to spare
	last := 3.0     // the terms after it come to less than last^(1−n)
	for n := hi; n >= lo; n -= 2 {
		dens = append(dens, bernoulliDenominator(n))
		size := min(int(log2Bernoulli(n))+dens[len(dens)-1].BitLen()+8, wanted(n))
		sizes, last = append(sizes, size), max(last, math.Ceil(math.Exp2(float64(size)/float64(n-1)))+1)
	}
	// Each term starts within two units, and each step multiplies that by at most last².
	growth := func(steps int) int64 { return int64(float64(2*steps+1)*math.Log2(last)) + 2 }
	places, spare := int64(0), 2*ball.PowBits(uint64(hi))+32
	for steps, size := range sizes {
		places = max(places, int64(size)+growth(steps)+1)
	}
	a.Bits = int(places) + spare
	terms, w := make([]integer.Register, int(last-1)/2), integer.Default // for 3, 5, 7 and so on
	for i := range terms {
		a.Step("Bernoulli numbers", i, len(terms))
		scope, j := a.Enter(), int64(2*i+3)
		a.Raise(-int64(float64(hi) * math.Log2(float64(j))))
		terms[i].Set(w, a.Floor(a.Inv(a.Pow(a.Int(j), uint64(hi))).Scale(places)).Int())
		a.Leave(scope)
	}
	a.Bits = slices.Max(sizes) + spare
	twoPi := a.Pi().Scale(1)
	square := a.Mul(twoPi, twoPi)
	scale := a.Variable(a.Div(a.Exact(false, exactFactorial(uint64(hi)), 1), a.Pow(twoPi, uint64(hi))))
	var sum integer.Register
	for steps, den := range dens {
		a.Step("Bernoulli numbers", steps, len(dens))
		scope, n := a.Enter(), int64(hi-2*steps)
		next := a.Div(a.Mul(scale.Ball, square), a.Int(n*(n-1)))
		a.Bits = sizes[steps] + spare
		sum.Set(w, integer.Int{})
		for i := len(terms) - 1; i >= 0; i-- {
			sum.Add(w, terms[i].Peek(w), false)
			terms[i].Mul(w, integer.SignedWord(int64(2*i+3)*int64(2*i+3)))
		}
		odd := a.Exact(false, sum.NatValue(w), -places).Widen(growth(steps) - places).Widen(int64(float64(1-n)*math.Log2(last)) + 1)
		// ζ(n) is that plus 1, times 1 + 2^−n + 2^−2n + ···.
		zeta := a.AddInt(odd, 1)
		for shift := n; shift < int64(a.Bits); shift *= 2 {
			zeta = a.Add(zeta, a.Copy(zeta).Scale(-shift))
		}
		num := a.Mul(a.Mul(a.Copy(scale.Ball), zeta.Widen(2-int64(a.Bits))), a.Exact(false, den, 0))
		if sizes[steps] < wanted(int(n)) {
			ball.Require(num.Radius().Top() < -1, "a Bernoulli number is not settled")
			num = a.Exact(false, a.Floor(a.Add(num, a.Int(1).Scale(-1))), 0)
		}
		yield(int(n), num.WithSign(n%4 == 0), den)
		scale.Set(next)
		a.Leave(scope)
	}
}

// bernoulliTable has B(2j)/divisor(2j), from j = 1. It serves a series whose terms are at most about |B(2j)|/y^(2j−1), for a y of at least `reach` times
// the precision. Each entry has only the bits that its term needs. A table for more bits has enough for fewer too, though their y may be less.
func bernoulliTable(reach float64, divisor func(n uint64) integer.Nat) *table {
	entryBits := func(bits, k int) int {
		return min(max(bits+int(log2Bernoulli(2*k+2)-float64(2*k+1)*math.Log2(reach*float64(bits))), 0)+64, bits)
	}
	return &table{entryBits: entryBits, compute: func(a *ball.Arithmetic, lo, hi int) []*ball.Ball {
		entries, bits := make([]*ball.Ball, hi-lo), a.Bits
		wanted := func(n int) int { return entryBits(bits, n/2-1) }
		for top := hi; top > lo; top = top * 3 / 4 {
			bernoulliRun(a, 2*max(top*3/4, lo)+2, 2*top, wanted, func(n int, num *ball.Ball, den integer.Nat) {
				defer a.Leave(a.Enter())
				a.Bits = wanted(n)
				entries[n/2-1-lo] = a.Div(num, a.Exact(false, den.Mul(divisor(uint64(n))), 0)).Kept()
			})
		}
		return entries
	}}
}
