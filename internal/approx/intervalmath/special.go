package intervalmath

import (
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/special"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// These functions turn at points that have no closed form. Where they are monotonic their enclosures are the tightest, and elsewhere a little wider.

// Gamma returns Γ(x). Where the tangent of log |Γ| falls by d, |Γ| falls to no less than e^−d > 1 − d of its value.
func Gamma(c ziv.Evaluator, x Interval) Interval {
	atPole := infinity
	if floor := rounding.Whole(c.Base, x.Lo, scaled.ToNegativeInf); floor.IsFinite() && floor.Sign() < 0 && elementary.QuarterTurns(c, floor).Count%2 == 1 {
		atPole = infinity.Neg()
	}
	return function{"Gamma", special.Gamma}.betweenPoles(c, x, atPole, func(w ziv.Evaluator, value, fall Interval) Interval {
		return mul(w, value, add(w, point(one), fall))
	})
}

// Lgamma returns log |Γ(x)|.
func Lgamma(c ziv.Evaluator, x Interval) Interval {
	lgamma := function{"Lgamma", func(c ziv.Evaluator, x number) number {
		z, _ := special.Lgamma(c, x)
		return z
	}}
	return lgamma.betweenPoles(c, x, infinity, add)
}

func isGammaPole(b scaled.Base, x number) bool { return x.Sign() <= 0 && b.IsInt(x) }

// betweenPoles encloses Gamma or Lgamma, whose limit at a pole at an end of x is atPole.
//
// Between two poles log |Γ| is convex. So it is greatest at an end of x. It is least at an end too, unless its slope ψ changes sign. Then
// it lies above its tangent at a point just before the turn. `lowered` takes the value there and the fall of that tangent, and encloses the value at the turn.
func (f function) betweenPoles(c ziv.Evaluator, x Interval, atPole number, lowered func(w ziv.Evaluator, value, fall Interval) Interval) Interval {
	if x.IsEmpty() {
		return x
	}
	poles := Intersect(c.Base, x, Interval{Lo: infinity.Neg()})
	first, last := rounding.Whole(c.Base, poles.Lo, scaled.ToPositiveInf), rounding.Whole(c.Base, poles.Hi, scaled.ToNegativeInf)
	if c.Base.Cmp(first, last) <= 0 {
		c.Invalid(f.name, "the operand holds zero or a negative whole number")
		isInside := func(pole number) bool { return c.Base.Cmp(x.Lo, pole) < 0 && c.Base.Cmp(pole, x.Hi) < 0 }
		switch {
		case x.IsPoint(c.Base):
			return Empty()
		case isInside(first) || isInside(last) || roughWidth(c.Base, Interval{first, last}) > 1:
			return Entire()
		}
	}
	if x.IsPoint(c.Base) {
		return f.at(c, x.Lo)
	}
	atEnd := func(end number) Interval {
		switch {
		case isGammaPole(c.Base, end):
			return point(atPole)
		case end.IsInf():
			return point(end)
		}
		return f.at(c, end)
	}
	z := Hull(c.Base, atEnd(x.Lo), atEnd(x.Hi))
	if start, fall, turns := findTurn(c, x); turns {
		z = Hull(c.Base, z, guarded(c, f.name, func(w ziv.Evaluator) Interval { return lowered(w, f.at(w, start), fall) }))
	}
	return z
}

// findTurn reports whether log |Γ| turns inside x, which lies between two poles. If so, it halves x until it has a point a few digits before the turn.
// `fall` holds all that the tangent at that point falls until the turn.
func findTurn(c ziv.Evaluator, x Interval) (start number, fall Interval, turns bool) {
	rough := working(c, digitsFor(c.Base, 3))
	defer c.Adopt(rough.Settings, rounding.Invalid)
	slope := func(v number) number { return down(rough, func() number { return special.Digamma(rough, v) }) }
	if !isGammaPole(c.Base, x.Lo) && !slope(x.Lo).Negative() || !isGammaPole(c.Base, x.Hi) && slope(x.Hi).Negative() {
		return start, fall, false
	}
	if !x.Lo.Negative() {
		x = Intersect(c.Base, x, Interval{one, c.Base.FromInt64(2)})
	}
	halving := working(c, int(max(c.Base.LeadingExp(x.Lo), 0))+digitsFor(c.Base, 12))
	for {
		mid := Mid(halving, x)
		if !Interior(c.Base, point(mid), x) {
			break
		}
		*x.end(!slope(mid).Negative()) = mid
	}
	return x.Lo, mul(rough, between(slope(x.Lo), number{}), Interval{Hi: Width(rough, x)}), true
}

// digitsFor returns the digits of b that are worth so many decimal ones.
func digitsFor(b scaled.Base, decimal int) int {
	if b == scaled.Binary {
		return (10*decimal + 2) / 3
	}
	return decimal
}

// guarded evaluates a formula with a few more digits and the widest range, and rounds it outwards.
func guarded(c ziv.Evaluator, op string, formula func(w ziv.Evaluator) Interval) Interval {
	if c.ExactOnly() {
		c.NotExact(op)
		return Entire()
	}
	w := working(c, min(c.Prec+digitsFor(c.Base, 5), rounding.MaxPrec))
	z := formula(w)
	c.Adopt(w.Settings, rounding.Inexact|rounding.Overflow|rounding.Invalid)
	return Round(c, op, z)
}

// Zeta returns ζ(s). That falls on each side of its pole at 1, from its last turn at −2.717 on.
func Zeta(c ziv.Evaluator, s Interval) Interval {
	zeta, pole := function{"Zeta", special.Zeta}, point(one)
	if Subset(c.Base, pole, s) {
		c.Invalid(zeta.name, "the operand holds the pole at 1")
		switch {
		case s.IsPoint(c.Base):
			return Empty()
		case Interior(c.Base, pole, s):
			return Entire()
		case c.Base.Cmp(s.Hi, one) == 0:
			zeta.of = zetaFromBelow
		}
	}
	lastTurn := c.Base.FromFloat64(-2.6875)
	if s.IsPoint(c.Base) || c.Base.Cmp(s.Lo, lastTurn) >= 0 {
		return zeta.falling(c, s)
	}
	left, right := Intersect(c.Base, s, Interval{infinity.Neg(), lastTurn}), Intersect(c.Base, s, Interval{lastTurn, infinity})
	return Hull(c.Base, guarded(c, zeta.name, func(w ziv.Evaluator) Interval { return reflectedZeta(w, left) }), zeta.falling(c, right))
}

func zetaFromBelow(c ziv.Evaluator, s number) number {
	if c.Base.Cmp(s, one) == 0 {
		return infinity.Neg()
	}
	return special.Zeta(c, s)
}

// reflectedZeta returns 2·(2π)^(s−1)·sin(πs/2)·Γ(1 − s)·ζ(1 − s), which is ζ(s), for s < 0.
func reflectedZeta(c ziv.Evaluator, s Interval) Interval {
	two, half := point(c.Base.FromInt64(2)), point(c.Base.Half())
	pi, mirror := Constant(c, "Pi", elementary.Pi), add(c, point(one), Neg(s))
	size := mul(c, mul(c, Pow(c, mul(c, pi, two), Neg(mirror)), Gamma(c, mirror)), mul(c, Zeta(c, mirror), two))
	return mul(c, size, Sin(c, mul(c, pi, mul(c, s, half))))
}

// Jn returns the Bessel function of order n. That is odd or even as n is, and monotonic from 0 to |n| at least. Its size and its slope are at most 1.
func Jn(c ziv.Evaluator, n int64, x Interval) Interval {
	jn := function{"Jn", func(c ziv.Evaluator, x number) number { return special.Jn(c, n, x) }}
	if n%2 == 0 {
		x = Abs(c.Base, x)
	}
	order := c.Base.FromInt(integer.Word(integer.Abs(n)).Int(), 0)
	switch monotonic := x.IsPoint(c.Base) || Subset(c.Base, x, Interval{order.Neg(), order}); {
	case monotonic && n < 0 && n%2 != 0:
		return jn.falling(c, x)
	case monotonic:
		return jn.rising(c, x)
	case !elementary.CanReduce(c, Abs(c.Base, x).Lo):
		c.Invalid(jn.name, "the argument is too large to reduce")
		return Entire()
	case roughWidth(c.Base, x) >= 2:
		return Round(c, jn.name, upToOne.Interval)
	}
	return guarded(c, jn.name, func(w ziv.Evaluator) Interval {
		value, width := jn.at(w, x.Lo), Width(w, x)
		return Intersect(w.Base, add(w, value, Interval{width.Neg(), width}), upToOne.Interval)
	})
}
