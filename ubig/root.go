package ubig

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// Sqrt returns ⌊√x⌋, in time O(M(n)).
func (x UBig[L]) Sqrt() UBig[L] {
	if v, ok := x.small(); ok {
		return word[L](nat.Sqrt64(v))
	}
	var buf rep.Buffer
	limbs := x.limbs(&buf)
	if len(limbs)*limb.Bits[L]() <= 128 && !limb.Debug {
		return word[L](nat.Sqrt128(nat.Word(limbs, 64), nat.Word(limbs, 0)))
	}
	root, _ := nat.Sqrt(limbs)
	return own(root)
}

// SqrtRem returns root = ⌊√x⌋ and rem = x − root², in time O(M(n)).
func (x UBig[L]) SqrtRem() (root, rem UBig[L]) {
	if v, ok := x.small(); ok {
		s := nat.Sqrt64(v)
		return word[L](s), word[L](v - s*s)
	}
	var buf rep.Buffer
	s, r := nat.SqrtRem(x.limbs(&buf))
	return own(s), own(r)
}

// Root returns the k-th root of x, rounded down, in time O(M(n)). It panics
// with [ErrDomain] if k is 0.
func (x UBig[L]) Root(k uint) UBig[L] {
	if k == 0 {
		panic(fault.With(ErrDomain, "zeroth root"))
	}
	var buf rep.Buffer
	return own(nat.Root(x.limbs(&buf), k))
}

// Log returns the greatest n with base^n ≤ x. It takes constant time unless x is
// very near such a power, and then O(M(n)). It panics with [ErrDomain] if x is 0
// or base is below 2.
func (x UBig[L]) Log(base UBig[L]) int {
	if x.IsZero() || base.BitLen() < 2 {
		panic(fault.With(ErrDomain, "logarithm of zero, or to a base below 2"))
	}
	var xBuf, baseBuf rep.Buffer
	return nat.Log(x.limbs(&xBuf), base.limbs(&baseBuf))
}
