package ball

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// A Short is a ball of two words, which stays in registers. It is a first try: where a result cancels to nothing, or an argument
// is outside a function's domain or far from 1, it is vague, and so is all that follows from it.
//
// The radius is relative to the midpoint, so a product adds those of its factors. Each operation finds its radius to the first order
// in float32, and then rounds that up. So a chain of operations may have any length.
type Short struct {
	mid      u128.Float // normal
	radius   float32    // in units of 2^−128 of the midpoint
	negative bool
}

const (
	// maxRadius is the greatest that a sum or a function may start from or yield. Products may exceed it, and then stay above it.
	maxRadius = 1 << 60
	// cutRadius is that of a midpoint that is rounded down.
	cutRadius = 2
	// maxShortExp bounds the exponent of a product, so that no sum of two can wrap.
	maxShortExp = 1 << 60
)

// roundedUp covers what the formula for a radius leaves out. That is at most 8 roundings of a float32, each by less than 2^−23 in any
// rounding mode, and terms of the second order, which are less than 2^−30 of a radius that is not vague.
func roundedUp(radius float32) float32 { return radius * (1 + 0x1p-19) }

// Vague returns the ball that says nothing.
func Vague() Short { return vague }

var vague = Short{mid: u128.Float{Mant: u128.Uint{Hi: 1 << 63}}, radius: float32(math.Inf(1))}

// IsVague reports whether x says nothing.
func (x Short) IsVague() bool { return x.radius > maxRadius }

// ExactShort returns ±m·2^exp, which is vague if it is 0 or far from 1.
func ExactShort(negative bool, m u128.Uint, exp int64) Short {
	if m.IsZero() || integer.Abs(exp) > 1<<32 {
		return vague
	}
	return Short{u128.Float{Mant: m, Exp: exp}.Normalized(), 0, negative}
}

// IntShort returns n.
func IntShort(n int64) Short {
	if n == 0 {
		return vague
	}
	zeros := bits.LeadingZeros64(integer.Abs(n))
	return Short{u128.Float{Mant: u128.Uint{Hi: integer.Abs(n) << (zeros % 64)}, Exp: int64(-64 - zeros)}, 0, n < 0}
}

// Short returns an x that is not vague in two words.
func (x *Ball) Short() Short {
	top := nat.Leading(x.mid)
	z := ExactShort(x.negative, top.Mant, x.exp+top.Exp)
	if z.radius += cutRadius; x.radius.Count != 0 {
		return z.Widen(x.radius.Top())
	}
	return z
}

// twoTo returns 2^n, for |n| ≤ 126.
func twoTo(n int64) float32 { return math.Float32frombits(uint32(127+n) << 23) }

// share returns the mantissa of a normal x over 2^128.
func share(x u128.Float) float32 { return float32(int64(x.Mant.Hi>>1)) * 0x1p-63 }

// around returns the ball of the numbers within `spread` last places of ±mid, for a spread of at least 1.
func around(negative bool, mid u128.Float, spread float32) Short {
	if mid.Mant.Hi < 1<<3 || spread > maxRadius {
		return vague
	}
	normal := mid.Normalized()
	return Short{normal, spread * roundedUp(twoTo(mid.Exp-normal.Exp)/share(normal)), negative}
}

// Mid returns the magnitude of the midpoint.
func (x Short) Mid() u128.Float { return x.mid }

// Radius returns the radius, as a share of the midpoint.
func (x Short) Radius() float64 { return float64(x.radius) * 0x1p-128 }

// Agrees reports whether all of x has the same first n bits, and more that are not zero.
func (x Short) Agrees(n int) bool {
	gap := uint64(1) << min(u128.Bits-n, 63) // an even division of the true gap
	low := x.mid.Mant.Lo & (gap - 1)
	return !x.IsVague() && min(low, gap-low) > uint64(int64(x.radius))
}

// Negative reports whether the midpoint is below 0.
func (x Short) Negative() bool { return x.negative }

// WithSign returns ±|x|.
func (x Short) WithSign(negative bool) Short { return Short{x.mid, x.radius, negative} }

// Neg returns −x.
func (x Short) Neg() Short { return x.WithSign(!x.negative) }

// Scale returns x·2^n, for a small n.
func (x Short) Scale(n int64) Short {
	return Short{u128.Float{Mant: x.mid.Mant, Exp: x.mid.Exp + n}, x.radius, x.negative}
}

// Widen returns x with up to 2^n more error. The midpoint is at least 2^127 of its last places.
func (x Short) Widen(n int64) Short {
	return Short{x.mid, roundedUp(x.radius + twoTo(min(max(n+1-x.mid.Exp, 0), 126))), x.negative}
}

// Rough returns the midpoint as a float64, which is NaN if x is vague, and far from 1 only has the right side.
func (x Short) Rough() float64 {
	if x.IsVague() {
		return math.NaN()
	}
	f := float64(int64(x.mid.Mant.Hi>>1)) * math.Float64frombits(uint64(1023+min(max(x.mid.Exp+65, -900), 900))<<52)
	if x.negative {
		return -f
	}
	return f
}

// Hull returns a ball that holds x and y, and true, if their midpoints are within a few last places of each other.
func (x Short) Hull(y Short) (z Short, touch bool) {
	const few = 8
	difference, below := x.mid.Mant.Sub(y.mid.Mant)
	touch = x.mid.Exp == y.mid.Exp && x.negative == y.negative && difference.NegIf(below).Less(u128.Word(few))
	return Short{x.mid, roundedUp(max(x.radius, y.radius) + 2*few), x.negative}, touch
}

// Sub returns x − y.
func (x Short) Sub(y Short) Short { return x.Add(y.Neg()) }

// AddInt returns x + n, for n ≠ 0.
func (x Short) AddInt(n int64) Short { return x.Add(IntShort(n)) }

// Add returns x + y. It counts in last places of the greater operand. Aligning the lesser loses one of those, and so does making room for a carry.
func (x Short) Add(y Short) Short {
	if x.mid.Exp < y.mid.Exp || x.mid.Exp == y.mid.Exp && x.mid.Mant.Less(y.mid.Mant) {
		x, y = y, x
	}
	if y.IsVague() {
		return vague
	}
	gap := min(x.mid.Exp-y.mid.Exp, u128.Bits)
	spread := x.radius*share(x.mid) + y.radius*twoTo(-min(gap, 126)) + 1
	aligned := y.mid.Mant.Rsh(uint(gap))
	if x.negative != y.negative {
		m, _ := x.mid.Mant.Sub(aligned)
		return around(x.negative, u128.Float{Mant: m, Exp: x.mid.Exp}, spread)
	}
	m, carry := x.mid.Mant.Add(aligned)
	if carry == 0 {
		return around(x.negative, u128.Float{Mant: m, Exp: x.mid.Exp}, spread)
	}
	return around(x.negative, u128.Float{Mant: m.Rsh(1).Or(u128.Uint{Hi: 1 << 63}), Exp: x.mid.Exp + 1}, spread/2+1)
}

// Mul returns x·y.
func (x Short) Mul(y Short) Short { return x.joined(y, x.mid.Mul(y.mid)) }

// Div returns x/y.
func (x Short) Div(y Short) Short {
	q, shift, _ := x.mid.Mant.FullQuotient(y.mid.Mant)
	return x.joined(y, u128.Float{Mant: q, Exp: x.mid.Exp - y.mid.Exp - int64(shift)})
}

// joined returns the ball for a product or quotient of x and y, whose midpoint has been rounded down.
func (x Short) joined(y Short, mid u128.Float) Short {
	if uint64(mid.Exp+maxShortExp) > 2*maxShortExp {
		return vague
	}
	return Short{mid, roundedUp(x.radius + y.radius + cutRadius), x.negative != y.negative}
}

// Pow returns x^n.
func (x Short) Pow(n int64) Short {
	count := integer.Abs(n)
	if n == 0 || count > 1<<20 { // too much of the precision would be lost
		return vague
	}
	z := x
	for bit := u128.Word(count).BitLen() - 2; bit >= 0; bit-- {
		if z = z.Mul(z); count>>bit&1 == 1 {
			z = z.Mul(x)
		}
	}
	if n < 0 {
		return z.Inv()
	}
	return z
}

var shortOne = IntShort(1)

// Inv returns 1/x.
func (x Short) Inv() Short { return shortOne.Div(x) }

// Sqrt returns √x, which has half the relative error.
func (x Short) Sqrt() Short {
	if x.negative || x.IsVague() {
		return vague
	}
	shift := u128.Bits - x.mid.Exp&1
	root, _ := x.mid.Mant.Widened(uint(shift)).Sqrt()
	return Short{u128.Float{Mant: root, Exp: (x.mid.Exp - shift) / 2}, roundedUp(x.radius/2 + cutRadius), false}
}
