package special

import (
	"math"
	"slices"
	"sync"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// In two words, Γ(n + t) is (t + 1)···(t + n − 1) over Taylor's series for 1/Γ(1 + t). With more, its table would take thousands of calls to repay.

// taylorCount returns how many terms leave less than 2^−places, for |t| < 0.505. On the circle of radius R the function is
// below e^(πR/2)·R^(R + 1/2) (Johansson), and Cauchy's bound follows.
func taylorCount(places int) (n int) {
	for n = 12; ; n++ {
		radius := float64(n) / 6
		if math.Pi/2*math.Log2E*radius+(radius+0.5-float64(n))*math.Log2(radius)-0.98*float64(n)+1 < -float64(places) {
			return n
		}
	}
}

// taylorTerms has the coefficients, by the places that are wanted. They follow from the logarithm of the function, which is
// γt − ζ(2)·t²/2 + ζ(3)·t³/3 − ···. The last are tiny, so they take a high precision.
var taylorTerms = sync.OnceValue(func() (byPlaces *[u128.Bits + 1][]short) {
	a := &ball.Arithmetic{Bits: 256}
	defer a.Free()
	count := taylorCount(u128.Bits)
	weights, terms, shorts := wholeZetas(a, count), []*ball.Ball{a.Int(1)}, []short{ball.IntShort(1)}
	weights[1] = euler.value(a)
	for n := 1; n < count; n++ {
		scope, sum := a.Enter(), a.Int(0)
		for k := n; k >= 1; k-- {
			sum = a.Sub(a.Mul(weights[k], terms[n-k]), sum)
		}
		term := a.Div(sum, a.Int(int64(n))).Kept()
		terms, shorts = append(terms, term), append(shorts, term.Short())
		a.Leave(scope)
	}
	byPlaces = new([u128.Bits + 1][]short)
	for places := minShortPlaces; places <= u128.Bits; places++ {
		byPlaces[places] = shorts[:taylorCount(places)]
	}
	return byPlaces
})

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

func (t try) gamma(x short) short {
	const maxSteps = 60
	rough := math.Round(x.Rough())
	if !(math.Abs(rough) <= maxSteps) {
		return ball.Vague()
	}
	n, rest := int64(rough), x
	if n != 0 {
		rest = x.AddInt(-n)
	}
	terms := taylorTerms()[t.places]
	above, below := ball.IntShort(1), terms[len(terms)-1]
	for _, term := range slices.Backward(terms[:len(terms)-1]) {
		below = below.Mul(rest).Add(term)
	}
	below = below.Widen(-t.places)
	for k := int64(1); k < n; k++ {
		above = above.Mul(x.AddInt(-k))
	}
	for k := n; k < 0; k++ {
		below = below.Mul(rest.AddInt(k))
	}
	if n <= 0 {
		below = below.Mul(rest)
	}
	return above.Div(below)
}
