package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A ring multiplies modulo one number. Its elements have a fixed length and a form of its own, and need not be fully reduced.
// Its limbs are on a Stack. It is no interface, since that would force them onto the heap.
type ring[L limb.Type] struct {
	method  reducer
	size    int // the limbs in an element
	m       []L
	inverse []L // −1/m, modulo B or R
	digits  []L // m in the digits of IFMA
	divisor *nat.Divisor[L]
	work    []L
}

// A reducer is a way to bring a product back to the length of an element.
//
// Most use Montgomery's form, which holds x as x·R mod m, for a power of two R just above m. A product then has to be divided by R.
// To make that exact, they add the multiple of m that clears its low half.
type reducer uint8

const (
	inRegisters reducer = iota // Montgomery's form, in one kernel with the product
	byRows                     // Montgomery's form, clearing a limb at a time
	byProducts                 // Montgomery's form, with two half products on vectors
	inDigits                   // the same on the 52-bit digits of IFMA, with elements below 4m
	byDivision                 // the number itself, with a stored reciprocal
	byWrapping                 // the number itself, modulo B^size
)

// The lengths of modulus, in limbs, at which the reducers take over or give way to division.
const (
	minDigitsLen   = 9
	minProductsLen = 32
	maxProductsLen = 300
	maxRowsLen     = 160
)

// oddRing returns the fastest ring modulo an odd m.
func oddRing[L limb.Type](s *nat.Stack, m []L) (r ring[L]) {
	n, inverseLen := len(m), 1
	r.m, r.size = m, n
	switch {
	case vec.HasFusedProducts[L]() && n <= vec.MaxMulRedcLen:
		r.method = inRegisters
	case vec.HasDigits[L]() && n >= minDigitsLen && digitsFor(m) <= vec.MaxDigits:
		r.method, r.size = inDigits, digitsFor(m)
		r.digits, inverseLen = nat.Take[L](s, r.size), nat.LimbsFor[L](uint64(r.size)*vec.DigitBits)
	case (vec.SkipsColumns[L](n, n) && n >= minProductsLen || limb.Debug && n > 2) && n <= min(maxProductsLen, 2*nat.Limits.Transform):
		r.method, inverseLen = byProducts, n
	case n <= min(maxRowsLen, 8*nat.Limits.Karatsuba):
		r.method = byRows
	default:
		r.method, r.divisor = byDivision, nat.NewDivisor(m)
	}
	r.inverse = negatedInverse(s, m, inverseLen)
	if r.method != inRegisters {
		r.work = nat.Take[L](s, 5*r.size)
	}
	if r.method == inDigits {
		inverse := nat.Take[L](s, r.size)
		toDigits(inverse, r.inverse)
		toDigits(r.digits, m)
		r.inverse = inverse
	}
	return r
}

// wrappingRing returns the ring modulo B^n.
func wrappingRing[L limb.Type](s *nat.Stack, n int) ring[L] {
	return ring[L]{method: byWrapping, size: n, work: nat.Take[L](s, n)}
}

// enter sets z to the element for any x.
func (r *ring[L]) enter(s *nat.Stack, z, x []L) {
	mark := s.Mark()
	switch r.method {
	case byWrapping:
		nat.Assign(z, x)
	case byDivision:
		nat.Assign(z, nat.Remainder(s, x, r.m))
	case inDigits:
		toDigits(z, nat.Remainder(s, nat.ShiftedUp(s, x, uint(r.size)*vec.DigitBits), r.m))
	default:
		nat.Assign(z, nat.Remainder(s, nat.ShiftedUp(s, x, uint(r.size*limb.Bits[L]())), r.m))
	}
	s.Release(mark)
}

// leave returns the least residue of an element, which it spoils. A product with a plain 1 takes a number out of Montgomery's form.
func (r *ring[L]) leave(s *nat.Stack, x []L) []L {
	if r.method == byWrapping {
		return nat.Norm(x)
	}
	if r.method != byDivision {
		one := nat.Take[L](s, r.size)
		vec.Clear(one)
		one[0] = 1
		r.mul(s, x, x, one)
	}
	if r.method == inDigits {
		x = fromDigits(x)
	}
	return nat.Remainder(s, nat.Norm(x), r.m)
}

// mul sets z = x·y. z may be x or y.
func (r *ring[L]) mul(s *nat.Stack, z, x, y []L) {
	switch r.method {
	case inRegisters:
		vec.MulRedc(vec.Words(z), vec.Words(x), vec.Words(y), vec.Words(r.m), uint64(r.inverse[0]))
	case inDigits:
		vec.MulRedc52(vec.Words(z), vec.Words(x), vec.Words(y), vec.Words(r.digits), vec.Words(r.inverse), vec.Words(r.work))
	case byWrapping:
		nat.MulLow(s, r.work, x, y)
		vec.Copy(z, r.work)
	default:
		product := r.work[:2*r.size]
		if len(product) <= nat.MaxDirectLen {
			nat.MulDirectly(product, x, y)
		} else {
			nat.MulTo(s, product, x, y)
		}
		r.reduce(s, z, product, r.work[2*r.size:])
	}
}

// square squares z so many times.
func (r *ring[L]) square(s *nat.Stack, z []L, times int) {
	switch {
	case r.method == inRegisters:
		vec.SqrRedc(vec.Words(z), vec.Words(r.m), uint64(r.inverse[0]), times)
	case r.method == byWrapping && vec.HasFusedProducts[L]() && r.size <= vec.MaxSqrLowLen:
		vec.SqrLow(vec.Words(z), times)
	default:
		for range times {
			r.mul(s, z, z, z)
		}
	}
}

// reduce sets z to the element for a product t, which it spoils.
func (r *ring[L]) reduce(s *nat.Stack, z, t, work []L) {
	n := r.size
	switch r.method {
	case byRows:
		vec.Redc(z, t, r.m, r.inverse[0])
	case byDivision:
		r.divisor.DivModTo(s, work[:n+1], z, t)
	default:
		// With q = t·inverse mod R, the low half of t + q·m is zero. The sum of their limbs from n − 1 up is at most 2 short of
		// that: 1 for the carry from below, and 1 for the columns that the window leaves out. So adding 2 makes the high half exact.
		q, multiple := work[:n], work[n:3*n]
		nat.MulLow(s, q, t[:n], r.inverse)
		vec.MulWindow(multiple, q, r.m, n-1, 2*n)
		_, carry := limb.Add(t[n-1], multiple[n-1], 0)
		if t[n-1]+multiple[n-1] >= ^L(0)-1 {
			carry++
		}
		if vec.Add(z, t[n:], multiple[n:])+vec.Inc(z, carry) != 0 {
			vec.Sub(z, z, r.m)
		}
	}
}

// add adds an element straight from enter to one straight from mul, modulo an odd number.
func (r *ring[L]) add(z, x []L) {
	if r.method == inDigits {
		addDigits(z, x)
	} else if vec.Add(z, z, x) != 0 {
		vec.Sub(z, z, r.m)
	}
}

// negatedInverse returns −1/x mod B^n, in n limbs, for odd x. If x·v ≡ −1 + e, then v + v·e is good to twice as many limbs.
func negatedInverse[L limb.Type](s *nat.Stack, x []L, n int) []L {
	v := nat.Take[L](s, n)
	v[0] = -L(u128.Inverse(uint64(x[0])))
	if n == 1 {
		return v
	}
	mark := s.Mark()
	padded, e := nat.Take[L](s, n), nat.Take[L](s, n)
	nat.Assign(padded, x)
	vec.Clear(v[1:])
	for good, halvings := 1, limb.Len(uint64(n-1))-1; halvings >= 0; halvings-- {
		next := (n-1)>>halvings + 1
		nat.MulLow(s, e[:next], padded[:next], v[:next])
		vec.Inc(e[:next], 1)
		nat.MulLow(s, v[good:next], v[:next-good], e[good:next])
		good = next
	}
	s.Release(mark)
	return v
}
