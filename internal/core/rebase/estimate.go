package rebase

import (
	"math/bits"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// An estimate is top·2^exp, with the high bit of top set. It is never above what it stands for.
type estimate struct {
	top u128.Uint
	exp int64
}

// These lose less than one part in 2^127, as does each product.
var (
	five  = estimate{u128.Uint{Hi: 5 << 61}, -125}
	fifth = estimate{u128.Uint{Hi: 0xcccccccccccccccc, Lo: 0xcccccccccccccccc}, -130}
)

// leading returns the estimate of m ≠ 0.
func leading(m integer.Nat) estimate {
	var buf integer.Buffer
	words, size := m.Words(&buf), m.BitLen()
	if short, ok := m.Short(); ok {
		return estimate{short.Lsh(uint(u128.Bits - size)), int64(size - u128.Bits)}
	}
	words = words[len(words)-3:]
	shift := uint(bits.LeadingZeros64(words[2]))
	top := u128.Uint{Hi: words[2], Lo: words[1]}.Lsh(shift)
	top.Lo |= words[0] >> (64 - shift)
	return estimate{top, int64(size - u128.Bits)}
}

func (x estimate) times(y estimate) estimate {
	wide := x.top.Mul(y.top)
	short := ^wide.Hi.Hi >> 63
	top := wide.Hi.Lsh(uint(short))
	top.Lo |= wide.Lo.Hi >> 63 & short
	return estimate{top, x.exp + y.exp + u128.Bits - int64(short)}
}

// An estimate settles most results of up to maxEstimatedSize bits, if the exponent of five is below 2^maxEstimatedFivesBits.
const maxEstimatedSize, maxEstimatedFivesBits = 80, 28

// estimatedFloor is Floor from the leading bits alone, for a short result that lies clear of any integer.
func estimatedFloor(m integer.Nat, twos, fives int64) (z u128.Uint, ok bool) {
	n, power := integer.Abs(fives), five
	if m.IsZero() || n>>maxEstimatedFivesBits != 0 {
		return z, false
	}
	if fives < 0 {
		power = fifth
	}
	v := leading(m)
	for rest := n; rest > 0; rest /= 2 {
		if rest%2 == 1 {
			v = v.times(power)
		}
		if rest > 1 {
			power = power.times(power)
		}
	}
	// The power 2^k has 2^(k+1) − 1 losses, so v has at most 2n + 1. They come to less than 4n + 3 units of its last bit.
	point := -(v.exp + twos)
	if point <= 0 || point >= u128.Bits {
		return z, false
	}
	above, carry := v.top.Add(u128.Word(4*n + 3))
	z = v.top.Rsh(uint(point))
	return z, carry == 0 && z == above.Rsh(uint(point)) && !v.top.LowBits(uint(point)).IsZero()
}
