package nat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/ntt"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// maxImbalance is the ratio of lengths beyond which one long transform loses to
// several short ones that share the transform of y.
const maxImbalance = 8

// mulTransform sets z = x·y by transforms, for len(x) ≥ len(y).
func mulTransform[L limb.Type](s *Stack, z, x, y []L) {
	if len(x)/maxImbalance < len(y) {
		m := newMultiplier[L](len(x), len(y), len(z))
		m.mul(s, z, x, y)
		return
	}
	defer s.Release(s.Mark())
	piece := 4<<bits.Len(uint(len(y)-1)) - len(y)
	m := newMultiplier[L](piece, len(y), piece+len(y))
	m.storeOnStack(s, y)
	mulUnbalanced(s, z, x, y, piece, &m)
}

// A multiplier is the planned way to multiply by one y. The zero multiplier
// plans nothing and leaves each product to MulTo. It does not hold y, because
// its spectrum is shared with other goroutines and y may be on the stack.
type multiplier[L limb.Type] struct {
	plan     ntt.Plan
	maxLen   int      // longest x that the plan fits
	wrap     int      // N for a product modulo B^N − 1, or 0 for a whole one
	spectrum []uint64 // the transform of y, if stored
}

// newMultiplier plans products of which `need` limbs must be determined; that
// is fewer than all when the caller knows or ignores the rest.
func newMultiplier[L limb.Type](xLen, yLen, need int) multiplier[L] {
	// Wrapping, or storing a transform, saves a third or more.
	if !transformWins(xLen+xLen/3, yLen+yLen/3) {
		return multiplier[L]{}
	}
	best := multiplier[L]{plan: ntt.Linear(vec.WordsFor[L](xLen), vec.WordsFor[L](yLen)), maxLen: xLen}
	// A few limbs past a power of two cost least as a second, short product.
	words := vec.WordsFor[L](need)
	size := 1 << bits.Len(uint(words-words/16-1))
	if plan, ok := ntt.Cyclic(size); ok && size+2*max(words-size, 0) < best.plan.Cost() {
		best.plan, best.wrap = plan, size*vec.PerWord[L]()
	}
	return best
}

// storeOnStack keeps the transform of y, if there is a plan, until the stack is released.
func (m *multiplier[L]) storeOnStack(s *Stack, y []L) {
	if m.maxLen > 0 {
		m.store(s, s.words(m.plan.SpectrumLen()), y)
	}
}

// storeOnHeap keeps it for good.
func (m *multiplier[L]) storeOnHeap(s *Stack, y []L) {
	if m.maxLen > 0 {
		m.store(s, make([]uint64, m.plan.SpectrumLen()), y)
	}
}

func (m *multiplier[L]) store(s *Stack, spectrum []uint64, y []L) {
	defer s.Release(s.Mark())
	b := m.words(s, y)
	ntt.Transform(m.plan, s.words(m.plan.WorkLen()), spectrum, b)
	m.spectrum = spectrum
}

// suits reports whether the plan fits x and is not far too long for it.
func (m *multiplier[L]) suits(x []L) bool { return m.maxLen/3 < len(x) && len(x) <= m.maxLen }

// product sets z to the low limbs of x·y, or to x·y modulo B^wrap − 1 if z has
// m.wrap limbs.
func (m *multiplier[L]) product(s *Stack, z, x, y []L) {
	defer s.Release(s.Mark())
	var p ntt.Product
	if a := m.words(s, x); m.spectrum != nil {
		p = ntt.MultiplyTransformed(m.plan, s.words(m.plan.WorkLen()), a, m.spectrum)
	} else {
		b := m.words(s, y)
		p = ntt.Multiply(m.plan, s.words(m.plan.WorkLen()), a, b)
	}
	if vec.PerWord[L]() == 1 {
		p.Sum(vec.Words(z))
		return
	}
	words := s.words(vec.WordsFor[L](len(z)))
	p.Sum(words)
	vec.Copy(z, vec.Unpack[L](words))
}

// mul sets z = x·y, for a multiplier that needs all of it.
func (m *multiplier[L]) mul(s *Stack, z, x, y []L) {
	switch {
	case !m.suits(x):
		MulTo(s, z, x, y)
	case m.wrap == 0 || len(z) <= m.wrap:
		m.product(s, z, x, y)
	default:
		m.product(s, z[:m.wrap], x, y)
		MulWindow(s, z[m.wrap:], x, y, 0)
		unwrap(z, m.wrap)
	}
}
