package intervalmath

import (
	"fmt"

	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// The guard digits of Evaluate, by base. They double in each round, up to the last or to the precision itself.
var (
	firstGuard = [...]int{scaled.Binary: 32, scaled.Decimal: 10}
	lastGuard  = [...]int{scaled.Binary: 1 << 15, scaled.Decimal: 10_000}
)

// Evaluate rounds the value of a formula.
//
// A step that raised Invalid may have done so only because its operand was wide. So that round decides nothing, unless nothing was left of the operand.
func Evaluate(c ziv.Evaluator, formula func(w *rounding.Settings) Interval) number {
	const op = "Evaluate"
	most := min(c.Prec+max(c.Prec, lastGuard[c.Base]), rounding.MaxPrec)
	if c.ExactOnly() {
		most = 0
	}
	for guard := firstGuard[c.Base]; !c.Rejects(op, 0); guard *= 2 {
		w := c.Working(min(c.Prec+guard, most))
		x := formula(w)
		if c.Cancelled(op) {
			break
		}
		if w.Flags&rounding.Invalid == 0 && !x.IsEmpty() {
			if z, decided := roundBothEnds(c, op, x); decided {
				return z
			}
		}
		if x.IsEmpty() || w.Prec == most || w.Prec == 0 {
			return c.Invalid(op, undecided(c.Base, w, x))
		}
	}
	return scaled.NaN()
}

// roundBothEnds rounds x, if all of it rounds to the same number with the same sign. It raises Inexact unless x is that number alone.
func roundBothEnds(c ziv.Evaluator, op string, x Interval) (z number, decided bool) {
	if x.IsPoint(c.Base) {
		return c.Round(op, x.Lo), true
	}
	trial := new(*c.Settings).In(c.Base)
	lo, hi := trial.Round(op, x.Lo), trial.Round(op, x.Hi)
	if x.Hi.IsZero() { // it stands for the negative numbers next to it
		hi = hi.Neg()
	}
	if c.ExactOnly() || c.Base.Cmp(lo, hi) != 0 || lo.Form() != hi.Form() {
		return z, false
	}
	*c.Settings = *trial.Settings
	c.Flags |= rounding.Inexact
	if hi.Exp() < lo.Exp() { // a decimal end that needed no rounding has fewer digits
		return hi, true
	}
	return lo, true
}

// undecided says why the last round, which gave x, is of no use.
func undecided(b scaled.Base, w *rounding.Settings, x Interval) string {
	reached := fmt.Sprintf("at the limit of %d working %s, ", w.Prec, [...]string{scaled.Binary: "bits", scaled.Decimal: "digits"}[b])
	switch failure := w.Failure(); {
	case x.IsEmpty() && failure == "":
		return "the formula gives the empty interval"
	case x.IsEmpty():
		return "the formula has no value: " + failure
	case w.ExactOnly() && failure == "":
		return "Prec is 0 and the formula does not give a single number"
	case w.ExactOnly():
		return failure
	case failure != "":
		return reached + "a step still fails: " + failure
	}
	return reached + "the ends of " + Brief(b, x) + " still round differently; the value may lie exactly on a rounding boundary, or an input may be too wide"
}
