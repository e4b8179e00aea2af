package rat_test

import (
	"math/big"
	"testing"

	"github.com/bignum/bignum/internal/tests/benchkit"
	"github.com/bignum/bignum/sbig/rat"
)

// The size is that of each numerator and denominator.

func operands(bits int) (x, y rat.Rat, X, Y, Z *big.Rat) {
	X, Y = new(big.Rat).SetFrac(benchkit.Odd(bits, 1), benchkit.Odd(bits, 2)), new(big.Rat).SetFrac(benchkit.Odd(bits, 3), benchkit.Odd(bits, 4))
	return rat.FromBig(X), rat.FromBig(Y), X, Y, new(big.Rat)
}

func BenchmarkAdd(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits)
		return func() { x.Add(y) }, func() { Z.Add(X, Y) }
	})
}

func BenchmarkMul(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits)
		return func() { x.Mul(y) }, func() { Z.Mul(X, Y) }
	})
}

func BenchmarkDiv(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits)
		return func() { x.Div(y) }, func() { Z.Quo(X, Y) }
	})
}
