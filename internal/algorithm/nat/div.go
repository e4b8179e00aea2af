package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// All division algorithms share one contract, that of divide. The divisor is
// shifted until its top bit is set, which makes its leading limbs a good guide
// to the quotient; the dividend is shifted with it.

// DivModTo sets q and r to the quotient and remainder of x by y. It needs y in
// normal form, len(q) = len(x) − len(y) + 1 ≥ 1 and len(r) = len(y). Either q or
// r may start where x does.
func DivModTo[L limb.Type](s *Stack, q, r, x, y []L) {
	if len(y) == 1 {
		r[0] = DivLimb(q, x, y[0])
		return
	}
	if limb.Debug {
		defer verifyDivision(Clone(x), y, q, r)
	}
	if DividesDirectly(x, y) {
		vec.DivMod(q, r, x, y)
		return
	}
	mark := s.Mark()
	// Low zero limbs of y pass the same limbs of x straight to the remainder.
	skip := min(lowZeros(y), len(y)-2)
	shift := uint(limb.LeadingZeros(y[len(y)-1]))
	space := Take[L](s, len(x)+1+len(y)-2*skip)
	u, d := space[:len(x)+1-skip], space[len(x)+1-skip:]
	u[len(u)-1] = vec.Lsh(u[:len(u)-1], x[skip:], shift)
	vec.Lsh(d, y[skip:], shift)
	vec.Copy(r[:skip], x)
	divide(s, q, u, d)
	vec.Rsh(r[skip:], u[:len(d)], shift)
	s.Release(mark)
}

// DividesDirectly reports whether to leave x/y to vec.DivMod, which needs no Stack, for a y of several limbs.
func DividesDirectly[L limb.Type](x, y []L) bool {
	return len(x) <= vec.MaxDividendLen && len(y) < Limits.RecursiveDiv && y[0]|y[1] != 0
}

// divide sets q = ⌊u/d⌋ and u[:len(d)] = u mod d, leaving the rest of u
// undefined. It needs the top bit of d set, len(u) = len(q) + len(d), and the
// top len(d) limbs of u below d, so that the quotient fits.
func divide[L limb.Type](s *Stack, q, u, d []L) {
	switch shorter := min(len(q), len(d)); {
	case len(d) == 1:
		u[0] = vec.DivLimb(q, u, d[0], u[len(q)])
	case len(d) < Limits.RecursiveDiv || len(q) < min(Limits.RecursiveDiv/2, minRecursiveQuotient):
		divKnuth(q, u, d)
	case shorter >= Limits.NewtonDiv && len(q) >= len(d)/3:
		divNewton(s, q, u, d, true)
	default:
		divRecursive(s, q, u, d)
	}
}

// minRecursiveQuotient is the quotient from which one product beats a row for each limb.
const minRecursiveQuotient = 6

// divideClamped is divide for a u whose top limbs may equal d. The quotient is
// then held to B^len(q) − 1, and the remainder may carry out; that is returned.
func divideClamped[L limb.Type](s *Stack, q, u, d []L) (carry L) {
	if vec.Cmp(d, u[len(q):]) != 0 {
		divide(s, q, u, d)
		return 0
	}
	// u − (B^len(q) − 1)·d is the low part of u, plus d.
	fillOnes(q)
	vec.Clear(u[len(q):])
	return vec.AddInto(u[:len(d)], d)
}
