package fixed_test

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

var d = fixed.MustParse

func draw(t *rapid.T) (fixed.Decimal, *big.Rat) {
	x := gen.Fixed(rapid.SampledFrom([]int{3, 19, 40, 200}).Draw(t, "digits"), rapid.SampledFrom([]int{2, 20, 80}).Draw(t, "places")).Draw(t, "operand")
	mant, exp := fixed.ToBFloat(x).MantExp()
	return x, product(new(big.Rat).SetInt(mant.Big()), testkit.Power(10, exp))
}

func product(x, y *big.Rat) *big.Rat  { return new(big.Rat).Mul(x, y) }
func quotient(x, y *big.Rat) *big.Rat { return new(big.Rat).Quo(x, y) }
func unit(places int) *big.Rat        { return testkit.Power(10, -int64(places)) }

// same demands the value, the places, the text, and the one form that reflect.DeepEqual relies on.
func same(t testkit.T, what string, got fixed.Decimal, want *big.Rat, places int) {
	t.Helper()
	text := want.FloatString(max(places, 0))
	if back, _ := new(big.Rat).SetString(text); back.Cmp(want) != 0 {
		t.Fatalf("%s: %v has more than %d places", what, want, places)
	}
	testkit.Equal(t, what, got.String(), text)
	if !reflect.DeepEqual(got, d(text)) {
		t.Fatalf("%s: %v is in a second form", what, got)
	}
}

func TestExactArithmetic(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, X := draw(t)
		y, Y := draw(t)
		both := max(x.Places(), y.Places())
		same(t, "Add", x.Add(y), new(big.Rat).Add(X, Y), both)
		same(t, "Sub", x.Sub(y), new(big.Rat).Sub(X, Y), both)
		same(t, "Sum", fixed.Sum(x, y, x.Neg()), Y, both)
		same(t, "cancelling", x.Sub(x), new(big.Rat), x.Places())
		same(t, "Mul", x.Mul(y), product(X, Y), x.Places()+y.Places())
		same(t, "Pow", x.Pow(3), product(X, product(X, X)), 3*x.Places())
		same(t, "Neg", x.Neg(), new(big.Rat).Neg(X), x.Places())
		same(t, "Abs", x.Abs(), new(big.Rat).Abs(X), x.Places())
		n := rapid.IntRange(-50, 50).Draw(t, "shift")
		same(t, "Shift", x.Shift(n), quotient(X, unit(n)), x.Places()-n)
		fewest, _ := X.FloatPrec()
		same(t, "Reduce", x.Reduce(), X, fewest)
		same(t, "FromKey", fixed.FromKey(x.Key()), X, fewest)
		testkit.Equal(t, "order", [2]int{x.Cmp(y), x.Sign()}, [2]int{X.Cmp(Y), X.Sign()})
		testkit.Equal(t, "tests", [4]bool{x.Equal(y), x.Key() == y.Key(), x.IsZero(), x.IsInt()}, [4]bool{X.Cmp(Y) == 0, X.Cmp(Y) == 0, X.Sign() == 0, X.IsInt()})
		testkit.Equal(t, "extremes", [2]int{x.Min(y).Cmp(x.Max(y)), x.Min(y).Add(x.Max(y)).Cmp(x.Add(y))}, [2]int{-X.Cmp(Y) * X.Cmp(Y), 0})

		precision, scale := rapid.IntRange(1, 45).Draw(t, "precision"), rapid.IntRange(-3, 45).Draw(t, "scale")
		units := quotient(X, unit(scale))
		testkit.Equal(t, "FitsNumeric", x.FitsNumeric(precision, scale), units.IsInt() && units.Num().CmpAbs(unit(-precision).Num()) < 0)
	})(t)
}

func TestRounding(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, X := draw(t)
		y, Y := draw(t)
		z, Z := draw(t)
		places, mode := rapid.IntRange(-4, 45).Draw(t, "places"), fixed.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))
		rounded := func(what string, got fixed.Decimal, exact *big.Rat) {
			t.Helper()
			same(t, what, got, testkit.RoundToUnit(exact, unit(places), uint8(mode)), places)
		}
		// Half a unit beyond a multiple of one.
		tie := z.Round(places, fixed.ToZero).Add(fixed.New(5, 0).Shift(-places - 1))
		T, _ := new(big.Rat).SetString(tie.String())

		rounded("Round", x.Round(places, mode), X)
		rounded("Round of a tie", tie.Round(places, mode), T)
		rounded("MulRound", x.MulRound(y, places, mode), product(X, Y))
		rounded("MulRound to a tie", tie.Shift(-3).MulRound(d("1000"), places, mode), T)
		same(t, "Trunc", x.Trunc(), testkit.RoundToUnit(X, unit(0), uint8(fixed.ToZero)), 0)
		checked, ok := x.CheckedDiv(y, places, mode)
		if testkit.Equal(t, "CheckedDiv", ok, Y.Sign() != 0); !ok {
			return
		}
		rounded("CheckedDiv", checked, quotient(X, Y))
		rounded("Div to a tie", tie.Mul(y).Div(y, places, mode), T)
		rounded("MulDiv", x.MulDiv(z, y, places, mode), quotient(product(X, Z), Y))
		rounded("MulDiv to a tie", tie.MulDiv(y, y, places, mode), T)
		same(t, "RoundToStep", x.RoundToStep(y.Abs(), mode), testkit.RoundToUnit(X, new(big.Rat).Abs(Y), uint8(mode)), y.Places())
		q, r := x.QuoRem(y, places)
		Q := testkit.RoundToUnit(quotient(X, Y), unit(places), uint8(fixed.ToZero))
		same(t, "quotient", q, Q, places)
		same(t, "rest", r, new(big.Rat).Sub(X, product(Q, Y)), max(x.Places(), q.Places()+y.Places()))
	})(t)
}

func TestAllocate(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, X := draw(t)
		weights := append(rapid.SliceOfN(rapid.Int64Min(0), 0, 9).Draw(t, "weights"), rapid.Int64Min(1).Draw(t, "last weight"))
		total := new(big.Rat)
		for _, weight := range weights {
			total.Add(total, big.NewRat(weight, 1))
		}
		parts := x.Allocate(weights...)
		same(t, "sum", fixed.Sum(parts...), X, x.Places())
		places, scaled := rapid.IntRange(0, 40).Draw(t, "places of the weights"), []fixed.Decimal(nil)
		for _, weight := range weights {
			scaled = append(scaled, fixed.New(weight, places).Reduce())
		}
		testkit.Equal(t, "by decimals in the same ratio", fmt.Sprint(x.AllocateBy(scaled...)), fmt.Sprint(parts))
		// No part that was cut lost more than one that was raised would have.
		mostKept, leastMadeUp := new(big.Rat), unit(x.Places())
		for i, part := range parts {
			share := quotient(product(X, big.NewRat(weights[i], 1)), total)
			cut := testkit.RoundToUnit(share, unit(x.Places()), uint8(fixed.ToZero))
			lost := new(big.Rat).Sub(share, cut)
			if lost.Abs(lost); part.String() == cut.FloatString(x.Places()) {
				mostKept = slices.MaxFunc([]*big.Rat{mostKept, lost}, (*big.Rat).Cmp)
				continue
			}
			same(t, "raised part", part, testkit.RoundToUnit(share, unit(x.Places()), uint8(fixed.AwayFromZero)), x.Places())
			leastMadeUp = slices.MinFunc([]*big.Rat{leastMadeUp, lost}, (*big.Rat).Cmp)
		}
		testkit.Equal(t, "the largest losses are made up", mostKept.Cmp(leastMadeUp) <= 0, true)
	})(t)
	testkit.Equal(t, "the earlier first", fmt.Sprint(d("-0.05").Allocate(0, 1, 1, 1)), "[0.00 -0.02 -0.02 -0.01]")
}

func TestConversions(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, X := draw(t)
		same(t, "through a float", testkit.Must(fixed.FromBFloat(fixed.ToBFloat(x))), X, x.Places())
		places := rapid.IntRange(0, 25).Draw(t, "places")
		want := quotient(X, unit(places))
		long, whole := fixed.ToBigUnits(x, places)
		if testkit.Equal(t, "whole", whole, want.IsInt()); whole {
			same(t, "FromBigUnits", fixed.FromBigUnits(long, places), X, places)
		}
		units, fits := x.Units(places)
		if testkit.Equal(t, "fits", fits, whole && want.Num().IsInt64()); fits {
			same(t, "New", fixed.New(units, places), X, places)
		}
		got, exact := x.Float64()
		nearest, isExact := X.Float64()
		testkit.Equal(t, "Float64", fmt.Sprint(got, exact), fmt.Sprint(nearest, isExact))

		f := rapid.Float64().Draw(t, "f")
		testkit.Equal(t, "FromFloat64", testkit.Must(fixed.FromFloat64(f)).String(), strconv.FormatFloat(f+0, 'f', -1, 64))
	})(t)
}

// What surprises people in floats.
func TestMannersOfSQL(t *testing.T) {
	testkit.Equal(t, "results", fmt.Sprintf("%v %v %.2f %v %v %v %v %v", fixed.New(0, 8), d("-0.004").Round(2, fixed.ToNearestAway), d("-0.004"),
		testkit.Must(fixed.FromFloat64(1.005)).Round(2, fixed.ToNearestAway), d("100").Div(d("0.5"), 0, fixed.ToZero), d("0100"), d("-0.0"), d("-1").Mul(d("0.0"))),
		"0.00000000 0.00 0.00 1.01 200 100 0.0 0.0")
	testkit.Equal(t, "from floats", fmt.Sprint(testkit.Must(fixed.FromBFloat(bfloat.NewDecimal(0, 1e17).Neg())), testkit.Must(fixed.FromBFloat(bfloat.NewDecimal(2, 2)))), "0 200")
}

func TestRoundingFarAboveTheNumber(t *testing.T) {
	x := d("1.5")
	for _, places := range []int{-20_000_000, math.MinInt} {
		got := fmt.Sprint(x.Round(places, 0), x.Div(x, places, 0), x.MulRound(x, places, 0), x.MulDiv(x, x, places, 0), rat.New(3, 2).Round(places, 0))
		testkit.Equal(t, "zeros", got, "0 0 0 0 0")
		testkit.Equal(t, "QuoRem", fmt.Sprint(x.QuoRem(x, places)), "0 1.5")
	}
}

func TestPanics(t *testing.T) {
	var zero fixed.Decimal
	for _, x := range []fixed.Decimal{d("1.5"), d("1.5").Pow(200)} {
		for cause, calls := range map[error][]func(){
			ubig.ErrDivByZero: {
				func() { x.Div(zero, 2, 0) }, func() { zero.Div(zero, 2, 0) }, func() { x.MulDiv(x, zero, 2, 0) }, func() { x.QuoRem(zero, 0) },
				func() { x.RoundToStep(zero, 0) }, func() { x.Allocate() }, func() { x.Allocate(0, 0) },
			},
			ubig.ErrNegative: {func() { fixed.New(1990, -2) }, func() { x.Allocate(2, -1) }, func() { x.AllocateBy(x, x.Neg()) }, func() { x.RoundToStep(x.Neg(), 0) }},
			ubig.ErrDomain:   {func() { x.Round(9, 7) }, func() { x.Div(x, 0, 7) }, func() { x.MulRound(x, 0, 7) }, func() { x.Grouped(",", ".", 3, 0) }},
			ubig.ErrTooLarge: {
				func() { fixed.New(1, math.MaxInt) }, func() { x.Round(math.MaxInt, 0) }, func() { x.Round(math.MinInt, fixed.AwayFromZero) }, func() { x.Div(x, 11e6, 0) },
				func() { x.Shift(math.MaxInt) }, func() { x.Shift(math.MinInt) }, func() { x.Pow(math.MaxUint64) }, func() { fixed.ToBigUnits(x, 11e6) },
				func() { x.Div(fixed.New(1, 1).Pow(1e8), 0, 0) },
				func() { tiny := fixed.New(1, 1).Pow(ufloat.MaxPrec); tiny.Mul(tiny) },
			},
			ubig.ErrSyntax: {func() { d("1,5") }},
		} {
			for i, call := range calls {
				testkit.Panics(t, fmt.Sprint(cause, " ", i), cause, call)
			}
		}
		_, up := x.Units(math.MaxInt)
		_, down := x.Units(math.MinInt)
		_, long := fixed.ToBigUnits(x, math.MinInt)
		_, none := fixed.ToBigUnits(zero.Shift(math.MaxInt), math.MaxInt)
		testkit.Equal(t, "far counts of long units", [2]bool{long, none}, [2]bool{false, true})
		testkit.Equal(t, "far counts", [4]bool{up, down, x.FitsNumeric(math.MaxInt, math.MaxInt), x.FitsNumeric(math.MaxInt, math.MinInt)}, [4]bool{})
	}
}
