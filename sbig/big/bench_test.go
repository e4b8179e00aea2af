package big_test

import (
	"testing"

	"github.com/bignum/bignum/internal/tests/benchkit"
	"github.com/bignum/bignum/sbig/big"
)

// Both work in place, on the same storage.

func ints(xBits, yBits int) (x, y, z *big.Int) {
	return big.IntFromStd(benchkit.Odd(xBits, 1)), big.IntFromStd(benchkit.Odd(yBits, 2)), new(big.Int)
}

func fraction(bits int, seed byte) *big.Rat {
	return new(big.Rat).SetFrac(big.IntFromStd(benchkit.Odd(bits, seed)), big.IntFromStd(benchkit.Odd(bits, seed+1)))
}

func floats(bits int) (x, y, z *big.Float) {
	return big.FloatFromStd(benchkit.Float(bits, 1)), big.FloatFromStd(benchkit.Float(bits, 2)), new(big.Float).SetPrec(uint(bits))
}

func BenchmarkIntAdd(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, z := ints(bits, bits)
		return func() { z.Add(x, y) }, func() { z.Std().Add(x.Std(), y.Std()) }
	})
}

func BenchmarkIntMul(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, z := ints(bits, bits)
		return func() { z.Mul(x, y) }, func() { z.Std().Mul(x.Std(), y.Std()) }
	})
}

func BenchmarkIntQuo(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, z := ints(2*bits, bits)
		return func() { z.Quo(x, y) }, func() { z.Std().Quo(x.Std(), y.Std()) }
	})
}

func BenchmarkIntGCD(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		x, y, z := ints(bits, bits)
		return func() { z.GCD(nil, nil, x, y) }, func() { z.Std().GCD(nil, nil, x.Std(), y.Std()) }
	})
}

func BenchmarkIntExp(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(4000), func(bits int) (ours, theirs func()) {
		x, y, z := ints(bits, bits)
		return func() { z.Exp(x, x, y) }, func() { z.Std().Exp(x.Std(), x.Std(), y.Std()) }
	})
}

func BenchmarkIntSqrt(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, _, z := ints(bits, bits)
		return func() { z.Sqrt(x) }, func() { z.Std().Sqrt(x.Std()) }
	})
}

func BenchmarkIntText(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, _, _ := ints(bits, bits)
		return func() { x.Text(10) }, func() { x.Std().Text(10) }
	})
}

func BenchmarkRatAdd(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		x, y, z := fraction(bits, 1), fraction(bits, 3), new(big.Rat)
		return func() { z.Add(x, y) }, func() { z.Std().Add(x.Std(), y.Std()) }
	})
}

func BenchmarkFloatMul(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, z := floats(bits)
		return func() { z.Mul(x, y) }, func() { z.Std().Mul(x.Std(), y.Std()) }
	})
}

func BenchmarkFloatQuo(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, z := floats(bits)
		return func() { z.Quo(x, y) }, func() { z.Std().Quo(x.Std(), y.Std()) }
	})
}

func BenchmarkFloatSqrt(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, _, z := floats(bits)
		return func() { z.Sqrt(x) }, func() { z.Std().Sqrt(x.Std()) }
	})
}
