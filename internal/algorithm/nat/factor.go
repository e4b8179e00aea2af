package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Factor is a number prepared for many products. It never changes.
type Factor[L limb.Type] struct {
	y []L
	m multiplier[L]
}

// NewFactor prepares y, which it keeps, for operands of about xLen limbs and
// results of `need` limbs.
func NewFactor[L limb.Type](s *Stack, y []L, xLen, need int) Factor[L] {
	m := newMultiplier[L](xLen, len(y), need)
	m.storeOnHeap(s, y)
	return Factor[L]{y, m}
}

// Mul sets z = x·y, as MulTo does.
func (f *Factor[L]) Mul(s *Stack, z, x []L) {
	if f.m.wrap > 0 && len(z) > f.m.wrap+f.m.wrap/8 {
		MulTo(s, z, x, f.y)
		return
	}
	f.m.mul(s, z, x, f.y)
}

// Middle sets z to the limbs of x·y just below len(x), give or take one, modulo
// B^len(z). The limbs from len(x) up may wrap onto those below z.
func (f *Factor[L]) Middle(s *Stack, z, x []L) {
	lo := len(x) - len(z)
	if !f.m.suits(x) || f.m.wrap > 0 && f.m.wrap < max(len(x), len(z)+len(f.y)) {
		MulWindow(s, z, x, f.y, lo)
		return
	}
	defer s.Release(s.Mark())
	product := Take[L](s, max(len(x), f.m.wrap))
	f.m.product(s, product, x, f.y)
	vec.Copy(z, product[lo:])
}
