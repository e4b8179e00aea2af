package elementary

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
)

// exactRoot returns the k-th root of |x| ≠ 0 with the sign of x, if it ends. A power of a mantissa
// with no trailing zero has none, so mantissa and exponent can be tried apart.
func exactRoot(c ziv.Evaluator, x number, k int64) (root number, exact bool) {
	x = c.Base.Reduce(x)
	if x.Exp()%k != 0 {
		return root, false
	}
	var buf integer.Buffer
	m := x.Mant()
	if !theory.MayBePower(m.Words(&buf), uint64(k)) {
		return root, false
	}
	r := m.Root(uint(min(k, int64(m.BitLen()))))
	return c.Base.New(x.SignBit(), r, x.Exp()/k), r.Pow(uint64(k)).Equal(m)
}

// Cbrt returns the cube root. It differs from Root in the trailing zeros of an exact decimal, which the first release fixed.
func Cbrt(c ziv.Evaluator, x number) number {
	if x.IsZero() {
		return nthRoot(c, "Cbrt", x, 3, 0)
	}
	return nthRoot(c, "Cbrt", x, 3, x.Exp()/3)
}

// Root returns x^(1/n).
func Root(c ziv.Evaluator, x number, n int64) number { return nthRoot(c, "Root", x, n, idealExp(x, n)) }

// idealExp returns the exponent that IEEE 754 prefers for a root of positive degree. For a negative one, that is
// never below the exponent of the shortest form.
func idealExp(x number, n int64) int64 {
	switch {
	case n <= 0 || !x.IsFinite():
		return 0
	case x.Exp()%n < 0:
		return x.Exp()/n - 1
	}
	return x.Exp() / n
}

func nthRoot(c ziv.Evaluator, op string, x number, n, ideal int64) number {
	sign := x.SignBit() & scaled.Form(n&1)
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case n == 0:
		return c.Invalid(op, "root of degree 0")
	case x.Sign() < 0 && n%2 == 0:
		return c.Invalid(op, "even root of a negative number")
	case x.IsZero() && n < 0:
		return c.Pole(op, sign)
	case x.IsInf() && n > 0:
		return x
	case x.IsZero() || x.IsInf():
		return c.Round(op, c.Base.Zero(sign, ideal))
	}
	if z, done := c.TryShort(x, func(x short) short { return shortRoot(x, n) }); done {
		return z
	}
	// A degree of 2^63 may pass for one less, since only 1 has an exact root of either.
	root, exact := exactRoot(c, x, int64(min(integer.Abs(n), math.MaxInt64)))
	switch {
	case exact && n < 0:
		return c.Quotient(op, scaled.One(), root)
	case exact: // a decimal gets its share of the trailing zeros back
		return c.Padded(op, root, ideal)
	case c.ExactOnly():
		return c.NotExact(op)
	case integer.Abs(n) <= ball.MaxRootDegree:
		return c.Approximate(op, ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball {
			z := a.Root(c.Enclose(a, x), max(n, -n)).WithSign(x.Negative())
			if n < 0 {
				return a.Inv(z)
			}
			return z
		})
	}
	wholeBits := int64(bits.Len64(integer.Abs(c.Top(x)))) // of the logarithm
	return c.Approximate(op, ziv.FormulaBits+wholeBits, func(a *ball.Arithmetic) *ball.Ball {
		return a.Exp(a.Div(a.Log(c.Enclose(a, x.Abs())), a.Int(n))).WithSign(x.Negative())
	})
}

func shortRoot(x short, n int64) short {
	if n == 2 {
		return x.Sqrt()
	}
	return x.WithSign(false).Log().Div(ball.IntShort(n)).Exp().WithSign(x.Negative())
}

// maxHypotZeros bounds the padding that the scale of a zero operand gives an exact Hypot.
const maxHypotZeros = 10_000

// Hypot returns √(x² + y²).
func Hypot(c ziv.Evaluator, x, y number) number {
	const op = "Hypot"
	if z, done := c.TryShortPair(x, y, shortHypot); done {
		return z
	}
	switch {
	case x.IsInf() || y.IsInf():
		return c.Round(op, scaled.Inf(scaled.Plus))
	case c.Rejects(op, x.Form()|y.Form()):
		return scaled.NaN()
	}
	// The square of any rounding boundary has fewer digits than this, so the sum, cut here and
	// marked, is on the same side of each.
	keep := 2*c.Precision() + 4
	if c.ExactOnly() {
		// In units of the lower last place, x² = z² − y² > y for any exact z. So neither has more
		// than twice the digits of the longer mantissa.
		keep = int(min(4*int64(max(c.Base.Digits(x), c.Base.Digits(y)))+2*maxHypotZeros, 2*rounding.MaxPrec))
	}
	sum, exact := c.Base.SumOfProducts(x, x, y, y, keep, scaled.ToZero)
	if !exact && c.ExactOnly() {
		return c.NotExact(op)
	}
	if c.Interrupted(op, "root", 0.5) {
		return scaled.NaN()
	}
	return c.SquareRoot(op, c.Base.WithSticky(sum, keep, exact))
}
