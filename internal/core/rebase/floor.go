// Package rebase scales numbers between base 2 and base 10, in time that follows the digits
// wanted and not the exponents. It also takes fractions to repeating digits and back.
package rebase

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
)

// Floor returns ⌊m·2^twos·5^fives⌋ and whether that is exact. The caller chooses
// the exponents so that the result has about `size` bits.
func Floor(m integer.Nat, twos, fives int64, size int) (z integer.Nat, exact bool) {
	if byWord := uint64(fives) <= maxWordFives; size <= maxEstimatedSize && !byWord {
		if z, ok := estimatedFloor(m, twos, fives); ok {
			return integer.Short(z), false
		}
	}
	n := integer.Abs(fives)
	if m.IsZero() || n <= uint64(max(size, m.BitLen()))+1000 {
		return exactFloor(m, twos, fives)
	}
	// 5^n is too long to divide m or the result, so the result is no integer, and
	// bounds on the power settle its floor sooner or later.
	for prec := size + 2*bits.Len64(n) + 32; ; prec *= 2 {
		low, shift := powerBelow(n, prec)
		// Each step loses a factor of less than 1 − 2^(1−prec), and later squarings
		// raise the losses to powers that sum to less than 2n.
		high := low.Add(low.MulWord(n).Rsh(uint(prec - 3))).AddWord(1)
		var a, b integer.Nat
		if fives > 0 {
			a, b = shifted(m.Mul(low), twos+shift), shifted(m.Mul(high), twos+shift)
		} else {
			m := shifted(m, twos-shift)
			a, b = m.Div(high), m.Div(low)
		}
		if a.Equal(b) {
			return a, false
		}
	}
}

func exactFloor(m integer.Nat, twos, fives int64) (z integer.Nat, exact bool) {
	if m.IsZero() {
		return m, true
	}
	exact = int64(m.Int().TrailingZeros()) >= -twos
	var power integer.Nat
	if n := integer.Abs(fives); n > maxWordFives && n <= maxTensForFives {
		power, twos = integer.Own(digits.Pow10(int(n))), twos-fives
	} else {
		power = integer.Word(5).Pow(n)
	}
	if fives >= 0 {
		return shifted(m.Mul(power), twos), exact
	}
	z, r := shifted(m, twos).DivMod(power)
	return z, exact && r.IsZero()
}

// Between these, a power of ten that is at hand costs less than making the shorter power of five.
const maxWordFives, maxTensForFives = 27, 2000

// shifted returns ⌊m·2^n⌋.
func shifted(m integer.Nat, n int64) integer.Nat {
	if n >= 0 {
		fault.CheckBits(uint64(n))
		return m.Lsh(uint(n))
	}
	return m.Rsh(uint(min(-n, int64(m.BitLen()))))
}

// powerBelow returns z·2^shift ≤ 5^n, truncating to prec bits at each step.
func powerBelow(n uint64, prec int) (z integer.Nat, shift int64) {
	var a integer.Register
	w := integer.Default
	a.Set(w, integer.SignedWord(1))
	for bit := bits.Len64(n) - 1; bit >= 0; bit-- {
		a.Mul(w, a.Peek(w))
		if n>>bit&1 == 1 {
			a.Mul(w, integer.SignedWord(5))
		}
		excess := max(a.Peek(w).BitLen()-prec, 0)
		a.Rsh(w, uint(excess))
		shift = 2*shift + int64(excess)
	}
	return a.NatValue(w), shift
}
