package u128

import (
	"math"
	"math/bits"
)

// Pow returns x^n, with 0^0 = 1, and whether it fits.
func (x Uint) Pow(n uint64) (z Uint, fits bool) {
	z = Word(1)
	for bit := bits.Len64(n) - 1; bit >= 0; bit-- {
		power := z.Mul(z)
		if power.Hi.IsZero() && n>>bit&1 == 1 {
			power = power.Lo.Mul(x)
		}
		z = power.Lo
		if !power.Hi.IsZero() {
			return z, false
		}
	}
	return z, true
}

// WrappedPow returns x^n modulo 2^128. The squares do not wait for the products, so the two overlap.
func (x Uint) WrappedPow(n Uint) Uint {
	z := Word(1)
	for ; !n.IsZero(); n = n.Rsh(1) {
		factor := x.Masked(n.Lo % 2)
		factor.Lo |= ^n.Lo % 2
		z, x = z.wrappedMul(factor), x.wrappedMul(x)
	}
	return z
}

func (x Uint) wrappedMul(y Uint) Uint {
	hi, lo := bits.Mul64(x.Lo, y.Lo)
	return Uint{lo, hi + (x.Lo*y.Hi + x.Hi*y.Lo)}
}

// float returns x to within 2^−52 of itself.
func (x Uint) float() float64 { return float64(x.Hi)*(1<<64) + float64(x.Lo) }

// Sqrt returns ⌊√x⌋. For one word, the whole number nearest to the float root is right or one too large, in any
// rounding mode. For two, so is one Newton step from that root, which is good to 50 bits.
func (x Uint) Sqrt() uint64 {
	var root uint64
	switch x.Hi {
	case 0:
		root = uint64(math.Sqrt(float64(x.Lo)) + 0.5)
	case math.MaxUint64:
		root = math.MaxUint64
	default:
		const largestFloatWord = 1<<64 - 1<<11
		guess := max(uint64(min(math.Sqrt(x.float()), largestFloatWord)), x.Hi+1)
		q, _ := bits.Div64(x.Hi, x.Lo, guess)
		root = guess&q + (guess^q)/2
	}
	hi, lo := bits.Mul64(root, root)
	return root - x.Below(Uint{lo, hi})
}

// Sqrt returns ⌊√x⌋, and whether that is exact. With one of the top two bits set, the root a of the upper half gives
// the lower word as the rest over 2a, or one less.
func (x Wide) Sqrt() (root Uint, exact bool) {
	if x.Hi.IsZero() {
		low := x.Lo.Sqrt()
		return Word(low), Product(low, low) == x.Lo
	}
	shift := uint(Bits-x.Hi.BitLen()) &^ 1
	hi, lo := x.Hi.Lsh(shift).Or(x.Lo.Rsh(Bits-shift)), x.Lo.Lsh(shift)
	root = Uint{Lo: math.MaxUint64, Hi: hi.Sqrt()}
	rest, _ := hi.Sub(Product(root.Hi, root.Hi))
	if half := rest.Rsh(1).Lo; half < root.Hi {
		root.Lo, _ = bits.Div64(half, rest.Lo<<63|lo.Hi>>1, root.Hi)
	}
	root = root.Rsh(shift / 2)
	square := root.Mul(root)
	if x.Less(square) {
		root, _ = root.Sub(Word(1))
		return root, false // the estimate is right for a square
	}
	return root, square == x
}

// Root returns the k-th root of x, rounded down, for k ≥ 1.
func (x Uint) Root(k uint) Uint {
	switch {
	case k == 1 || x.IsZero():
		return x
	case k == 2:
		return Word(x.Sqrt())
	}
	// The root is below 2^43, so a float is less than 1 off; the search only makes sure.
	root := uint64(math.Exp2(math.Log2(x.float())/float64(k))) + 2
	for ; ; root-- {
		if power, fits := Word(root).Pow(uint64(k)); fits && !x.Less(power) {
			return Word(root)
		}
	}
}

// Log returns the greatest n with base^n ≤ x, for x ≥ 1 and base ≥ 2.
func (x Uint) Log(base Uint) int {
	estimate := math.Log(x.float()) / math.Log(base.float()) // off by less than 2^−40
	n := int(estimate + 0x1p-20)
	if estimate-float64(n) < 0x1p-20 {
		if power, fits := base.Pow(uint64(n)); !fits || x.Less(power) {
			return n - 1
		}
	}
	return n
}
