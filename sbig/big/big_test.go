package big

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"fmt"
	"math"
	std "math/big"
	"math/rand"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func parsed(s string, prec uint, mode RoundingMode) *Float {
	f, _, err := ParseFloat(s, 0, prec, mode)
	return testkit.Must(f, err)
}

// Each row is listed in docs/from-math-big.md.
func TestWhereMathBigDepartsFromItsDocumentation(t *testing.T) {
	tiny := new(Rat).SetFrac(NewInt(1), new(Int).Lsh(NewInt(1), 2000))
	divisor := NewInt(5)
	new(Int).DivMod(NewInt(-7), divisor, divisor)
	cofactor := new(Int)
	new(Int).GCD(cofactor, nil, NewInt(-6), NewInt(3))
	root := new(Float).SetPrec(10).SetMode(ToPositiveInf).Sqrt(NewFloat(2))
	difference := new(Float).SetPrec(2).SetMode(ToPositiveInf).Sub(new(Float), NewFloat(5))
	aboveTie := "1.00000000000000011102230246251565404236316680908203125" + strings.Repeat("0", 40) + "1"
	for _, c := range [][2]string{
		{new(Int).Exp(NewInt(-19), NewInt(-13), NewInt(31)).String(), "11"},
		{new(Int).Binomial(5, -1).String(), "0"},
		{divisor.String(), "3"},
		{fmt.Sprint(cofactor.Cmp(new(Int))), "0"},
		{fmt.Sprint(tiny.Float64()), "0 false"},
		{fmt.Sprint(tiny.Float32()), "0 false"},
		{fmt.Sprint(NewFloat(1.5).Uint64()), "1 Below"},
		{fmt.Sprint(root.Text('f', 9), root.Mode(), root.Acc()), "1.416015625ToPositiveInf Above"},
		{new(Float).SetMode(ToZero).Sqrt(parsed("9", 53, ToZero)).String(), "3"},
		{fmt.Sprint(difference, difference.Acc()), "-4 Above"},
		{parsed(aboveTie, 53, ToNearestEven).Text('x', -1), "0x1.0000000000001p+00"},
		{parsed("1e1000000000", 53, ToNearestEven).Acc().String(), "Above"},
		{NewFloat(0x1p-44).Text('g', -1), fmt.Sprint(0x1p-44)},
	} {
		testkit.Equal(t, "result", c[0], c[1])
	}
}

func TestFunctions(t *testing.T) {
	withEachHandover(t, func(t *rapid.T) {
		x, y, a, b := drawInt(t, 3000), drawInt(t, 3000), drawInt64(t), drawInt64(t)|1
		y.SetBit(y, 0, 1)
		testkit.Equal(t, "Jacobi", Jacobi(IntFromStd(x), IntFromStd(y)), std.Jacobi(x, y))
		testkit.Equal(t, "NewInt", show(NewInt(a)), show(std.NewInt(a)))
		testkit.Equal(t, "NewRat", show(NewRat(a, b)), show(std.NewRat(a, b)))
	})
}

func TestExponentsAtTheEndsOfTheRange(t *testing.T) {
	withEachHandover(t, func(t *rapid.T) {
		x, y := drawFloat(t, 2000), drawFloat(t, 2000)
		if x.Sign() == 0 || x.IsInf() || y.Sign() == 0 || y.IsInf() {
			return
		}
		x.MantExp(x)
		y.MantExp(y)
		x.SetMantExp(x, pick(t, MaxExp, MinExp))
		y.SetMantExp(y, rapid.IntRange(-2, 2).Draw(t, "exponent"))
		z := new(std.Float).SetPrec(drawPrec(t, 2000)).SetMode(drawMode(t))
		ours := func() *Float { return FloatFromStd(new(std.Float).Copy(z)) }
		testkit.Equal(t, "Mul", show(ours().Mul(FloatFromStd(x), FloatFromStd(y))), show(ours().Std().Mul(x, y)))
		testkit.Equal(t, "Quo", show(ours().Quo(FloatFromStd(x), FloatFromStd(y))), show(ours().Std().Quo(x, y)))
		testkit.Equal(t, "Sqrt", show(ours().Sqrt(FloatFromStd(x.Abs(x)))), show(sqrt(ours().Std(), x)))
	})
}

func randomInt(bits int, seed int64) *Int {
	x := new(Int).Rand(rand.New(rand.NewSource(seed)), new(Int).Lsh(NewInt(1), uint(bits)))
	return x.SetBit(x, bits-1, 1)
}

// These lengths pass every handover and threshold.
func TestLongOperands(t *testing.T) {
	bits := 400_000
	if testing.Short() {
		bits = 40_000
	}
	x, y := randomInt(2*bits, 1), randomInt(bits, 2)
	q, r := new(Int).QuoRem(x, y, new(Int))
	testkit.SameInt(t, "QuoRem", new(std.Int).Add(new(std.Int).Mul(q.Std(), y.Std()), r.Std()), x.Std())
	testkit.Equal(t, "remainder", r.Sign() >= 0 && r.Cmp(y) < 0, true)
	testkit.SameInt(t, "Mul", q.Mul(q.Set(x), y).Std(), new(std.Int).Mul(x.Std(), y.Std()))
	testkit.SameInt(t, "Sqrt", q.Sqrt(q.Mul(y, y)).Std(), y.Std())
	text := y.Std().String()
	testkit.Equal(t, "String", y.String(), text)
	testkit.Is(t, "UnmarshalText", q.UnmarshalText([]byte(text)), nil)
	testkit.SameInt(t, "UnmarshalText", q.Std(), y.Std())

	a, b := new(Float).SetInt(x), new(Float).SetInt(y)
	z := func() *Float { return new(Float).SetPrec(uint(bits)) }
	testkit.Equal(t, "Float.Mul", show(z().Mul(a, b)), show(z().Std().Mul(a.Std(), b.Std())))
	testkit.Equal(t, "Float.Quo", show(z().Quo(a, b)), show(z().Std().Quo(a.Std(), b.Std())))
	third := z().Quo(b, NewFloat(3e300))
	testkit.Equal(t, "text", parsed(third.Text('g', -1), uint(bits), ToNearestEven).Cmp(third), 0)
}

func TestEveryShortRange(t *testing.T) {
	for _, first := range []int64{2, 1000, -1 << 31, 1 << 40, math.MinInt64, math.MaxInt64 - 120} {
		for count := range int64(maxRunningProduct + 20) {
			testkit.Equal(t, fmt.Sprint(count, " after ", first), new(Int).MulRange(first, first+count).String(), new(std.Int).MulRange(first, first+count).String())
		}
	}
}

func TestOurLimitsOnTextDoNotApply(t *testing.T) {
	vast, _ := new(Float).SetPrec(MaxPrec).SetString("15")
	testkit.Equal(t, "at the greatest precision", vast.Cmp(NewFloat(15)), 0)
	const places = 10_000_100
	testkit.Equal(t, "places", len(NewFloat(1.5).Text('f', places)), 2+places)
	testkit.Equal(t, "exponent", parsed("1e600000000", 30, ToNearestEven).Text('g', 5), "1e+600000000")
	x, ok := new(Rat).SetString("0x1p10000000")
	testkit.Equal(t, "power of two", ok && x.Num().BitLen() == 10_000_001, true)
}

func TestStoredFormsAreThoseOfMathBig(t *testing.T) {
	setHandovers(t, inplace.Handovers{FloatProduct: inplace.Band{From: 0, To: 24}}) // a longer exact product may keep fewer zero words
	stored := func(v any) string {
		var stream bytes.Buffer
		testkit.Is(t, "gob", gob.NewEncoder(&stream).Encode(v), nil)
		_, data, _ := bytes.Cut(stream.Bytes(), []byte("mark")) // what comes before numbers the types
		return fmt.Sprintf("%s %x", testkit.Must(json.Marshal(v)), data)
	}
	type record[I, R, F any] struct {
		Mark string
		I    *I
		R    *R
		F    []*F
	}
	ours := record[Int, Rat, Float]{"mark", randomInt(300, 1), NewRat(-22, 7), nil}
	standard := record[std.Int, std.Rat, std.Float]{"mark", ours.I.Std(), std.NewRat(-22, 7), nil}
	for _, prec := range []uint{0, 24, 200, 2000} {
		for _, s := range []string{"0", "-1.5", "100", "3e20", "0.1", "1e-300", "0x1.8p9", "-Inf"} {
			x, y := parsed(s, prec, ToNearestEven), new(std.Float).SetPrec(prec)
			testkit.Is(t, s, y.UnmarshalText([]byte(s)), nil)
			third, other := new(Float).Quo(x, NewFloat(3)), new(std.Float).Quo(y, std.NewFloat(3))
			ours.F = append(ours.F, x, third, new(Float).Mul(third, third))
			standard.F = append(standard.F, y, other, new(std.Float).Mul(other, other))
		}
	}
	testkit.Equal(t, "JSON and gob", stored(ours), stored(standard))
}

func TestResultsStayInTheReceiversStorage(t *testing.T) {
	setHandovers(t, inplace.Handovers{})
	x, y := randomInt(1000, 1), randomInt(300, 2)
	for name, f := range map[string]func(z *Int){
		"Mul": func(z *Int) { z.Mul(x, y) }, "Mul by a word": func(z *Int) { z.Mul(z.Set(x), NewInt(7)) }, "Quo": func(z *Int) { z.Quo(x, y) },
		"Mod": func(z *Int) { z.Mod(z.Neg(x), y) }, "Sqrt": func(z *Int) { z.Sqrt(x) }, "GCD": func(z *Int) { z.GCD(nil, nil, x, x) },
		"Exp": func(z *Int) { z.Exp(x, y, y.SetBit(y, 0, 1)) }, "SetString": func(z *Int) { z.SetString(x.String(), 10) },
	} {
		storage := make([]Word, 100)
		z := new(Int).SetBits(storage)
		f(z)
		testkit.Equal(t, name, &z.Bits()[:1][0] == &storage[0], true)
	}
	shared, before := new(Int).SetBits(append(make([]Word, 0, 100), x.Bits()...)), x.String()
	new(Int).SetBits(shared.Bits()).Mul(shared, y)
	testkit.Equal(t, "another variable's storage", shared.String(), before)
}

func TestProbablyPrimeDrawsTheBasesOfMathBig(t *testing.T) {
	x := randomInt(200, 1)
	source, next := rand.New(rand.NewSource(int64(x.Bits()[0]))), inplace.DrawnBases(x.words())
	for range 5 {
		want := new(std.Int).Rand(source, new(std.Int).Sub(x.Std(), std.NewInt(3)))
		testkit.SameInt(t, "base", testkit.Big(next()), want.Add(want, std.NewInt(2)))
	}
}

func TestNaNPanicsWithErrNaN(t *testing.T) {
	defer func() {
		_, isNaN := recover().(ErrNaN)
		testkit.Equal(t, "ErrNaN", isNaN, true)
	}()
	new(Float).Sqrt(NewFloat(-math.Pi))
}

func TestAnOperandInTheReceiversStorageSurvives(t *testing.T) {
	for _, bits := range []int{100, 300, 3000} {
		y, m := NewInt(3), randomInt(bits, 2)
		for name, call := range map[string]func(z, x *Int) *Int{
			"Sqrt": (*Int).Sqrt, "base": func(z, x *Int) *Int { return z.Exp(x, y, nil) }, "exponent": func(z, x *Int) *Int { return z.Exp(y, x, m) },
			"modulus": func(z, x *Int) *Int { return z.Exp(m, y, x) }, "Mul": func(z, x *Int) *Int { return z.Mul(x, randomInt(200, 3)) },
		} {
			want := randomInt(bits, 1)
			x := new(Int).SetBits(append(make([]Word, 0, 400), want.Bits()...))
			testkit.SameInt(t, name, call(new(Int).SetBits(x.Bits()), x).Std(), call(new(Int), want).Std())
			testkit.SameInt(t, name+": the operand", x.Std(), want.Std())
		}
	}
	words := []Word{1, 2, 3, 4, 5, 6}
	low, high := new(Int).SetBits(words[:2]), new(Int).SetBits(words[2:4])
	low.Mul(low, high)
	testkit.Equal(t, "the upper half", high.Bits(), []Word{3, 4})
}

func TestAShortExactFloatStaysShort(t *testing.T) {
	x, _ := new(Float).SetPrec(1 << 26).SetString("1e28")
	testkit.Equal(t, "bytes of gob", len(testkit.Must(x.GobEncode())) < 40, true)
}
