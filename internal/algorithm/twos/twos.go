// Package twos implements signed arithmetic directly on two's-complement limbs.
package twos

import (
	"cmp"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// An Int is limbs followed for ever by Fill, which is all zeros or all ones. Its
// value is that of Limbs, less B^len(Limbs) if it is negative. In normal form the
// top limb differs from Fill.
//
// The functions here take a destination z of sufficient capacity, whose length
// does not matter, and return an Int in normal form that lies in it.
type Int[L limb.Type] struct {
	Limbs []L
	Fill  L
}

// FillOf returns the sign extension of a top limb.
func FillOf[L limb.Type](top L) L { return -(top >> (unsafe.Sizeof(top)*8 - 1)) }

// Norm returns the Int for limbs followed by fill.
func Norm[L limb.Type](limbs []L, fill L) Int[L] {
	n := len(limbs)
	for n > 0 && limbs[n-1] == fill {
		n--
	}
	return Int[L]{limbs[:n], fill}
}

// withTop returns the Int for z followed by a small signed limb.
func withTop[L limb.Type](z []L, top L) Int[L] {
	fill := FillOf(top)
	if top == fill {
		return Norm(z, fill)
	}
	z = z[:len(z)+1]
	z[len(z)-1] = top
	return Int[L]{z, fill}
}

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func Cmp[L limb.Type](x, y Int[L]) int {
	switch {
	case x.Fill != y.Fill:
		return cmp.Compare(y.Fill, x.Fill)
	case x.Fill != 0 && len(x.Limbs) != len(y.Limbs):
		return cmp.Compare(len(y.Limbs), len(x.Limbs))
	}
	return nat.Cmp(x.Limbs, y.Limbs)
}

// Add returns x + y. z needs one limb more than the longer, and may be either.
func Add[L limb.Type](z []L, x, y Int[L]) Int[L] {
	if len(x.Limbs) < len(y.Limbs) {
		x, y = y, x
	}
	n := len(y.Limbs)
	z = z[:len(x.Limbs)]
	carry := vec.Add(z[:n], x.Limbs, y.Limbs)
	return withTop(z, x.Fill+ripple(z[n:], x.Limbs[n:], carry+y.Fill))
}

// Sub returns x − y, under the conditions of Add. Operands of one sign need no extra limb.
func Sub[L limb.Type](z []L, x, y Int[L]) Int[L] {
	n := min(len(x.Limbs), len(y.Limbs))
	z = z[:max(len(x.Limbs), len(y.Limbs))]
	borrow := vec.Sub(z[:n], x.Limbs, y.Limbs)
	if len(x.Limbs) >= len(y.Limbs) {
		return withTop(z, x.Fill+ripple(z[n:], x.Limbs[n:], -borrow-y.Fill))
	}
	vec.Not(z[n:], y.Limbs[n:])
	return withTop(z, ^y.Fill+ripple(z[n:], z[n:], 1+x.Fill-borrow))
}

// ripple sets z = x + carry, for a carry of −1, 0 or 1, and returns the next one.
func ripple[L limb.Type](z, x []L, carry L) L {
	if len(z) == 0 {
		return carry
	}
	if &z[0] != &x[0] {
		vec.Copy(z, x)
	}
	if carry > 1 {
		return -vec.Dec(z, 1)
	}
	return vec.Inc(z, carry)
}

// AddLimb returns x + y·B^at or x − y·B^at, for at ≤ len(x.Limbs). It works in place, and x needs room for one more limb.
func AddLimb[L limb.Type](x Int[L], at int, y L, subtract bool) Int[L] {
	z, fill := x.Limbs, L(0)
	if subtract {
		y, fill = -vec.Dec(z[at:], y), ^L(0)
	} else {
		y = vec.Inc(z[at:], y)
	}
	if y == 0 {
		return Norm(z, x.Fill)
	}
	// What leaves the limbs outweighs the old fill, and so decides the sign.
	z = z[:len(z)+1]
	z[len(z)-1] = x.Fill + y
	return Norm(z, fill)
}

// NegLen returns the room for −x. Only the negation of −B^n is longer than its limbs.
func NegLen[L limb.Type](x Int[L]) int {
	if x.Fill != 0 && (len(x.Limbs) == 0 || x.Limbs[0] == 0) {
		return len(x.Limbs) + 1
	}
	return len(x.Limbs)
}

// Neg returns −x. z needs room for NegLen limbs, and may be x.
func Neg[L limb.Type](z []L, x Int[L]) Int[L] {
	z = z[:len(x.Limbs)]
	if len(z) > 0 && x.Limbs[0] != 0 { // nothing carries
		vec.Neg(z, x.Limbs)
		return Norm(z, ^x.Fill)
	}
	vec.Not(z, x.Limbs)
	return withTop(z, ^x.Fill+vec.Inc(z, 1))
}

// ProductLen returns the room that Mul needs. Only the product of −B^n and −B^m is longer than its factors together.
func ProductLen[L limb.Type](x, y Int[L]) int {
	n := len(x.Limbs) + len(y.Limbs)
	if x.Fill&y.Fill != 0 && (len(x.Limbs) == 0 || x.Limbs[0] == 0) {
		return n + 1
	}
	return n
}

// Mul returns x·y. z is apart from both, and has room for ProductLen limbs.
// With u and v the limbs of x and y, (u − B^n)(v − B^m) is u·v less two shifted terms.
func Mul[L limb.Type](z []L, x, y Int[L]) Int[L] {
	n, m := len(x.Limbs), len(y.Limbs)
	z = z[:n+m]
	if n == 0 || m == 0 {
		vec.Clear(z)
	} else {
		nat.MulInto(z, x.Limbs, y.Limbs)
	}
	top := x.Fill & y.Fill & 1
	if x.Fill != 0 {
		top -= vec.Sub(z[n:], z[n:], y.Limbs)
	}
	if y.Fill != 0 {
		top -= vec.Sub(z[m:], z[m:], x.Limbs)
	}
	return withTop(z, top)
}

// MulLimb returns x·y or its negation, for an unsigned limb y ≠ 0. It works in place, and x needs room for one more limb.
func MulLimb[L limb.Type](x Int[L], y L, negate bool) Int[L] {
	n := len(x.Limbs)
	z := x.Limbs[:n+1]
	switch {
	case !negate || n == 0 && x.Fill == 0:
		z[n] = vec.MulLimb(z[:n], z, y, 0) - y&x.Fill
		return Norm(z, x.Fill)
	case y == ^L(0): // −x·y = ^x·y + y
		vec.Not(z[:n], z)
		z[n] = vec.MulLimb(z[:n], z, y, y) - y&^x.Fill
	default: // −x·y = x − x·(y + 1), which takes one pass
		z[n] = y&x.Fill - vec.SubMulLimb(z[:n], z, y+1)
	}
	return Norm(z, ^x.Fill)
}
