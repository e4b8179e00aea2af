package special

import (
	"math"
	"slices"
	"sync"

	"github.com/bignum/bignum/internal/approx/ball"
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
func (t try) sum(s *ball.Series, z, offset short, cancels float64) short {
	if !(cancels < min(t.spare, 50)) { // or is NaN
		return ball.Vague()
	}
	return s.SumShort(z, offset, t.places+int64(cancels))
}

type shortConstants struct {
	overRootPi, airyAtZero, airySlope short
	taylor                            []short
	counts                            [u128.Bits + 1]int // of those, by places
}

var constants = sync.OnceValue(func() *shortConstants {
	a := &ball.Arithmetic{Bits: 320}
	defer a.Free()
	k := &shortConstants{overRootPi: overRootPi.value(a).Short(), airyAtZero: airyAtZero.value(a).Short(), airySlope: airySlope.value(a).Short()}
	for places := range k.counts {
		k.counts[places] = taylorCount(max(places, ball.MinBits), -0.98)
	}
	for _, term := range taylorTerms.first(a, k.counts[u128.Bits]) {
		k.taylor = append(k.taylor, term.Short())
	}
	return k
})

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
	terms := constants().taylor[:constants().counts[t.places]]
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

func (t try) beta(x, y short) short { return t.gamma(x).Mul(t.gamma(y)).Div(t.gamma(x.Add(y))) }

func (t try) upperGamma(s, x short) short {
	cancels := max(x.Rough()-s.Rough(), 0)*math.Log2E + 2
	sum := t.sum(new(ball.Series), x, s.AddInt(1), cancels)
	if math.IsNaN(sum.Rough()) {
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
	return sum.Mul(x).Mul(constants().overRootPi).Mul(square.Neg().Exp()).Scale(1)
}

func (t try) erfc(x short) short { return t.erf(x, tailBits(max(x.Rough(), 0))).Neg().AddInt(1) }

func (t try) jn(n int64, x short) short {
	const maxShortOrder = 34 // whose factorial fits
	if n < 0 || n > maxShortOrder {
		return ball.Vague()
	}
	half := x.Scale(-1)
	z := t.sum(&ball.Series{Below: []ball.Factor{linear(1, 1), linear(1, n+1)}}, half.Mul(half).Neg(), x, math.Abs(x.Rough())*math.Log2E)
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
	return f.Mul(constants().airyAtZero).Sub(g.Mul(x).Mul(constants().airySlope))
}

func (t try) li2(x short) short {
	rough := x.Rough()
	if !(math.Abs(rough) > 0.51) {
		return x.Mul(t.sum(&li2Terms, x, x, 0))
	}
	gap, pi := x.Neg().AddInt(1), ball.Constants().Pi
	zetaOfTwo := pi.Mul(pi).Div(ball.IntShort(6))
	switch {
	case rough < 0:
		return t.li2(x.Div(gap).Neg()).Add(gap.Log().Pow(2).Scale(-1)).Neg()
	case rough <= 1:
		return zetaOfTwo.Sub(x.Log().Mul(gap.Log())).Sub(t.li2(gap))
	}
	return zetaOfTwo.Scale(1).Sub(x.Log().Pow(2).Scale(-1)).Sub(t.li2(ball.IntShort(1).Div(x)))
}
