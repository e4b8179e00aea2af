package intervalmath

import "github.com/bignum/bignum/internal/core/scaled"

// A product is least and greatest where each factor is at one of its ends. The signs of the factors say at which.

func (x *Interval) end(high bool) *number {
	if high {
		return &x.Hi
	}
	return &x.Lo
}

// A corner is an end of x and an end of y.
type corner struct{ x, y *number }

// extremeProducts returns the corners with the least and the greatest product, for intervals that are not empty. Neither is zero times infinity.
func extremeProducts(b scaled.Base, x, y *Interval) (least, greatest corner) {
	xSide, ySide := x.sideOfZero(), y.sideOfZero()
	switch {
	case xSide == at:
		return corner{&x.Lo, &x.Lo}, corner{&x.Lo, &x.Lo}
	case ySide == at:
		return corner{&y.Lo, &y.Lo}, corner{&y.Lo, &y.Lo}
	case xSide == across && ySide == across:
		return largerProduct(b, corner{&x.Lo, &y.Hi}, corner{&x.Hi, &y.Lo}), largerProduct(b, corner{&x.Lo, &y.Lo}, corner{&x.Hi, &y.Hi})
	}
	return extremeCorners(x, y, xSide, ySide)
}

// A side says where an interval lies, as seen from some number. One that is above or below may end at that number.
type side uint8

const (
	at side = iota
	below
	above
	across = below | above
)

func sideOf(reachesBelow, reachesAbove bool) (s side) {
	if reachesBelow {
		s |= below
	}
	if reachesAbove {
		s |= above
	}
	return s
}

func (x *Interval) sideOfZero() side {
	return sideOf(x.Lo.Negative(), !x.Hi.Negative() && !x.Hi.IsZero())
}

// extremeCorners is extremeProducts for operands on these sides, of which at most one is `across`. A product rises with a factor if the other is positive.
func extremeCorners(x, y *Interval, xSide, ySide side) (least, greatest corner) {
	switch xUp, yUp := xSide == above, ySide == above; {
	case xSide == across:
		return corner{x.end(!yUp), y.end(yUp)}, corner{x.end(yUp), y.end(yUp)}
	case ySide == across:
		return corner{x.end(xUp), y.end(!xUp)}, corner{x.end(xUp), y.end(xUp)}
	default:
		return corner{x.end(!yUp), y.end(!xUp)}, corner{x.end(yUp), y.end(xUp)}
	}
}

// largerProduct returns the corner whose product has the greater magnitude. The first few digits nearly always tell.
func largerProduct(b scaled.Base, p, q corner) corner {
	const fewDigits = 18
	for _, prec := range [...]int{fewDigits, scaled.Unlimited} {
		switch b.CmpAbs(p.product(b, prec), q.product(b, prec)) {
		case 1:
			return p
		case -1:
			return q
		}
	}
	return p
}

// product returns the product of two ends that are not zero, rounded towards zero. Only its magnitude counts.
func (p corner) product(b scaled.Base, prec int) number {
	if p.x.IsInf() || p.y.IsInf() {
		return infinity
	}
	z, _ := b.Mul(*p.x, *p.y, prec, scaled.ToZero)
	return z
}
