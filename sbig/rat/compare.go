package rat

import (
	"cmp"
	"math"

	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/sbig"
)

// Equal reports whether x and y are the same number.
func (x Rat) Equal(y Rat) bool { return x.num.Equal(y.num) && x.den.Equal(y.den) }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y. It multiplies long numbers only
// if x and y agree to about 45 bits.
func (x Rat) Cmp(y Rat) int {
	sign := x.Sign()
	if sign != y.Sign() || sign == 0 {
		return cmp.Compare(sign, y.Sign())
	}
	u, xShort := x.short()
	v, yShort := y.short()
	if xShort && yShort {
		return sign * u128.Product(u.num, v.den).Cmp(u128.Product(v.num, u.den))
	}
	if x.den.Equal(y.den) {
		return x.num.Cmp(y.num)
	}
	if order, certain := cmpRoughly(x, y); certain {
		return sign * order
	}
	return x.num.Mul(y.Denom()).Cmp(y.num.Mul(x.Denom()))
}

// cmpRoughly compares |x| ≠ 0 with |y| ≠ 0 by their lengths and leading words. Four truncations and
// seven roundings, each of at most 2^−53, leave the ratio within 2^−49 of the truth.
func cmpRoughly(x, y Rat) (order int, certain bool) {
	a, aExp := leading(x.num)
	b, bExp := leading(x.Denom())
	c, cExp := leading(y.num)
	d, dExp := leading(y.Denom())
	const far = 300 // beyond what the four leading words can make up
	ratio := math.Ldexp(a*d/(b*c), int(min(max(aExp+dExp-bExp-cExp, -far), far)))
	return cmp.Compare(ratio, 1), math.Abs(ratio-1) > 0x1p-45
}

// leading returns |n| as about top·2^exp.
func leading(n sbig.Int) (top float64, exp int64) {
	dropped := max(n.BitLen()-62, 0)
	word, _ := n.Rsh(uint(dropped)).Int64()
	return math.Abs(float64(word)), int64(dropped)
}

// Min returns the lesser of x and y.
func (x Rat) Min(y Rat) Rat {
	if y.Cmp(x) < 0 {
		return y
	}
	return x
}

// Max returns the greater of x and y.
func (x Rat) Max(y Rat) Rat {
	if y.Cmp(x) > 0 {
		return y
	}
	return x
}
