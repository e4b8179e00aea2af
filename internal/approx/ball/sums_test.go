package ball

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func oracle(n int64) *big.Float { return new(big.Float).SetPrec(oraclePrec).SetInt64(n) }

// encloses also demands of an exact operand that the radius is below 2^−Bits of 2^scale, give or take.
func encloses(t *rapid.T, name string, a *Arithmetic, operand, z *Ball, truth *big.Float, scale int) {
	if z == nil {
		testkit.Equal(t, name+" is lost only from an inexact operand", operand.radius.count != 0, true)
		return
	}
	off := oracle(0).Sub(truth, z.centre())
	slack := oracle(0).SetMantExp(oracle(1), scale-oraclePrec+200)
	if off.Abs(off).Cmp(slack.Add(slack, z.radius.value())) > 0 {
		t.Fatalf("%s at %d bits is off by %.5g, and claims %.5g", name, a.Bits, off, z.radius.value())
	}
	if operand.radius.count == 0 && !z.radius.within(int64(scale-a.Bits+24)) {
		t.Fatalf("%s at %d bits has the radius %.5g, beside 2^%d", name, a.Bits, z.radius.value(), scale)
	}
}

// drawUpTo is drawBall for one below 2^top.
func drawUpTo(t *rapid.T, a *Arithmetic, top int64) (*Ball, *big.Float) {
	x, point := drawBall(t, a)
	shift := min(top-x.Top(), 0)
	return x.Scale(shift), point.SetMantExp(point, int(shift))
}

// plainSum adds terms until they no longer count, and returns the exponent of the greatest too.
func plainSum(s *Series, z, offset *big.Float) (sum, slope *big.Float, most int) {
	term, reciprocals := oracle(1), oracle(0)
	sum, slope = oracle(0), oracle(0)
	for k := 0; term.Sign() != 0 && (k < s.Terms || s.Terms == 0 && (k < 50 || term.MantExp(nil) > most-oraclePrec)); k++ {
		sum.Add(sum, term)
		slope.Sub(slope, oracle(0).Mul(term, reciprocals))
		most = max(most, term.MantExp(nil))
		term.Mul(term, z)
		for _, f := range s.Above {
			term.Mul(term, oracle(f.at(k)))
		}
		for _, f := range s.Below {
			term.Quo(term, oracle(f.at(k)))
			reciprocals.Add(reciprocals, oracle(0).Quo(oracle(1), oracle(f.at(k))))
		}
		if offset != nil {
			term.Quo(term, oracle(0).Add(offset, oracle(int64(k))))
		}
	}
	return sum, slope, most
}

func TestSeriesEncloseTheirSums(t *testing.T) {
	factors := func(t *rapid.T, count int) []Factor {
		return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Factor {
			return Factor{2 * rapid.Int64Range(1, 3).Draw(t, "slope"), 2*rapid.OneOf(rapid.Int64Range(-9, 9), rapid.Int64Range(0, 1<<40)).Draw(t, "offset") + 1}
		}), count, count).Draw(t, "factors")
	}
	testkit.Repeat(func(t *rapid.T) {
		a := &Arithmetic{Bits: MinBits + shape.BitLen(t, 600)}
		z, Z := drawUpTo(t, a, 6)

		s := &Series{Z: z, Below: factors(t, rapid.IntRange(1, 3).Draw(t, "below"))}
		s.Above = factors(t, len(s.Below)-1)
		for i := range s.Above {
			s.Above[i].Offset %= 64
		}
		if rapid.Bool().Draw(t, "finite") {
			s.Above, s.Terms = factors(t, 3), rapid.IntRange(1, 60).Draw(t, "terms")
		}
		sum, _, most := plainSum(s, Z, nil)
		encloses(t, "Sum", a, z, a.Sum(s), sum, most)

		s = &Series{Z: z, Below: []Factor{{1, 1}, {1, 1 + int64(shape.BitLen(t, 1000))}}}
		sum, slope, most := plainSum(s, Z, nil)
		gotSum, gotSlope := a.SumAndSlope(s)
		encloses(t, "SumAndSlope", a, z, gotSum, sum, most)
		encloses(t, "its slope", a, z, gotSlope, slope, most)

		offset, Offset := drawUpTo(t, a, 5)
		if !Offset.IsInt() && offset.radius.count == 0 && len(offset.mid) < a.words()-1 {
			s = &Series{Z: z, Real: offset}
			sum, _, most = plainSum(s, Z, Offset)
			encloses(t, "Sum with a real factor", a, z, a.Sum(s), sum, most)

			s.Real = a.Copy(offset).Widen(-40)
			sum, _, most = plainSum(s, Z, Offset.Add(Offset, big.NewFloat(0x1p-40)))
			encloses(t, "Sum with an inexact factor", a, s.Real, a.Sum(s), sum, most)
		}
	})(t)
}

func TestPolynomialsAndProductsEncloseTheirValues(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		a := &Arithmetic{Bits: MinBits + shape.BitLen(t, 600)}
		x, X := drawUpTo(t, a, -1)
		var coefficients []*Ball
		value, power, inexact := oracle(0), oracle(1), x
		for range rapid.IntRange(1, 20).Draw(t, "count") {
			c, C := drawUpTo(t, a, 3)
			if coefficients = append(coefficients, c.Kept()); c.radius.count != 0 {
				inexact = c
			}
			value.Add(value, C.Mul(C, power))
			power.Mul(power, X)
		}
		encloses(t, "Polynomial", a, inexact, a.Polynomial(coefficients, x, int64(a.Bits)), value, 0)

		x, X = drawUpTo(t, a, 20)
		if x.WithSign(false); x.Vague() {
			return
		}
		n, product, slope := 2+2*shape.BitLen(t, 300), oracle(1), oracle(0)
		for k := range int64(n) {
			factor := oracle(0).Add(X.Abs(X), oracle(k))
			product.Mul(product, factor)
			slope.Add(slope, factor.Quo(oracle(1), factor))
		}
		got, _ := a.Rising(x, n, false)
		encloses(t, "Rising", a, x, got, product, product.MantExp(nil))
		_, got = a.Rising(x, n, true)
		encloses(t, "its slope", a, x, got, slope, max(slope.MantExp(nil), int(x.Top())+10))
	})(t)
}
