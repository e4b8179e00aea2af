package ball_test

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/ballkit"
	"github.com/bignum/bignum/internal/tests/realkit"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

func exponent(x *big.Float) int { return x.MantExp(nil) }

func TestArithmeticEnclosesTheTruth(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.NewTrial(r, 20)
		a := t.A
		x, X := t.Draw(90)
		y, Y := t.Draw(90)
		relative := func(name string, z *ball.Ball, truth *big.Float) { t.Encloses(name, z, truth, exponent(truth), x, y) }

		t.Encloses("Add", a.Add(x, y), t.New().Add(X, Y), int(max(x.Top(), y.Top())), x, y)
		t.Encloses("Sub", a.Sub(x, y), t.New().Sub(X, Y), int(max(x.Top(), y.Top())), x, y)
		relative("Mul", a.Mul(x, y), t.New().Mul(X, Y))
		relative("Div", a.Div(x, y), t.New().Quo(X, Y))
		relative("Pow", a.Pow(x, 3), t.New().Mul(X, t.New().Mul(X, X)))
		n := rapid.Int64Range(-500, 500).Draw(r, "power of ten")
		relative("Scale10", a.Scale10(x, n), t.New().Mul(X, t.New().SetRat(testkit.Power(10, n))))
		relative("Sqrt", a.Sqrt(a.Copy(x).WithSign(false)), t.New().Sqrt(t.New().Abs(X)))
		relative("Kept", x.Kept(), X)

		bits := a.Raise(-int64(shape.BitLen(r, a.Bits)))
		relative("Copy", a.Copy(x), X)
		relative("Variable", a.Variable(x).Ball, X)
		a.Restore(bits)
		if size := x.Size(); realkit.Of(new(big.Int).SetUint64(size.Count), size.Exp, t.Prec).Cmp(t.New().Abs(X)) < 0 {
			t.Fatalf("%g is above its size, %v", X, size)
		}
		if !x.Vague() {
			ballkit.ShortEncloses(t, "Short", x.Short(), func() *big.Float { return X })
		}
	})(t)
}

func TestFunctionsEncloseTheTruth(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.NewTrial(r, 20)
		a := t.A
		x, X := t.Draw(90)
		y, Y := t.Draw(90)
		relative := func(name string, z *ball.Ball, truth *big.Float) { t.Encloses(name, z, truth, exponent(truth), x, y) }

		log := realkit.Log(t.New().Abs(X))
		t.Encloses("Log", a.Log(a.Copy(x).WithSign(false)), log, 0, x)
		k := 2 + int64(shape.BitLen(r, ball.MaxRootDegree-2))
		relative("Root", a.Root(x, k), realkit.Exp(log.Quo(log, t.Int(k))))
		relative("Angle", a.Angle(y, x), realkit.Atan2(Y, X))
		sin, cos := realkit.SinCos(X)
		t.Encloses("Sin", a.Sin(a.Reduce(x)), sin, 0, x)
		t.Encloses("Cos", a.Cos(a.Reduce(x)), cos, 0, x)
		t.Encloses("Tan", a.Tan(a.Reduce(x)), t.New().Quo(sin, cos), 4-2*exponent(cos), x)
		if x.Top() < 28 { // the oracle's exponents have 32 bits
			relative("Exp", a.Exp(x), realkit.Exp(X))
		}
		t.Encloses("Pi", a.Pi(), realkit.Atan2(t.New(), t.Int(-1)), 0)
	})(t)
}

func TestFunctionsNearZeroKeepARelativeError(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.NewTrial(r, ball.MinBits)
		t.Prec += t.A.Bits + 150 // which the oracle loses
		a := t.A
		x, X := t.Draw(-2)
		if rapid.Bool().Draw(r, "at the switch to x itself") {
			X = t.Point(x.Scale(-x.Top() - int64(a.Bits+rapid.IntRange(0, 2).Draw(r, "below it"))))
		}
		scale := exponent(X)
		sin, cos := realkit.SinCos(X)
		t.Encloses("Expm1", a.Expm1(x), t.New().Sub(realkit.Exp(X), t.Int(1)), scale, x)
		t.Encloses("Log1p", a.Log1p(x), realkit.Log(t.New().Add(X, t.Int(1))), scale, x)
		t.Encloses("SmallSin", a.SmallSin(x), sin, scale, x)
		t.Encloses("SmallTan", a.SmallTan(x), t.New().Quo(sin, cos), scale, x)
		gotSin, gotCos := a.Long(x).SinCos()
		t.Encloses("the sine of SinCos", gotSin.Ball, sin, scale, x)
		t.Prec += 2 * a.Bits
		_, cos = realkit.SinCos(t.New().Set(X))
		t.Encloses("the cosine of SinCos", gotCos.Ball, cos, 0, x)
	})(t)
}

// Exp and Log leave out a square that is below the precision, which is worst just where they begin to.
func TestExpAndLogEncloseTheSquareThatTheyLeaveOut(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.NewTrial(r, ball.MinBits)
		a := t.A
		x := a.Int(rapid.SampledFrom([]int64{255, -255}).Draw(r, "gap")).Scale(-int64(a.Bits/2 + 8 + rapid.IntRange(0, 2).Draw(r, "below the switch")))
		t.Encloses("Exp", a.Exp(x), realkit.Exp(t.Mid(x)), 0, x)
		y := a.AddInt(x, 1).Scale(rapid.Int64Range(-2, 2).Draw(r, "twos"))
		t.Encloses("Log", a.Log(y), realkit.Log(t.Mid(y)), 0, y)
	})(t)
}

func TestAgrees(t *testing.T) {
	testkit.Repeat(func(r *rapid.T) {
		t := ballkit.Trial{T: r, A: &ball.Arithmetic{Bits: 200}, Prec: 1200}
		x, _ := t.Draw(90)
		exp := x.Top() - int64(shape.BitLen(r, 300))
		floorOf := func(radii int64) *big.Int {
			v := t.Radius(x)
			v.Add(v.Mul(v, t.Int(radii)), t.Mid(x.WithSign(false)))
			z, _ := v.SetMantExp(v, int(-exp)).Int(nil)
			return z
		}
		if mid, low := x.Mid(); x.Radius().Count == 0 {
			fraction := exp > low+int64(testkit.Big(mid).TrailingZeroBits())
			testkit.Equal(t, "an exact ball agrees unless it is on a boundary", x.Agrees(exp), fraction && !x.Vague())
		} else if x.Agrees(exp) {
			testkit.SameInt(t, "the ends", floorOf(-1), floorOf(1))
		} else if !x.Vague() && exp > low && x.Radius().Top() > low && floorOf(-3).Cmp(floorOf(3)) == 0 {
			t.Fatalf("%+v is far from a multiple of 2^%d", x, exp)
		}
	})(t)
}

func TestBoundsRoundUp(t *testing.T) {
	exact := func(count uint64, exp int64) *big.Float { return realkit.Of(new(big.Int).SetUint64(count), exp, 400) }
	value := func(b ball.Bound) *big.Float { return exact(b.Count, b.Exp) }
	testkit.Repeat(func(t *rapid.T) {
		count, exp := shape.Words(t, 1+shape.BitLen(t, 63))[0], rapid.Int64Range(-70, 70).Draw(t, "exponent")
		b, c := ball.Units(count, exp), ball.Units(shape.Words(t, 31)[0], 0)
		for name, pair := range map[string][2]*big.Float{
			"Units": {value(b), exact(count, exp)}, "Top": {exact(1, b.Top()), value(b)},
			"Plus": {value(b.Plus(c)), exact(0, 0).Add(value(b), value(c))}, "Times": {value(b.Times(c)), exact(0, 0).Mul(value(b), value(c))},
		} {
			testkit.Equal(t, name+" is no less than the truth", pair[0].Cmp(pair[1]) >= 0, true)
		}
	})(t)
}

func TestPreconditionsAreChecked(t *testing.T) {
	if !limb.Debug {
		t.Skip("needs the tag debuglimb")
	}
	a := &ball.Arithmetic{Bits: 100}
	vast := func() *ball.Ball { return a.Int(1).Scale(3 << 61) }
	for name, broken := range map[string]func(){
		"the root of −4": func() { a.Sqrt(a.Int(-4)) }, "the logarithm of −4": func() { a.Log(a.Int(-4)) },
		"a vast product": func() { a.Mul(vast(), vast()) }, "a vast quotient": func() { a.Div(a.Inv(vast()), vast()) },
		"a vast scale": func() { vast().Scale(1 << 62) }, "a vast power": func() { a.Pow(a.Int(1).Scale(1<<40), 1<<30) },
		"a vast exponential": func() { a.Exp(a.Int(1 << 62)) }, "a first root": func() { a.Root(a.Int(2), 1) },
		"a power of 0": func() { a.Pow(a.Int(2), 0) }, "a float that is NaN": func() { a.Float(math.NaN()) },
	} {
		func() {
			defer func() { testkit.Equal(t, name+" is refused", strings.HasPrefix(fmt.Sprint(recover()), "ball: "), true) }()
			broken()
		}()
	}
}
