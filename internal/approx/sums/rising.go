package sums

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// maxRisingDegree bounds the polynomials of Rising, and so the errors of their values.
const maxRisingDegree = 6

// Rising returns x·(x + 1)···(x + n − 1), for x > 0 and an even n ≥ 2, with x + n below 2^30. If `withSlope`, it also returns
// the derivative of its logarithm.
//
// The k-th factors from either end multiply to y + k·(n − 1 − k), for y = x·(x + n − 1). Several of those make a polynomial in y whose
// coefficients fit a word, so there is one long product for up to twelve factors. Nothing is negative. Each such polynomial is off by a
// share of less than 2^10 units of the powers, and its derivative by 2^13 as a share of the polynomial.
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
	factorBits := max(y.Top(), 2*int64(bits.Len(uint(pairs)))) + 1
	degree := min(maxRisingDegree, int(126/factorBits), int(math.Sqrt(float64(pairs)))+1)
	powers := a.Take((degree + 1) * (size + 2))
	power := func(i int) []uint64 { return powers[i*(size+2):][:size+2] }
	first, _ := a.InUnits(y, -64*int64(size), size+2)
	clear(power(0))
	power(0)[size] = 1
	copy(power(1), first)
	for i := 2; i <= degree; i++ {
		nat.MulWindow(&a.Stack, power(i), power(i-1), first, size)
	}

	// The product and its derivative in y share an exponent.
	p, dp, cross, value, exp := newTally(a, size+6), newTally(a, size+6), newTally(a, size+6), a.Take(size+2), -64*int64(size)
	evaluate := func(coefficients []uint64) []uint64 {
		clear(value)
		for i, c := range coefficients {
			vec.AddMulLimb(value, power(i), c)
		}
		return nat.Norm(value)
	}
	p.addMul(power(0), 1, false)
	for k := 1; k < pairs; {
		a.Step("product", k, pairs)
		var room [maxRisingDegree + 1]uint64
		c := append(room[:0], 1)
		for total := uint64(1); k < pairs && len(c) <= degree; k++ {
			constant := uint64(k) * uint64(n-1-k)
			over, next := bits.Mul64(total, constant+1)
			if over != 0 || next >= 1<<61 { // which leaves room for the derivative
				break
			}
			total, c = next, append(c, 0)
			for i := len(c) - 1; i > 0; i-- {
				c[i] = c[i]*constant + c[i-1]
			}
			c[0] *= constant
		}
		drop := len(p.words) - 1
		if withSlope {
			var derivative [maxRisingDegree]uint64
			for i := range c[1:] {
				derivative[i] = uint64(i+1) * c[i+1]
			}
			cross.words = append(cross.words[:0], p.words...)
			cross.mulHigh(&a.Stack, evaluate(derivative[:len(c)-1]), drop)
		}
		factor := evaluate(c)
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
		inY := a.Add(a.Inv(y), a.Div(a.New(false, dp.words, exp, rest.Radius().Scaled(2)), rest))
		slope = a.Mul(inY, a.AddInt(a.Copy(x).Scale(1), int64(n-1)))
	}
	return product, slope
}
