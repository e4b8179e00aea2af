package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Montgomery's form holds x as x·R mod m, for R a power of two. Dividing a
// product by R takes a multiple of m chosen from the low end, with no trial
// quotients.

// A redcRing has R = B^len(m).
type redcRing[L limb.Type] struct {
	plainSum[L]
	inverse L // −1/m mod B
}

func (r *redcRing[L]) enter(s *nat.Stack, z, x []L) {
	defer s.Release(s.Mark())
	nat.Assign(z, nat.Remainder(s, nat.ShiftedUp(s, x, uint(len(r.m)*limb.Bits[L]())), r.m))
}

func (r *redcRing[L]) leave(s *nat.Stack, x []L) []L {
	t := nat.Take[L](s, 2*len(x))
	nat.Assign(t, x)
	vec.Redc(t[len(x):], t, r.m, r.inverse)
	return nat.Remainder(s, nat.Norm(t[len(x):]), r.m)
}

func (r *redcRing[L]) mul(s *nat.Stack, z, x, y, work []L) {
	if product := work[:2*len(z)]; len(product) <= nat.MaxDirectLen {
		nat.MulDirectly(product, x, y)
	} else {
		nat.MulTo(s, product, x, y)
	}
	vec.Redc(z, work, r.m, r.inverse)
}

// A shortRing is a redcRing whose products stay in registers. L is uint64.
type shortRing[L limb.Type] struct{ redcRing[L] }

func (r *shortRing[L]) mul(_ *nat.Stack, z, x, y, _ []L) {
	vec.MulRedc(vec.Words(z), vec.Words(x), vec.Words(y), vec.Words(r.m), uint64(r.inverse))
}

// A digitRing keeps elements below 4m, in the 52-bit digits of IFMA. L is uint64.
type digitRing[L limb.Type] struct {
	m               []L
	digits, inverse []uint64
}

// digitsFor returns the whole vectors of digits that make R exceed 16m.
func digitsFor[L limb.Type](m []L) int { return ((nat.BitLen(m)+3)/(8*vec.DigitBits) + 1) * 8 }

func newDigitRing[L limb.Type](m []L) *digitRing[L] {
	n := digitsFor(m)
	r := &digitRing[L]{m, make([]uint64, n), make([]uint64, n)}
	toDigits(r.digits, m)
	toDigits(r.inverse, negatedInverse(m, nat.LimbsFor[L](uint64(n)*vec.DigitBits)))
	return r
}

const digitMask = 1<<vec.DigitBits - 1

func toDigits[L limb.Type](digits []uint64, x []L) {
	for i := range digits {
		digits[i] = nat.Word(x, uint(i)*vec.DigitBits) & digitMask
	}
}

func (r *digitRing[L]) lengths() (element, work int) { return len(r.digits), 4 * len(r.digits) }

func (r *digitRing[L]) enter(s *nat.Stack, z, x []L) {
	defer s.Release(s.Mark())
	toDigits(vec.Words(z), nat.Remainder(s, nat.ShiftedUp(s, x, uint(len(z))*vec.DigitBits), r.m))
}

func (r *digitRing[L]) leave(s *nat.Stack, x []L) []L {
	n := len(x)
	digits, words := nat.Take[L](s, n), nat.Take[uint64](s, n)
	nat.Assign(digits, []L{1})
	r.mul(s, digits, digits, x, nat.Take[L](s, 4*n))
	clear(words)
	z := nat.FieldWriter{Words: words}
	for _, digit := range digits {
		z.Put(uint64(digit), vec.DigitBits)
	}
	return nat.Remainder(s, nat.Narrow[L](words), r.m)
}

func (r *digitRing[L]) mul(_ *nat.Stack, z, x, y, work []L) {
	vec.MulRedc52(vec.Words(z), vec.Words(x), vec.Words(y), r.digits, r.inverse, vec.Words(work))
}

func (r *digitRing[L]) add(z, x []L) {
	var sum uint64
	for i := range z {
		sum = sum>>vec.DigitBits + uint64(z[i]) + uint64(x[i])
		z[i] = L(sum & digitMask)
	}
}
