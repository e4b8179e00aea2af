package integer

import (
	"github.com/bignum/bignum/internal/algorithm/theory"
)

// IsPrime reports whether x passes the Baillie-PSW test.
func (w Integers) IsPrime(x Int) bool {
	if v, isWord := x.Uint64(); isWord && tryShort {
		return theory.IsPrime64(v)
	}
	return !x.Negative() && long(Width(w)).isPrime(x.nat())
}

func (longhand[L]) isPrime(x Nat) bool {
	var buf Buffer
	return theory.IsPrime(limbsOf[L](x, &buf))
}

// NextPrime returns the least number above x that passes IsPrime.
//
//go:noinline
func (w Integers) NextPrime(x Int) Nat {
	start, _ := x.Unsigned()
	return long(Width(w)).nextPrime(start)
}

func (longhand[L]) nextPrime(x Nat) Nat {
	var buf Buffer
	return ownLimbs(theory.NextPrime(limbsOf[L](x, &buf)))
}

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
