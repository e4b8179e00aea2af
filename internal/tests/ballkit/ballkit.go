// Package ballkit draws balls with a point in each, and checks that a result holds its true value.
package ballkit

import (
	"math"
	"math/big"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// A Trial is an Arithmetic of a random precision, and an oracle's precision that is far above it.
type Trial struct {
	*rapid.T
	A    *ball.Arithmetic
	Prec int
}

// NewTrial draws a precision from `least` up.
func NewTrial(t *rapid.T, least int) Trial {
	bits := realkit.DrawBits(t, least)
	return Trial{t, &ball.Arithmetic{Bits: bits}, bits + 700}
}

// Int returns n at the oracle's precision.
func (t Trial) Int(n int64) *big.Float { return realkit.Of(big.NewInt(n), 0, t.Prec) }

// New returns room for a value of the oracle.
func (t Trial) New() *big.Float { return t.Int(0) }

// Mid returns the midpoint of x.
func (t Trial) Mid(x *ball.Ball) *big.Float {
	words, exp := x.Mid()
	z := realkit.Of(testkit.Big(words), exp, max(t.Prec, 64*len(words)))
	if x.Negative() {
		z.Neg(z)
	}
	return z
}

// Radius returns the radius of x.
func (t Trial) Radius(x *ball.Ball) *big.Float {
	return realkit.Of(new(big.Int).SetUint64(x.Radius().Count), x.Radius().Exp, t.Prec)
}

// Point returns the middle of x or, as the worst cases are there, one of its ends.
func (t Trial) Point(x *ball.Ball) *big.Float {
	point := t.Radius(x)
	point.Mul(point, t.Int(rapid.SampledFrom([]int64{1, -1, 0}).Draw(t.T, "end")))
	return point.Add(point, t.Mid(x))
}

// Draw returns a ball below 2^most, and a point in it. Its radius is 0, or anything from a trace to a quarter of the ball.
func (t Trial) Draw(most int64) (*ball.Ball, *big.Float) {
	size := 1 + shape.BitLen(t.T, t.A.Bits+100)
	top := min(rapid.OneOf(rapid.Int64Range(-2, 3), rapid.Int64Range(-150, 90), rapid.Int64Range(-int64(t.A.Bits)-9, 0)).Draw(t.T, "top"), most)
	x := t.A.New(rapid.Bool().Draw(t.T, "negative"), shape.Words(t.T, size), top-int64(size), ball.Bound{})
	if rapid.Bool().Draw(t.T, "inexact") {
		good := 2 + int64(shape.BitLen(t.T, t.A.Bits+30))
		x.WidenBy(ball.Units(shape.Words(t.T, 31)[0], top-31-good))
	}
	return x, t.Point(x)
}

// Encloses fails unless z holds the truth, which is known to the oracle's precision beside 2^scale. If no operand has a radius, z must also be
// about as narrow as was asked for. Otherwise it may be lost.
func (t Trial) Encloses(name string, z *ball.Ball, truth *big.Float, scale int, operands ...*ball.Ball) {
	t.Helper()
	exact := true
	for _, x := range operands {
		exact = exact && x.Radius().Count == 0
	}
	if z == nil {
		testkit.Equal(t, name+" is lost from exact operands", exact, false)
		return
	}
	off := t.New().Sub(truth, t.Mid(z))
	allowed := realkit.Of(big.NewInt(1), int64(scale-t.Prec+200), t.Prec)
	if off.Abs(off).Cmp(allowed.Add(allowed, t.Radius(z))) > 0 {
		t.Fatalf("%s at %d bits is off by %.5g, and claims %.5g", name, t.A.Bits, off, t.Radius(z))
	}
	if exact && z.Radius().Count != 0 && z.Radius().Top() > int64(scale-t.A.Bits+24) {
		t.Fatalf("%s at %d bits has the radius %.5g, beside 2^%d", name, t.A.Bits, t.Radius(z), scale)
	}
}

// ShortPrec is the oracle's precision for a Short.
const ShortPrec = 500

// ShortPoint returns the point of x at a share of the radius from the midpoint, which is further from zero if the share is positive.
func ShortPoint(x ball.Short, share float64) *big.Float {
	mid := x.Mid()
	z := realkit.Of(testkit.Big([]uint64{mid.Mant.Lo, mid.Mant.Hi}), mid.Exp, ShortPrec)
	if x.Negative() {
		z.Neg(z)
	}
	return z.Add(z, new(big.Float).Mul(z, big.NewFloat(x.Radius()*share)))
}

// DrawShort returns a Short below 2^most, and a point in it.
func DrawShort(t *rapid.T, most int64) (ball.Short, *big.Float) {
	size := 1 + shape.BitLen(t, 127)
	top := min(rapid.OneOf(rapid.Int64Range(-2, 3), rapid.Int64Range(-140, 70)).Draw(t, "top"), most)
	x := ball.ExactShort(rapid.Bool().Draw(t, "negative"), nat.Pair(shape.Words(t, size)), top-int64(size))
	if rapid.Bool().Draw(t, "inexact") {
		x = x.Widen(top - rapid.Int64Range(69, 130).Draw(t, "good bits"))
	}
	return x, ShortPoint(x, rapid.SampledFrom([]float64{1, -1, 0}).Draw(t, "end"))
}

// ShortEncloses fails unless z is vague or holds the truth. It reports whether z is not vague.
func ShortEncloses(t testkit.T, name string, z ball.Short, truth func() *big.Float) (known bool) {
	t.Helper()
	if z.IsVague() {
		return false
	}
	if want := truth(); z.Mid().Mant.Hi>>63 == 0 || ShortPoint(z, -1).Cmp(want)*ShortPoint(z, 1).Cmp(want) > 0 {
		t.Fatalf("%s is %.45g, and not %.45g within %g units", name, want, ShortPoint(z, 0), math.Ldexp(z.Radius(), 128))
	}
	return true
}
