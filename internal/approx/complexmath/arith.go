package complexmath

import (
	"math"
	"math/cmplx"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// From these lengths of a part, in bits, one product costs more than the sums that save it.
const minThreeProductBits, minTwoProductBits = 3000, 1500

// isLong reports whether both parts of z have so many bits, and lie so near that their sum is not much longer.
func isLong(c ziv.Evaluator, z Complex, bits int) bool {
	least := min(z.Re.BitLen(), z.Im.BitLen())
	return least >= bits && float64(integer.Abs(z.Re.Exp()-z.Im.Exp()))*c.BitsPerDigit() < float64(least/6)
}

// Mul returns z·w.
func Mul(c ziv.Evaluator, z, w Complex) Complex {
	const op = "Mul"
	switch c.Watched = false; {
	case c.Rejects(op, 0):
		return NaN()
	case !z.IsFinite() || !w.IsFinite():
		return infiniteProduct(c, op, z, w)
	case !z.Re.IsShort() && isLong(c, z, minThreeProductBits) && isLong(c, w, minThreeProductBits):
		reals, imaginaries := c.UnroundedProduct(z.Re, w.Re), c.UnroundedProduct(z.Im, w.Im)
		all := c.UnroundedProduct(c.UnroundedSum(z.Re, z.Im), c.UnroundedSum(w.Re, w.Im))
		return Complex{c.FiniteSum(op, reals, imaginaries.Neg()), c.FiniteSum(op, all, c.UnroundedSum(reals, imaginaries).Neg())}
	}
	return Complex{c.SumOfProducts(op, z.Re, w.Re, z.Im.Neg(), w.Im), c.SumOfProducts(op, z.Re, w.Im, z.Im, w.Re)}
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
func Sqr(c ziv.Evaluator, z Complex) Complex {
	const op = "Sqr"
	switch c.Watched = false; {
	case c.Rejects(op, 0):
		return NaN()
	case !z.IsFinite():
		return infiniteProduct(c, op, z, z)
	}
	var im number
	if c.Base == scaled.Binary && !z.onAxis() {
		im = c.Product(op, c.Base.Scale(z.Re, 1), z.Im)
	} else {
		im = c.Product(op, c.UnroundedSum(z.Re, z.Re), z.Im)
	}
	if !z.Re.IsShort() && isLong(c, z, minTwoProductBits) && c.Base.CmpAbs(z.Re, z.Im) != 0 {
		return Complex{c.Product(op, c.UnroundedSum(z.Re, z.Im), c.UnroundedSum(z.Re, z.Im.Neg())), im}
	}
	return Complex{c.SumOfProducts(op, z.Re, z.Re, z.Im.Neg(), z.Im), im}
}

// FMA returns z·w + u.
func FMA(c ziv.Evaluator, z, w, u Complex) Complex {
	const op = "FMA"
	if c.Watched = false; c.Rejects(op, 0) {
		return NaN()
	}
	if !z.IsFinite() || !w.IsFinite() {
		product := infiniteProduct(c, op, z, w)
		return Complex{c.Sum(op, []number{product.Re, u.Re}), c.Sum(op, []number{product.Im, u.Im})}
	}
	part := func(a, b, x, y, addend number) number {
		first, second := a.Exp()+b.Exp(), x.Exp()+y.Exp()
		if !addend.IsFinite() || z.onAxis() || w.onAxis() || integer.Abs(first-second) > 1<<12 {
			return c.Sum(op, []number{c.UnroundedProduct(a, b), c.UnroundedProduct(x, y), addend})
		}
		product, _ := c.Base.SumOfProducts(a, b, x, y, scaled.Unlimited, c.Mode)
		return c.FiniteSum(op, product, addend)
	}
	return Complex{part(z.Re, w.Re, z.Im.Neg(), w.Im, u.Re), part(z.Re, w.Im, z.Im, w.Re, u.Im)}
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
	return c.SumOfProducts(op, z.Re, z.Re, z.Im, z.Im)
}

// Div returns z/w.
func Div(c ziv.Evaluator, z, w Complex) Complex {
	const op = "Div"
	var r result
	switch c.Watched = false; {
	case c.Rejects(op, 0):
		return NaN()
	case w.IsZero() && z.IsFinite() && !z.IsZero():
		c.Pole(op, scaled.Plus)
		fallthrough
	case !z.IsFinite() || !w.IsFinite() || w.IsZero():
		return ofStandIn(c, op, standIn(c, z)/standIn(c, w), z, w)
	case length(z, w) > 4*64 && c.TriesShort() && r.fromShort(c, pairOf(div(c.EncloseShort(z.Re), c.EncloseShort(z.Im), c.EncloseShort(w.Re), c.EncloseShort(w.Im)))):
		return r.Complex
	case max(gap(c, z), gap(c, w)) <= reach(c, z, w):
		return nearQuotient(c, op, z, w)
	case c.ExactOnly():
		return exactly(c, op, 4*reach(c, z, w), func(c ziv.Evaluator) Complex { return Div(c, z, w) })
	}
	return r.refine(c, op, 0, []Complex{z, w},
		func(a *ball.Arithmetic) (re, im long) {
			return div(c.EncloseLong(a, z.Re), c.EncloseLong(a, z.Im), c.EncloseLong(a, w.Re), c.EncloseLong(a, w.Im))
		},
		func(e *expander) (re, im expansion) { return div(e.of(z.Re), e.of(z.Im), e.of(w.Re), e.of(w.Im)) })
}

// nearQuotient divides exact sums.
func nearQuotient(c ziv.Evaluator, op string, z, w Complex) Complex {
	sum := func(a, b, x, y number) number {
		if z.onAxis() || w.onAxis() {
			return c.UnroundedSum(c.UnroundedProduct(a, b), c.UnroundedProduct(x, y))
		}
		exact, _ := c.Base.SumOfProducts(a, b, x, y, 2*rounding.MaxPrec, scaled.ToZero)
		return exact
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
