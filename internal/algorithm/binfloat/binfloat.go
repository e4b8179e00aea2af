// Package binfloat is correctly rounded binary floating-point arithmetic on whole limbs. The float values and the
// Float of sbig/big are both built on it. B stands for the limb base.
//
// Each operation writes its result once, into limbs that the caller gives, and returns on which side of the true value
// it lies. The caller sets the length of z.Mant: the limbs that hold prec bits, or fewer if those are sure to hold the exact result.
// Operands are finite and not zero. The result may be the same Number as an operand, or have limbs that start at the same place.
//
// A mantissa has the top bit of its top limb set. So a sum shifts one operand while it adds, a product
// needs a shift of at most one bit, and a divisor is ready for long division. The alternative is to keep every exponent a
// multiple of the limb's width. Then nothing shifts, but each operand is a limb longer, and big.Float cannot be served.
package binfloat

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Number is ±0.Mant × 2^Exp. A result with no limbs is zero.
type Number[L limb.Type] struct {
	Mant []L // lowest limb first
	Exp  int64
	Neg  bool
}

// LowExp returns the exponent of the lowest bit of the limbs, for which x is the integer Mant times that power of two.
func (x *Number[L]) LowExp() int64 { return x.Exp - bitsIn[L](len(x.Mant)) }

func bitsIn[L limb.Type](limbs int) int64 { return int64(limbs) * int64(limb.Bits[L]()) }

// significant returns x without its low zero limbs, which an exact result leaves.
func significant[L limb.Type](x []L) []L {
	for x[0] == 0 {
		x = x[1:]
	}
	return x
}

func anySet[L limb.Type](x []L) bool {
	for _, w := range x {
		if w != 0 {
			return true
		}
	}
	return false
}

// topOf copies the top of x to z, with zeros below if x is shorter. It reports whether it left out any bit that is set.
func topOf[L limb.Type](z, x []L) (sticky bool) {
	cut := len(x) - len(z)
	if cut >= 0 {
		vec.Copy(z, x[cut:])
		return anySet(x[:cut])
	}
	vec.Clear(z[:-cut])
	vec.Copy(z[-cut:], x)
	return false
}

// Normalized returns ±m × 2^exp in limbs on the stack, for m ≠ 0 in normal form.
func Normalized[L limb.Type](s *nat.Stack, m []L, exp int64, negative bool) Number[L] {
	mant, zeros := nat.Take[L](s, len(m)), limb.LeadingZeros(m[len(m)-1])
	vec.Lsh(mant, m, uint(zeros))
	return Number[L]{mant, exp + bitsIn[L](len(m)) - int64(zeros), negative}
}

// CmpAbs compares |x| with |y|.
func CmpAbs[L limb.Type](x, y *Number[L]) int {
	if x.Exp != y.Exp {
		return int((x.Exp-y.Exp)>>63) | 1
	}
	a, b := significant(x.Mant), significant(y.Mant)
	n := min(len(a), len(b))
	if order := vec.Cmp(a[len(a)-n:], b[len(b)-n:]); order != 0 {
		return order
	}
	return max(-1, min(len(a)-len(b), 1))
}
