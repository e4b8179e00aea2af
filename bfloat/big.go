package bfloat

import (
	"math/big"

	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// FromBig returns v exactly. For a decimal, pass the result to [Convert].
func FromBig[L limb.Type](v *big.Float) BFloat[L, ufloat.Base2] {
	return BFloat[L, ufloat.Base2]{rounding.FromBig(v)}
}

// BinaryFromBig is [FromBig] for a [Binary].
func BinaryFromBig(v *big.Float) Binary { return Binary{rounding.FromBig(v)} }

// Big returns x as a new big.Float of prec bits, rounded once to nearest even, and
// whether it equals x. At prec 0 it has as many bits as a binary x, and at least 64.
// Beyond big.Float's range it is ±Inf or ±0. For NaN it returns nil and false.
func (x BFloat[L, B]) Big(prec uint) (f *big.Float, exact bool) {
	return rounding.ToBig(baseOf[B](), x.v, prec)
}
