package application

import (
	"math/big"
	"testing"
)

// BenchmarkFloatLoop sums the series of e^x to 100 digits. Run it with fastbig and without.
func BenchmarkFloatLoop(b *testing.B) {
	float := func() *big.Float { return new(big.Float).SetPrec(333) }
	x, sum, term, product, divisor := float().Sqrt(big.NewFloat(2)), float(), float(), float(), float()
	for b.Loop() {
		sum.SetInt64(1)
		term.SetInt64(1)
		for k := range int64(80) {
			term.Quo(product.Mul(term, x), divisor.SetInt64(k+1))
			sum.Add(sum, term)
		}
	}
}

// BenchmarkFloatOrbit iterates the logistic map at 100 digits, with no quotient.
func BenchmarkFloatOrbit(b *testing.B) {
	float := func() *big.Float { return new(big.Float).SetPrec(333) }
	rate, x, rest, product, one := float().Sqrt(big.NewFloat(15)), float().Sqrt(big.NewFloat(0.3)), float(), float(), float().SetInt64(1)
	for b.Loop() {
		x.Mul(rate, product.Mul(x, rest.Sub(one, x)))
	}
}
