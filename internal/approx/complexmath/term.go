package complexmath

import (
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// A term is the fraction num/den, in lowest terms and not 0. It is below 2^top, by a few bits at most.
type term struct {
	num number
	den integer.Nat
	top int64
}

// An expander does the arithmetic of one round on expansions. Its Evaluator rounds nothing.
type expander struct {
	ziv.Evaluator
	a *ball.Arithmetic
}

func newExpander(b scaled.Base, a *ball.Arithmetic) *expander {
	return &expander{ziv.For(new(rounding.Settings), b), a}
}

func (e *expander) whole(n integer.Nat) number { return e.Base.New(scaled.Plus, n, 0) }

// maxScaledBits is the length up to which a decimal keeps its zeros. Beyond, they would make an exact power too long to follow.
const maxScaledBits = 128

func (e *expander) term(num number, den integer.Nat) term {
	naturals := integer.Naturals(integer.Default)
	if num.BitLen() > maxScaledBits {
		num = e.Base.Reduce(num)
	}
	if den.BitLen() > 1 {
		common := naturals.GCD(num.Mant(), den)
		num, den = e.Base.New(num.SignBit(), naturals.Div(num.Mant(), common), num.Exp()), naturals.Div(den, common)
	}
	return term{num, den, e.Top(num) - int64(den.BitLen()) + 1}
}

// sum is for terms of like size. It reports false if they cancel.
func (e *expander) sum(x, y term) (z term, nonzero bool) {
	num := e.UnroundedSum(e.UnroundedProduct(x.num, e.whole(y.den)), e.UnroundedProduct(y.num, e.whole(x.den)))
	if num.IsZero() {
		return z, false
	}
	return e.term(num, x.den.Mul(y.den)), true
}

func (e *expander) product(x, y term) term {
	return e.term(e.UnroundedProduct(x.num, y.num), x.den.Mul(y.den))
}

func (e *expander) quotient(x, y term) term {
	below := e.Base.Reduce(y.num)
	return e.product(x, term{num: e.Base.New(below.SignBit(), y.den, -below.Exp()), den: below.Mant()})
}

// root is for x > 0.
func (e *expander) root(x term) (z term, exact bool) {
	square := e.UnroundedProduct(x.num, e.whole(x.den))
	num, exact := e.Base.Sqrt(square, e.Base.Digits(square)/2+1, scaled.ToZero)
	return e.term(num, x.den), exact
}

func (e *expander) enclose(x term) *ball.Ball {
	if x.den.BitLen() == 1 {
		return e.Enclose(e.a, x.num)
	}
	return e.a.Div(e.Enclose(e.a, x.num), e.a.Exact(false, x.den, 0))
}
