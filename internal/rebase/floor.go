// Package rebase scales numbers between base 2 and base 10, in time that follows the digits
// wanted and not the exponents. It also takes fractions to repeating digits and back.
package rebase

import (
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// Floor returns ⌊m·2^twos·5^fives⌋ and whether that is exact. The caller chooses
// the exponents so that the result has about `size` bits.
func Floor(m ubig.Uint, twos, fives int64, size int) (z ubig.Uint, exact bool) {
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
		high := low.Add(low.MulUint64(n).Rsh(uint(prec - 3))).AddUint64(1)
		var a, b ubig.Uint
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

func exactFloor(m ubig.Uint, twos, fives int64) (z ubig.Uint, exact bool) {
	if m.IsZero() {
		return m, true
	}
	exact = int64(m.TrailingZeroBits()) >= -twos
	power := ubig.New(5).Pow(integer.Abs(fives))
	if fives >= 0 {
		return shifted(m.Mul(power), twos), exact
	}
	z, r := shifted(m, twos).DivMod(power)
	return z, exact && r.IsZero()
}

// shifted returns ⌊m·2^n⌋.
func shifted(m ubig.Uint, n int64) ubig.Uint {
	if n >= 0 {
		fault.CheckBits(uint64(n))
		return m.Lsh(uint(n))
	}
	return m.Rsh(uint(min(-n, int64(m.BitLen()))))
}

// powerBelow returns z·2^shift ≤ 5^n, truncating to prec bits at each step.
func powerBelow(n uint64, prec int) (z ubig.Uint, shift int64) {
	var a ubig.Accumulator[limb.Default]
	z = ubig.New(1)
	for bit := bits.Len64(n) - 1; bit >= 0; bit-- {
		a.Set(ubig.Uint{})
		a.AddMul(z, z)
		if n>>bit&1 == 1 {
			a.MulUint64(5)
		}
		excess := max(a.BitLen()-prec, 0)
		a.Rsh(uint(excess))
		z, shift = a.Value(), 2*shift+int64(excess)
	}
	return z, shift
}
