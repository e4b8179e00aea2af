package ball

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
)

const oraclePrec = 1200

func (b bound) value() *big.Float {
	return realkit.Of(new(big.Int).SetUint64(b.count), b.exp, oraclePrec)
}

func (x *Ball) centre() *big.Float {
	z := realkit.Of(testkit.Big(x.mid), x.exp, oraclePrec)
	if x.negative {
		z.Neg(z)
	}
	return z
}

// drawBall draws a ball, and a point at its centre or on its edge.
func drawBall(t *rapid.T, a *Arithmetic) (*Ball, *big.Float) {
	size := 1 + shape.BitLen(t, a.Bits+100)
	top := rapid.OneOf(rapid.Int64Range(-2, 3), rapid.Int64Range(-150, 90)).Draw(t, "top")
	var radius bound
	if rapid.Bool().Draw(t, "inexact") {
		radius = units(rapid.Uint64().Draw(t, "radius"), top-66-int64(shape.BitLen(t, a.Bits+30)))
	}
	x := a.ball(rapid.Bool().Draw(t, "negative"), shape.Words(t, size), top-int64(size), radius)
	point := radius.value()
	point.Mul(point, big.NewFloat(float64(rapid.IntRange(-1, 1).Draw(t, "edge"))))
	return x, point.Add(point, x.centre())
}

func TestResultsEncloseTheTruth(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		a := &Arithmetic{Bits: 20 + shape.BitLen(t, 850)}
		x, X := drawBall(t, a)
		y, Y := drawBall(t, a)
		used := a.used
		// From exact operands, a result must also be about as good as was asked for.
		check := func(name string, z *Ball, truth *big.Float, scale int64) {
			a.used = used
			if z == nil {
				testkit.Equal(t, name+" is lost only from an inexact operand", x.radius.count|y.radius.count != 0, true)
				return
			}
			off := new(big.Float).Sub(truth, z.centre())
			slack := realkit.Of(big.NewInt(1), scale-oraclePrec+200, oraclePrec)
			if off.Abs(off).Cmp(slack.Add(slack, z.radius.value())) > 0 {
				t.Fatalf("%s of %g and %g is off by %.5g, and claims %.5g", name, X, Y, off, z.radius.value())
			}
			if x.radius.count|y.radius.count == 0 && !z.radius.within(scale-int64(a.Bits)+12) {
				t.Fatalf("%s of %g and %g at %d bits has the radius %.5g", name, X, Y, a.Bits, z.radius.value())
			}
		}
		relative := func(name string, z *Ball, truth *big.Float) { check(name, z, truth, int64(truth.MantExp(nil))) }
		fresh := func() *big.Float { return new(big.Float).SetPrec(oraclePrec) }

		check("Add", a.Add(x, y), fresh().Add(X, Y), max(x.Top(), y.Top()))
		check("Sub", a.Sub(x, y), fresh().Sub(X, Y), max(x.Top(), y.Top()))
		relative("Mul", a.Mul(x, y), fresh().Mul(X, Y))
		relative("Div", a.Div(x, y), fresh().Quo(X, Y))
		relative("Pow", a.Pow(x, 3), fresh().Mul(X, fresh().Mul(X, X)))
		n := rapid.Int64Range(-500, 500).Draw(t, "power of ten")
		relative("Scale10", a.Scale10(x, n), fresh().Mul(X, fresh().SetRat(testkit.Power(10, n))))
		k := 2 + int64(shape.BitLen(t, MaxRootDegree-2))
		logOfRoot := realkit.Log(fresh().Abs(X))
		relative("Root", a.Root(x, k), realkit.Exp(logOfRoot.Quo(logOfRoot, fresh().SetInt64(k))))
		relative("Angle", a.Angle(y, x), realkit.Atan2(fresh().Abs(Y), X))
		sin, cos := realkit.SinCos(X)
		check("Sin", a.Sin(a.Reduce(x)), sin, 0)
		check("Cos", a.Cos(a.Reduce(x)), cos, 0)
		check("Tan", a.Tan(a.Reduce(x)), fresh().Quo(sin, cos), 4-2*int64(cos.MantExp(nil)))
		if x.Top() < 28 { // the oracle's exponents have 32 bits
			relative("Exp", a.Exp(x), realkit.Exp(X))
		}
		if !x.negative && X.Sign() > 0 {
			relative("Sqrt", a.Sqrt(x), fresh().Sqrt(X))
			check("Log", a.Log(x), realkit.Log(X), 0)
		}
	})(t)
}

func TestAgrees(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, _ := drawBall(t, &Arithmetic{Bits: 200})
		exp := x.Top() - int64(shape.BitLen(t, 300))
		floorOf := func(radii float64) *big.Int {
			v := x.radius.value()
			v.Add(v.Mul(v, big.NewFloat(radii)), x.WithSign(false).centre())
			z, _ := v.SetMantExp(v, int(-exp)).Int(nil)
			return z
		}
		if x.radius.count == 0 {
			fraction := exp > x.exp+int64(testkit.Big(x.mid).TrailingZeroBits())
			testkit.Equal(t, "an exact ball agrees unless it is on a boundary", x.Agrees(exp), fraction && !x.Vague())
		} else if x.Agrees(exp) {
			testkit.SameInt(t, "the ends", floorOf(-1), floorOf(1))
		} else if !x.Vague() && exp > x.exp && x.radius.top() > x.exp && floorOf(-3).Cmp(floorOf(3)) == 0 {
			t.Fatalf("%+v is far from a multiple of 2^%d", x, exp)
		}
	})(t)
}
