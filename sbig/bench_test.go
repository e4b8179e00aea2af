package sbig_test

import (
	"math/big"
	"testing"

	"github.com/bignum/bignum/internal/tests/benchkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
)

// The first operand is negative. Ours make a new value, but for the accumulator, and math/big reuses its result.

func operands(xBits, yBits int) (x, y sbig.Int, X, Y, Z *big.Int) {
	X, Y = new(big.Int).Neg(benchkit.Odd(xBits, 1)), benchkit.Odd(yBits, 2)
	return sbig.IntFromBig(X), sbig.IntFromBig(Y), X, Y, new(big.Int)
}

func BenchmarkAdd(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits, bits)
		return func() { x.Add(y) }, func() { Z.Add(X, Y) }
	})
}

func BenchmarkMul(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits, bits)
		return func() { x.Mul(y) }, func() { Z.Mul(X, Y) }
	})
}

func BenchmarkAnd(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits, bits)
		return func() { x.And(y) }, func() { Z.And(X, Y) }
	})
}

func BenchmarkDiv(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(2*bits, bits)
		return func() { x.Div(y) }, func() { Z.Div(X, Y) }
	})
}

func BenchmarkAccumulatorAddMul(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits, bits)
		sum, Sum := new(sbig.Accumulator[limb.Default]), new(big.Int)
		return func() { sum.AddMul(x, y) }, func() { Sum.Add(Sum, Z.Mul(X, Y)) }
	})
}
