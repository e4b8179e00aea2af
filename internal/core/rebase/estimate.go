package rebase

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// These lose less than one part in 2^127, as does each product. So no estimate is above what it stands for.
var (
	five  = u128.Float{Mant: u128.Uint{Hi: 5 << 61}, Exp: -125}
	fifth = u128.Float{Mant: u128.Uint{Hi: 0xcccccccccccccccc, Lo: 0xcccccccccccccccc}, Exp: -130}
)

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
	var buf integer.Buffer
	v := nat.Leading(m.Words(&buf))
	for rest := n; rest > 0; rest /= 2 {
		if rest%2 == 1 {
			v = v.Mul(power)
		}
		if rest > 1 {
			power = power.Mul(power)
		}
	}
	// The power 2^k has 2^(k+1) − 1 losses, so v has at most 2n + 1. They come to less than 4n + 3 units of its last bit.
	point := -(v.Exp + twos)
	if point <= 0 || point >= u128.Bits {
		return z, false
	}
	above, carry := v.Mant.Add(u128.Word(4*n + 3))
	z = v.Mant.Rsh(uint(point))
	return z, carry == 0 && z == above.Rsh(uint(point)) && !v.Mant.LowBits(uint(point)).IsZero()
}
