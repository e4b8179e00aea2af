package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/fault"
)

// PerfectPower returns the least root with root^k = x, and that k. For 0 and 1 it is 1.
//
//go:noinline
func (w Naturals) PerfectPower(x Nat) (root Nat, k uint64) {
	if x.BitLen() < 2 {
		return x, 1
	}
	return long(Width(w)).perfectPower(x)
}

func (longhand[L]) perfectPower(x Nat) (Nat, uint64) {
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	root, k := theory.PerfectPower(&s, limbsOf[L](x, &buf))
	if k == 1 {
		return x, 1
	}
	return copyLimbs(root), k
}

// RemoveFactor returns x/f^n for the greatest n that leaves a whole number, and 0 and 0 for x = 0.
//
//go:noinline
func (w Naturals) RemoveFactor(x, f Nat) (rest Nat, n uint64) {
	switch {
	case f.BitLen() < 2:
		panic(fault.With(fault.ErrDomain, "a factor to remove must be at least 2"))
	case f.Equal(Word(2)):
		twos := x.Int().TrailingZeros()
		return w.Rsh(x, twos), uint64(twos)
	case x.IsZero():
		return x, 0
	case bothShort(x, f):
		for q, r := x.short.DivMod(f.short); r.IsZero(); q, r = q.DivMod(f.short) {
			x.short, n = q, n+1
		}
		return x, n
	}
	return long(Width(w)).removeFactor(x, f)
}

func (longhand[L]) removeFactor(x, f Nat) (Nat, uint64) {
	var xBuf, fBuf Buffer
	var s nat.Stack
	defer s.Free()
	rest, n := theory.RemoveFactor(&s, limbsOf[L](x, &xBuf), limbsOf[L](f, &fBuf))
	if n == 0 {
		return x, 0
	}
	return copyLimbs(rest), uint64(n)
}
