package ball

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Polynomial returns the sum of c[k]·x^k to within about 2^−places, for |x| < 1, and coefficients from Kept.
//
// It is Horner's rule, where step k keeps the places that x^k leaves it. Each is off by 4 of its units, from its coefficient, its
// product and cutting x short. A share δ of error in x adds at most n²·δ times the greatest term.
func (a *Arithmetic) Polynomial(c []*Ball, x *Ball, places int64) *Ball {
	if x.Vague() {
		return nil
	}
	gain := math.Log2(float64(x.size().count)) + float64(x.size().exp)
	gain -= gain * 0x1p-40 // towards zero
	size, zeros := a.words()+2, -x.Top()>>6
	factor, radius := a.inUnits(x, -64*(zeros+int64(size)), size)
	share, most, inherited := radius.scaled(2-x.Top()), int64(math.MinInt64), bound{}
	sum, point := a.tally(size+4), int64(0)
	for k := len(c) - 1; k >= 0; k-- {
		a.Step("series", len(c)-k, len(c))
		scale, before := int64(gain*float64(k))+1, point
		point = (places + scale + 63) >> 6
		used := last(factor, len(sum.words)+2)
		sum.mulHigh(&a.Stack, used, len(used)+int(zeros+before-point))
		sum.negative = sum.negative != x.negative

		coefficient := c[k].mid
		if cut := -point - c[k].exp>>6; cut >= 0 {
			coefficient = coefficient[min(cut, int64(len(coefficient))):]
		} else {
			coefficient = nat.ShiftedUp(&a.Stack, coefficient, uint(-64*cut))
		}
		sum.addMul(coefficient, 1, c[k].negative)
		inherited = inherited.plus(c[k].radius.scaled(scale))
		most = max(most, c[k].Top()+1+scale)
	}
	n := int64(len(c))
	radius = units(uint64(4*n), -places).plus(inherited).plus(share.times(units(uint64(4*n*n), most)))
	return a.settle(a.ball(sum.negative, sum.words, -64*point, radius))
}

// maxRisingDegree bounds the polynomials of Rising, and so the errors of their values.
const maxRisingDegree = 6

// Rising returns x·(x + 1)···(x + n − 1), for x > 0 and an even n ≥ 2, with x + n below 2^30. If `withSlope`, it also returns
// the derivative of its logarithm.
//
// The k-th factors from either end multiply to y + k·(n − 1 − k), for y = x·(x + n − 1). Several of those make a polynomial in y whose
// coefficients fit a word, so there is one long product for up to twelve factors. Nothing is negative. Each such polynomial is off by a
// share of less than 2^10 units of the powers, and its derivative by 2^13 as a share of the polynomial.
func (a *Arithmetic) Rising(x *Ball, n int, withSlope bool) (product, slope *Ball) {
	defer a.Restore(a.Raise(16 + int64(bits.Len(uint(n)))))
	if withSlope {
		a.Raise(int64(bits.Len(uint(n))))
	}
	y := a.Mul(x, a.AddInt(x, int64(n-1)))
	if y.Vague() {
		return nil, nil
	}
	pairs, size := n/2, a.words()
	factorBits := max(y.Top(), 2*int64(bits.Len(uint(pairs)))) + 1
	degree := min(maxRisingDegree, int(126/factorBits), int(math.Sqrt(float64(pairs)))+1)
	powers := a.Take((degree + 1) * (size + 2))
	power := func(i int) []uint64 { return powers[i*(size+2):][:size+2] }
	first, _ := a.inUnits(y, -64*int64(size), size+2)
	clear(power(0))
	power(0)[size] = 1
	copy(power(1), first)
	for i := 2; i <= degree; i++ {
		nat.MulWindow(&a.Stack, power(i), power(i-1), first, size)
	}

	// The product and its derivative in y share an exponent.
	p, dp, cross, value, exp := a.tally(size+6), a.tally(size+6), a.tally(size+6), a.Take(size+2), -64*int64(size)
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
	rest := a.ball(false, p.words, exp, bound{})
	share := units(1, 14-64*int64(size)).plus(y.radius.scaled(2 - max(y.Top(), 0))).times(units(uint64(2*pairs), 0))
	rest.radius = rest.size().times(share)
	if product = a.Mul(y, rest); withSlope {
		inY := a.Add(a.Div(a.Int(1), y), a.Div(a.ball(false, dp.words, exp, rest.radius.scaled(2)), rest))
		slope = a.Mul(inY, a.AddInt(a.Copy(x).Scale(1), int64(n-1)))
	}
	return product, slope
}
