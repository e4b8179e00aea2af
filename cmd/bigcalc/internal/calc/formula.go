package calc

import (
	"slices"
	"sync/atomic"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/sbig"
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
	num, den := bfloat.New[ufloat.Base10](v.num, 0), bfloat.New[ufloat.Base10](v.den, 0)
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
	w.check()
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

// decide returns round(x) for a formula x, at rising precision, where round is monotonic and
// yields at most prec digits or an integer. It also reports whether x is exactly that.
//
// No precision shows that √2·√2 is not a hair off 2. So once the precision is far beyond all that
// went into the formula, a number that still cannot be told from a short decimal is taken for it.
func (e *evaluation) decide(x *formula, prec int, round func(bfloat.Decimal) bfloat.Decimal) (z bfloat.Decimal, exact bool) {
	settling := false
	for guard := firstGuardDigits; ; {
		digits := prec + guard
		v, doubt := e.enclose(x, digits, settling)
		if doubt == nil {
			if z = round(v.lo); z.Equal(round(v.hi)) {
				return z, z.Equal(v.lo) && z.Equal(v.hi)
			}
			if short, ok := v.shortDecimal(digits); ok && settling {
				z = round(short)
				return z, z.Equal(short)
			}
			doubt = &refusal{here, "the digits cannot be settled with a million guard digits"}
		} else if settling {
			panic(*doubt)
		}
		enough := int64(prec) + 1000 + 8*min(v.span, maxGuardDigits)
		if guard >= prec+maxGuardDigits || v.span > maxGuardDigits && guard > 1000 {
			panic(*doubt)
		}
		guard = int(min(4*int64(guard), int64(prec+maxGuardDigits)))
		settling = int64(guard) >= enough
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
		e.decide(x.formula, e.options.Prec, func(bfloat.Decimal) bfloat.Decimal { return bfloat.Decimal{} })
	}
}

// roundToInteger returns x rounded to a whole number.
func (e *evaluation) roundToInteger(x value, mode bfloat.Mode) sbig.Int {
	n, _ := e.integerNear(x, mode)
	return n
}

func (e *evaluation) integerNear(x value, mode bfloat.Mode) (n sbig.Int, exact bool) {
	if x.isInteger() {
		return x.num, true
	}
	c := bfloat.DecimalContext{Mode: mode}
	round := func(d bfloat.Decimal) bfloat.Decimal {
		if d.LeadingExp() > MaxPrec/10 && !d.IsZero() {
			fail(here, "the number is too large to write out as an integer")
		}
		return c.Quantize(d, 0)
	}
	var z bfloat.Decimal
	if x.formula == nil {
		// A quarter, a half or three quarters stands for the fraction.
		floor, rest := x.num.FloorDivMod(x.den)
		z = c.Quantize(bfloat.New[ufloat.Base10](floor.MulInt64(100).AddInt64(50+25*int64(rest.Lsh(1).Cmp(x.den))), -2), 0)
	} else {
		size := 0
		if rough, doubt := e.enclose(x.formula, firstGuardDigits, false); doubt == nil {
			size = round(rough.abs().lo).Digits()
		}
		z, exact = e.decide(x.formula, size, round)
	}
	n, err := z.Int()
	if err != nil {
		panic(err)
	}
	return n, exact
}

// wholeNumber returns x, and refuses it in the given role unless it is an integer.
func (e *evaluation) wholeNumber(x value, role string) sbig.Int {
	n, exact := e.integerNear(x, bfloat.ToZero)
	if !exact {
		fail(here, "%s must be an integer", role)
	}
	return n
}
