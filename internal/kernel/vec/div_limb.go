package vec

import "github.com/bignum/bignum/limb"

// Division by a limb multiplies by a reciprocal, following Möller and Granlund,
// "Improved division by invariant integers" (2011).

// DivLimb sets q to the quotient of (r, x) by y, for r < y, and returns the remainder.
func DivLimb[L limb.Type](q, x []L, y, r L) L {
	x = x[:len(q)]
	switch {
	case len(q) <= 2: // too short to repay the reciprocal
		for i := len(q) - 1; i >= 0; i-- {
			q[i], r = limb.Div(r, x[i], y)
		}
		return r
	case !hasADX[L]():
		return divLimbGo(q, x, y, r)
	}
	rest := uint64(r)
	for end := len(q); end > 0; end -= maxRun {
		i := max(end-maxRun, 0)
		rest = divLimbAsm(first(q[i:]), first(x[i:]), end-i, uint64(y), rest)
		pauseIn(end)
	}
	return L(rest)
}

// limbReciprocal returns ⌊(B² − 1)/d⌋ − B, for d with its top bit set.
func limbReciprocal[L limb.Type](d L) L {
	reciprocal, _ := limb.Div(^d, ^L(0), d)
	return reciprocal
}

// divLimbGo shifts y until its top bit is set, and each limb of x with it. The remainder has room for the bits
// that leave the limb.
func divLimbGo[L limb.Type](q, x []L, y, r L) L {
	shift := uint(limb.LeadingZeros(y)) % 64
	back := (uint(limb.Bits[L]()) - 1 - shift) % 64
	d, x := y<<shift, x[:len(q)]
	reciprocal := limbReciprocal(d)
	r <<= shift
	for i := len(q) - 1; i >= 0; i-- {
		high, low := r|x[i]>>1>>back, x[i]<<shift
		// The estimate is right or one too large, which the fraction below it
		// reveals; rarely it is one too small.
		estimate, fraction := limb.Mul(reciprocal, high)
		fraction, carry := limb.Add(fraction, low, 0)
		estimate, _ = limb.Add(estimate, high+1, carry)
		r = low - estimate*d
		_, over := limb.Sub(fraction, r, 0)
		estimate, r = estimate-over, r+d&-over
		if r >= d {
			estimate, r = estimate+1, r-d
		}
		q[i] = estimate
	}
	return r >> shift
}

// PairReciprocal returns ⌊(B³ − 1)/(d1·B + d0)⌋ − B, for d1 with its top bit set.
// It starts from the reciprocal of d1 and steps down while the product with
// the pair overflows B³.
func PairReciprocal[L limb.Type](d1, d0 L) L {
	v := limbReciprocal(d1)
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
