package rat

import (
	"cmp"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/sbig"
)

// Equal reports whether x and y are the same number.
func (x Rat) Equal(y Rat) bool { return x.num.Equal(y.num) && x.den.Equal(y.den) }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y. It multiplies long numbers only
// if x and y agree to about 60 bits.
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
	if order, certain := cmpRoughly(&x, &y); certain {
		return sign * order
	}
	return x.num.Mul(y.Denom()).Cmp(y.num.Mul(x.Denom()))
}

// cmpRoughly compares |x| ≠ 0 with |y| ≠ 0 by their lengths and leading words. Each of those is off by less than
// a unit, so the high word of a product is off by less than 3.
func cmpRoughly(x, y *Rat) (order int, certain bool) {
	cross := func(num, den sbig.Int) (top uint64, size int64) {
		a, aLen := integer.Int(num).Top()
		b, bLen := integer.Int(den).Top()
		return u128.Product(a, b).Hi, int64(aLen) + int64(bLen)
	}
	left, leftLen := cross(x.num, y.Denom())
	right, rightLen := cross(y.num, x.Denom())
	left, right = left>>max(rightLen-leftLen, 0), right>>max(leftLen-rightLen, 0)
	return cmp.Compare(left, right), max(left, right)-min(left, right) > 8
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
