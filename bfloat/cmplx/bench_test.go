package cmplx_test

import (
	"math/big"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/tests/benchkit"
)

// math/big has only the parts for a product, and rounds each of those.

func operand(bits int) cmplx.Binary {
	return cmplx.New(bfloat.BinaryFromBig(benchkit.Float(bits, 1)), bfloat.BinaryFromBig(benchkit.Float(bits, 2)))
}

func BenchmarkMul(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(1<<16), func(bits int) (ours, theirs func()) {
		c, z := &bfloat.BinaryContext{Prec: bits}, operand(bits)
		X, Y, U, V := benchkit.Float(bits, 1), benchkit.Float(bits, 2), benchkit.Float(bits, 3), benchkit.Float(bits, 4)
		w, P, Q := cmplx.New(bfloat.BinaryFromBig(U), bfloat.BinaryFromBig(V)), new(big.Float), new(big.Float)
		return func() { cmplx.Mul(c, z, w) }, func() { P.Sub(P.Mul(X, U), Q.Mul(Y, V)); P.Add(P.Mul(X, V), Q.Mul(Y, U)) }
	})
}

func BenchmarkExp(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(4000), func(bits int) (ours, theirs func()) {
		c, z := &bfloat.BinaryContext{Prec: bits}, operand(bits)
		return func() { cmplx.Exp(c, z) }, nil
	})
}

func BenchmarkLog(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(4000), func(bits int) (ours, theirs func()) {
		c, z := &bfloat.BinaryContext{Prec: bits}, operand(bits)
		return func() { cmplx.Log(c, z) }, nil
	})
}
