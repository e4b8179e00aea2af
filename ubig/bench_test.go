package ubig_test

import (
	"math/big"
	"testing"

	"github.com/bignum/bignum/internal/tests/benchkit"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/ubig"
)

// Ours make a new value, and math/big reuses its result.

func operands(xBits, yBits int) (x, y ubig.Uint, X, Y, Z *big.Int) {
	X, Y = benchkit.Odd(xBits, 1), benchkit.Odd(yBits, 2)
	return ubig.UintFromBig(X), ubig.UintFromBig(Y), X, Y, new(big.Int)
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

func BenchmarkDivMod(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(2*bits, bits)
		R := new(big.Int)
		return func() { x.DivMod(y) }, func() { Z.QuoRem(X, Y, R) }
	})
}

func BenchmarkGCD(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits, bits)
		return func() { x.GCD(y) }, func() { Z.GCD(nil, nil, X, Y) }
	})
}

func BenchmarkModExp(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(4000), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits, bits)
		return func() { x.ModExp(x, y) }, func() { Z.Exp(X, X, Y) }
	})
}

func BenchmarkSqrt(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, _, X, _, Z := operands(bits, bits)
		return func() { x.Sqrt() }, func() { Z.Sqrt(X) }
	})
}

func BenchmarkString(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		x, _, X, _, _ := operands(bits, bits)
		return func() { x.Text(10) }, func() { X.Text(10) }
	})
}

func BenchmarkParse(b *testing.B) {
	benchkit.Compare(b, benchkit.Sizes, func(bits int) (ours, theirs func()) {
		text, Z := benchkit.Odd(bits, 1).String(), new(big.Int)
		return func() { testkit.Must(ubig.ParseUint(text, 10)) }, func() { Z.SetString(text, 10) }
	})
}
