package sums

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
)

// Polynomial returns the sum of c[k]·x^k to within about 2^−places, for |x| < 1, and coefficients from Ball.Kept.
//
// It is Horner's rule, where step k keeps the places that x^k leaves it. So a unit of any step costs at most 2^−places. A step loses one from its
// coefficient, two from its product and one from cutting x short. A share δ of error in x moves term k by k·δ of itself, and so the sum by less than n²·δ/2 times the greatest term.
func Polynomial(a *ball.Arithmetic, c []*ball.Ball, x *ball.Ball, places int64) *ball.Ball {
	if x.Vague() {
		return nil
	}
	ball.Require(x.Top() <= 0, "a polynomial at 1 or more")
	gain := math.Log2(float64(x.Size().Count)) + float64(x.Size().Exp)
	gain -= gain * 0x1p-40 // towards zero
	size, zeros := a.Len()+2, -x.Top()>>6
	factor, radius := a.InUnits(x, -64*(zeros+int64(size)), size)
	share, most, inherited := radius.Scaled(2-x.Top()), int64(math.MinInt64), ball.Bound{}
	sum, point := newTally(a, size+4), int64(0)
	for k := len(c) - 1; k >= 0; k-- {
		a.Step("series", len(c)-k, len(c))
		scale, before := int64(gain*float64(k))+1, point
		point = (places + scale + 63) >> 6
		used := last(factor, len(sum.words)+2)
		sum.mulHigh(&a.Stack, used, len(used)+int(zeros+before-point))
		sum.negative = sum.negative != x.Negative()

		mark := a.Mark()
		coefficient, exp := c[k].Mid()
		if cut := -point - exp>>6; cut >= 0 {
			coefficient = coefficient[min(cut, int64(len(coefficient))):]
		} else {
			coefficient = nat.ShiftedUp(&a.Stack, coefficient, uint(-64*cut))
		}
		sum.addMul(coefficient, 1, c[k].Negative())
		a.Release(mark)
		inherited = inherited.Plus(c[k].Radius().Scaled(scale))
		most = max(most, c[k].Top()+1+scale)
	}
	n := int64(len(c))
	radius = ball.Units(uint64(4*n), -places).Plus(inherited).Plus(share.Times(ball.Units(uint64(4*n*n), most)))
	return a.New(sum.negative, sum.words, -64*point, radius)
}
