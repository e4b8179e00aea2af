package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// PrevPrime returns the greatest number below x that passes IsPrime, if there is one.
//
//go:noinline
func (w Naturals) PrevPrime(x Nat) (Nat, bool) {
	if x.Cmp(Word(2)) <= 0 {
		return Nat{}, false
	}
	return long(Width(w)).prevPrime(x), true
}

func (longhand[L]) prevPrime(x Nat) Nat {
	var buf Buffer
	return ownLimbs(theory.PrevPrime(limbsOf[L](x, &buf)))
}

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

// Kronecker returns the symbol (x/m), which extends Jacobi's to any m. Each two in m gives 0 for an even x, and −1 if x ≡ ±3 (mod 8).
func (w Integers) Kronecker(x, m Int) int {
	switch twos := m.TrailingZeros(); {
	case m.IsZero() && x.BitLen() == 1:
		return 1
	case m.IsZero() || twos > 0 && x.Bit(0) == 0:
		return 0
	case twos%2 == 1 && x.Bit(1) != x.Bit(2):
		return -w.Jacobi(x, w.Rsh(m, twos))
	default:
		return w.Jacobi(x, w.Rsh(m, twos))
	}
}

// Primorial returns the product of the primes up to n.
//
//go:noinline
func (w Naturals) Primorial(n uint64) Nat {
	if !tryShort || n > 102 {
		return long(Width(w)).primorial(n)
	}
	z := u128.Word(1)
	for _, p := range shortPrimorialFactors {
		if uint64(p) > n {
			break
		}
		z, _ = z.MulWord(uint64(p))
	}
	return Short(z)
}

var shortPrimorialFactors = [...]uint8{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101}

func (longhand[L]) primorial(n uint64) Nat { return ownLimbs(theory.Primorial[L](n)) }

// DoubleFactorial returns n·(n − 2)·(n − 4)···.
//
//go:noinline
func (w Naturals) DoubleFactorial(n uint64) Nat {
	const maxShortDoubleFactorial = 56
	if !tryShort || n > maxShortDoubleFactorial {
		return long(Width(w)).doubleFactorial(n)
	}
	z := u128.Word(1)
	for k := 2 + n%2; k <= n; k += 2 {
		z, _ = z.MulWord(k)
	}
	return Short(z)
}

func (longhand[L]) doubleFactorial(n uint64) Nat { return ownLimbs(theory.DoubleFactorial[L](n)) }

// Lucas returns L(n), with L(0) = 2 and L(1) = 1.
//
//go:noinline
func (w Naturals) Lucas(n uint64) Nat {
	if tryShort && n > 0 && n < uint64(len(theory.ShortFibonacci))-1 {
		return w.Add(Short(theory.ShortFibonacci[n-1]), Short(theory.ShortFibonacci[n+1]))
	}
	return long(Width(w)).lucas(n)
}

func (longhand[L]) lucas(n uint64) Nat { return ownLimbs(theory.Lucas[L](n)) }
