package complexmath

import (
	"math"
	"math/bits"
	"math/cmplx"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// log2Size returns log2 |z| roughly, for z ≠ 0.
func log2Size(c ziv.Evaluator, z Complex) float64 {
	x, y := math.Inf(-1), math.Inf(-1)
	if !z.Re.IsZero() {
		x = c.Log2(z.Re)
	}
	if !z.Im.IsZero() {
		y = c.Log2(z.Im)
	}
	return max(x, y) + math.Log2(1+math.Exp2(-2*math.Abs(x-y)))/2
}

// shareOfRange returns how far z^n lies from 1, where the end of the widest range is 1.
func shareOfRange(c ziv.Evaluator, z Complex, n int64) float64 {
	return math.Abs(log2Size(c, z)*float64(n)) / (rounding.MaxExp * c.BitsPerDigit())
}

// These are shares of the range. From surelyBeyond on, the digits of a result do not matter.
const wellInside, surelyBeyond, justBeyond = 0.02, 1.01, 1.02

// PowInt returns z^n.
func PowInt(c ziv.Evaluator, z Complex, n int64) Complex {
	return Pow(c, "PowInt", z, Complex{Re: c.Base.FromInt64(n)})
}

// Pow returns e^(w·log z).
func Pow(c ziv.Evaluator, op string, z, w Complex) Complex {
	n, whole := c.Base.MachineInt(w.Re).Int64()
	switch whole = whole && w.Im.IsZero(); {
	case c.Rejects(op, 0):
		return NaN()
	case !z.IsFinite() || !w.IsFinite() || z.IsZero():
		return powAtLimit(c, op, z, w)
	case w.IsZero() || !w.Im.IsZero() && z.Im.IsZero() && c.Base.Cmp(z.Re, scaled.One()) == 0:
		return Round(c, op, Complex{Re: scaled.One()})
	case z.Im.IsZero() && w.Im.IsZero() && (!z.Re.Negative() || c.Base.IsInt(w.Re)):
		power := elementary.Pow(c, z.Re, w.Re)
		return Complex{power, scaled.Special(z.Im.SignBit() ^ w.Re.SignBit() ^ z.Re.SignBit() ^ power.SignBit())} // as w·z^(w−1) moves it
	case beyondAngles(c, w.Re) || beyondAngles(c, w.Im):
		return refused(c, op, "a part of the exponent is beyond 10^10,000")
	case whole && shareOfRange(c, z, n) < justBeyond:
		power := wholePower(c, op, z, n)
		if n == 1 && z.Re.IsZero() { // a product with 1 + 0i may lose the sign
			power.Re = power.Re.WithSign(z.Re.SignBit())
		}
		return power
	case c.ExactOnly():
		if root, n, exact := rationalPower(c, z, w.Re); exact && w.Im.IsZero() {
			return wholePower(c, op, root, n)
		}
	}
	var r result
	if c.TriesShort() && r.fromShort(c, pairOf(plainPower(z, w, c.EncloseShort))) {
		return r.Complex
	}
	var p *power
	return r.refine(c, op, max(c.Top(w.Re), c.Top(w.Im), 0)+8, []Complex{z, w},
		func(a *ball.Arithmetic) (re, im long) {
			return plainPower(z, w, func(x number) long { return c.EncloseLong(a, x) })
		},
		func(e *expander) (re, im expansion) {
			if p == nil {
				p = newPower(c, z, w)
			}
			return p.expanded(e)
		})
}

// powAtLimit is for a z that is 0, or operands that are not finite. The angle of a real exponent then decides signs.
func powAtLimit(c ziv.Evaluator, op string, z, w Complex) Complex {
	exponent := standIn(c, w)
	if u, _ := c.Base.Float64(w.Re); u != 0 && !math.IsInf(u, 0) {
		exponent = complex(u, imag(exponent))
	}
	if z.IsZero() && w.Re.IsNaN() { // for which math/cmplx may panic
		return NaN()
	}
	v := cmplx.Pow(standIn(c, z), exponent)
	if z.IsZero() && cmplx.IsInf(v) {
		c.Pole(op, scaled.Plus)
	}
	return ofStandIn(c, op, v, z, w)
}

func plainPower[T ball.Real[T]](z, w Complex, of func(number) T) (re, im T) {
	x, u := of(z.Re), of(w.Re)
	if z.Im.IsZero() && !z.Re.Negative() {
		size := x.Log()
		return exp(u.Mul(size), of(w.Im).Mul(size))
	}
	size, angle := log(x, of(z.Im))
	if w.Im.IsZero() {
		return exp(u.Mul(size), u.Mul(angle))
	}
	return exp(mul(size, angle, u, of(w.Im)))
}

// wholePower is for n ≠ 0, and a result that is near the range at least.
func wholePower(c ziv.Evaluator, op string, z Complex, n int64) Complex {
	if c.ExactOnly() {
		return exactPower(c, op, z, n)
	}
	var r result
	if c.TriesShort() && integer.Abs(n) < 1<<20 && r.fromShort(c, pairOf(powInt(c.EncloseShort(z.Re), c.EncloseShort(z.Im), n))) {
		return r.Complex
	}
	return r.refine(c, op, 2*int64(bits.Len64(integer.Abs(n))), []Complex{z},
		func(a *ball.Arithmetic) (re, im long) {
			return powInt(c.EncloseLong(a, z.Re), c.EncloseLong(a, z.Im), n)
		},
		func(e *expander) (re, im expansion) { return powInt(e.of(z.Re), e.of(z.Im), n) })
}

// exactPower serves Prec 0, with the limit of a real power.
func exactPower(c ziv.Evaluator, op string, z Complex, n int64) Complex {
	if n < 0 {
		if z = Div(c, Complex{Re: scaled.One()}, z); !z.IsFinite() {
			return NaN()
		}
	}
	whole, exp := onGrid(c, z, 1)
	count := integer.Abs(n)
	if shareOfRange(c, z, n) > justBeyond || log2Size(c, whole)*float64(count) > digits.MaxGap*c.BitsPerDigit() {
		c.NotExact(op)
		return NaN()
	}
	z = scale(c, unroundedPower(c, whole, count), exp*int64(count))
	return Complex{c.RoundFinite(op, z.Re.PlusZero()), c.RoundFinite(op, z.Im.PlusZero())}
}

// unroundedPower is for n ≥ 1 and whole parts, whose power is not vast.
func unroundedPower(c ziv.Evaluator, z Complex, n uint64) Complex {
	sum := func(a, b, x, y number) number {
		return c.UnroundedSum(c.UnroundedProduct(a, b), c.UnroundedProduct(x, y))
	}
	times := func(z, w Complex) Complex {
		return Complex{sum(z.Re, w.Re, z.Im.Neg(), w.Im), sum(z.Re, w.Im, z.Im, w.Re)}
	}
	power := z
	for bit := bits.Len64(n) - 2; bit >= 0; bit-- {
		if power = times(power, power); n>>bit&1 == 1 {
			power = times(power, z)
		}
	}
	return power
}
