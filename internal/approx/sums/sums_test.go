package sums

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/ballkit"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// plainSum adds terms until they no longer count, and returns the exponent of the greatest too.
func plainSum(t ballkit.Trial, s Series, z, offset *big.Float) (sum, slope *big.Float, most int) {
	term, reciprocals := t.Int(1), t.New()
	sum, slope = t.New(), t.New()
	for k := 0; term.Sign() != 0 && (k < s.Terms || s.Terms == 0 && (k < 50 || term.MantExp(nil) > most-t.Prec)); k++ {
		sum.Add(sum, term)
		if most = max(most, term.MantExp(nil)); s.Above == nil && len(s.Below) == 2 {
			slope.Sub(slope, t.New().Mul(term, reciprocals))
		}
		term.Mul(term, z)
		for _, f := range s.Above {
			term.Mul(term, new(big.Float).SetInt64(f.at(k)))
		}
		for _, f := range s.Below {
			factor := new(big.Float).SetInt64(f.at(k))
			term.Quo(term, factor)
			reciprocals.Add(reciprocals, t.New().Quo(t.Int(1), factor))
		}
		if offset != nil {
			term.Quo(term, t.New().Add(offset, t.Int(int64(k))))
		}
	}
	return sum, slope, most
}

// newTrial keeps most precisions low, since plainSum takes a long product for each term.
func newTrial(r *rapid.T) ballkit.Trial {
	for {
		if t := ballkit.NewTrial(r, ball.MinBits); t.A.Bits < 3000 || rapid.IntRange(0, 9).Draw(r, "long") == 9 {
			return t
		}
	}
}

func drawFactors(t *rapid.T, count int) []Factor {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Factor {
		return Factor{2 * rapid.Int64Range(1, 3).Draw(t, "slope"), 2*rapid.OneOf(rapid.Int64Range(-9, 9), rapid.Int64Range(0, 1<<40)).Draw(t, "offset") + 1}
	}), count, count).Draw(t, "factors")
}

func TestSeriesEncloseTheirSums(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		z, Z := t.Draw(6)
		s := Series{Z: z, Below: drawFactors(r, rapid.IntRange(1, 4).Draw(r, "below"))}
		s.Above = drawFactors(r, len(s.Below)-1)
		for i := range s.Above {
			s.Above[i].Offset %= 64
		}
		if rapid.Bool().Draw(r, "finite") {
			s.Above, s.Terms = drawFactors(r, 3), rapid.IntRange(1, 60).Draw(r, "terms")
		}
		sum, _, most := plainSum(t, s, Z, nil)
		t.Encloses("Sum", s.Sum(t.A), sum, most, z)
	})(t)
}

// With a ratio near 1 the tail is many times its first term, and the terms are many. The sum of k + 1 times z^k is 1/(1 − z)².
func TestSlowSeriesEncloseTheirSums(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: ball.MinBits + shape.BitLen(r, 100)}, Prec: 800}
		z := t.A.AddInt(t.A.Int(-rapid.Int64Range(1, 200).Draw(r, "below 1")).Scale(-9), 1).WithSign(rapid.Bool().Draw(r, "negative"))
		if rapid.Bool().Draw(r, "inexact") {
			z.Widen(-20 - int64(shape.BitLen(r, t.A.Bits)))
		}
		geometric := t.New().Quo(t.Int(1), t.New().Sub(t.Int(1), t.Point(z)))
		t.Encloses("a geometric series", Series{Z: z}.Sum(t.A), geometric, 0, z)
		s := Series{Z: z, Above: []Factor{{1, 2}}, Below: []Factor{{1, 1}}}
		t.Encloses("its derivative", s.Sum(t.A), geometric.Mul(geometric, geometric), 8, z)
	})(t)
}

// An asymptotic series fixes its sum only to within the promised multiple of its least term. A ball must hold every such value.
func TestAnAsymptoticSeriesEnclosesAllThatItsSlackAllows(t *testing.T) {
	found := 0
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: ball.MinBits + shape.BitLen(r, 300)}, Prec: 1200}
		slack := rapid.Int64Range(1, 30).Draw(r, "slack")
		x := int64(float64(int64(t.A.Bits)+rapid.Int64Range(0, 2*slack+20).Draw(r, "bits to spare")) * math.Ln2)
		s := Series{Z: t.A.Inv(t.A.Int(-x)), Above: []Factor{{1, 1}}, Asymptotic: true, Slack: slack}
		got, z := s.Sum(t.A), t.New().Quo(t.Int(-1), t.Int(x))
		s.Terms = int(x)
		before, _, _ := plainSum(t, s, z, nil)
		s.Terms++
		after, _, _ := plainSum(t, s, z, nil)
		rest := after.Sub(after, before)
		if t.Encloses("Sum", got, before.Add(before, rest.SetMantExp(rest, int(slack-1))), 0, s.Z); got != nil {
			found++
		}
	})(t)
	testkit.Equal(t, "some sums are found", found > 0, true)
}

func TestSlopesAreEnclosed(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		z, Z := t.Draw(12)
		if rapid.Bool().Draw(r, "many terms that count") {
			Z = t.Point(z.Scale(12 - z.Top()))
		}
		s := Series{Z: z, Below: []Factor{{1, 1}, {1, 1 + int64(shape.BitLen(r, 1000))}}}
		sum, slope, most := plainSum(t, s, Z, nil)
		gotSum, gotSlope := s.SumAndSlope(t.A)
		t.Encloses("the sum", gotSum, sum, most, z)
		t.Encloses("the slope", gotSlope, slope, most, z)
	})(t)
}

func TestSeriesWithARealFactorEncloseTheirSums(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: ball.MinBits + shape.BitLen(r, 800)}, Prec: 1600}
		z, Z := t.Draw(6)
		offset, Offset := t.Draw(5)
		if Offset.IsInt() || offset.Vague() || offset.Radius().Top() > -20 && offset.Radius().Count != 0 {
			return
		}
		s := Series{Z: z, Real: offset}
		sum, _, most := plainSum(t, s, Z, Offset)
		t.Encloses("Sum", s.Sum(t.A), sum, most, z, t.A.AddInt(offset, 64))
	})(t)
}

func TestShortSeriesEncloseTheirSums(t *testing.T) {
	found := 0
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.Trial{T: r, Prec: ballkit.ShortPrec}
		z, Z := ballkit.DrawShort(r, 4)
		offset, Offset := ballkit.DrawShort(r, 4)
		s := rapid.SampledFrom([]Series{{}, {Below: []Factor{{2, 3}}}, {Below: []Factor{{1, 1}, {1, 9}}}, {Above: []Factor{{1, 2}}, Below: []Factor{{1, 1}}}}).Draw(r, "series")
		if s.Above != nil { // a slow one, whose tail is several times its first term
			z = ball.IntShort(rapid.Int64Range(300, 850).Draw(r, "z")).Scale(-10)
			Z = ballkit.ShortPoint(z, 0)
		}
		if s.Below != nil {
			Offset = nil
		}
		got := s.SumShort(z, offset, rapid.Int64Range(76, 128).Draw(r, "places"))
		if ballkit.ShortEncloses(t, "SumShort", got, func() *big.Float { sum, _, _ := plainSum(t, s, Z, Offset); return sum }) {
			found++
		}
	})(t)
	testkit.Equal(t, "some sums are found", found > 0, true)
}

func TestPolynomialsEncloseTheirValues(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		x, X := t.Draw(-1)
		var coefficients []*ball.Ball
		value, power, operands := t.New(), t.Int(1), []*ball.Ball{x}
		exact := rapid.Bool().Draw(r, "exact coefficients")
		for range rapid.IntRange(1, 20).Draw(r, "count") {
			c, C := t.Draw(3)
			if exact && !c.Vague() {
				c, C = t.A.Midpoint(c), t.Mid(c)
			}
			coefficients, operands = append(coefficients, c.Kept()), append(operands, c)
			value.Add(value, C.Mul(C, power))
			power.Mul(power, X)
		}
		if rapid.Bool().Draw(r, "no bit to spare in the last word") {
			t.A.Bits = max(t.A.Bits&^63, 64) - 1
		}
		t.Encloses("Polynomial", Polynomial(t.A, coefficients, x, int64(t.A.Bits)), value, 0, operands...)
	})(t)
}

func TestRisingProductsEncloseTheirValues(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := newTrial(r)
		x, X := t.Draw(20)
		if x.WithSign(false); x.Vague() {
			return
		}
		n, product, slope := 2+2*shape.BitLen(r, 300), t.Int(1), t.New()
		for k := range int64(n) {
			factor := t.New().Add(X.Abs(X), t.Int(k))
			product.Mul(product, factor)
			slope.Add(slope, factor.Quo(t.Int(1), factor))
		}
		got, _ := Rising(t.A, x, n, false)
		t.Encloses("Rising", got, product, product.MantExp(nil), x)
		_, got = Rising(t.A, x, n, true)
		t.Encloses("its slope", got, slope, max(slope.MantExp(nil), int(x.Top())+10), x)
	})(t)
}

// Binary splitting takes the short fraction in place of Z, and so must allow for the distance between them.
func TestSplitSeriesEncloseTheirSums(t *testing.T) {
	split := 0
	testkit.Repeat(func(r *rapid.T) {
		bits := rapid.IntRange(4500, 5000).Draw(r, "bits")
		t := ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: bits + 100}, Prec: bits + 700}
		z := t.A.Div(t.A.Int(rapid.Int64Range(1, 900).Draw(r, "num")), t.A.Int(rapid.Int64Range(-12, 12).Draw(r, "den")|1))
		z = t.A.Midpoint(t.A.Add(z, t.A.Copy(z).Scale(-int64(bits)+rapid.Int64Range(-40, 9).Draw(r, "distance"))))
		t.A.Bits = bits
		s := Series{Z: z, Below: []Factor{{1, 1}, {1, 1 + int64(shape.BitLen(r, 10))}}}
		sum, slope, most := plainSum(t, s, t.Mid(z), nil)
		gotSum, gotSlope := s.SumAndSlope(t.A)
		t.Encloses("the sum", gotSum, sum, most+16, z)
		t.Encloses("the slope", gotSlope, slope, most+16, z)
		if bySplitting, _, _ := s.sumBySplitting(t.A, false); bySplitting != nil {
			split++
		}
	})(t)
	testkit.Equal(t, "some sums are split", split > 0, true)
}
