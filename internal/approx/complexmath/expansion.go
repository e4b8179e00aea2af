package complexmath

import (
	"cmp"
	"slices"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/core/integer"
)

// An expansion is a sum of a few exact terms, and perhaps a ball. Each of those is less than the one before by the precision or more,
// so 1 + 10^−1000000 takes two short terms. What is rational stays exact for as long as it is short, and so cancels without loss.
type expansion struct {
	e     *expander
	terms []term
	rough bool       // whether there is a rest
	rest  *ball.Ball // which is never changed
}

// maxTerms is how deep exact terms can cancel. It is also the degree of the series for a tiny argument.
const maxTerms = 6

func (e *expander) of(x number) expansion {
	if x.IsZero() {
		return expansion{e: e}
	}
	return e.ofTerm(e.term(x, integer.Word(1)))
}

func (e *expander) ofInt(n int64) expansion { return e.of(e.Base.FromInt64(n)) }

func (e *expander) ofTerm(t term) expansion { return expansion{e: e, terms: []term{t}}.settled() }

func (e *expander) ofBall(v *ball.Ball) expansion { return expansion{e: e, rough: true, rest: v} }

func (x expansion) isZero() bool { return len(x.terms) == 0 && !x.rough }

// plus returns x with more in its rest.
func (x expansion) plus(v *ball.Ball) expansion {
	if x.rough {
		v = x.e.a.Add(x.rest, v)
	}
	x.rough, x.rest = true, v
	return x
}

// long returns all of x as one ball.
func (x expansion) long() long {
	if x.isZero() {
		return x.e.a.Long(x.e.a.Int(0))
	}
	for _, t := range x.terms {
		x = x.plus(x.e.enclose(t))
	}
	return x.e.a.Long(x.rest)
}

// settled joins the terms that are near in size, and moves to the rest those that are too many, too long or near to it.
func (x expansion) settled() expansion {
	pending, apart := x.terms, int64(x.e.a.Bits)
	for x.terms = nil; len(pending) > 0; {
		slices.SortFunc(pending, func(s, t term) int { return cmp.Compare(t.top, s.top) })
		first := pending[0]
		if pending = pending[1:]; len(pending) > 0 && pending[0].top > first.top-apart {
			var nonzero bool
			if pending[0], nonzero = x.e.sum(first, pending[0]); !nonzero {
				pending = pending[1:]
			}
		} else if len(x.terms) < maxTerms && int64(first.num.BitLen()+first.den.BitLen()) <= 4*apart {
			x.terms = append(x.terms, first)
		} else {
			x = x.plus(x.e.enclose(first))
		}
	}
	for n := len(x.terms); n > 0 && x.rough && (x.rest == nil || x.rest.MaxTop() > x.terms[n-1].top-apart); n-- {
		x = x.plus(x.e.enclose(x.terms[n-1]))
		x.terms = x.terms[:n-1]
	}
	return x
}

func (x expansion) Negative() bool {
	if len(x.terms) > 0 {
		return x.terms[0].num.Negative()
	}
	return x.long().Negative()
}

func (x expansion) Neg() expansion {
	x.terms, x.rest = slices.Clone(x.terms), x.e.a.Copy(x.rest).Negate()
	for i, t := range x.terms {
		x.terms[i].num = t.num.Neg()
	}
	return x
}

func (x expansion) Add(y expansion) expansion {
	if x.terms = slices.Concat(x.terms, y.terms); y.rough {
		x = x.plus(y.rest)
	}
	return x.settled()
}

func (x expansion) Sub(y expansion) expansion { return x.Add(y.Neg()) }

func (x expansion) AddInt(n int64) expansion { return x.Add(x.e.ofInt(n)) }

func (x expansion) Mul(y expansion) expansion {
	z := expansion{e: x.e}
	if x.isZero() || y.isZero() {
		return z
	}
	for _, s := range x.terms {
		for _, t := range y.terms {
			z.terms = append(z.terms, x.e.product(s, t))
		}
	}
	if x.rough {
		z = z.plus(x.e.a.Mul(x.rest, y.long().Ball))
	}
	if x.rough = false; y.rough && len(x.terms) > 0 {
		z = z.plus(x.e.a.Mul(x.long().Ball, y.rest))
	}
	return z.settled()
}

func (x expansion) Scale(twos int64) expansion {
	if twos < 0 {
		return x.Div(x.e.ofInt(1 << -twos))
	}
	return x.Mul(x.e.ofInt(1 << twos))
}

// Div is long division, a term at a time.
func (x expansion) Div(y expansion) expansion {
	z := expansion{e: x.e}
	for step := 0; step < maxTerms && len(x.terms) > 0 && len(y.terms) > 0; step++ {
		digit := x.e.ofTerm(x.e.quotient(x.terms[0], y.terms[0]))
		z, x = z.Add(digit), x.Sub(digit.Mul(y))
	}
	if x.isZero() {
		return z
	}
	return z.Add(x.e.ofBall(x.long().Div(y.long()).Ball))
}

func (x expansion) Inv() expansion { return x.e.ofInt(1).Div(x) }

// Sqrt is the like for x > 0. Whatever z it has found, the root is z + (x − z²)/(√x + z).
func (x expansion) Sqrt() expansion {
	var first term
	exact := len(x.terms) > 0
	if exact {
		first, exact = x.e.root(x.terms[0])
	}
	whole := x.long().Sqrt()
	if !exact {
		return x.e.ofBall(whole.Ball)
	}
	z := x.e.ofTerm(first)
	left := x.Sub(z.Mul(z))
	for step := 1; step < maxTerms && len(left.terms) > 0; step++ {
		digit := x.e.ofTerm(x.e.quotient(left.terms[0], first)).Scale(-1)
		z, left = z.Add(digit), left.Sub(digit.Mul(z.Scale(1).Add(digit)))
	}
	if left.isZero() {
		return z
	}
	return z.Add(x.e.ofBall(left.long().Div(whole.Add(z.long())).Ball))
}
