package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
)

// Sqrt returns ⌊√x⌋.
func (w Naturals) Sqrt(x Nat) Nat {
	if bothShort(x, x) {
		return Word(x.short.Sqrt())
	}
	return long(Width(w)).root(x, 2)
}

// SqrtRem returns ⌊√x⌋, and x less its square.
func (w Naturals) SqrtRem(x Nat) (root, rem Nat) {
	if bothShort(x, x) || x.IsZero() { // the long way, which debuglimb always takes, needs a limb
		root.short.Lo = x.short.Sqrt()
		square, _ := root.short.MulWord(root.short.Lo)
		rem.short, _ = x.short.Sub(square)
		return root, rem
	}
	return long(Width(w)).sqrtRem(x)
}

func (longhand[L]) sqrtRem(x Nat) (root, rem Nat) {
	var buf Buffer
	var s nat.Stack
	var first, second result
	a := limbsOf[L](x, &buf)
	n := (len(a) + 1) / 2
	rootLimbs, remLimbs := room[L](&first, n), room[L](&second, n+1)
	nat.SqrtRemTo(&s, rootLimbs, remLimbs, a)
	s.Free()
	return natIn(&first, nat.Norm(rootLimbs)), natIn(&second, nat.Norm(remLimbs))
}

// Root returns the k-th root of x, rounded down.
func (w Naturals) Root(x Nat, k uint) Nat {
	if k == 0 {
		panic(fault.With(fault.ErrDomain, "zeroth root"))
	}
	if bothShort(x, x) {
		return Nat{short: x.short.Root(k)}
	}
	return long(Width(w)).root(x, k)
}

func (longhand[L]) root(x Nat, k uint) Nat {
	var buf Buffer
	var s nat.Stack
	var z result
	a := limbsOf[L](x, &buf)
	root := room[L](&z, nat.RootLen(a, k))
	nat.RootTo(&s, root, a, k)
	s.Free()
	return natIn(&z, nat.Norm(root))
}

// Log returns the greatest n with base^n ≤ x.
func (w Naturals) Log(x, base Nat) int {
	if x.IsZero() || base.BitLen() < 2 {
		panic(fault.With(fault.ErrDomain, "logarithm of zero, or to a base below 2"))
	}
	if bothShort(x, base) {
		return x.short.Log(base.short)
	}
	return long(Width(w)).log(x, base)
}

func (longhand[L]) log(x, base Nat) int {
	var xBuf, baseBuf Buffer
	return nat.Log(limbsOf[L](x, &xBuf), limbsOf[L](base, &baseBuf))
}

// Sqrt returns ⌊√x⌋.
func (w Integers) Sqrt(x Int) Int { return Naturals(w).Sqrt(x.mustUnsigned("square root")).Int() }

// SqrtRem returns ⌊√x⌋, and x less its square.
func (w Integers) SqrtRem(x Int) (root, rem Int) {
	s, r := Naturals(w).SqrtRem(x.mustUnsigned("square root"))
	return s.Int(), r.Int()
}

// Root returns the k-th root of x, rounded towards zero.
func (w Integers) Root(x Int, k uint) Int {
	if k%2 == 0 && k > 0 {
		return Naturals(w).Root(x.mustUnsigned("even root"), k).Int()
	}
	if x.isShort() || !x.Negative() || k == 0 {
		return Signed(Naturals(w).Root(x.Magnitude(), k), x.Negative())
	}
	return long(Width(w)).rootOfNegative(x, k)
}

func (longhand[L]) rootOfNegative(x Int, k uint) Int {
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	var z result
	a := magnitudeOf[L](&s, x, &buf)
	root := room[L](&z, nat.RootLen(a, k))
	nat.RootTo(&s, root, a, k)
	return intIn(&z, twos.Signed(root, true))
}

// Log returns the greatest n with base^n ≤ x.
func (w Integers) Log(x, base Int) int {
	return Naturals(w).Log(x.mustUnsigned("logarithm"), base.mustUnsigned("logarithm"))
}
