package calc

import (
	"math"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
)

// No precision shows that √2·√2 is not a hair off 2. So a number that still cannot be told from a short decimal is
// taken for it, once two things are so far beyond all that went into its formula that no chance could explain it:
// the working precision, and the digits that the result's own interval has gained.
//
// The two differ at singular points. An interval gains about ρ·d − L digits from d working digits, where L is what
// cancels, and the order ρ is 1 for most formulas, 1/2 for the square root of an uncertain zero, and 2 for its square.
// A true distance from the short decimal may hide under either kind of term, so both counts must be high. Two
// rounds give ρ, and so the precision that is needed, or show at once that none within reach will do.
const (
	// firstGuardDigits leave a formula of a million steps undecided about once in a million.
	firstGuardDigits = 12

	// guardGrowth keeps all earlier rounds together below a third of the last one's work.
	guardGrowth = 4

	// maxGuardDigits bounds the work on one result, to a few seconds for each function in it.
	maxGuardDigits = 1_000_000

	// chanceDigits is more than any known coincidence among numbers of moderate size: e^(π√163) has 30.
	chanceDigits = 1000

	// powersOfSpan is the highest power of a formula's least or greatest number that is looked for in its result.
	// Series that agree give such powers: sin(tan x) − tan(sin x) is about x^7.
	powersOfSpan = 8

	// spareDigits cover the roughness of a count of digits.
	spareDigits = 5
)

// ampleDigits returns the working digits from which a value may be taken for a short decimal. That is the same for every caller: one that
// wants few digits, as ceil does, still owes those of the session's precision.
func (e *evaluation) ampleDigits(prec int, span int64) int {
	return 2*max(prec, e.options.Prec) + chanceDigits + powersOfSpan*int(min(span, maxGuardDigits))
}

// A rounding maps all of an interval to one result, if it can.
type rounding func(x bounds) (z bfloat.Decimal, certain bool)

// byEnds is the rounding for a monotonic function.
func byEnds(round func(bfloat.Decimal) bfloat.Decimal) rounding {
	return func(x bounds) (bfloat.Decimal, bool) {
		z := round(x.Lo())
		return z, z.Equal(round(x.Hi()))
	}
}

var unsettled = refusal{here, "the digits cannot be settled with a million guard digits"}

// decide rounds a formula to a result of about prec digits, raising the precision until that is
// certain. It also reports whether the formula is exactly the result.
func (e *evaluation) decide(x *formula, prec int, round rounding) (z bfloat.Decimal, exact bool) {
	var span int64
	var trend trend
	for guard, limit := firstGuardDigits, 2*max(prec, e.options.Prec)-prec+maxGuardDigits; ; {
		settling := prec+guard >= e.ampleDigits(prec, span)
		v, doubt := e.enclose(x, prec+guard, settling)
		span = max(span, v.span) // this round may have brought out a number smaller than any before
		ample, next := prec+guard >= e.ampleDigits(prec, span), guardGrowth*guard
		if doubt != nil && settling && ample {
			panic(*doubt)
		}
		if doubt == nil {
			if z, certain := round(v.bounds); certain {
				return z, v.IsPoint() && z.Equal(v.Lo())
			}
			doubt = &unsettled
		}
		if doubt == &unsettled && ample {
			// Half of the working digits leaves the other half for what cancels.
			gained, wanted := digitsGained(v.bounds), float64(e.ampleDigits(prec, span))/2
			if short, ok := shortDecimal(v.bounds, int(wanted)-spareDigits); ok && gained >= wanted {
				z, _ = round(interval.Point(short))
				return z, z.Equal(short)
			}
			next = trend.next(guard, gained, wanted, limit)
		}
		if guard >= limit || span > maxGuardDigits && guard > chanceDigits {
			panic(*doubt)
		}
		guard = min(next, limit)
	}
}

// A trend follows the digits that an interval gains from one ample round to the next.
type trend struct {
	guard    int
	gained   float64
	hopeless bool // the last forecast was beyond the limit
}

// next returns the guard digits to try after a round that gained too few. It refuses the line if two forecasts
// running are beyond the limit; one may come from a round in which the interval had only begun to shrink.
func (t *trend) next(guard int, gained, wanted float64, limit int) int {
	next, hopeless := guardGrowth*guard, false
	if t.guard > 0 && t.gained < gained && gained < wanted {
		order := (gained - t.gained) / float64(guard-t.guard)
		forecast := float64(guard) + (wanted-gained+spareDigits)/order
		hopeless = forecast > float64(limit)
		if hopeless && t.hopeless {
			panic(unsettled)
		} else if !hopeless {
			next = int(math.Ceil(forecast))
		}
	}
	*t = trend{guard, gained, hopeless}
	return next
}

// digitsGained returns the digits to which x is known: significant ones, or places if it holds zero.
func digitsGained(x bounds) float64 {
	c := bfloat.DecimalContext{Prec: 17}
	width := c.Sub(x.Hi(), x.Lo())
	if !holdsZero(x) {
		width = c.Div(width, interval.Abs(x).Hi())
	}
	digits, _ := c.Log10(width).Float64() // +Inf or −Inf will do, beyond the exponent range
	return -digits
}

// shortDecimal returns zero, or a number of so many digits, that a narrow interval holds.
func shortDecimal(x bounds, digits int) (z bfloat.Decimal, ok bool) {
	if holdsZero(x) {
		return z, true
	}
	c := bfloat.DecimalContext{Prec: digits}
	z = c.Round(x.Lo())
	return z, interval.Contains(x, z)
}

// checkDefined refuses a formula that has no value, such as log(-1).
func (e *evaluation) checkDefined(x value) {
	if x.formula != nil {
		e.decide(x.formula, e.options.Prec, func(x bounds) (bfloat.Decimal, bool) { return x.Lo(), true })
	}
}

// compare returns the sign of x − y.
func (e *evaluation) compare(x, y value) int {
	if x.formula == nil && y.formula == nil {
		return x.exact.Cmp(y.exact)
	}
	sign, _ := e.decide(e.sub(x, y).formula, e.options.Prec, byEnds(func(d bfloat.Decimal) bfloat.Decimal {
		return bfloat.NewDecimal(int64(d.Sign()), 0)
	}))
	return sign.Sign()
}
