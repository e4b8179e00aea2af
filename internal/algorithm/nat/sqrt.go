package nat

import (
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// SqrtRemTo sets root = ⌊√x⌋ and rem to x less its square, for x ≠ 0 in normal form. root has
// (len(x) + 1)/2 limbs, and rem one more.
func SqrtRemTo[L limb.Type](s *Stack, root, rem, x []L) {
	defer s.Release(s.Mark())
	n := len(root)
	u := Take[L](s, 2*n)
	k := scaleForRoot(u, x)
	u[n] = sqrtRem(s, root, u)
	// With t the k bits to drop, x·4^k − (root − t)² = u + t·(2·root − t), which
	// is a multiple of 4^k; as t² < 4^k, flooring takes care of that term.
	t := root[0] & (1<<k - 1)
	u[n] += vec.AddMulLimb(u[:n], root, 2*t)
	whole, rest := SplitBits[L](2 * k)
	vec.Rsh(rem[:n+1-whole], u[whole:n+1], rest)
	vec.Clear(rem[n+1-whole:])
	vec.Rsh(root, root, k)
	if limb.Debug {
		verify("square root", x, root, root, rem)
	}
}

// SqrtTo is SqrtRemTo without the work of the last remainder. It reports whether the root is exact.
func SqrtTo[L limb.Type](s *Stack, root, x []L) (exact bool) {
	if limb.Bits[L]() == 64 && len(root) == 2 {
		r, exact := u128.Wide{Lo: Pair(x[:2]), Hi: Pair(x[2:])}.Sqrt()
		root[0], root[1] = L(r.Lo), L(r.Hi)
		return exact
	}
	defer s.Release(s.Mark())
	u := Take[L](s, 2*len(root))
	k := scaleForRoot(u, x)
	if len(root) < minSplitRootLen() {
		exact = sqrtRem(s, root, u) == 0 && len(Norm(u[:len(root)])) == 0
	} else if !sqrtByEstimate(s, root, u) {
		// x is very near a square, and root is rounded to the nearest.
		square := Take[L](s, len(u))
		scaleForRoot(u, x)
		MulTo(s, square, root, root)
		order := vec.Cmp(square, u)
		exact = order == 0
		if order > 0 || root[len(root)-1] == 0 {
			vec.Dec(root, 1)
		}
	}
	vec.Rsh(root, root, k)
	return exact
}

// minSplitRootLen returns the length from which a root is split in two. That pays at about half the length at which it does for a divisor.
func minSplitRootLen() int { return max(Limits.RecursiveDiv/2, 6) }

// scaleForRoot sets u = x·4^k with one of its top two bits set, and returns k.
func scaleForRoot[L limb.Type](u, x []L) (k uint) {
	k = uint(len(u)*limb.Bits[L]()-BitLen(x)) / 2
	whole, rest := SplitBits[L](2 * k)
	u[0] = 0
	vec.Lsh(u[whole:], x, rest)
	return k
}

// sqrtRem is Zimmermann's "Karatsuba square root". It takes u of 2n limbs, as
// scaleForRoot leaves it, sets root, and leaves the remainder in u[:n] with the
// top bit returned.
//
// From the root a of the top part, with remainder r, the low l limbs of the
// root are q = (r·B^l + next l limbs)/2a, or one less if what remains is below q².
func sqrtRem[L limb.Type](s *Stack, root, u []L) (top L) {
	n := len(root)
	if n == 1 {
		root[0], top, u[0] = sqrtPair(u[1], u[0])
		return top
	}
	if limb.Bits[L]() == 64 && n == 2 {
		x := u128.Wide{Lo: Pair(u[:2]), Hi: Pair(u[2:4])}
		r, _ := x.Sqrt()
		square := r.Mul(r)
		rest, borrow := x.Lo.Sub(square.Lo)
		root[0], root[1], u[0], u[1] = L(r.Lo), L(r.Hi), L(rest.Lo), L(rest.Hi)
		return L(x.Hi.Lo - square.Hi.Lo - borrow)
	}
	if n > 2 && n < minSplitRootLen() {
		return sqrtByRows(s, root, u)
	}
	l := n / 2
	a, q, next := root[l:], root[:l], u[l:l+n]
	odd := next[0] & 1
	halve(next, sqrtRem(s, a, u[2*l:]))
	top = 2 * divideClamped(s, q, next, a)
	top += vec.Add(u[l:n], u[l:n], u[l:n])
	u[l] |= odd

	square := u[n : n+2*l]
	MulTo(s, square, q, q)
	top -= vec.SubFrom(u[:n], square)
	if top == ^L(0) {
		// root² − (root − 1)² = 2·(root − 1) + 1
		vec.Dec(root, 1)
		top += vec.AddMulLimb(u[:n], root, 2) + vec.Inc(u[:n], 1)
	}
	return top
}

// halve shifts x right by one bit, under the given top bit.
func halve[L limb.Type](x []L, top L) {
	vec.Rsh(x, x, 1)
	x[len(x)-1] |= top << (limb.Bits[L]() - 1)
}

// sqrtByEstimate is one step of sqrtRem with a guard limb on q in place of the
// remainder. Since a has two more limbs than q, the neglected q²/2a is below a
// unit of the guard. If the guard cannot decide, it rounds the root to the
// nearest, modulo its length, and reports false.
func sqrtByEstimate[L limb.Type](s *Stack, root, u []L) (decided bool) {
	defer s.Release(s.Mark())
	n := len(root)
	l := n/2 - 1
	a, q, next := root[l:], Take[L](s, l+1), u[l-1:l+n]
	halve(next, sqrtRem(s, a, u[2*l:]))
	divideRoughly(s, q, next, a)
	vec.Copy(root, q[1:])
	if guard := q[0]; guard < quotientError+2 || guard > ^L(0)-quotientError-2 {
		vec.Inc(root, guard>>(limb.Bits[L]()-1))
		return false
	}
	return true
}

// sqrtPair returns the root and the two-limb remainder of (hi, lo), hi ≥ B/4.
func sqrtPair[L limb.Type](hi, lo L) (root, remHi, remLo L) {
	if width := limb.Bits[L](); width < 64 {
		root = L(u128.Word(uint64(hi)<<(width%64) | uint64(lo)).Sqrt())
	} else {
		root = L(u128.Uint{Lo: uint64(lo), Hi: uint64(hi)}.Sqrt())
	}
	squareHi, squareLo := limb.Mul(root, root)
	remLo, borrow := limb.Sub(lo, squareLo, 0)
	return root, hi - squareHi - borrow, remLo
}
