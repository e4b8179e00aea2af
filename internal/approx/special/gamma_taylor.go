package special

import (
	"math"
	"sort"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/integer"
)

// maxTaylorBits is the precision up to which a table of Taylor's series for 1/Γ(1 + t) repays its quadratic cost within a few hundred calls.
const maxTaylorBits = 2200

// taylorTail bounds log2 of that series from t^n on, for |t| ≤ 2^size and a little more than 1/2 at most. On the circle of radius R the function is
// below e^(πR/2)·R^(R + 1/2) (Johansson), and Cauchy's bound follows.
func taylorTail(n int, size float64) float64 {
	radius := max(float64(n)/6, 2)
	return math.Pi/2*math.Log2E*radius + (radius+0.5-float64(n))*math.Log2(radius) + float64(n)*size + 1
}

// taylorCount returns how many terms leave less than 2^−places.
func taylorCount(places int, size float64) int {
	return sort.Search(places, func(n int) bool { return n > 0 && taylorTail(n, size) < -float64(places) })
}

// taylorTerms follow from the logarithm of the function, which is γt − ζ(2)·t²/2 + ζ(3)·t³/3 − ···.
var taylorTerms = table{compute: func(a *ball.Arithmetic, _, count int) []*ball.Ball {
	a.Raise(32)
	weights, terms := wholeZetas(a, count), []*ball.Ball{a.Int(1).Kept()}
	weights[1] = a.Const(series.Euler)
	sum := a.Variable(nil)
	for n, scope := 1, a.Enter(); n < count; n++ {
		a.Step("coefficients", n, count)
		sum.Set(a.Int(0))
		for k := n; k >= 1; k-- {
			sum.Set(a.Sub(a.Mul(weights[k], terms[n-k]), sum.Ball))
			a.Leave(scope)
		}
		terms = append(terms, a.Div(sum.Ball, a.Int(int64(n))).Kept())
	}
	return terms
}}

// wholeZetas returns ζ(k) at the index k, from 2 to count. By Borwein, 1 − 2^−k + 3^−k − ··· is within 3/5.8^n of its first n terms, with
// weights that are the tails of the coefficients of a Chebyshev polynomial over their sum. That sum is above 5.8^n/2, so each quotient may drop its fraction.
func wholeZetas(a *ball.Arithmetic, count int) []*ball.Ball {
	naturals, n := integer.Naturals(integer.Default), uint64(a.Bits*2/5+8)
	weights, coefficient, total := make([]integer.Nat, n), integer.Word(1).Lsh(uint(2*n-1)), integer.Nat{}
	for j := n; j > 0; j-- {
		total = total.Add(coefficient)
		weights[j-1] = total
		coefficient, _ = naturals.DivModWord(coefficient.MulWord(j*(2*j-1)), 2*(n+j-1)*(n-j+1))
	}
	whole, zetas := a.Exact(false, total.Add(coefficient), 0), make([]*ball.Ball, count+1)
	for k := 1; k <= count; k++ {
		a.Step("coefficients", k, count)
		var sums [2]integer.Nat
		for j := 0; j < len(weights) && !weights[j].IsZero(); j++ {
			weights[j], _ = naturals.DivModWord(weights[j], uint64(j+1))
			sums[j%2] = sums[j%2].Add(weights[j])
		}
		if k > 1 {
			alternating := a.Sub(a.Exact(false, sums[0], 0), a.Exact(false, sums[1], 0)).Widen(bitsOf(float64(n + 8)))
			zetas[k] = a.Div(alternating, a.Mul(whole, a.AddInt(a.Int(-1).Scale(int64(1-k)), 1)))
		}
	}
	return zetas
}

// taylorGamma returns Γ(n + t), which is Γ(1 + t)·(t + 1)···(t + n − 1).
func taylorGamma(a *ball.Arithmetic, x *ball.Ball) *ball.Ball {
	n := int(math.Round(x.Rough()))
	t, reciprocal, product := a.AddInt(x, int64(-n)), a.Int(1), a.Int(1)
	if t.Vague() {
		reciprocal.Widen(t.Bound() + 1)
	} else {
		size := t.Log2() + 0.012
		reciprocal = a.Polynomial(taylorTerms.first(a, taylorCount(a.Bits, -0.98))[:taylorCount(a.Bits, size)], t, int64(a.Bits)).Widen(-int64(a.Bits))
	}
	switch {
	case n == 0:
		return a.Div(product, a.Mul(reciprocal, t))
	case n >= 3:
		product, _ = a.Rising(a.AddInt(t, 1), (n-1)&^1, false)
	}
	if n%2 == 0 {
		product = a.Mul(product, a.AddInt(x, -1))
	}
	return a.Div(product, reciprocal)
}
