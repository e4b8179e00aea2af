package plane

import (
	"math"
	"math/cmplx"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/scaled"
)

// sumOfProducts returns a·b + x·y, for finite operands.
func sumOfProducts(c ziv.Evaluator, op string, a, b, x, y number) number {
	return c.FiniteSum(op, c.UnroundedProduct(a, b), c.UnroundedProduct(x, y))
}

// Mul returns z·w.
func Mul(c ziv.Evaluator, z, w Complex) Complex {
	const op = "Mul"
	switch c.Watched = false; {
	case c.Rejects(op, 0):
		return NaN()
	case !z.IsFinite() || !w.IsFinite():
		return infiniteProduct(c, op, z, w)
	}
	return Complex{sumOfProducts(c, op, z.Re, w.Re, z.Im.Neg(), w.Im), sumOfProducts(c, op, z.Re, w.Im, z.Im, w.Re)}
}

// infiniteProduct follows Annex G: where the parts of an infinite product would both be NaN, it has the direction of what is known.
func infiniteProduct(c ziv.Evaluator, op string, z, w Complex) Complex {
	x, y := standIn(c, z), standIn(c, w)
	product := x * y
	if math.IsNaN(real(product)) && math.IsNaN(imag(product)) && (z.IsInf() || w.IsInf()) {
		known := direction(x) * direction(y)
		product = complex(math.Inf(1)*real(known), math.Inf(1)*imag(known))
	}
	return ofStandIn(c, op, product, z, w)
}

// direction returns v with 0 for each part that is NaN or beside an infinity, and 1 for that.
func direction(v complex128) complex128 {
	part := func(f float64) float64 {
		switch {
		case math.IsInf(f, 0):
			return math.Copysign(1, f)
		case math.IsNaN(f) || cmplx.IsInf(v):
			return 0
		}
		return f
	}
	return complex(part(real(v)), part(imag(v)))
}

// Sqr returns z².
func Sqr(c ziv.Evaluator, z Complex) Complex { return Mul(c, z, z) }

// FMA returns z·w + u.
func FMA(c ziv.Evaluator, z, w, u Complex) Complex {
	const op = "FMA"
	if c.Watched = false; !z.IsFinite() || !w.IsFinite() {
		product := infiniteProduct(c, op, z, w)
		return Complex{c.Sum(op, []number{product.Re, u.Re}), c.Sum(op, []number{product.Im, u.Im})}
	}
	return Complex{
		c.Sum(op, []number{c.UnroundedProduct(z.Re, w.Re), c.UnroundedProduct(z.Im.Neg(), w.Im), u.Re}),
		c.Sum(op, []number{c.UnroundedProduct(z.Re, w.Im), c.UnroundedProduct(z.Im, w.Re), u.Im}),
	}
}

// Norm returns |z|².
func Norm(c ziv.Evaluator, z Complex) number {
	const op = "Norm"
	switch c.Watched = false; {
	case z.IsInf() && !c.Rejects(op, 0):
		return scaled.Inf(scaled.Plus)
	case c.Rejects(op, z.Re.Form()|z.Im.Form()):
		return scaled.NaN()
	}
	return sumOfProducts(c, op, z.Re, z.Re, z.Im, z.Im)
}

// Div returns z/w.
func Div(c ziv.Evaluator, z, w Complex) Complex {
	const op = "Div"
	switch c.Watched = false; {
	case c.Rejects(op, 0):
		return NaN()
	case w.IsZero() && z.IsFinite() && !z.IsZero():
		c.Pole(op, scaled.Plus)
		return ofStandIn(c, op, standIn(c, z)/standIn(c, w), NaN())
	case !z.IsFinite() || !w.IsFinite() || w.IsZero():
		return ofStandIn(c, op, standIn(c, z)/standIn(c, w), z, w)
	case max(gap(c, z), gap(c, w)) <= reach(c, z, w):
		return nearQuotient(c, op, z, w)
	case c.ExactOnly():
		return exactly(c, op, 4*reach(c, z, w), func(c ziv.Evaluator) Complex { return Div(c, z, w) })
	}
	var r result
	return r.refine(c, op, 0, []Complex{z, w},
		func(a *ball.Arithmetic) (re, im long) {
			return div(longOf(c, a, z.Re), longOf(c, a, z.Im), longOf(c, a, w.Re), longOf(c, a, w.Im))
		},
		func(e *expander) (re, im expansion) { return div(e.of(z.Re), e.of(z.Im), e.of(w.Re), e.of(w.Im)) })
}

// nearQuotient divides exact sums.
func nearQuotient(c ziv.Evaluator, op string, z, w Complex) Complex {
	sum := func(a, b, x, y number) number {
		return c.UnroundedSum(c.UnroundedProduct(a, b), c.UnroundedProduct(x, y))
	}
	below := sum(w.Re, w.Re, w.Im, w.Im)
	return Complex{c.Quotient(op, sum(z.Re, w.Re, z.Im, w.Im), below), c.Quotient(op, sum(z.Im, w.Re, z.Re.Neg(), w.Im), below)}
}

var sqrtFormula = formula{sqrt[short], sqrt[long], sqrt[expansion]}

// Sqrt returns the root whose real part is not negative.
func Sqrt(c ziv.Evaluator, z Complex) Complex {
	const op = "Sqrt"
	if w, done := atInfinity(c, op, z, cmplx.Sqrt); done {
		return w
	}
	root := func(c ziv.Evaluator, x number) number { return c.SquareRoot(op, x) }
	switch x, y := z.Re, z.Im; {
	case y.IsZero() && x.Sign() >= 0:
		return Complex{root(c, x.Abs()), c.Round(op, y)}
	case y.IsZero():
		return Complex{number{}, withSign(c, y.SignBit(), root, x.Abs())}
	case x.IsZero():
		return Complex{root(c, half(c, y.Abs())), withSign(c, y.SignBit(), root, half(c, y.Abs()))}
	case c.ExactOnly():
		return exactly(c, op, reach(c, z), func(c ziv.Evaluator) Complex { return Sqrt(c, z) })
	}
	return sqrtFormula.round(c, op, z, 0)
}
