package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Div returns ⌊x/y⌋, for y ≠ 0.
func Div[L limb.Type](x, y []L) []L {
	if len(x) < len(y) {
		return nil
	}
	var s Stack
	q := Make[L](len(x) - len(y) + 1)
	DivTo(&s, q, x, y)
	s.Free()
	return Norm(q)
}

// DivTo is DivModTo without the work of a remainder, for q apart from x. It
// reports whether the division is exact.
func DivTo[L limb.Type](s *Stack, q, x, y []L) (exact bool) {
	mark := s.Mark()
	switch cut := len(y) - len(q) - 2; {
	case len(q) >= Limits.RecursiveDiv/2 && len(y) >= min(Limits.RecursiveDiv, len(q)+8) && lowZeros(y) <= len(y)/2:
		exact = divByEstimate(s, q, x, y)
	case cut > 0 && divideTops(s, q, x[cut:], y[cut:]):
	default:
		r := Take[L](s, len(y))
		DivModTo(s, q, r, x, y)
		exact = len(Norm(r)) == 0
	}
	s.Release(mark)
	return exact
}

// divideTops divides the top limbs of two numbers, and reports whether q is certainly their quotient, with a remainder. The limbs that
// were cut off change the remainder by less than q of its units, so that holds if the remainder is longer than q.
func divideTops[L limb.Type](s *Stack, q, x, y []L) bool {
	r := Take[L](s, len(y))
	DivModTo(s, q, r, x, y)
	return len(Norm(r)) > len(q)
}

// divByEstimate approximates the quotient to one more limb than it needs. Unless that guard
// limb is within the error of a whole number, the rest is right.
func divByEstimate[L limb.Type](s *Stack, q, x, y []L) (exact bool) {
	guarded := Take[L](s, len(q)+1)
	approximateQuotient(s, guarded, x, y)
	vec.Copy(q, guarded[1:])
	if guard := guarded[0]; guard < quotientError || guard > ^L(0)-quotientError {
		// The quotient is q or q − 1 once q is rounded to the nearest.
		order := int(vec.Inc(q, guard>>(limb.Bits[L]()-1)))
		if order == 0 {
			product := Take[L](s, len(x)+1)
			MulTo(s, product, q, y)
			order = Cmp(Norm(product), x)
		}
		exact = order == 0
		if order > 0 {
			vec.Dec(q, 1)
		}
	}
	if limb.Debug {
		verifyDivision(x, y, q, Remainder(s, x, y))
	}
	return exact
}

// DivNormalized is DivTo for a y whose top bit is set, and an x that it may overwrite. Long division then needs no shifted copies.
func DivNormalized[L limb.Type](s *Stack, q, x, y []L) (exact bool) {
	n := len(q) - 1
	if len(y) >= min(Limits.RecursiveDiv, n+8) {
		return DivTo(s, q, x, y)
	}
	if q[n] = 0; vec.Cmp(y, x[n:]) <= 0 {
		vec.Sub(x[n:], x[n:], y)
		q[n] = 1
	}
	divide(s, q[:n], x, y)
	return len(Norm(x[:len(y)])) == 0
}

// quotientError bounds the error of approximateQuotient, which is at most 7
// from Newton's estimate, 1 from flooring, and 1 from all the truncations.
const quotientError = 10

// approximateQuotient sets q within quotientError of x·B^g/y, where g is how
// much longer q is than len(x) − len(y) + 1.
func approximateQuotient[L limb.Type](s *Stack, q, x, y []L) {
	defer s.Release(s.Mark())
	shift := uint(limb.LeadingZeros(y[len(y)-1]))
	d := Take[L](s, min(len(y), len(q)+2))
	u := Take[L](s, len(q)+len(d))
	shiftTop(d, y, shift)
	u[len(u)-1] = shiftTop(u[:len(u)-1], x, shift)
	divideRoughly(s, q, u, d)
}

// shiftTop sets z to the top limbs of x << shift, padding with zeros below, and
// returns the bits shifted out.
func shiftTop[L limb.Type](z, x []L, shift uint) L {
	if pad := len(z) - len(x); pad >= 0 {
		vec.Clear(z[:pad])
		return vec.Lsh(z[pad:], x, shift)
	}
	cut := len(x) - len(z)
	out := vec.Lsh(z, x[cut:], shift)
	z[0] |= x[cut-1] >> (uint(limb.Bits[L]()) - shift)
	return out
}

// divideRoughly is divide, with no remainder, and q only within quotientError.
// Limbs of d below the top len(q) + 2 move the quotient by less than 2/B², and
// each of the fewer than 64 levels drops them once.
func divideRoughly[L limb.Type](s *Stack, q, u, d []L) {
	cut := max(len(d)-len(q)-2, 0)
	u, d = u[cut:], d[cut:]
	switch shorter := min(len(q), len(d)); {
	case vec.Cmp(d, u[len(q):]) == 0:
		fillOnes(q)
	case shorter >= Limits.NewtonDiv*3/4: // sooner, for want of a last remainder
		divNewton(s, q, u, d, false)
	case shorter < max(Limits.RecursiveDiv/2, 2):
		divide(s, q, u, d)
	default:
		low := shorter / 2
		divide(s, q[low:], u[low:], d)
		divideRoughly(s, q[:low], u[:low+len(d)], d)
	}
}
