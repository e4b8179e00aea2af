package ufloat

import (
	"cmp"
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// Dropping digits is the one step that the two bases do differently: a shift in
// base 2, and a division in base 10.

// binaryTail classifies the low n > 0 bits of m.
func binaryTail[L limb.Type](m []L, n uint) tail {
	if len(m) == 0 {
		return nothing
	}
	zeros := uint(nat.TrailingZeros(m))
	if zeros == n-1 {
		return half
	}
	return tailOf(2*int(nat.Bit(m, n-1))-1, zeros >= n)
}

// buildBinary returns m × 2^exp without its low n bits, and one unit more if `up`.
// Adding one clears a run of ones and sets the bit above it, so either way the odd
// mantissa is a single shift of m, with its last bit set.
func buildBinary[L limb.Type](m []L, exp int64, n uint, up bool) rep.Scaled[L] {
	var skipped uint64
	if up {
		skipped = math.MaxUint64
	}
	size := uint(nat.BitLen(m))
	if n >= size && !up {
		return rep.Scaled[L]{}
	}
	w := nat.Word(m, n)
	for ; w == skipped; w = nat.Word(m, n) {
		n += 64
	}
	n += uint(bits.TrailingZeros64(w ^ skipped))
	if exp = checkExp(exp + int64(n)); size <= n+64 {
		return rep.ScaleWord[L](nat.Word(m, n)|1, exp)
	}
	whole, rest := nat.SplitBits[L](n)
	z := nat.Make[L](nat.LimbsFor[L](uint64(size - n)))
	vec.Rsh(z, m[whole:], rest)
	z[0] |= 1
	return rep.Scale(rep.Own(z), exp)
}

// cutDecimal returns ⌊m/10^n⌋, for n > 0, with a high zero limb, and what that drops.
func (w *workspace[L, B]) cutDecimal(m []L, n int) ([]L, tail) {
	unit := digits.Pow10[L](n)
	z := w.take(max(len(m)-len(unit), 0) + 2)
	z[0], z[len(z)-1] = 0, 0
	if len(unit) == 1 && len(m) > 0 && !nat.Repacks[L]() {
		r := nat.DivLimb(z[:len(m)], m, unit[0])
		return z, tailOf(cmp.Compare(r, unit[0]/2), r == 0)
	}
	r := m
	if len(m) >= len(unit) {
		r = w.take(len(unit))
		nat.DivModTo(&w.Stack, z[:len(z)-1], r, m, unit)
		r = nat.Norm(r)
	}
	other := w.take(len(unit))
	nat.SubTo(other, unit, r)
	return z, tailOf(nat.Cmp(r, nat.Norm(other)), len(r) == 0)
}
