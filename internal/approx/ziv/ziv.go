// Package ziv rounds correctly the value of a formula on balls, under the rules of a context.
//
// A function first settles its special, exact and negligible cases, and then hands Approximate a formula.
// Package elementary has examples.
package ziv

import (
	"sync"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
)

// number is a value of either base.
type number = scaled.Float

// An Evaluator is a Rounder that can also round the value of a formula.
type Evaluator struct{ rounding.Rounder }

// For returns the Evaluator for a context and its base. A watch covers all that it does.
func For(c *rounding.Settings, b scaled.Base) Evaluator {
	return Evaluator{rounding.Rounder{Settings: c, Base: b, Watched: true}}
}

// A Formula encloses a result, at the arithmetic's precision less what it loses.
type Formula func(a *ball.Arithmetic) *ball.Ball

// FormulaBits is what a formula of a handful of operations loses.
const FormulaBits = 16

// spareBits cover a kernel's error of 7 bits and the bit that rounding reads, and leave about one first round in
// thirty undecided, or far fewer unless the precision nearly fills its words.
const spareBits = 14

// maxKeptBits is the precision up to which an Arithmetic goes back to the pool, with its scratch.
const maxKeptBits = 1 << 14

var arithmetics = sync.Pool{New: func() any { return new(ball.Arithmetic) }}

// Approximate is Ziv's strategy: it evaluates a formula, which is expected to lose `loss`
// bits, at rising precision until the rounding is certain.
//
// That ends because the caller has dealt with every exact case. The value then has more than
// Prec + 3 digits, and so lies strictly inside a gap between two such numbers. Every point of
// that gap rounds as it does, in any mode and with the same flags.
func (c Evaluator) Approximate(op string, loss int64, f Formula) (z number) {
	round := func(a *ball.Arithmetic) (done bool) {
		z, done = c.RoundBall(op, a, f(a))
		return done
	}
	if !c.Refine(op, loss, fault.MaxBits/4, round) {
		return scaled.NaN()
	}
	return z
}

// Refine is the loop of Approximate, for any round. It fails op at Prec 0, if a watch ends, or if mostBits are too few.
func (c Evaluator) Refine(op string, loss, mostBits int64, round func(a *ball.Arithmetic) (done bool)) (ok bool) {
	if c.ExactOnly() {
		c.NotExact(op)
		return false
	}
	bits := int64(c.Precision())
	if c.Base == scaled.Decimal {
		bits = digits.Log2Of10(bits + 3) // two more digits, and the changes of base
	}
	for bits += spareBits + loss; bits <= mostBits; bits += max(bits/2, 64) {
		if done, finished := c.attempt(op, int(bits), round); done || !finished {
			return finished
		}
	}
	c.Invalid(op, "the precision needed is beyond the limit")
	return false
}

// attempt runs one round, which is finished unless the watch ends.
func (c Evaluator) attempt(op string, bits int, round func(a *ball.Arithmetic) bool) (done, finished bool) {
	a := arithmetics.Get().(*ball.Arithmetic)
	a.Bits = bits
	if c.Watcher() == nil {
		done, finished = round(a), true
	} else {
		finished = c.runWatched(op, a, func() { done = round(a) })
	}
	if bits > maxKeptBits {
		a.Free()
	} else {
		a.Reset()
		arithmetics.Put(a)
	}
	return done, finished
}

// RoundBall rounds the value in z, if all of z agrees on its first Prec + 1 to Prec + 3 digits.
func (c Evaluator) RoundBall(op string, a *ball.Arithmetic, z *ball.Ball) (result number, certain bool) {
	if z.Vague() {
		return result, false
	}
	observe(z)
	m, exp := z.Mid()
	if c.Base == scaled.Binary {
		certain = z.Agrees(z.Top() - int64(c.Precision()) - 1)
	} else {
		exp = digits.Log10Of2(z.Top()-1) - int64(c.Precision())
		if integer.Abs(exp) > 1<<30 {
			exp-- // the logarithm may be one too large
		}
		whole := a.Scale10(z, -exp)
		certain = whole.Agrees(0)
		if certain {
			words, point := whole.Mid()
			m = nat.ShiftedDown(&a.Stack, words, uint(-point))
		}
	}
	if !certain {
		return result, false
	}
	if last := exp + int64(nat.BitLen(m)); c.Spans(exp, last) {
		c.Flags |= rounding.Inexact
		result, _ = c.Base.RoundWords(scaled.SignOf(z.Negative()), m, exp, true, c.Prec, c.Mode)
		return result, true
	}
	return c.Finish(op, func(prec int, mode scaled.Mode) (number, bool) {
		return c.Base.RoundWords(scaled.SignOf(z.Negative()), m, exp, true, prec, mode)
	}, nil), true
}

// Enclose returns x ≠ 0 as a ball.
func (c Evaluator) Enclose(a *ball.Arithmetic, x number) *ball.Ball {
	m, exp := x.Stored()
	if c.Base == scaled.Binary {
		return a.Exact(x.Negative(), m, exp)
	}
	return a.Scale10(a.Exact(x.Negative(), m, 0), exp)
}

// EncloseLong is Enclose for a generic formula. Of a zero it knows nothing.
func (c Evaluator) EncloseLong(a *ball.Arithmetic, x number) ball.Long {
	if x.IsZero() {
		return a.Long(nil)
	}
	return a.Long(c.Enclose(a, x))
}

// EnclosePlaces is Enclose with an absolute error, for an argument whose whole part a reduction cancels.
func (c Evaluator) EnclosePlaces(a *ball.Arithmetic, x number) *ball.Ball {
	whole := int(max(c.Top(x), 0))
	a.Bits += whole
	z := c.Enclose(a, x)
	a.Bits -= whole
	return z
}
