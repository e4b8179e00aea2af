package intervalmath

import (
	"math"

	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// The circular functions turn, or have poles, only at multiples of a right angle. The quadrant of x is ⌊x/(π/2)⌋ modulo 4.

// An arc is the way that an interval goes round the circle.
type arc struct {
	first uint // the quadrant in which it starts
	steps uint // how often it enters the next one, or 4 for any more
}

var fullCircle = arc{steps: 4}

func (a arc) enters(quadrant uint) bool { return (quadrant-a.first-1)%4 < a.steps }

// arcOf is for an x that is neither empty nor a point.
//
// The quadrants of the ends give the steps modulo 4. The width is less than a right angle from that many, which tells the rest.
func arcOf(c ziv.Evaluator, op string, x Interval) arc {
	if size := Abs(c.Base, x); !elementary.CanReduce(c, size.Lo) {
		c.Invalid(op, "the angle is infinite or too large to reduce")
		return fullCircle
	}
	rightAngles := roughWidth(c.Base, x) / (math.Pi / 2)
	if rightAngles > 5 {
		return fullCircle
	}
	first, firstKnown := quadrantOf(c, x.Lo)
	last, lastKnown := quadrantOf(c, x.Hi)
	if steps := (last - first) % 4; firstKnown && lastKnown && rightAngles < float64(steps+2) {
		return arc{first, steps}
	}
	return fullCircle
}

// roughWidth is off by less than a thousandth of the width.
func roughWidth(b scaled.Base, x Interval) float64 {
	if x.Lo.IsInf() || x.Hi.IsInf() {
		return math.Inf(1)
	}
	difference, _ := b.Add(x.Hi, x.Lo.Neg(), 12, scaled.ToZero)
	width, _ := b.Float64(difference)
	return width
}

// quadrantOf knows the quadrant unless it raises Invalid. A float64 tells it, unless x is large or next to a right angle. Then the signs of the sine and cosine do.
func quadrantOf(c ziv.Evaluator, x number) (quadrant uint, known bool) {
	rough, _ := c.Base.Float64(x)
	rightAngles := rough / (math.Pi / 2)
	const margin = 0x1p-48 // many times the error of three roundings, in any mode
	switch whole, doubt := math.Floor(rightAngles), math.Abs(rightAngles)*margin; {
	case math.Abs(rough) < 1 && x.Negative():
		return 3, true
	case math.Abs(rough) < 1:
		return 0, true
	case whole+doubt < rightAngles && rightAngles < whole+1-doubt:
		return uint(int64(whole) & 3), true
	}
	signs := working(c, 1)
	sin, cos := elementary.Sin(signs, x), elementary.Cos(signs, x)
	c.Adopt(signs.Settings, rounding.Invalid)
	quadrant = 2*uint(sin.SignBit()) + uint(sin.SignBit()^cos.SignBit())
	return quadrant, !sin.IsNaN() && !cos.IsNaN()
}

// working returns a context for steps on the way to a result of c.
func working(c ziv.Evaluator, prec int) ziv.Evaluator { return ziv.For(c.Working(prec), c.Base) }

// Sin returns the sine.
func Sin(c ziv.Evaluator, x Interval) Interval { return function{"Sin", elementary.Sin}.wave(c, x, 1) }

// Cos returns the cosine.
func Cos(c ziv.Evaluator, x Interval) Interval { return function{"Cos", elementary.Cos}.wave(c, x, 0) }

// wave encloses a function that is 1 where the quadrant `crest` starts, and falls for two quadrants to −1.
func (f function) wave(c ziv.Evaluator, x Interval, crest uint) Interval {
	if x.IsEmpty() || x.IsPoint(c.Base) {
		return f.rising(c, x)
	}
	a := arcOf(c, f.name, x)
	atEnds := func(choose func(scaled.Base, number, number) number) func() number {
		return func() number { return choose(c.Base, f.of(c, x.Lo), f.of(c, x.Hi)) }
	}
	peak := func(v number) func() number { return func() number { return c.Round(f.name, v) } }
	switch top, bottom := a.enters(crest), a.enters(crest+2); {
	case top && bottom:
		return outward(c, peak(one.Neg()), peak(one))
	case top:
		return outward(c, atEnds(rounding.Lesser), peak(one))
	case bottom:
		return outward(c, peak(one.Neg()), atEnds(rounding.Greater))
	case (a.first-crest)%4 < 2:
		return f.falling(c, x)
	}
	return f.rising(c, x)
}

// Tan returns the tangent.
func Tan(c ziv.Evaluator, x Interval) Interval {
	tan := function{"Tan", elementary.Tan}
	if !x.IsEmpty() && !x.IsPoint(c.Base) {
		if a := arcOf(c, tan.name, x); a.enters(1) || a.enters(3) {
			c.Invalid(tan.name, "the operand holds a pole")
			return Entire()
		}
	}
	return tan.rising(c, x)
}

// Atan2 returns the angles of the points (x, y). On the negative axis the angle is π, and just below that it is near −π.
func Atan2(c ziv.Evaluator, y, x Interval) Interval {
	const op = "Atan2"
	if x.IsEmpty() || y.IsEmpty() {
		return Empty()
	}
	if x.holdsZero() && y.holdsZero() {
		c.Invalid(op, "the operands hold the origin, which has no angle")
	}
	angle := func(y, x number) func() number { return func() number { return elementary.Atan2(c, y, x) } }
	switch zero, xSide, ySide := (number{}), x.sideOfZero(), y.sideOfZero(); {
	case ySide == at && xSide == at:
		return Empty()
	case x.IsPoint(c.Base) && y.IsPoint(c.Base):
		return around(c, op, angle(y.Lo, x.Lo))
	case ySide == at && xSide == below:
		return around(c, op, angle(zero, x.Lo))
	case ySide == at:
		return outward(c, angle(zero, x.Hi), angle(zero, x.Lo))
	case ySide == above:
		return outward(c, angle(*y.end(xSide&above == 0), x.Hi), angle(*y.end(xSide&below == 0), x.Lo))
	case y.holdsZero() && xSide&below != 0:
		return outward(c, angle(zero.Neg(), x.Lo), angle(zero, x.Lo))
	case ySide == below:
		return outward(c, angle(*y.end(xSide&below != 0), x.Lo), angle(*y.end(xSide&above != 0), x.Hi))
	}
	return outward(c, angle(y.Lo, x.Lo), angle(y.Hi, x.Lo))
}
