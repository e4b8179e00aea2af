package bfloat_test

import (
	"math/big"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/benchkit"
)

// math/big has no elementary functions to compare with.

func operands(bits int) (c *bfloat.BinaryContext, x, y bfloat.Binary, X, Y, Z *big.Float) {
	X, Y = benchkit.Float(bits, 1), benchkit.Float(bits, 2)
	return &bfloat.BinaryContext{Prec: bits}, bfloat.BinaryFromBig(X), bfloat.BinaryFromBig(Y), X, Y, new(big.Float).SetPrec(uint(bits))
}

func BenchmarkAdd(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		c, x, y, X, Y, Z := operands(bits)
		return func() { c.Add(x, y) }, func() { Z.Add(X, Y) }
	})
}

func BenchmarkMul(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		c, x, y, X, Y, Z := operands(bits)
		return func() { c.Mul(x, y) }, func() { Z.Mul(X, Y) }
	})
}

func BenchmarkDiv(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		c, x, y, X, Y, Z := operands(bits)
		return func() { c.Div(x, y) }, func() { Z.Quo(X, Y) }
	})
}

func BenchmarkSqrt(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		c, x, _, X, _, Z := operands(bits)
		return func() { c.Sqrt(x) }, func() { Z.Sqrt(X) }
	})
}

func BenchmarkText(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		_, x, _, X, _, _ := operands(bits)
		return func() { x.Text('e', bits*3/10) }, func() { X.Text('e', bits*3/10) }
	})
}

func BenchmarkExp(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		c, x, _, _, _, _ := operands(bits)
		return func() { c.Exp(x) }, nil
	})
}

func BenchmarkLog(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		c, x, _, _, _, _ := operands(bits)
		return func() { c.Log(x) }, nil
	})
}

func BenchmarkSin(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		c, x, _, _, _, _ := operands(bits)
		return func() { c.Sin(x) }, nil
	})
}
