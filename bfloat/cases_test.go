package bfloat_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Inputs that other implementations have got wrong.
func TestKnownTraps(t *testing.T) {
	binary := func(s string) bfloat.BFloat[limb.Default, base2] {
		return testkit.Must(bfloat.Parse[limb.Default, base2](s))
	}
	decimal := func(s string) bfloat.BFloat[limb.Default, base10] {
		return testkit.Must(bfloat.Parse[limb.Default, base10](s))
	}
	f64, _ := decimal("166153499473114502559719956244594689").Float64()
	testkit.Equal(t, "sticky bit", math.Float64bits(f64), 0x4740000000000001)
	f32, _ := binary("0x9p-153").Float32()
	testkit.Equal(t, "subnormal", math.Float32bits(f32), 1)
	testkit.Equal(t, "long tail", testkit.Must(binary("0x1.605b39ff191e1p-1").TextMode('f', 15, bfloat.ToPositiveInf)), "0.688196003332050")
	up := bfloat.Context[limb.Default, base10]{Prec: 9, Mode: bfloat.ToPositiveInf}
	testkit.Equal(t, "all digits dropped", up.Quantize(decimal("0.002"), 1).String(), "0.1")
	testkit.Equal(t, "all digits dropped from text", testkit.Must(decimal("0.002").TextMode('f', 1, up.Mode)), "0.1")
	root := bfloat.Context[limb.Default, base2]{Prec: 53, Mode: bfloat.ToPositiveInf}
	testkit.Equal(t, "√6", root.Sqrt(binary("6")), binary("5515760546423087").Scale(-51))
	testkit.Equal(t, "scale", fmt.Sprint(decimal("1.50").Add(decimal("1")), decimal("0e9999999999"), binary("0e9999999999")), "2.50 0e+9999999999 0")
}

func TestSpecialOperands(t *testing.T) {
	d := func(s string) bfloat.Decimal { return testkit.Must(bfloat.Parse[limb.Default, base10](s)) }
	inf, c := d("Inf"), bfloat.Decimal64()
	testkit.Equal(t, "exact", fmt.Sprint(inf.Add(d("1")), inf.Sub(inf), inf.Mul(d("-2")), inf.Mul(d("0"))), "+Inf NaN -Inf NaN")
	testkit.Equal(t, "odd powers keep the sign", fmt.Sprint(c.Pow(inf.Neg(), d("3")), c.Pow(inf.Neg(), d("2")), c.Pow(d("-0"), d("3.0")), c.Pow(d("-0"), d("0.5"))), "-Inf +Inf -0 0")
	testkit.Equal(t, "no such place", fmt.Sprint(c.Quantize(d("0"), 399), c.DivQuantize(d("0"), d("3"), 399), c.DivQuantize(d("NaN"), d("3"), 2)), "NaN NaN NaN")
}

// None of this ends within the test's time limit if work follows the exponent.
func TestExponentsAreData(t *testing.T) {
	t.Run("binary", hugeExponents[base2])
	t.Run("decimal", hugeExponents[base10])
}

func hugeExponents[B ufloat.Base](t *testing.T) {
	one := bfloat.From[limb.Default, B](1)
	for _, exp := range []string{"+1000000000", "-1000000000", "+100000000000000000", "-100000000000000000"} {
		c := bfloat.Context[limb.Default, B]{Prec: 53}
		x := testkit.Must(c.Parse("1e" + exp))
		testkit.Equal(t, "printed", [2]string{x.String(), x.Text('e', 3)}, [2]string{"1e" + exp, "1.000e" + exp})
		testkit.Equal(t, "sum", c.Add(x, one), x.Max(one))
		testkit.Equal(t, "product", c.Mul(c.Sqrt(x), c.Sqrt(x)).Text('g', 5), "1e"+exp)
		testkit.Equal(t, "remainder", c.Rem(x, one), c.Rem(x, one).Min(x))
		testkit.Equal(t, "converted", bfloat.Convert(&bfloat.DecimalContext{Prec: 3}, x).Reduce().String(), "1e"+exp)
		f, _ := x.Float64()
		_, fits := x.Int64()
		testkit.Equal(t, "machine numbers", fmt.Sprint(f, fits), map[byte]string{'+': "+Inf false", '-': "0 false"}[exp[0]])
		testkit.Panics(t, "exact sum", ubig.ErrTooLarge, func() { x.Add(one) })
		testkit.Panics(t, "%f", ubig.ErrTooLarge, func() { x.Text('f', -1) })
		testkit.Panics(t, "negative precision", ubig.ErrTooLarge, func() { x.Text('f', math.MinInt) })
		testkit.Equal(t, "exact context", new(bfloat.Context[limb.Default, B]).Add(x, one).IsNaN(), true)
		testkit.Is(t, "Err", c.Err(), nil)
	}
	for s, want := range map[string]string{
		"1e99999999999999999999999": "+Inf Inexact|Overflow", "-0x1p99999999999999999999": "-Inf Inexact|Overflow",
		"-1e-99999999999999999999999": "-0 Inexact|Underflow", "0e99999999999999999999999": "0 0",
	} {
		c := bfloat.Context[limb.Default, B]{Prec: 9}
		testkit.Equal(t, s, fmt.Sprint(testkit.Must(c.Parse(s)).Reduce(), c.Flags), want)
	}
	_, err := bfloat.Parse[limb.Default, B]("1e99999999999999999999999")
	testkit.Is(t, "exact Parse", err, ubig.ErrTooLarge)
}

func TestErrNamesTheFirstFailure(t *testing.T) {
	c, one := bfloat.Decimal64(), bfloat.NewDecimal(1, 0)
	inf := c.Div(one, bfloat.Decimal{})
	c.Sub(inf, inf)
	testkit.Equal(t, "first", fmt.Sprint(c.Err(), "; ", c.Flags), "bignum: Div: division by zero; DivByZero|Invalid")
	testkit.Is(t, "cause", c.Err(), ubig.ErrDivByZero)
	c.Flags = 0
	testkit.Is(t, "cleared", c.Err(), nil)
	c.Sub(inf, inf)
	testkit.Equal(t, "next", c.Err().Error(), "bignum: Sub: difference of infinities")
	for _, bad := range []bfloat.DecimalContext{{Prec: -1}, {Prec: bfloat.MaxPrec + 1}, {Prec: 5, Mode: 9}, {Prec: 5, Emin: 3, Emax: 2}, {Prec: 5, Emax: math.MinInt64}} {
		for _, z := range []bfloat.Decimal{bad.Add(one, one), bad.Mul(one, one), bad.Quantize(one, 0), bad.Sqrt(one), bad.PowInt(one, 0)} {
			testkit.Equal(t, "bad context", z.IsNaN(), true)
		}
		testkit.Is(t, "bad context", bad.Err(), ubig.ErrDomain)
	}
}

func TestTotalOrder(t *testing.T) {
	want := strings.Fields("-Inf -2 -1.0 -1.00 -0 0.0 0 1.00 1.0 1e+3 +Inf NaN")
	var numbers []bfloat.Decimal
	for _, s := range slices.Backward(want) {
		numbers = append(numbers, testkit.Must(bfloat.Parse[limb.Default, base10](s)))
	}
	slices.SortFunc(numbers, bfloat.Decimal.CmpTotal)
	testkit.Equal(t, "sorted", fmt.Sprint(numbers), fmt.Sprint(want))
}

func TestShortNumbersDoNotAllocate(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	d, b := bfloat.DecimalContext{Prec: 18}, bfloat.Binary64()
	x, y := bfloat.NewDecimal(987654321987654321, -9), bfloat.NewDecimal(-123456789123456789, -4)
	u, v := bfloat.FromFloat64[limb.Default, base2](math.Pi), bfloat.FromFloat64[limb.Default, base2](1e30/3)
	order := 0
	testkit.Equal(t, "allocations", testing.AllocsPerRun(10, func() {
		order = d.Quantize(d.Add(d.Div(d.Mul(x, y), y), y), 2).Cmp(x) + b.Sqrt(b.Div(b.Mul(b.Add(u, v), u), v)).Cmp(u)
	}), 0)
	testkit.Equal(t, "order", order, -2)
}

func TestLongExactResults(t *testing.T) {
	if testing.Short() || limb.Debug {
		t.Skip("long")
	}
	long := bfloat.New[base2](sbig.New(1).Lsh(11_000_000).AddInt64(1), 0)
	testkit.Equal(t, "first power", new(bfloat.BinaryContext).PowInt(long, 1).Equal(long), true)
	exact := bfloat.DecimalContext{}
	testkit.Equal(t, "zero of a vast scale", exact.Add(bfloat.NewDecimal(1, 0), bfloat.NewDecimal(0, -1e17)).IsNaN(), true)
	cube := bfloat.New[base10](sbig.New(10).Pow(30_000_009), 0)
	testkit.Equal(t, "Cbrt", bfloat.Decimal64().Cbrt(cube.Scale(-30_000_009)).String(), "1.000000000000000")
}

func TestPresetLimits(t *testing.T) {
	quad, decimal := bfloat.Binary128(), bfloat.Decimal128()
	binaryInf, decimalInf := testkit.Must(bfloat.ParseBinary("inf")), testkit.Must(bfloat.ParseDecimal("inf"))
	testkit.Equal(t, "binary128", fmt.Sprintf("%x %x", quad.NextDown(binaryInf), quad.NextUp(bfloat.Binary{})), "0x1."+strings.Repeat("f", 28)+"p+16383 0x1p-16494")
	testkit.Equal(t, "decimal128", fmt.Sprint(decimal.NextDown(decimalInf), decimal.NextUp(bfloat.Decimal{})), "9."+strings.Repeat("9", 33)+"e+6144 1e-6176")
	_, ok := decimalInf.Unsigned()
	testkit.Equal(t, "Unsigned", ok, false)
	testkit.Panics(t, "Magnitude", ubig.ErrDomain, func() { decimalInf.Magnitude() })
}
