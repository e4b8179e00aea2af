package nat

import (
	"github.com/bignum/bignum/internal/vec"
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

func (r *redcRing[L]) enter(z, x []L) {
	assign(z, Mod(Lsh(x, uint(len(r.m)*limb.Bits[L]())), r.m))
}

func (r *redcRing[L]) leave(x []L) []L {
	t := Make[L](2 * len(x))
	copy(t, x)
	vec.Redc(t[len(x):], t, r.m, r.inverse)
	return Mod(Norm(t[len(x):]), r.m)
}

func (r *redcRing[L]) mul(s *Stack, z, x, y, work []L) {
	if product := work[:2*len(z)]; len(product) <= maxDirectLen {
		vec.Mul(product, x, y)
	} else {
		mulTo(s, product, x, y)
	}
	vec.Redc(z, work, r.m, r.inverse)
}

// A digitRing keeps elements below 4m, in the 52-bit digits of IFMA. L is uint64.
type digitRing[L limb.Type] struct {
	m               []L
	digits, inverse []uint64
}

// digitsFor returns the whole vectors of digits that make R exceed 16m.
func digitsFor[L limb.Type](m []L) int { return ((BitLen(m)+3)/(8*vec.DigitBits) + 1) * 8 }

func newDigitRing[L limb.Type](m []L) *digitRing[L] {
	n := digitsFor(m)
	r := &digitRing[L]{m, make([]uint64, n), make([]uint64, n)}
	toDigits(r.digits, m)
	toDigits(r.inverse, negatedInverse(m, LimbsFor[L](uint64(n)*vec.DigitBits)))
	return r
}

const digitMask = 1<<vec.DigitBits - 1

func toDigits[L limb.Type](digits []uint64, x []L) {
	for i := range digits {
		digits[i] = Word(x, uint(i)*vec.DigitBits) & digitMask
	}
}

func (r *digitRing[L]) lengths() (element, work int) { return len(r.digits), 4 * len(r.digits) }

func (r *digitRing[L]) enter(z, x []L) {
	toDigits(vec.Words(z), Mod(Lsh(x, uint(len(z))*vec.DigitBits), r.m))
}

func (r *digitRing[L]) leave(x []L) []L {
	n := len(x)
	space := Make[L](5 * n)
	digits := space[:n]
	digits[0] = 1
	r.mul(nil, digits, digits, x, space[n:])
	z := NewFieldWriter(n, vec.DigitBits)
	for _, digit := range digits {
		z.Put(uint64(digit), vec.DigitBits)
	}
	return Mod(Narrow[L](z.Words), r.m)
}

func (r *digitRing[L]) mul(_ *Stack, z, x, y, work []L) {
	vec.MulRedc52(vec.Words(z), vec.Words(x), vec.Words(y), r.digits, r.inverse, vec.Words(work))
}

func (r *digitRing[L]) add(z, x []L) {
	var sum uint64
	for i := range z {
		sum = sum>>vec.DigitBits + uint64(z[i]) + uint64(x[i])
		z[i] = L(sum & digitMask)
	}
}
