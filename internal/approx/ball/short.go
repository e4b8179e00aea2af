package ball

import (
	"math"
	"sync"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// A Short is a ball of two words, which stays in registers. It is a first try: where a result cancels to nothing, or an argument
// is outside a function's domain or far from 1, it is vague, and so is all that follows from it.
//
// The radius is relative to the midpoint, so a product adds those of its factors. Beyond 2^60 of its units, a sum or a series
// makes a ball vague. That keeps the terms of second order below the roundings of the radius itself, which Agrees allows
// for in any rounding mode.
type Short struct {
	mid      u128.Uint // with its top bit set
	exp      int64
	radius   float32 // in units of 2^−128 of the midpoint
	negative bool
}

const (
	maxRadius = 1 << 60
	// cutRadius is that of a midpoint that is rounded down.
	cutRadius = 2
	// maxTop bounds the exponent of an argument to a series.
	maxTop = 60
)

// Vague returns the ball that says nothing.
func Vague() Short { return vague }

var vague = Short{mid: u128.Uint{Hi: 1 << 63}, radius: float32(math.Inf(1))}

// ExactShort returns ±m·2^exp, which is vague if it is 0 or far from 1.
func ExactShort(negative bool, m u128.Uint, exp int64) Short {
	zeros := u128.Bits - m.BitLen()
	if m.IsZero() || integer.Abs(exp) > 1<<32 {
		return vague
	}
	return Short{m.Lsh(uint(zeros)), exp - int64(zeros), 0, negative}
}

// IntShort returns n.
func IntShort(n int64) Short { return ExactShort(n < 0, u128.Word(integer.Abs(n)), 0) }

// twoTo returns 2^n, for |n| ≤ 126.
func twoTo(n int64) float32 { return math.Float32frombits(uint32(127+n) << 23) }

// share returns m/2^128, for an m with its top bit set.
func share(m u128.Uint) float32 { return float32(int64(m.Hi>>1)) * 0x1p-63 }

// around returns the ball of (±m ± spread)·2^exp, for a spread of at least 1.
func around(negative bool, m u128.Uint, exp int64, spread float32) Short {
	zeros := int64(u128.Bits - m.BitLen())
	if zeros > 60 || spread > maxRadius {
		return vague
	}
	m = m.Lsh(uint(zeros))
	z := Short{m, exp - zeros, spread * twoTo(zeros) / share(m), negative}
	if z.radius > maxRadius {
		return vague
	}
	return z
}

// Mid returns the midpoint, ±m·2^exp.
func (x Short) Mid() (negative bool, m u128.Uint, exp int64) { return x.negative, x.mid, x.exp }

// Agrees reports whether all of x has the same first n bits, and more that are not zero.
func (x Short) Agrees(n int) bool {
	gap := uint64(1) << min(u128.Bits-n, 63) // an even division of the true gap
	spread, low := x.radius*(1+0x1p-10), x.mid.Lo&(gap-1)
	return spread < maxRadius && min(low, gap-low) > uint64(int64(spread))+1
}

// Negative reports whether the midpoint is below 0.
func (x Short) Negative() bool { return x.negative }

// WithSign returns ±|x|.
func (x Short) WithSign(negative bool) Short { return Short{x.mid, x.exp, x.radius, negative} }

// Neg returns −x.
func (x Short) Neg() Short { return x.WithSign(!x.negative) }

// Scale returns x·2^n.
func (x Short) Scale(n int64) Short { return Short{x.mid, x.exp + n, x.radius, x.negative} }

// Widen returns x with up to 2^n more error.
func (x Short) Widen(n int64) Short {
	if n -= x.exp - 1; n > 60 {
		return vague
	}
	return Short{x.mid, x.exp, x.radius + twoTo(max(n, 0)), x.negative}
}

// Rough returns the midpoint as a float64, which is NaN if x is vague, and far from 1 only has the right side.
func (x Short) Rough() float64 {
	if x.radius > maxRadius {
		return math.NaN()
	}
	f := float64(int64(x.mid.Hi>>1)) * math.Float64frombits(uint64(1023+min(max(x.exp+65, -900), 900))<<52)
	if x.negative {
		return -f
	}
	return f
}

// Short returns an x that is not vague in two words.
func (x *Ball) Short() Short {
	low := uint(max(nat.BitLen(x.mid)-u128.Bits, 0))
	z := ExactShort(x.negative, u128.Uint{Lo: nat.Word(x.mid, low), Hi: nat.Word(x.mid, low+64)}, x.exp+int64(low))
	if z.radius += cutRadius; x.radius.count != 0 {
		return z.Widen(x.radius.top())
	}
	return z
}

// Touches reports whether the midpoints of x and y are within a few units of each other.
func (x Short) Touches(y Short) bool {
	difference, below := x.mid.Sub(y.mid)
	return x.exp == y.exp && x.negative == y.negative && difference.NegIf(below).Less(u128.Word(touchingUnits))
}

const touchingUnits = 8

// Hull returns a ball that holds x and y, which is vague unless they touch.
func (x Short) Hull(y Short) Short {
	if !x.Touches(y) {
		return vague
	}
	return Short{x.mid, x.exp, max(x.radius, y.radius) + 2*touchingUnits, x.negative}
}

// Sub returns x − y.
func (x Short) Sub(y Short) Short { return x.Add(y.Neg()) }

// AddInt returns x + n, for n ≠ 0.
func (x Short) AddInt(n int64) Short { return x.Add(IntShort(n)) }

// Add returns x + y.
func (x Short) Add(y Short) Short {
	if x.exp < y.exp || x.exp == y.exp && x.mid.Less(y.mid) {
		x, y = y, x
	}
	gap := min(x.exp-y.exp, u128.Bits)
	spread := x.radius*share(x.mid) + y.radius*twoTo(-min(gap, 126)) + 1
	aligned := y.mid.Rsh(uint(gap))
	if x.negative != y.negative {
		m, _ := x.mid.Sub(aligned)
		return around(x.negative, m, x.exp, spread)
	}
	m, carry := x.mid.Add(aligned)
	if carry == 0 {
		return around(x.negative, m, x.exp, spread)
	}
	return around(x.negative, m.Rsh(1).Or(u128.Uint{Hi: 1 << 63}), x.exp+1, spread/2+1)
}

// Mul returns x·y.
func (x Short) Mul(y Short) Short {
	product := x.mid.Mul(y.mid)
	m, exp := product.Hi, x.exp+y.exp+u128.Bits
	if m.Hi>>63 == 0 {
		m, exp = m.Lsh(1).Or(u128.Word(product.Lo.Hi>>63)), exp-1
	}
	return Short{m, exp, x.radius + y.radius + cutRadius, x.negative != y.negative}
}

// Div returns x/y.
func (x Short) Div(y Short) Short {
	q, shift, _ := x.mid.FullQuotient(y.mid)
	return Short{q, x.exp - y.exp - int64(shift), x.radius + y.radius + cutRadius, x.negative != y.negative}
}

// Pow returns x^n.
func (x Short) Pow(n int64) Short {
	count := integer.Abs(n)
	if n == 0 || count > 1<<20 || integer.Abs(x.exp) > 1<<33 {
		return vague
	}
	z := x
	for bit := u128.Word(count).BitLen() - 2; bit >= 0; bit-- {
		if z = z.Mul(z); count>>bit&1 == 1 {
			z = z.Mul(x)
		}
	}
	if n < 0 {
		return IntShort(1).Div(z)
	}
	return z
}

// Sqrt returns √x.
func (x Short) Sqrt() Short {
	if x.negative {
		return vague
	}
	shift := u128.Bits - x.exp&1
	root, _ := x.mid.Widened(uint(shift)).Sqrt()
	return Short{root, (x.exp - shift) / 2, x.radius/2 + cutRadius, false}
}

// top returns the least n with |midpoint| < 2^n, and whether a series can take x.
func (x Short) top() (n int64, usable bool) {
	n = x.exp + u128.Bits
	return n, -maxTop <= n && n <= maxTop && x.radius <= maxRadius
}

// ofSeries encloses a value that its argument's radius moves by up to `moved` units of 2^−128, and whose own unit is no finer.
func ofSeries(v series.Short, moved float32) Short {
	return around(v.Negative, v.Mid, v.Exp, series.ShortError+moved)
}

// Exp returns e^x, whose relative error is the absolute error of x.
func (x Short) Exp() Short {
	top, usable := x.top()
	if !usable || top > 32 { // which keeps sums of exponents in range
		return vague
	}
	z := ofSeries(series.ExpShort(x.negative, x.mid, x.exp), 0)
	z.radius += x.radius * twoTo(top)
	return z
}

// Log returns log x, whose absolute error is the relative error of x.
func (x Short) Log() Short { return ofSeries(series.LogShort(x.negative, x.mid, x.exp), x.radius) }

// ExpAndLess returns e^x, and 1 less.
func (x Short) ExpAndLess() (exp, expm1 Short) {
	exp = x.Exp()
	return exp, exp.AddInt(-1)
}

// Log1p returns log(1 + x).
func (x Short) Log1p() Short { return x.AddInt(1).Log() }

// OverLn10 returns x/log 10.
func (x Short) OverLn10() Short { return x.Mul(Constants().Log10E) }

// SinCos returns both.
func (x Short) SinCos() (sin, cos Short) { return x.Sin(), x.Cos() }

// Sin returns sin x.
func (x Short) Sin() Short { return x.circular(series.SinShort) }

// Cos returns cos x.
func (x Short) Cos() Short { return x.circular(series.CosShort) }

func (x Short) circular(f func(negative bool, m u128.Uint, exp int64) series.Short) Short {
	top, usable := x.top()
	if !usable {
		return vague
	}
	return ofSeries(f(x.negative, x.mid, x.exp), x.radius*twoTo(top))
}

// Atan returns the angle whose tangent is x. As x/(1 + x²) is below that, the relative error does not grow.
func (x Short) Atan() Short {
	if _, usable := x.top(); !usable {
		return vague
	}
	z := ofSeries(series.AtanShort(x.negative, x.mid, x.exp), 0)
	z.radius += x.radius
	return z
}

// Atan2 returns the angle of the point at the height x, so far ahead.
func (x Short) Atan2(ahead Short) Short {
	angle := x.Div(ahead).Atan()
	if ahead.negative {
		return angle.Add(Constants().Pi.WithSign(x.negative))
	}
	return angle
}

// maxTabledTen covers the places of a short decimal.
const maxTabledTen = 48

var powersOfTen = sync.OnceValue(func() (powers *[2*maxTabledTen + 1]Short) {
	powers = new([2*maxTabledTen + 1]Short)
	for n := range maxTabledTen + 1 {
		exact := min(n, u128.MaxDigits)
		power := ExactShort(false, u128.Pow10(exact), 0)
		if n > exact {
			power = power.Mul(ExactShort(false, u128.Pow10(n-exact), 0))
		}
		powers[maxTabledTen-n], powers[maxTabledTen+n] = IntShort(1).Div(power), power
	}
	return powers
})

// Scale10 returns x·10^n.
func (x Short) Scale10(n int64) Short {
	switch {
	case n == 0:
		return x
	case integer.Abs(n) <= maxTabledTen:
		return x.Mul(powersOfTen()[maxTabledTen+n])
	}
	return x.Mul(IntShort(10).Pow(n))
}

// ShortConstants are those that formulas need.
type ShortConstants struct{ Pi, Ln2, Ln10, Log2E, Log10E Short }

// Constants returns them.
var Constants = sync.OnceValue(func() *ShortConstants {
	one, ln2, ln10 := IntShort(1), IntShort(2).Log(), IntShort(10).Log()
	return &ShortConstants{one.Atan().Scale(2), ln2, ln10, one.Div(ln2), one.Div(ln10)}
})
