package rat

import (
	"cmp"
	"slices"

	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/sbig"
)

// ContinuedFraction returns the terms of x = a₀ + 1/(a₁ + 1/(a₂ + …)). The first term is the floor of x, and the others
// are positive. If there are several terms, the last is above 1. It takes the time of a GCD.
func (x Rat) ContinuedFraction() []sbig.Int {
	floor, rest := x.num.FloorDivMod(x.Denom())
	terms := []sbig.Int{floor}
	for _, q := range integer.Naturals(integer.Default).Quotients(integer.Nat(x.Denom().Magnitude()), integer.Nat(rest.Magnitude())) {
		terms = append(terms, sbig.Int(q.Int()))
	}
	return terms
}

// FromContinuedFraction undoes [Rat.ContinuedFraction]. It panics with [ubig.ErrDomain] if there are no
// terms, or one after the first is not positive.
func FromContinuedFraction(terms ...sbig.Int) Rat {
	if len(terms) == 0 || slices.ContainsFunc(terms[1:], func(a sbig.Int) bool { return a.Sign() <= 0 }) {
		panic(fault.With(fault.ErrDomain, "a continued fraction needs a first term, and positive ones after it"))
	}
	c := convergentsOf(terms)
	return lowest(c.p, c.q)
}

// convergents are the fractions p/q for some terms, and p0/q0 for all but the last of them. As the matrix
// (p p0; q q0) they are the product of (a 1; 1 0) over the terms. Its determinant is ±1, so any sum of
// its columns with coprime weights is in lowest terms.
type convergents struct{ p, p0, q, q0 sbig.Int }

// convergentsOf multiplies halves, so that the long products are balanced.
func convergentsOf(terms []sbig.Int) convergents {
	if len(terms) == 1 {
		return convergents{p: terms[0], p0: sbig.New(1), q: sbig.New(1)}
	}
	half := len(terms) / 2
	return convergentsOf(terms[:half]).then(convergentsOf(terms[half:]))
}

func (c convergents) then(d convergents) convergents {
	return convergents{
		p: c.p.Mul(d.p).Add(c.p0.Mul(d.q)), p0: c.p.Mul(d.p0).Add(c.p0.Mul(d.q0)),
		q: c.q.Mul(d.p).Add(c.q0.Mul(d.q)), q0: c.q.Mul(d.p0).Add(c.q0.Mul(d.q0)),
	}
}

// Nearest returns the fraction nearest to x whose denominator is at most maxDenom: for π and 1,000 that is 355/113. A
// tie goes to the lesser denominator, and then to the lesser number. It takes about as long as a GCD of numbers of the
// size of maxDenom. It panics with [ubig.ErrDomain] if maxDenom is below 1.
func (x Rat) Nearest(maxDenom sbig.Int) Rat {
	if maxDenom.Sign() <= 0 {
		panic(fault.With(fault.ErrDomain, "a denominator must be positive"))
	}
	if x.Denom().Cmp(maxDenom) <= 0 {
		return x
	}
	// Candidates lie at least 1/maxDenom² apart. So the two around a number within a quarter of that
	// from x include the nearest to x.
	bits := 2*uint(maxDenom.BitLen()) + 2
	terms := scaledBy(x.num.Lsh(bits).FloorDiv(x.den), scaled.Binary, -int64(bits)).ContinuedFraction()

	// One of the two is the last convergent within the bound, which bisection finds.
	c := convergentsOf(terms[:1])
	for terms = terms[1:]; len(terms) > 0; {
		half := (len(terms) + 1) / 2
		if next := c.then(convergentsOf(terms[:half])); next.q.Cmp(maxDenom) <= 0 {
			c, terms = next, terms[half:]
		} else {
			terms = terms[:half-1]
		}
	}
	// The other goes as far towards the next convergent as the bound allows.
	k := maxDenom.Sub(c.q0).Quo(c.q)
	p, q := k.Mul(c.p).Add(c.p0), k.Mul(c.q).Add(c.q0)

	// |x − p/q|·q·den is |num·q − p·den|, which takes no GCD.
	gap := func(p, q sbig.Int) sbig.Int { return x.num.Mul(q).Sub(p.Mul(x.den)) }
	if cmp.Or(gap(p, q).Mul(c.q).CmpAbs(gap(c.p, c.q).Mul(q)), q.Cmp(c.q), p.Cmp(c.p)) < 0 {
		return lowest(p, q)
	}
	return lowest(c.p, c.q)
}

// Simplest returns the fraction from lo to hi, both included, that has the least denominator. If several have it,
// Simplest returns the one nearest to zero. For example, from 3.14 to 3.15 it returns 22/7. It takes the time of a GCD,
// and panics with [ubig.ErrDomain] if lo > hi.
func Simplest(lo, hi Rat) Rat {
	switch {
	case lo.Cmp(hi) > 0:
		panic(fault.With(fault.ErrDomain, "the interval is empty"))
	case hi.Sign() < 0:
		return Simplest(hi.Neg(), lo.Neg()).Neg()
	case lo.Sign() <= 0:
		return Rat{}
	}
	// The result shares their terms until a whole number lies between what is left of the two. Each step
	// inverts those, and so swaps which is the lesser.
	lesser, greater := lo.ContinuedFraction(), hi.ContinuedFraction()
	for i := 0; i < len(lesser)-1; i++ {
		if greater[i].Cmp(lesser[i]) > 0 {
			return FromContinuedFraction(append(lesser[:i], lesser[i].AddInt64(1))...)
		}
		lesser, greater = greater, lesser
	}
	return FromContinuedFraction(lesser...)
}
