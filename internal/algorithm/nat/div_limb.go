package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Division by a limb multiplies by a reciprocal, following Möller and Granlund,
// "Improved division by invariant integers" (2011).

// DivLimb sets q = ⌊x/y⌋, for len(q) = len(x), and returns x mod y. q may be x.
func DivLimb[L limb.Type](q, x []L, y L) (r L) {
	if limb.Debug {
		original := Clone(x)
		defer func() { verifyDivision(original, []L{y}, q, []L{r}) }()
	}
	if len(x) <= 3 { // too short to repay the reciprocal
		for i := len(x) - 1; i >= 0; i-- {
			q[i], r = limb.Div(r, x[i], y)
		}
		return r
	}
	shift := uint(limb.LeadingZeros(y))
	top := vec.Lsh(q, x, shift)
	return newLimbDivisor(y<<shift).divide(q, q, top) >> shift
}

// A limbDivisor is a limb d with its top bit set, and ⌊(B² − 1)/d⌋ − B.
type limbDivisor[L limb.Type] struct{ d, reciprocal L }

func newLimbDivisor[L limb.Type](d L) limbDivisor[L] {
	reciprocal, _ := limb.Div(^d, ^L(0), d)
	return limbDivisor[L]{d, reciprocal}
}

// divide sets q to the quotient of (r, x), for r < d, and returns the remainder.
func (v limbDivisor[L]) divide(q, x []L, r L) L {
	q = q[:len(x)]
	for i := len(x) - 1; i >= 0; i-- {
		// The estimate is right or one too large, which the fraction below it
		// reveals; rarely it is one too small.
		estimate, fraction := limb.Mul(v.reciprocal, r)
		fraction, carry := limb.Add(fraction, x[i], 0)
		estimate, _ = limb.Add(estimate, r+1, carry)
		r = x[i] - estimate*v.d
		_, over := limb.Sub(fraction, r, 0)
		estimate, r = estimate-over, r+v.d&-over
		if r >= v.d {
			estimate, r = estimate+1, r-v.d
		}
		q[i] = estimate
	}
	return r
}

// pairReciprocal returns ⌊(B³ − 1)/(d1·B + d0)⌋ − B, for d1 with its top bit set.
// It starts from the reciprocal of d1 and steps down while the product with
// the pair overflows B³.
func pairReciprocal[L limb.Type](d1, d0 L) L {
	v := newLimbDivisor(d1).reciprocal
	var borrow L
	middle, carry := limb.Add(d1*v, d0, 0)
	for ; carry != 0; carry -= borrow {
		v--
		middle, borrow = limb.Sub(middle, d1, 0)
	}
	hi, lo := limb.Mul(v, d0)
	middle, carry = limb.Add(middle, hi, 0)
	for ; carry != 0; carry -= borrow {
		v--
		lo, borrow = limb.Sub(lo, d0, 0)
		middle, borrow = limb.Sub(middle, d1, borrow)
	}
	return v
}
