package complexmath

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// A formula is one function of x + iy, on each kind of real number.
type formula struct {
	short    func(x, y ball.Short) (re, im ball.Short)
	long     func(x, y long) (re, im long)
	expanded func(x, y expansion) (re, im expansion)
}

type (
	short = ball.Short
	long  = ball.Long
)

// A result gathers the parts of op as they are decided.
type result struct {
	Complex
	hasRe, hasIm bool
}

const (
	// maxExp bounds the leading exponent of an operand, so that those of the powers in a formula fit a word.
	maxExp = 1e15
	// maxAngleBits bounds what is reduced by π to 10^10,000.
	maxAngleBits = 10_000*math.Ln10/math.Ln2 + 1e-6
)

// round rounds the formula at z, which may lose so many bits more than is usual.
func (f *formula) round(c ziv.Evaluator, op string, z Complex, loss int64) Complex {
	var r result
	if c.TriesShort() && r.fromShort(c, pairOf(f.short(c.EncloseShort(z.Re), c.EncloseShort(z.Im)))) {
		return r.Complex
	}
	return r.refine(c, op, loss, []Complex{z},
		func(a *ball.Arithmetic) (re, im long) { return f.long(c.EncloseLong(a, z.Re), c.EncloseLong(a, z.Im)) },
		func(e *expander) (re, im expansion) { return f.expanded(e.of(z.Re), e.of(z.Im)) })
}

func pairOf(re, im short) [2]short { return [2]short{re, im} }

// fromShort reports whether both parts are then decided.
func (r *result) fromShort(c ziv.Evaluator, z [2]short) bool {
	r.Re, r.hasRe = c.RoundShort(z[0])
	r.Im, r.hasIm = c.RoundShort(z[1])
	return r.hasRe && r.hasIm
}

// take rounds the parts of r that are not decided, and reports whether both then are.
func take[T ball.Real[T]](r *result, re, im T, round func(T) (z number, done bool)) bool {
	if !r.hasRe {
		r.Re, r.hasRe = round(re)
	}
	if !r.hasIm {
		r.Im, r.hasIm = round(im)
	}
	return r.hasRe && r.hasIm
}

// refine decides what is left, by one round on balls and then on expansions.
//
// Those decide by the time that the precision covers a few times the operands and any angle, unless more exact terms cancel than
// they keep. No such operands are known, but if there are any, they are refused.
func (r *result) refine(c ziv.Evaluator, op string, loss int64, operands []Complex, first func(a *ball.Arithmetic) (re, im long), later func(e *expander) (re, im expansion)) Complex {
	for _, z := range operands {
		if !z.Re.IsZero() && integer.Abs(c.Base.LeadingExp(z.Re)) > maxExp || !z.Im.IsZero() && integer.Abs(c.Base.LeadingExp(z.Im)) > maxExp {
			return refused(c, op, "the exponent of a part is beyond ±10^15")
		}
	}
	rounds := 0
	round := func(a *ball.Arithmetic) bool {
		if rounds++; rounds == 1 {
			re, im := first(a)
			return take(r, re, im, func(x long) (number, bool) { return roundLong(c, op, a, x) })
		}
		re, im := later(newExpander(c.Base, a))
		return take(r, re, im, func(x expansion) (number, bool) { return x.round(c, op) })
	}
	if !c.Refine(op, ziv.FormulaBits+loss, min(64*reach(c, operands...)+4*loss, fault.MaxBits/4), round) {
		return NaN()
	}
	return r.Complex
}

// roundLong rounds x, if it is known well enough.
func roundLong(c ziv.Evaluator, op string, a *ball.Arithmetic, x long) (z number, done bool) {
	switch limit, sign := int64(surelyBeyond*rounding.MaxExp*c.BitsPerDigit()), scaled.SignOf(x.Negative()); {
	case x.Ball.Vague():
		return z, false
	case x.Ball.Top() > limit:
		return c.Overflow(op, sign), true
	case x.Ball.Top() < -limit:
		return c.Underflow(op, sign), true
	}
	return c.RoundBall(op, a, x.Ball)
}

func refused(c ziv.Evaluator, op, reason string) Complex {
	c.Invalid(op, reason)
	return NaN()
}

// exactly serves Prec 0, for a result that has at most so many bits if it is exact.
func exactly(c ziv.Evaluator, op string, bits int64, f func(c ziv.Evaluator) Complex) Complex {
	probe := &rounding.Settings{Prec: int(min(bits, rounding.MaxPrec))}
	if z := f(ziv.For(probe, c.Base)); probe.Flags == 0 {
		return Round(c, op, z)
	}
	c.NotExact(op)
	return NaN()
}
