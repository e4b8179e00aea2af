package calc

import (
	"cmp"
	"math"
	"slices"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// An interval holds a number between its ends. They are decimals, so that an exact decimal result
// is a single point.
type interval struct{ lo, hi bfloat.Decimal }

// vague unwinds an evaluation that needs more precision. It is what to say if none is enough.
type vague string

// A working is interval arithmetic at one precision.
type working struct {
	down, up bfloat.DecimalContext
	settling bool // an operand that may be on the edge of a domain is taken to be inside
	span     int64
}

type unaryFunction = func(*bfloat.DecimalContext, bfloat.Decimal) bfloat.Decimal

func (e *evaluation) newWorking(digits int, settling bool) *working {
	w := &working{down: bfloat.DecimalContext{Prec: digits, Mode: bfloat.ToNegativeInf}, settling: settling}
	w.down.Watch(e.ctx, e.options.Progress)
	w.up = w.down
	w.up.Mode = bfloat.ToPositiveInf
	return w
}

// check refuses a step that had no result, or left the exponent range. An interval that spans
// many orders of magnitude may have done that only for want of precision.
func (w *working) check(z interval, midway bool) {
	if (w.down.Flags|w.up.Flags)&(bfloat.Overflow|bfloat.Underflow) != 0 {
		const far = bfloat.MaxExp / 2
		reason, size := subject(midway)+" is too large or too small: its exponent has more than 18 digits", z.abs()
		if size.lo.LeadingExp() > far || size.hi.LeadingExp() < -far {
			fail(here, "%s", reason)
		}
		panic(vague(reason + ", as far as can be told"))
	}
	if err := cmp.Or(w.down.Err(), w.up.Err()); err != nil {
		panic(err)
	}
}

func pointAt(x bfloat.Decimal) interval { return interval{x, x} }

func (x interval) isPoint() bool   { return x.lo.Equal(x.hi) }
func (x interval) holdsZero() bool { return x.lo.Sign() <= 0 && x.hi.Sign() >= 0 }
func (x interval) neg() interval   { return interval{x.hi.Neg(), x.lo.Neg()} }

func (x interval) abs() interval {
	if x.holdsZero() {
		return interval{hi: x.hi.Max(x.lo.Neg()).Abs()}
	}
	return interval{x.lo.Abs().Min(x.hi.Abs()), x.lo.Abs().Max(x.hi.Abs())}
}

// point encloses one correctly rounded result with a single evaluation.
func (w *working) point(f func(*bfloat.DecimalContext) bfloat.Decimal) interval {
	w.down.Flags &^= bfloat.Inexact
	lo := f(&w.down)
	if w.down.Flags&bfloat.Inexact == 0 {
		return pointAt(lo)
	}
	return interval{lo, w.up.NextUp(lo)}
}

// rising encloses an increasing function.
func (w *working) rising(f unaryFunction, x interval) interval {
	if x.isPoint() {
		return w.point(func(c *bfloat.DecimalContext) bfloat.Decimal { return f(c, x.lo) })
	}
	return interval{f(&w.down, x.lo), f(&w.up, x.hi)}
}

// corners encloses a function whose extremes over a box lie at its corners.
func (w *working) corners(f func(c *bfloat.DecimalContext, x, y bfloat.Decimal) bfloat.Decimal, x, y interval) interval {
	z := interval{bfloat.Inf[limb.Default, ufloat.Base10](1), bfloat.Inf[limb.Default, ufloat.Base10](-1)}
	for _, a := range slices.CompactFunc([]bfloat.Decimal{x.lo, x.hi}, bfloat.Decimal.Equal) {
		for _, b := range slices.CompactFunc([]bfloat.Decimal{y.lo, y.hi}, bfloat.Decimal.Equal) {
			corner := w.point(func(c *bfloat.DecimalContext) bfloat.Decimal { return f(c, a, b) })
			z = interval{z.lo.Min(corner.lo), z.hi.Max(corner.hi)}
		}
	}
	return z
}

func (w *working) add(x, y interval) interval {
	return interval{w.down.Add(x.lo, y.lo), w.up.Add(x.hi, y.hi)}
}

func (w *working) mul(x, y interval) interval { return w.corners((*bfloat.DecimalContext).Mul, x, y) }

func (w *working) div(x, y interval) interval {
	y.avoidZero("division by zero")
	return w.corners((*bfloat.DecimalContext).Div, x, y)
}

func (x interval) avoidZero(reason string) {
	if x.holdsZero() && x.isPoint() {
		fail(here, "%s", reason)
	} else if x.holdsZero() {
		panic(vague(reason + ", as far as can be told"))
	}
}

// atLeast returns x, which must not be below the bound, nor at it if the bound is open.
func (w *working) atLeast(x interval, bound int64, open bool, reason string) interval {
	edge := bfloat.NewDecimal(bound, 0)
	switch lo, hi := x.lo.Cmp(edge), x.hi.Cmp(edge); {
	case hi < 0 || hi == 0 && open:
		fail(here, "%s", reason)
	case lo < 0 && w.settling && !open:
		x.lo = edge
	case lo < 0 || lo == 0 && open:
		panic(vague(reason + ", as far as can be told"))
	}
	return x
}

// withinOne is atLeast for the range from −1 to 1.
func (w *working) withinOne(x interval, open bool, reason string) interval {
	return w.atLeast(w.atLeast(x, -1, open, reason).neg(), -1, open, reason).neg()
}

// wave encloses a function such as sin, which lies from −1 to 1 and moves no faster than its argument.
func (w *working) wave(f unaryFunction, x interval) interval {
	z, width, peak := w.rising(f, pointAt(x.lo)), w.up.Sub(x.hi, x.lo), bfloat.NewDecimal(1, 0)
	return interval{w.down.Sub(z.lo, width).Max(peak.Neg()), w.up.Add(z.hi, width).Min(peak)}
}

// falling encloses a decreasing function.
func (w *working) falling(f unaryFunction, x interval) interval {
	return w.rising(func(c *decimalContext, d bfloat.Decimal) bfloat.Decimal { return f(c, d.Neg()) }, x.neg())
}

// saturates notes that a result comes within 10^(−|x|^power) of a limit, or less near. That gap shows in no step's size.
func (w *working) saturates(x interval, power float64) {
	size, _ := x.abs().lo.Float64()
	w.span = max(w.span, int64(min(math.Pow(size, power), 2*maxGuardDigits)))
}

func (w *working) powInt(x interval, n sbig.Int) interval {
	if n.Sign() < 0 {
		x.avoidZero("division by zero")
	}
	if n.Bit(0) == 0 {
		x = x.abs()
	}
	exponent := bfloat.New[ufloat.Base10](n, 0)
	w.span = max(w.span, int64(exponent.Digits())) // as many digits of x are lost
	return w.corners((*bfloat.DecimalContext).Pow, x, pointAt(exponent))
}

func (w *working) pow(x, y interval) interval {
	x = w.atLeast(x, 0, false, "fractional power of a negative number (for an odd root, use root(x, n))")
	if y.hi.Sign() < 0 {
		x.avoidZero("division by zero")
	} else if x.holdsZero() && y.holdsZero() && !y.isPoint() {
		panic(vague("a power of zero turns on the sign of its exponent, which cannot be told"))
	}
	return w.corners((*bfloat.DecimalContext).Pow, x, y)
}

func (w *working) atan2(y, x interval) interval {
	if y.holdsZero() && !y.isPoint() && x.lo.Sign() <= 0 || y.holdsZero() && x.holdsZero() && !x.isPoint() {
		panic(vague("atan2 jumps here, and the side cannot be told"))
	}
	unsigned := func(d bfloat.Decimal) bfloat.Decimal { // the calculator has only one zero
		if d.IsZero() {
			return d.Abs()
		}
		return d
	}
	return w.corners(func(c *bfloat.DecimalContext, y, x bfloat.Decimal) bfloat.Decimal {
		return c.Atan2(unsigned(y), unsigned(x))
	}, y, x)
}
