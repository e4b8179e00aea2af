package special_test

import (
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/internal/tests/benchkit"
)

// math/big has none of these to compare with.

func BenchmarkGamma(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(4000), func(bits int) (ours, theirs func()) {
		c, x := &bfloat.BinaryContext{Prec: bits}, bfloat.BinaryFromBig(benchkit.Float(bits, 1))
		return func() { special.Gamma(c, x) }, nil
	})
}

func BenchmarkErf(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(4000), func(bits int) (ours, theirs func()) {
		c, x := &bfloat.BinaryContext{Prec: bits}, bfloat.BinaryFromBig(benchkit.Float(bits, 1))
		return func() { special.Erf(c, x) }, nil
	})
}

func BenchmarkZeta(b *testing.B) {
	benchkit.Compare(b, benchkit.UpTo(4000), func(bits int) (ours, theirs func()) {
		c, x := &bfloat.BinaryContext{Prec: bits}, bfloat.BinaryFromBig(benchkit.Float(bits, 1))
		return func() { special.Zeta(c, x) }, nil
	})
}
