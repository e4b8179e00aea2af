package calc

import (
	"slices"
	"sync/atomic"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/ufloat"
)

// A formula is a number that can be enclosed to any precision.
type formula struct {
	rule       rule
	operands   []*formula
	arithmetic bool        // the rule is exact, given the digits
	unwritable bool        // it is an integer beyond maxBits
	origin     *evaluation // the line that made it,
	at         int         // and the place
	best       atomic.Pointer[enclosure]
}

// A rule encloses a result, given enclosures of its operands.
type rule func(w *working, operands []bounds) bounds

type enclosure struct {
	bounds
	digits int   // the working precision
	span   int64 // the most places that any step's digits reach from the point
	mayEnd bool  // it is a point, or may be one with more digits
}

func (e *evaluation) derive(r rule, operands ...value) value {
	f := &formula{rule: r, origin: e, at: e.at}
	for _, v := range operands {
		if v.formula == nil {
			v = e.combine(v.enclose)
		}
		f.operands = append(f.operands, v.formula)
	}
	return value{formula: f}
}

// combine is derive for a rule that only adds, multiplies, divides or chooses.
func (e *evaluation) combine(r rule, operands ...value) value {
	z := e.derive(r, operands...)
	z.formula.arithmetic = true
	return z
}

// literal returns the formula for a decimal that is too long to write out.
func (e *evaluation) literal(d bfloat.Decimal) value {
	return e.combine(func(w *working, _ []bounds) bounds { return interval.Round(w.c, interval.Point(d)) })
}

// enclose is the rule for an exact value.
func (v value) enclose(w *working, _ []bounds) bounds {
	num, den := bfloat.New[ufloat.Base10](v.exact.Num(), 0), bfloat.New[ufloat.Base10](v.exact.Denom(), 0)
	w.span = max(w.span, int64(num.Digits()+den.Digits()))
	return interval.Div(w.c, interval.Point(num), interval.Point(den))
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
		todo = todo[:len(todo)-1]
		if stale(top) {
			e.at = start
			if top.origin == e {
				e.at = top.at
			}
			e.checkCancelled()
			top.best.Store(w.evaluate(top, top != e.result))
			e.work.Add(int64(digits))
		}
	}
	return f.best.Load(), nil
}

func (w *working) evaluate(f *formula, midway bool) *enclosure {
	operands, mayEnd := make([]bounds, len(f.operands)), f.arithmetic
	for i, operand := range f.operands {
		best := operand.best.Load()
		operands[i], w.span = best.bounds, max(w.span, best.span)
		mayEnd = mayEnd && best.mayEnd
	}
	z := f.rule(w, operands)
	w.check(z, midway)
	if lead := z.Lo().LeadingExp(); !holdsZero(z) {
		w.span = max(w.span, lead, -lead)
	}
	return &enclosure{z, w.c.Prec, w.span, mayEnd || z.IsPoint()}
}
