package special

import (
	"math"
	"sync"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// These are the formulas for a first try in two words. Each declines an argument that would cancel more than those can spare.

type short = ball.Short

// A try knows the places that its series need, and the bits that may cancel.
type try struct {
	places int64
	spare  float64
}

// minShortPlaces keeps the tail of a series within the radius that two words can carry.
const minShortPlaces = 80

func tryFor(c ziv.Evaluator) try {
	places := min(precisionBits(c)+14, u128.Bits)
	return try{max(int64(places), minShortPlaces), u128.Bits + 4 - places}
}

// sum returns a series that cancels so many bits.
func (t try) sum(s *sums.Series, z, offset short, cancels float64) short {
	if !(cancels < min(t.spare, 50)) { // or is NaN
		return ball.Vague()
	}
	return s.SumShort(z, offset, t.places+int64(cancels))
}

// shortOf returns a function that gives k in two words.
func shortOf(k *constant) func() short {
	return sync.OnceValue(func() short {
		a := &ball.Arithmetic{Bits: 160}
		defer a.Free()
		return k.compute(a, 0, 1)[0].Short()
	})
}

var shortOverRootPi, shortAiryAtZero, shortAirySlope = shortOf(overRootPi), shortOf(airyAtZero), shortOf(airySlope)

func (t try) beta(x, y short) short { return t.gamma(x).Mul(t.gamma(y)).Div(t.gamma(x.Add(y))) }

func (t try) upperGamma(s, x short) short {
	cancels := max(x.Rough()-s.Rough(), 0)*math.Log2E + 2
	sum := t.sum(new(sums.Series), x, s.AddInt(1), cancels)
	if sum.IsVague() {
		return sum
	}
	t.places = min(t.places+int64(cancels), u128.Bits)
	return t.gamma(s).Sub(s.Mul(x.Log()).Sub(x).Exp().Mul(sum).Div(s))
}

// erf serves a result that cancels so many bits of it.
func (t try) erf(x short, cancels float64) short {
	square := x.Mul(x)
	if square.Rough()*math.Log2E > float64(t.places)/2 { // the asymptotic series is then shorter
		return ball.Vague()
	}
	sum := t.sum(&positiveErfSeries, square.Scale(1), x, cancels)
	return sum.Mul(x).Mul(shortOverRootPi()).Mul(square.Neg().Exp()).Scale(1)
}

func (t try) erfc(x short) short { return t.erf(x, tailBits(max(x.Rough(), 0))).Neg().AddInt(1) }

func (t try) jn(n int64, x short) short {
	const maxShortOrder = 34 // whose factorial fits
	if n < 0 || n > maxShortOrder {
		return ball.Vague()
	}
	half := x.Scale(-1)
	z := t.sum(&sums.Series{Below: []sums.Factor{linear(1, 1), linear(1, n+1)}}, half.Mul(half).Neg(), x, math.Abs(x.Rough())*math.Log2E)
	if n == 0 {
		return z
	}
	divisor, _ := exactFactorial(uint64(n)).Short()
	return z.Mul(half.Pow(n)).Div(ball.ExactShort(false, divisor, 0))
}

func (t try) airy(x short) short {
	size, cube := math.Abs(x.Rough()), x.Mul(x).Mul(x)
	cancels := size * math.Sqrt(size) * math.Log2E * 2 / 3
	if !x.Negative() {
		cancels *= 2
	}
	f, g := t.sum(&airySeries[0], cube, x, cancels), t.sum(&airySeries[1], cube, x, cancels)
	return f.Mul(shortAiryAtZero()).Sub(g.Mul(x).Mul(shortAirySlope()))
}

func (t try) li2(x short) short {
	pi := ball.ShortPi()
	return dilogarithm[short]{
		x: x, rough: x.Rough(), gap: func() short { return x.Neg().AddInt(1) },
		zetaOfTwo: func() short { return pi.Mul(pi).Div(ball.IntShort(6)) },
		series:    func(v short) short { return v.Mul(t.sum(&li2Terms, v, v, 0)) },
	}.value()
}
