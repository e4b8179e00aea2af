package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/fault"
)

// Jacobi returns the Jacobi symbol (x/m), extended to negative m as big.Jacobi is.
func (w Integers) Jacobi(x, m Int) int {
	if m.Bit(0) == 0 {
		panic(fault.With(fault.ErrDomain, "Jacobi symbol with an even modulus"))
	}
	var symbol int
	if bothShortSigned(x, m) {
		symbol = theory.Jacobi128(x.abs, m.abs)
	} else {
		symbol = long(Width(w)).jacobi(x, m)
	}
	// (−1/|m|) is −1 if |m| ≡ 3 (mod 4), and a negative m inverts that. Either way m ≡ 3.
	if x.Negative() && m.Bit(1) == 1 {
		return -symbol
	}
	return symbol
}

func (longhand[L]) jacobi(x, m Int) int {
	var xBuf, mBuf Buffer
	var s nat.Stack
	defer s.Free()
	return theory.Jacobi(magnitudeOf[L](&s, x, &xBuf), magnitudeOf[L](&s, m, &mBuf))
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
