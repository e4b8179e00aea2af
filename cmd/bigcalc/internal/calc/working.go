package calc

import (
	"math"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// Package interval drops what lies outside a function's domain. The calculator instead refuses the line if all of an operand does, and
// otherwise tries again with more digits. This file has those checks.

// bounds hold a number. Their ends are decimals, so that an exact decimal result is a single point.
type bounds = interval.Decimal

type (
	decimalContext = bfloat.DecimalContext
	unaryFunction  = func(*decimalContext, bounds) bounds
)

// vague unwinds an evaluation that needs more precision. It is what to say if none is enough.
type vague string

// A working is the state of one round of evaluation.
type working struct {
	c        *decimalContext
	settling bool // an operand that may be on the edge of a domain is taken to be inside
	span     int64
}

func (e *evaluation) newWorking(digits int, settling bool) *working {
	w := &working{c: &decimalContext{Prec: digits}, settling: settling}
	w.c.Watch(e.ctx, e.options.Progress)
	return w
}

// check refuses a step that had no result, or left the exponent range. An interval that spans
// many orders of magnitude may have done that only for want of precision.
func (w *working) check(z bounds, midway bool) {
	if w.c.Flags&(bfloat.Overflow|bfloat.Underflow) != 0 {
		const far = bfloat.MaxExp / 2
		reason, size := subject(midway)+" is too large or too small: its exponent has more than 18 digits", interval.Abs(z)
		if size.Lo().LeadingExp() > far || size.Hi().LeadingExp() < -far {
			fail(here, "%s", reason)
		}
		panic(vague(reason + ", as far as can be told"))
	}
	if err := w.c.Err(); err != nil {
		panic(err)
	}
}

func holdsZero(x bounds) bool { return interval.Contains(x, bfloat.Decimal{}) }

func avoidZero(x bounds, reason string) {
	if holdsZero(x) && x.IsPoint() {
		fail(here, "%s", reason)
	} else if holdsZero(x) {
		panic(vague(reason + ", as far as can be told"))
	}
}

// from returns the numbers from an edge up.
func from(edge bfloat.Decimal) bounds {
	return interval.New(edge, bfloat.Inf[limb.Default, ufloat.Base10](1))
}

// atLeast returns x, which must not be below the bound, nor at it if the bound is open.
func (w *working) atLeast(x bounds, bound int64, open bool, reason string) bounds {
	edge := bfloat.NewDecimal(bound, 0)
	switch lo, hi := x.Lo().Cmp(edge), x.Hi().Cmp(edge); {
	case hi < 0 || hi == 0 && open:
		fail(here, "%s", reason)
	case lo < 0 && w.settling && !open:
		return interval.Intersect(x, from(edge))
	case lo < 0 || lo == 0 && open:
		panic(vague(reason + ", as far as can be told"))
	}
	return x
}

// withinOne is atLeast for the range from −1 to 1.
func (w *working) withinOne(x bounds, open bool, reason string) bounds {
	return interval.Neg(w.atLeast(interval.Neg(w.atLeast(x, -1, open, reason)), -1, open, reason))
}

// saturates notes that a result comes within 10^(−|x|^power) of a limit, or less near. That gap shows in no step's size.
func (w *working) saturates(x bounds, power float64) {
	size, _ := interval.Abs(x).Lo().Float64()
	w.span = max(w.span, int64(min(math.Pow(size, power), 2*maxGuardDigits)))
}

func (w *working) div(x, y bounds) bounds {
	avoidZero(y, "division by zero")
	return interval.Div(w.c, x, y)
}

func (w *working) powInt(x bounds, n sbig.Int) bounds {
	if n.Sign() < 0 {
		avoidZero(x, "division by zero")
	}
	exponent := bfloat.New[ufloat.Base10](n, 0)
	w.span = max(w.span, int64(exponent.Digits())) // as many digits of x are lost
	if k, fits := n.Int64(); fits {
		return interval.PowInt(w.c, x, k)
	}
	ofPositivePart := func(x bounds) bounds {
		return interval.Pow(w.c, interval.Intersect(x, from(bfloat.Decimal{})), interval.Point(exponent))
	}
	if n.Bit(0) == 0 {
		return ofPositivePart(interval.Abs(x))
	}
	return interval.Hull(ofPositivePart(x), interval.Neg(ofPositivePart(interval.Neg(x))))
}

func (w *working) pow(x, y bounds) bounds {
	x = w.atLeast(x, 0, false, "fractional power of a negative number (for an odd root, use root(x, n))")
	switch {
	case y.Equal(bounds{}):
		return interval.PowInt(w.c, x, 0)
	case y.Hi().Sign() < 0:
		avoidZero(x, "division by zero")
	case holdsZero(x) && holdsZero(y):
		panic(vague("a power of zero turns on the sign of its exponent, which cannot be told"))
	}
	return interval.Pow(w.c, x, y)
}

func (w *working) tan(x bounds) bounds {
	z := interval.Tan(w.c, x)
	if z.Hi().IsInf() && !x.IsPoint() {
		panic(vague("tan is infinite here, as far as can be told"))
	}
	return z
}

// atan2 gives the origin the angle 0.
func (w *working) atan2(y, x bounds) bounds {
	switch {
	case holdsZero(y) && !y.IsPoint() && x.Lo().Sign() <= 0, holdsZero(y) && holdsZero(x) && !x.IsPoint():
		panic(vague("atan2 jumps here, and the side cannot be told"))
	case holdsZero(y) && holdsZero(x):
		return y
	}
	return interval.Atan2(w.c, y, x)
}
