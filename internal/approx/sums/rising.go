package sums

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// maxRisingDegree bounds the polynomials of Rising, and so the errors of their values.
const maxRisingDegree = 32

// Rising returns x·(x + 1)···(x + n − 1), for x > 0 and an even n ≥ 2, with x + n below 2^30. If `withSlope`, it also returns
// the derivative of its logarithm.
//
// The k-th factors from either end multiply to y + c(k), for y = x·(x + n − 1) and c(k) = k·(n − 1 − k). Several of those make a polynomial in y with
// short coefficients, so there is only one long product for each polynomial. Nothing is negative.
//
// With Y the greater of y and 1, the power y^i is off by less than 3i·Y^(i−1) units. So a polynomial of degree d is off by 3d units times its value at Y. That is
// below 3 times its value at y, as the 1/c(k) sum to at most 1. With the 2 units of its product, each is off by a share of less than 2^9 units. Its
// derivative is off by d times that, as a share of the polynomial. The bound gives each pair of factors as much as a whole polynomial can lose.
func Rising(a *ball.Arithmetic, x *ball.Ball, n int, withSlope bool) (product, slope *ball.Ball) {
	ball.Require(x == nil || !x.Negative() && x.Top() <= 30 && n >= 2 && n%2 == 0, "a rising product outside its limits")
	defer a.Restore(a.Raise(16 + int64(bits.Len(uint(n)))))
	if withSlope {
		a.Raise(int64(bits.Len(uint(n))))
	}
	y := a.Mul(x, a.AddInt(x, int64(n-1)))
	if y.Vague() {
		return nil, nil
	}
	pairs, size := n/2, a.Len()
	degree := min(maxRisingDegree, 4+int(math.Sqrt(float64(size))/2), int(math.Sqrt(float64(pairs)))+1)
	constantBits := 2 * bits.Len(uint(pairs))
	f := newFactors(a, y, degree, constantBits)

	// The product and its derivative in y share an exponent.
	room := f.length + 4
	p, dp, cross, exp := newTally(a, room), newTally(a, room), newTally(a, room), -64*int64(size)
	p.addMul(f.power(0), 1, false)
	for k := 1; k < pairs; k += degree {
		a.Step("product", k, pairs)
		f.expand(k, min(k+degree, pairs), n)
		drop := len(p.words) - 1
		if withSlope {
			cross.words = append(cross.words[:0], p.words...)
			cross.mulHigh(&a.Stack, f.evaluate(true), drop)
		}
		factor := f.evaluate(false)
		if p.mulHigh(&a.Stack, factor, drop); withSlope {
			dp.mulHigh(&a.Stack, factor, drop)
			dp.addMul(cross.words, 1, false)
		}
		exp += 64 * int64(drop-size)
	}
	rest := a.New(false, p.words, exp, ball.Bound{})
	share := ball.Units(1, 14-64*int64(size)).Plus(y.Radius().Scaled(2 - max(y.Top(), 0))).Times(ball.Units(uint64(2*pairs), 0))
	rest.WidenBy(rest.Size().Times(share))
	if product = a.Mul(y, rest); withSlope {
		// The derivative's errors are also in those of 1/y and of the rest, so no test can tell whether it has this radius.
		inY := a.Add(a.Inv(y), a.Div(a.New(false, dp.words, exp, rest.Radius().Scaled(2)), rest))
		slope = a.Mul(inY, a.AddInt(a.Copy(x).Scale(1), int64(n-1)))
	}
	return product, slope
}

// factors holds a product of factors y + c as a polynomial, and the powers of y in fixed point.
type factors struct {
	powers, value []uint64
	length        int      // of a power
	room, terms   []uint64 // the coefficients from the lowest up, which end where the room does
	scaled        []uint64
	width         int // of a coefficient
}

func newFactors(a *ball.Arithmetic, y *ball.Ball, degree, constantBits int) factors {
	size := a.Len()
	f := factors{length: size + (degree*(max(int(y.Top()), constantBits)+1)+5)/64 + 1, width: (degree*constantBits+5)/64 + 1}
	f.powers, f.value, f.room, f.scaled = a.Take((degree+1)*f.length), a.Take(f.length), a.Take((degree+1)*f.width), a.Take(f.width)
	first, _ := a.InUnits(y, -64*int64(size), f.length)
	clear(f.powers)
	f.power(0)[size] = 1
	copy(f.power(1), first)
	for i := 2; i <= degree; i++ {
		a.Step("powers", i, degree)
		nat.MulWindow(&a.Stack, f.power(i), f.power(i-1), first, size)
	}
	return f
}

func (f *factors) power(i int) []uint64 { return f.powers[i*f.length:][:f.length] }

// expand sets the polynomial for k from lo to below hi. A product with y + c moves every coefficient up, and adds c times each one to the place below.
func (f *factors) expand(lo, hi, n int) {
	clear(f.room)
	at := len(f.room) - f.width
	f.room[at] = 1
	for k := lo; k < hi; k, at = k+1, at-f.width {
		vec.AddMulLimb(f.room[at-f.width:len(f.room)-f.width], f.room[at:], uint64(k)*uint64(n-1-k))
	}
	f.terms = f.room[at:]
}

// evaluate returns the value of the polynomial, or of its derivative.
func (f *factors) evaluate(derivative bool) []uint64 {
	clear(f.value)
	for i := range len(f.terms) / f.width {
		coefficient, degree := f.terms[i*f.width:][:f.width], i
		if derivative {
			vec.MulLimb(f.scaled, coefficient, uint64(i), 0)
			coefficient, degree = f.scaled, max(i-1, 0)
		}
		for j, word := range nat.Norm(coefficient) {
			vec.AddMulLimb(f.value[j:], f.power(degree), word)
		}
	}
	return nat.Norm(f.value)
}
