package calc

import (
	"slices"
	"sync/atomic"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/ufloat"
)

// A formula is a number that can be enclosed to any precision.
type formula struct {
	rule     rule
	operands []*formula
	origin   *evaluation // the line that made it,
	at       int         // and the place
	best     atomic.Pointer[enclosure]
}

// A rule encloses a result, given enclosures of its operands.
type rule func(w *working, operands []interval) interval

type enclosure struct {
	interval
	digits int   // the working precision
	span   int64 // the most places that any step's digits reach from the point
}

func (e *evaluation) derive(r rule, operands ...value) value {
	f := &formula{rule: r, origin: e, at: e.at}
	for _, v := range operands {
		if v.formula == nil {
			v = e.derive(v.enclose)
		}
		f.operands = append(f.operands, v.formula)
	}
	return value{formula: f}
}

// enclose is the rule for an exact value.
func (v value) enclose(w *working, _ []interval) interval {
	num, den := bfloat.New[ufloat.Base10](v.exact.Num(), 0), bfloat.New[ufloat.Base10](v.exact.Denom(), 0)
	w.span = max(w.span, int64(num.Digits()+den.Digits()))
	return w.point(func(c *bfloat.DecimalContext) bfloat.Decimal { return c.Div(num, den) })
}

// enclose evaluates f at a precision. It keeps its own stack, since formulas may be millions deep.
// If an operand is too vague for a rule, it returns the reason to give should that not improve.
func (e *evaluation) enclose(f *formula, digits int, settling bool) (z *enclosure, doubt *refusal) {
	w, start := e.newWorking(digits, settling), e.at
	defer func() {
		if cause := recover(); cause != nil {
			reason, isVague := cause.(vague)
			if !isVague {
				panic(cause)
			}
			z, doubt = &enclosure{span: w.span}, &refusal{e.at, string(reason)}
		}
		e.at = start
	}()
	stale := func(f *formula) bool { best := f.best.Load(); return best == nil || best.digits < digits }
	for todo := []*formula{f}; len(todo) > 0; {
		top := todo[len(todo)-1]
		if i := slices.IndexFunc(top.operands, stale); i >= 0 {
			todo = append(todo, top.operands[i])
			continue
		}
		if todo = todo[:len(todo)-1]; stale(top) {
			if e.at = start; top.origin == e {
				e.at = top.at
			}
			e.checkCancelled()
			top.best.Store(w.evaluate(top))
		}
	}
	return f.best.Load(), nil
}

func (w *working) evaluate(f *formula) *enclosure {
	operands := make([]interval, len(f.operands))
	for i, operand := range f.operands {
		best := operand.best.Load()
		operands[i], w.span = best.interval, max(w.span, best.span)
	}
	z := f.rule(w, operands)
	w.check(z)
	if lead := z.lo.LeadingExp(); !z.holdsZero() {
		w.span = max(w.span, lead, -lead)
	}
	return &enclosure{z, w.down.Prec, w.span}
}

const (
	firstGuardDigits = 12
	// maxGuardDigits bounds the work on one result.
	maxGuardDigits = 1_000_000
)

// A rounding maps all of an interval to one result, if it can.
type rounding func(x interval) (z bfloat.Decimal, certain bool)

// byEnds is the rounding for a monotonic function.
func byEnds(round func(bfloat.Decimal) bfloat.Decimal) rounding {
	return func(x interval) (bfloat.Decimal, bool) {
		z := round(x.lo)
		return z, z.Equal(round(x.hi))
	}
}

// decide rounds a formula to a result of about prec digits, raising the precision until that is
// certain. It also reports whether the formula is exactly the result.
//
// No precision shows that √2·√2 is not a hair off 2. So once the precision is far beyond all that
// went into the formula, a number that still cannot be told from a short decimal is taken for it.
func (e *evaluation) decide(x *formula, prec int, round rounding) (z bfloat.Decimal, exact bool) {
	var span int64
	for guard := firstGuardDigits; ; guard = min(4*guard, prec+maxGuardDigits) {
		ample := func() bool { return int64(guard) >= int64(prec)+1000+8*min(span, maxGuardDigits) }
		v, doubt := e.enclose(x, prec+guard, ample())
		// This pass may have brought out a number smaller than any before.
		triedAll := ample()
		span = max(span, v.span)
		if doubt == nil {
			if z, certain := round(v.interval); certain {
				return z, v.isPoint() && z.Equal(v.lo)
			}
			if short, ok := v.shortDecimal(prec + guard); ok && ample() {
				z, _ = round(pointAt(short))
				return z, z.Equal(short)
			}
			doubt, triedAll = &refusal{here, "the digits cannot be settled with a million guard digits"}, false
		}
		if triedAll && ample() || guard >= prec+maxGuardDigits || span > maxGuardDigits && guard > 1000 {
			panic(*doubt)
		}
	}
}

// shortDecimal returns the number with half the working digits that a narrow interval holds.
func (x interval) shortDecimal(digits int) (z bfloat.Decimal, ok bool) {
	if x.holdsZero() {
		return z, x.abs().hi.LeadingExp() < -int64(digits/4)
	}
	c := bfloat.DecimalContext{Prec: digits / 2}
	z = c.Round(x.lo)
	return z, z.Equal(c.Round(x.hi)) && x.lo.Cmp(z) <= 0 && z.Cmp(x.hi) <= 0
}

// checkDefined refuses a formula that has no value, such as log(-1).
func (e *evaluation) checkDefined(x value) {
	if x.formula != nil {
		e.decide(x.formula, e.options.Prec, func(x interval) (bfloat.Decimal, bool) { return x.lo, true })
	}
}
