package theory

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A ring multiplies modulo one number. Its elements are slices of a fixed length
// in a form of its own, and need not be fully reduced. Rings never change.
type ring[L limb.Type] interface {
	// lengths returns the limbs in an element, and in the work that mul needs.
	lengths() (element, work int)
	// enter sets z to the element for x, which is below the modulus.
	enter(s *nat.Stack, z, x []L)
	// leave returns the least residue of an element.
	leave(s *nat.Stack, x []L) []L
	// mul sets z = x·y. z may be x or y.
	mul(s *nat.Stack, z, x, y, work []L)
	// add adds an element straight from enter to one straight from mul.
	add(z, x []L)
}

const (
	// minDigitRingLen is the modulus from which 52-bit digits beat scalar code.
	minDigitRingLen = 9
	// maxRedcLen is the modulus past which division beats a quadratic reduction.
	maxRedcLen = 160
)

// newOddRing returns the fastest ring for an odd modulus.
func newOddRing[L limb.Type](m []L) ring[L] {
	switch {
	case limb.Bits[L]() == 64 && vec.Active() == vec.IFMA && len(m) >= minDigitRingLen && digitsFor(m) <= vec.MaxDigits:
		return newDigitRing(m)
	case vec.HasFusedProducts[L]() && len(m) <= vec.MaxMulRedcLen:
		return &shortRing[L]{redcRing[L]{plainSum[L]{m}, -invertLimb(m[0])}}
	case len(m) <= min(maxRedcLen, 8*nat.Limits.Karatsuba):
		return &redcRing[L]{plainSum[L]{m}, -invertLimb(m[0])}
	}
	return &divisorRing[L]{plainSum[L]{m}, nat.NewDivisor(m)}
}

// plainSum is the part shared by rings whose elements are any numbers as long as m.
type plainSum[L limb.Type] struct{ m []L }

func (r plainSum[L]) lengths() (element, work int) { return len(r.m), 3*len(r.m) + 1 }

func (r plainSum[L]) add(z, x []L) {
	if vec.Add(z, z, x) != 0 {
		vec.Sub(z, z, r.m)
	}
}

// A divisorRing reduces each product by division.
type divisorRing[L limb.Type] struct {
	plainSum[L]
	divisor *nat.Divisor[L]
}

func (r *divisorRing[L]) enter(_ *nat.Stack, z, x []L)  { nat.Assign(z, x) }
func (r *divisorRing[L]) leave(s *nat.Stack, x []L) []L { return nat.Remainder(s, nat.Norm(x), r.m) }

func (r *divisorRing[L]) mul(s *nat.Stack, z, x, y, work []L) {
	product, q := work[:2*len(z)], work[2*len(z):]
	nat.MulTo(s, product, x, y)
	r.divisor.DivModTo(s, q, z, product)
}

// A twoPowerRing works modulo 2^bits, and lets the bits above run wild.
type twoPowerRing[L limb.Type] struct{ bits uint }

func (r twoPowerRing[L]) lengths() (element, work int) {
	return nat.LimbsFor[L](uint64(r.bits)), nat.LimbsFor[L](uint64(r.bits))
}

func (r twoPowerRing[L]) enter(_ *nat.Stack, z, x []L)  { nat.Assign(z, x) }
func (r twoPowerRing[L]) leave(s *nat.Stack, x []L) []L { return nat.LowBits(s, nat.Norm(x), r.bits) }
func (r twoPowerRing[L]) add(z, x []L)                  { vec.Add(z, z, x) }

func (r twoPowerRing[L]) mul(s *nat.Stack, z, x, y, work []L) {
	if len(z) == 1 {
		z[0] = x[0] * y[0]
		return
	}
	nat.MulWindow(s, work, x, y, 0)
	vec.Copy(z, work)
}

// invertLimb returns 1/x mod B for odd x.
func invertLimb[L limb.Type](x L) L { return L(u128.Inverse(uint64(x))) }

// negatedInverse returns −1/x mod B^n, in n limbs, for odd x. If x·v ≡ −1 + e,
// then v + v·e is good to twice as many limbs.
func negatedInverse[L limb.Type](x []L, n int) []L {
	var s nat.Stack
	defer s.Free()
	v, padded, e := nat.Make[L](n), nat.Take[L](&s, n), nat.Take[L](&s, n)
	nat.Assign(padded, x)
	v[0] = -invertLimb(x[0])
	for good := 1; good < n; good *= 2 {
		next := min(2*good, n)
		nat.MulWindow(&s, e[:next], padded, v[:good], 0)
		vec.Inc(e[:next], 1)
		nat.MulWindow(&s, v[good:next], v[:good], e[good:next], 0)
	}
	return v
}
