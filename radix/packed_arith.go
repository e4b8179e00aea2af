package radix

import (
	"cmp"
	"fmt"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// common returns the alphabet of a result.
func (x Packed[L]) common(y Packed[L]) *Alphabet {
	if x.alphabet == nil {
		return y.Alphabet()
	}
	if y.alphabet != nil && y.alphabet.Base() != x.alphabet.Base() {
		panic(fault.With(fault.ErrDomain, fmt.Sprintf("packed operands in bases %d and %d", x.alphabet.Base(), y.alphabet.Base())))
	}
	return x.alphabet
}

// IsZero reports whether x is 0.
func (x Packed[L]) IsZero() bool { return len(x.limbs) == 0 }

// Sign returns −1, 0 or +1 as x is negative, zero or positive.
func (x Packed[L]) Sign() int {
	if x.negative {
		return -1
	}
	return min(len(x.limbs), 1)
}

// Neg returns −x.
func (x Packed[L]) Neg() Packed[L] { return packed(x.alphabet, x.limbs, !x.negative) }

// Abs returns |x|.
func (x Packed[L]) Abs() Packed[L] { return packed(x.alphabet, x.limbs, false) }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x Packed[L]) Cmp(y Packed[L]) int {
	x.common(y)
	return cmp.Or(cmp.Compare(x.Sign(), y.Sign()), x.Sign()*nat.Cmp(x.limbs, y.limbs))
}

// Equal reports whether x and y are the same number. Unlike the other methods, it takes
// operands of different bases.
func (x Packed[L]) Equal(y Packed[L]) bool {
	if x.Alphabet().Base() != y.Alphabet().Base() {
		return x.Int().Equal(y.Int())
	}
	return x.Cmp(y) == 0
}

// Add returns x + y, in linear time.
func (x Packed[L]) Add(y Packed[L]) Packed[L] {
	a := x.common(y)
	if nat.Cmp(x.limbs, y.limbs) < 0 {
		x, y = y, x
	}
	_, base := digits.Chunking(L(a.Base()))
	z := make([]L, len(x.limbs)+1)
	vec.Copy(z, x.limbs)
	var carry L
	for i := 0; i < len(y.limbs) || carry != 0; i++ {
		// The term is at most the base. A sum of two limbs could overflow, so adding
		// is taking away the term's complement, which carries unless it borrows.
		term := carry
		if i < len(y.limbs) {
			term += y.limbs[i]
		}
		if x.negative == y.negative {
			term = base - term
		}
		z[i], carry = limb.Sub(z[i], term, 0)
		z[i] += base & -carry
		if x.negative == y.negative {
			carry ^= 1
		}
	}
	return packed(a, z, x.negative)
}

// Sub returns x − y, in linear time.
func (x Packed[L]) Sub(y Packed[L]) Packed[L] { return x.Add(y.Neg()) }

// Mul returns x·y, in time M(n).
func (x Packed[L]) Mul(y Packed[L]) Packed[L] {
	a := x.common(y)
	g := groupingOf[L](a)
	u, v := g.join(x.limbs), g.join(y.limbs)
	fault.CheckBits(64 * uint64(len(u)+len(v)))
	z := make([]uint64, len(u)+len(v))
	nat.MulInBase(z, u, v, g.wordBase)
	return packed(a, g.split(z), x.negative != y.negative)
}

// QuoRem returns x/y truncated towards zero, and the remainder, which has the sign of x.
// It goes by way of binary, in time O(M(n) log n), and panics with [ubig.ErrDivByZero] if
// y is 0.
func (x Packed[L]) QuoRem(y Packed[L]) (q, r Packed[L]) {
	a := x.common(y)
	quotient, rest := x.Int().QuoRem(y.Int())
	return Pack(quotient, a), Pack(rest, a)
}
