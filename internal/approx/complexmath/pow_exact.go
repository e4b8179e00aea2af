package complexmath

import (
	"math"
	"math/cmplx"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// For a rational u, z^u has a rational part only if z has an exact root of the degree of its denominator, or else if z lies on an axis or
// a diagonal and the part is 0. An exponent that is not real is believed to give none but such zeros.

// A power is z^w, taken apart so that what is exact stays so. z is base·(1 + i·slope), for a slope that is 0 or negligible.
type power struct {
	z, w, base Complex

	// base^Re(w) is root^count if count ≠ 0.
	root  Complex
	count int64
	// If not, and the base lies on an axis or a diagonal, its angle times Re(w) is turns.
	turns    elementary.Turns
	hasTurns bool
}

func newPower(c ziv.Evaluator, z, w Complex) *power {
	p := &power{z: z, w: w, base: z}
	share := justBeyond
	if c.Top(w.Im) > 50 { // the other factor may then be cut to maxPower
		share = wellInside
	}
	// A whole power is a polynomial, which the series for the slope would only approach.
	n, whole := c.Base.MachineInt(w.Re).Int64()
	split := gap(c, z) > reach(c, z, w) && !(whole && n != 0 && shareOfRange(c, z, n) < share)
	switch {
	case split && c.Base.CmpAbs(z.Re, z.Im) > 0:
		p.base.Im = scaled.Special(z.Im.SignBit())
	case split:
		p.base.Re = number{}
	}
	if root, count, exact := rationalPower(c, p.base, w.Re); exact && shareOfRange(c, root, count) < share {
		p.root, p.count = root, count
	} else if p.hasTurns = p.base.onAxis() || c.Base.CmpAbs(z.Re, z.Im) == 0; p.hasTurns {
		eighths := int64(math.Round(cmplx.Phase(standIn(c, p.base)) / (math.Pi / 4)))
		p.turns = elementary.QuarterTurns(c, c.UnroundedProduct(w.Re, half(c, c.Base.FromInt64(eighths))))
	}
	return p
}

// logOf respects the sign of a zero on the cut.
func (e *expander) logOf(z Complex) (size, angle expansion) {
	size, angle = log(e.of(z.Re), e.of(z.Im.Abs()))
	return size, ball.NegIf(angle, z.Im.Negative())
}

func (p *power) expanded(e *expander) (re, im expansion) {
	u, v := e.of(p.w.Re), e.of(p.w.Im)
	_, slope := div(e.of(p.z.Re), e.of(p.z.Im), e.of(p.base.Re), e.of(p.base.Im))
	if p.base.onAxis() == p.z.onAxis() {
		slope = e.ofInt(0)
	}
	size, angle := log(e.ofInt(1), slope)
	size, angle = mul(size, angle, u, v)

	baseSize, baseAngle := e.logOf(p.base)
	size, angle = size.Sub(v.Mul(baseAngle)), angle.Add(v.Mul(baseSize))
	switch {
	case p.count != 0:
		x, y := powInt(e.of(p.root.Re), e.of(p.root.Im), p.count)
		re, im = exp(size, angle)
		return mul(x, y, re, im)
	case p.hasTurns:
		re, im = exp(size.Add(u.Mul(baseSize)), angle.Add(e.of(p.turns.Rest).Mul(e.ofBall(e.a.Pi().Scale(-1)))))
		for range p.turns.Count {
			re, im = im.Neg(), re
		}
		return re, im
	}
	return exp(size.Add(u.Mul(baseSize)), angle.Add(u.Mul(baseAngle)))
}

// rationalPower returns z^u as root^count, if there is such a root and u ≠ 0 is a fraction of two words.
func rationalPower(c ziv.Evaluator, z Complex, u number) (root Complex, count int64, exact bool) {
	u = c.Base.Reduce(u)
	places := max(-u.Exp(), 0)
	if u.IsZero() || places > 62 || c.Top(u) > 70 {
		return root, 0, false
	}
	fraction := newExpander(c.Base, nil).term(c.Base.Scale(u, places), c.Base.Power(uint64(places)))
	count, fits := c.Base.MachineInt(fraction.num).Int64()
	degree, degreeFits := fraction.den.Int().Int64()
	if !fits || !degreeFits {
		return root, 0, false
	}
	root, exact = exactRoot(c, z, degree)
	return root, count, exact
}

// onGrid returns z as whole·B^(degree·exp), for whole parts without a common zero if the degree is 1.
func onGrid(c ziv.Evaluator, z Complex, degree int64) (whole Complex, exp int64) {
	exp = math.MaxInt64
	for _, x := range [2]number{z.Re, z.Im} {
		if !x.IsZero() {
			exp = min(exp, c.Base.Reduce(x).Exp())
		}
	}
	exp = (exp - (exp%degree+degree)%degree) / degree
	return scale(c, Complex{c.Base.Reduce(z.Re), c.Base.Reduce(z.Im)}, -exp*degree), exp
}

func scale(c ziv.Evaluator, z Complex, n int64) Complex {
	part := func(x number) number {
		if x.IsZero() {
			return scaled.Special(x.SignBit())
		}
		return c.Base.Scale(x, n)
	}
	return Complex{part(z.Re), part(z.Im)}
}

// exactRoot finds the principal root, if its parts end. That of a Gaussian integer is another, so it is the one nearest to an estimate.
// Its powers grow by a bit each at least, but for factors of 1 + i, and their parts lie no further apart than they are long.
func exactRoot(c ziv.Evaluator, z Complex, degree int64) (root Complex, exact bool) {
	switch x, most := c.Base.Reduce(z.Re), 2*length(z)+8; {
	case degree == 1:
		return z, true
	case z.Im.IsZero() && !x.Negative() && x.BitLen() == 1:
		return Complex{Re: scaled.Unit(x.Exp() / degree)}, x.Exp()%degree == 0
	case degree > most || gap(c, z) > most:
		return root, false
	}
	whole, shift := onGrid(c, z, degree)
	e := newExpander(c.Base, &ball.Arithmetic{Bits: int(log2Size(c, whole))/int(degree) + 128})
	defer e.a.Free()
	size, angle := e.logOf(whole)
	x, y := exp(size.Div(e.ofInt(degree)), angle.Div(e.ofInt(degree)))
	nearest := func(x expansion) number {
		v := x.long()
		return c.Base.New(scaled.SignOf(v.Negative()), e.a.Floor(ball.NegIf(v, v.Negative()).Scale(1).AddInt(1).Scale(-1).Ball), 0)
	}
	root = Complex{nearest(x), nearest(y)}
	power := unroundedPower(c, root, uint64(degree))
	return scale(c, root, shift), c.Base.Cmp(power.Re, whole.Re) == 0 && c.Base.Cmp(power.Im, whole.Im) == 0
}
