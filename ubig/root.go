package ubig

import "github.com/bignum/bignum/internal/core/integer"

// Sqrt returns ⌊√x⌋, in time O(M(n)).
func (x UBig[L]) Sqrt() UBig[L] { return UBig[L](naturals[L]().Sqrt(integer.Nat(x))) }

// SqrtRem returns root = ⌊√x⌋ and rem = x − root², in time O(M(n)).
func (x UBig[L]) SqrtRem() (root, rem UBig[L]) {
	s, r := naturals[L]().SqrtRem(integer.Nat(x))
	return UBig[L](s), UBig[L](r)
}

// Root returns the k-th root of x, rounded down, in time O(M(n)). It panics
// with [ErrDomain] if k is 0.
func (x UBig[L]) Root(k uint) UBig[L] { return UBig[L](naturals[L]().Root(integer.Nat(x), k)) }

// Log returns the greatest n with base^n ≤ x. It takes constant time unless x is
// very near such a power, and then O(M(n)). It panics with [ErrDomain] if x is 0
// or base is below 2.
func (x UBig[L]) Log(base UBig[L]) int { return naturals[L]().Log(integer.Nat(x), integer.Nat(base)) }
