package fixed_test

import (
	"math/big"
	"testing"

	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/benchkit"
	"github.com/bignum/bignum/sbig"
)

// Amounts have four places, and the size is that of their units. math/big does the same on the units, in place.

func operands(bits int) (x, y fixed.Decimal, X, Y, Z *big.Int) {
	X, Y = benchkit.Odd(bits, 1), benchkit.Odd(bits, 2)
	return fixed.FromBigUnits(sbig.IntFromBig(X), 4), fixed.FromBigUnits(sbig.IntFromBig(Y), 4), X, Y, new(big.Int)
}

func BenchmarkAdd(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(250), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits)
		return func() { x.Add(y) }, func() { Z.Add(X, Y) }
	})
}

func BenchmarkMulRound(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(250), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits)
		unit := big.NewInt(10_000)
		return func() { x.MulRound(y, 4, fixed.ToZero) }, func() { Z.Quo(Z.Mul(X, Y), unit) }
	})
}

func BenchmarkDiv(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(250), func(bits int) (ours, theirs func()) {
		x, y, X, Y, Z := operands(bits)
		unit := big.NewInt(10_000)
		return func() { x.Div(y, 4, fixed.ToZero) }, func() { Z.Quo(Z.Mul(X, unit), Y) }
	})
}
