package special

import (
	"math"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/elementary"
	"github.com/bignum/bignum/internal/approx/sums"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Exact: the values at 0 and the infinities. Negligibly near: Jn of a tiny x, to (x/2)^n/n!.

const (
	maxOrder = 1_000_000

	// maxBesselReach bounds the lesser of x and n²/x. The better series has about so many terms, and cancels about so many bits.
	maxBesselReach = 50_000
)

// A bessel is J or Y of an order n ≥ 0, at x > 0.
type bessel struct {
	ziv.Evaluator
	n      int64
	x      number
	second bool    // Y
	rough  float64 // x
}

// Jn returns the Bessel function of the first kind.
func Jn(c ziv.Evaluator, n int64, x number) number {
	const op = "Jn"
	if z, done := c.TryShort(x, func(x short) short { return tryFor(c).jn(n, x) }); done {
		return z
	}
	sign := scaled.SignOf(n%2 != 0 && n < 0 != x.Negative())
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsInf():
		return c.Round(op, number{})
	case x.IsZero() && n == 0:
		return c.Round(op, scaled.One())
	case x.IsZero():
		return c.Round(op, scaled.Special(sign))
	}
	return bessel{c, max(n, -n), x.Abs(), false, math.Abs(roughly(c, x))}.round(op, sign)
}

// Yn returns the Bessel function of the second kind.
func Yn(c ziv.Evaluator, n int64, x number) number {
	const op = "Yn"
	sign := scaled.SignOf(n%2 != 0 && n < 0)
	switch {
	case c.Rejects(op, x.Form()):
		return scaled.NaN()
	case x.IsZero():
		return c.Pole(op, sign^scaled.Minus)
	case x.Negative():
		return c.Invalid(op, "negative argument")
	case x.IsInf():
		return c.Round(op, number{})
	}
	return bessel{c, max(n, -n), x, true, roughly(c, x)}.round(op, sign)
}

func (b bessel) round(op string, sign scaled.Form) number {
	n, size := float64(b.n), float64(b.n)*min(b.Log2(b.x), 0)
	switch {
	case uint64(b.n) > maxOrder:
		return b.Invalid(op, "the order is beyond 1,000,000")
	case min(b.rough, n*n/b.rough) > maxBesselReach*(1+1e-9):
		return b.Invalid(op, "both |x| and n²/|x| are beyond 50,000")
	case !elementary.CanReduce(b.Evaluator, b.x):
		return b.Invalid(op, "the argument is too large to reduce")
	}
	if b.second {
		if z, ok := b.OutOfRange(op, sign^scaled.Minus, -size); ok {
			return z
		}
	} else if z, ok := b.OutOfRange(op, sign, size); ok {
		return z
	} else if z, ok := b.nearZero(op, sign); ok {
		return z
	}
	return b.Approximate(op, ziv.FormulaBits+2*bitsOf(n), func(a *ball.Arithmetic) *ball.Ball {
		return b.formula(a).NegateIf(sign == scaled.Minus)
	})
}

// nearZero rounds J for a tiny x. Its first term can only be short if x^n is not much longer than n!, which all primes up to n divide.
func (b bessel) nearZero(op string, sign scaled.Form) (z number, done bool) {
	if !b.Negligible(b.x, 2, scaled.One()) {
		return z, false
	}
	x, n := b.Base.Reduce(b.x), float64(b.n)
	if bits := precisionBits(b.Evaluator); b.ExactOnly() || n > bits || n*float64(x.BitLen()-1) > 4*bits+n*(math.Log2(n+1)+4) {
		return z, false
	}
	below := b.Base.New(sign, exactFactorial(uint64(b.n)).Lsh(uint(b.n)), 0)
	return b.NudgedQuotient(op, b.Base.Pow(x, uint64(b.n)), below, false)
}

func (b bessel) formula(a *ball.Arithmetic) *ball.Ball {
	n := float64(b.n)
	if growth := hankelGrowth(n, b.rough); b.rough > n && 2*b.rough*math.Log2E-3*growth > float64(a.Bits+2*asymptoticMargin) {
		a.Raise(int64(growth))
		x, quarter := b.EnclosePlaces(a, b.x), b.n
		if b.second {
			quarter++
		}
		return a.Div(a.Mul(hankel(a, b.n, 1, x, quarter), overRootPi.value(a)), a.Sqrt(x))
	}
	a.Raise(b.cancellation())
	half := b.Enclose(a, b.x).Scale(-1)
	square, first := a.Mul(half, half), a.Int(1)
	if b.n > 0 {
		first = a.Div(a.Pow(half, uint64(b.n)), factorial(a, b.n))
	}
	ascending := sums.Series{Z: a.Copy(square).Negate(), Below: []sums.Factor{linear(1, 1), linear(1, b.n+1)}}
	if !b.second {
		return a.Mul(first, ascending.Sum(a))
	}
	// π·Y is the derivative of 2J with respect to its order, less a finite sum.
	sum, slope := ascending.SumAndSlope(a)
	weight := a.Sub(a.Add(a.Log(half), euler.value(a)).Scale(1), harmonic(a, b.n))
	z := a.Mul(first, a.Add(a.Mul(weight, sum), slope))
	if b.n > 0 {
		finite := sums.Series{Z: square, Below: []sums.Factor{linear(1, 1), linear(-1, b.n-1)}, Terms: int(b.n)}.Sum(a)
		z = a.Sub(z, a.Div(finite, a.Mul(first, a.Int(b.n))))
	}
	return a.Div(z, a.Pi())
}

// harmonic returns 1 + 1/2 + ··· + 1/n.
func harmonic(a *ball.Arithmetic, n int64) *ball.Ball {
	const maxInWords = 19
	if n > maxInWords {
		return a.Add(positiveDigamma(a, a.Int(n+1)), euler.value(a))
	}
	num, den := int64(0), int64(1)
	for k := int64(1); k <= n; k++ {
		num, den = num*k+den, den*k
	}
	return a.Div(a.Exact(false, integer.Word(uint64(num)), 0), a.Int(den))
}

// cancellation returns the bits that the ascending series loses: those of I(x) over the size of J or Y, by Debye's estimates.
func (b bessel) cancellation() int64 {
	n, x := float64(b.n), max(b.rough, 1e-9)
	exponent := func(root float64) float64 { return root + n*math.Log(x/(n+root)) }
	loss := exponent(math.Hypot(n, x))
	if x < n && b.second {
		loss += exponent(math.Sqrt(n*n - x*x))
	} else if x < n {
		loss -= exponent(math.Sqrt(n*n - x*x))
	}
	return int64(max(loss, 0) * math.Log2E)
}

// hankelGrowth returns the bits by which the terms of Hankel's series grow before they fall.
func hankelGrowth(order, x float64) float64 { return order * order / (2 * x) * math.Log2E }

// hankel returns √2·(P·cos ω − Q·sin ω), where ω is x − π/4 less so many quarter turns, and P and Q are Hankel's series for
// the order ν = p/q (DLMF 10.17.3). ν is whole, or 1/3.
//
// Once at least one and ν/2 − 1/4 terms are taken, the rest of either series is below its next term (DLMF 10.17(iii)). Before that, the ratios fall
// in size, and all but the last are negative. So where the terms are falling, they alternate down to that point, and the rest is below twice the next term.
// The survey of a sum has a bit to spare, so no test can tell whether that factor is there.
func hankel(a *ball.Arithmetic, p, q int64, x *ball.Ball, quarter int64) *ball.Ball {
	inverse := a.Inv(a.Mul(a.Copy(x), a.Int(8*q*q)))
	z := a.Mul(inverse, inverse).Negate()
	sum := func(odd int64) *ball.Ball {
		low, high := q*(2*odd+1), q*(2*odd+3)
		return sums.Series{
			Z: z, Asymptotic: true, Slack: 1,
			Above: []sums.Factor{linear(4*q, low-2*p), linear(4*q, low+2*p), linear(4*q, high-2*p), linear(4*q, high+2*p)},
			Below: []sums.Factor{linear(2, odd+1), linear(2, odd+2)},
		}.Sum(a)
	}
	even, odd := sum(0), a.Mul(sum(1), a.Mul(inverse, a.Int(4*p*p-q*q)))
	angle := a.Reduce(x)
	sin, cos := a.Sin(angle), a.Cos(angle)
	along, across := a.Add(cos, sin), a.Sub(sin, cos)
	for range quarter % 4 {
		along, across = across, along.Negate()
	}
	return a.Sub(a.Mul(even, along), a.Mul(odd, across))
}
