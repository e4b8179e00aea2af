//go:build !enclosures

package realkit

import (
	"math"
	"math/big"
)

// MostBits is the greatest precision at which this oracle is quick enough for a property.
const MostBits = 900

func like(x *big.Float) *big.Float { return new(big.Float).SetPrec(x.Prec()) }

// terms yields x^k/k! from k = 0, until the rest is negligible.
func terms(x *big.Float, yield func(k int, term *big.Float)) {
	term := like(x).SetInt64(1)
	for k := 0; term.Sign() != 0 && term.MantExp(nil) > -int(x.Prec()); k++ {
		yield(k, term)
		term.Quo(term.Mul(term, x), big.NewFloat(float64(k+1)))
	}
}

// shrunk returns x/2^halvings below 2^−20, with as many more bits as the way back costs.
func shrunk(x *big.Float) (small *big.Float, halvings int) {
	halvings = max(x.MantExp(nil)+20, 0)
	small = new(big.Float).SetMantExp(x, -halvings)
	return small.SetPrec(x.Prec() + uint(2*halvings)), halvings
}

// Exp returns e^x.
func Exp(x *big.Float) *big.Float {
	small, halvings := shrunk(x)
	z := like(small)
	terms(small, func(_ int, term *big.Float) { z.Add(z, term) })
	for range halvings {
		z.Mul(z, z)
	}
	return z.SetPrec(x.Prec())
}

// SinCos returns sin x and cos x, with an absolute error.
func SinCos(x *big.Float) (sin, cos *big.Float) {
	small, halvings := shrunk(x)
	sin, cos = like(small), like(small)
	terms(small, func(k int, term *big.Float) {
		if part := []*big.Float{cos, sin}[k%2]; k%4 < 2 {
			part.Add(part, term)
		} else {
			part.Sub(part, term)
		}
	})
	for range halvings {
		product := like(small).Mul(sin, cos)
		cos.Sub(cos.Mul(cos, cos), sin.Mul(sin, sin))
		sin.Add(product, product)
	}
	return sin.SetPrec(x.Prec()), cos.SetPrec(x.Prec())
}

// refine applies a step that doubles the right bits, from the 40 of a float64, at the precision that each needs.
func refine(rough float64, prec uint, correction func(z *big.Float) *big.Float) *big.Float {
	z := big.NewFloat(rough)
	if prec > 140 {
		z = refine(rough, prec/2+64, correction)
	}
	z.SetPrec(prec)
	for range 1 + 2*(140/prec) {
		z.Add(z, correction(z))
	}
	return z
}

// Log returns log x, with an absolute error.
func Log(x *big.Float) *big.Float {
	mant := new(big.Float)
	exp := x.MantExp(mant)
	rough, _ := mant.Float64()
	return refine(math.Log(rough)+float64(exp)*math.Ln2, x.Prec(), func(z *big.Float) *big.Float {
		ratio := like(z).Quo(x, Exp(z))
		return ratio.Sub(ratio, big.NewFloat(1))
	})
}

// Atan2 returns the angle of the point (x, y), with an absolute error. Both are within the range of a float64.
func Atan2(y, x *big.Float) *big.Float {
	roughY, _ := y.Float64()
	roughX, _ := x.Float64()
	return refine(math.Atan2(roughY, roughX), x.Prec(), func(z *big.Float) *big.Float {
		sin, cos := SinCos(z)
		across := like(z).Sub(like(z).Mul(y, cos), like(z).Mul(x, sin))
		return across.Quo(across, like(z).Add(cos.Mul(x, cos), sin.Mul(y, sin)))
	})
}
