package bfloat_test

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/shape"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ufloat"
)

func TestArithmetic(t *testing.T) {
	inBothBases(t, arithmetic[base2], arithmetic[base10])
}

// Two words, four, and eight are where the arithmetic changes its way.
func TestArithmeticAtWordBoundaries(t *testing.T) {
	t.Run("binary", testkit.Repeat(func(t *rapid.T) {
		nearWords[base2](t, 64*rapid.IntRange(1, 9).Draw(t, "words"))
	}))
	t.Run("decimal", testkit.Repeat(func(t *rapid.T) {
		nearWords[base10](t, rapid.SampledFrom([]int{10, 19, 38, 57, 77}).Draw(t, "digits"))
	}))
}

// A long product leaves out its low columns, which must not hide a carry into a boundary.
func TestLongProductsNextToABoundary(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		type context = bfloat.BinaryContext
		c := context{Prec: rapid.IntRange(2, 4000).Draw(t, "prec"), Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
		edge, y := drawBoundary[base2](t, c.Prec), (&context{Prec: rapid.IntRange(500, 4000).Draw(t, "length")}).Pi()
		for _, mode := range []bfloat.Mode{bfloat.ToZero, bfloat.AwayFromZero} {
			longer := context{Prec: c.Prec + rapid.IntRange(0, 400).Draw(t, "more"), Mode: mode}
			x, root := longer.Div(edge, y), longer.Sqrt(edge.Abs())
			expect(t, "Mul", c, exactly(x.Mul(y)), func(c *context) bfloat.Binary { return c.Mul(x, y) })
			expect(t, "square", c, exactly(root.Mul(root)), func(c *context) bfloat.Binary { return c.Mul(root, root) })
		}
	})(t)
}

// Every power of ten to beyond both ends of the range, with digits that lie next to the last number or halfway to it.
func TestDecimalsToMachineFloats(t *testing.T) {
	exponents := []int64{-bfloat.MaxExp, -1 << 41, 1 << 41, bfloat.MaxExp - 200}
	for exp := int64(-700); exp <= 340; exp++ {
		exponents = append(exponents, exp)
	}
	for _, mant := range []string{"0", "1", "-9", "17976931348623158", "17976931348623159", "24703282292062327", "24703282292062328", "340282356779733661637539395458142568448", "7006492321624085354618647916449580656401309709382578858785341419448955413429303007433190941810607910156251"} {
		for _, exp := range exponents {
			x := testkit.Must(bfloat.Parse[limb.Default, base10](mant)).Scale(exp)
			text := fmt.Sprint(mant, "e", max(min(exp, 9999), -9999))
			want, _ := strconv.ParseFloat(text, 64)   //nolint:errcheck // out of range it gives an infinity
			want32, _ := strconv.ParseFloat(text, 32) //nolint:errcheck // as above
			got, _ := x.Float64()
			got32, _ := x.Float32()
			if math.Float64bits(got) != math.Float64bits(want) || float64(got32) != want32 {
				t.Fatalf("%s became %v and %v", text, got, got32)
			}
		}
	}
}

func nearWords[B ufloat.Base](t *rapid.T, size int) {
	type (
		float   = bfloat.BFloat[limb.Default, B]
		context = bfloat.Context[limb.Default, B]
	)
	for range 8 {
		c := context{Prec: size + rapid.IntRange(-2, 2).Draw(t, "past"), Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
		operands := gen.Finite[limb.Default, B](size+rapid.SampledFrom([]int{0, -1, 1, size / 2}).Draw(t, "longer"), rapid.SampledFrom([]int64{0, 10, int64(size)}).Draw(t, "range"))
		x, y, edge := operands.Draw(t, "x"), operands.Draw(t, "y"), drawBoundary[B](t, c.Prec)
		X, Y := exactly(x), exactly(y)
		expect(t, "Add", c, new(big.Rat).Add(X, Y), func(c *context) float { return c.Add(x, y) })
		expect(t, "Sub", c, new(big.Rat).Sub(X, Y), func(c *context) float { return c.Sub(x, y) })
		expect(t, "Sub onto a boundary", c, exactly(edge), func(c *context) float { return c.Sub(edge.Add(y), y) })
		expect(t, "Mul", c, new(big.Rat).Mul(X, Y), func(c *context) float { return c.Mul(x, y) })
		testkit.Equal(t, "Cmp", x.Cmp(y), X.Cmp(Y))
		sum, product, quotient := gen.SumTies[limb.Default, B](c.Prec).Draw(t, "sum"), gen.ProductTies[limb.Default, B](c.Prec).Draw(t, "product"), gen.QuotientTies[limb.Default, B](c.Prec).Draw(t, "quotient")
		expect(t, "Add at a tie", c, new(big.Rat).Add(exactly(sum.X), exactly(sum.Y)), func(c *context) float { return c.Add(sum.X, sum.Y) })
		expect(t, "Mul at a tie", c, new(big.Rat).Mul(exactly(product.X), exactly(product.Y)), func(c *context) float { return c.Mul(product.X, product.Y) })
		expect(t, "Div at a tie", c, new(big.Rat).Quo(exactly(quotient.X), exactly(quotient.Y)), func(c *context) float { return c.Div(quotient.X, quotient.Y) })
		if !y.IsZero() {
			expect(t, "Div", c, new(big.Rat).Quo(X, Y), func(c *context) float { return c.Div(x, y) })
		}
	}
}

func arithmetic[B ufloat.Base](t *rapid.T) {
	type (
		float   = bfloat.BFloat[limb.Default, B]
		context = bfloat.Context[limb.Default, B]
	)
	c := drawContext[B](t)
	x, y, edge := drawFloat[B](t, c.Prec), drawFloat[B](t, c.Prec), drawBoundary[B](t, c.Prec)
	X, Y, E := exactly(x), exactly(y), exactly(edge)
	rat := func() *big.Rat { return new(big.Rat) }

	testkit.Equal(t, "Cmp", x.Cmp(y), X.Cmp(Y))
	testkit.Equal(t, "exact results", [3]int{exactly(x.Add(y)).Cmp(rat().Add(X, Y)), exactly(x.Sub(y)).Cmp(rat().Sub(X, Y)), exactly(x.Mul(y)).Cmp(rat().Mul(X, Y))}, [3]int{})
	expect(t, "Round", c, E, func(c *context) float { return c.Round(edge) })
	expect(t, "Add", c, rat().Add(X, Y), func(c *context) float { return c.Add(x, y) })
	expect(t, "Add to a boundary", c, rat().Add(E, Y), func(c *context) float { return c.Add(y, edge) })
	expect(t, "Sub onto a boundary", c, E, func(c *context) float { return c.Sub(edge.Add(y), y) })
	expect(t, "Mul", c, rat().Mul(X, Y), func(c *context) float { return c.Mul(x, y) })
	expect(t, "FMA", c, E, func(c *context) float { return c.FMA(x, y, edge.Sub(x.Mul(y))) })
	expect(t, "Sqrt of a square", c, rat().Abs(E), func(c *context) float { return c.Sqrt(edge.Mul(edge)) })
	if !x.IsZero() {
		// A root to far more digits, and a half, is on the same side of every boundary.
		scale := testkit.Power(radix[B](), int64(c.Prec)+1-leadingExp(X, radix[B]())/2+2)
		square := rat().Mul(rat().Abs(X), rat().Mul(scale, scale))
		root := rat().SetInt(new(big.Int).Sqrt(new(big.Int).Div(square.Num(), square.Denom())))
		if rat().Mul(root, root).Cmp(square) != 0 {
			root.Add(root, big.NewRat(1, 2))
		}
		expect(t, "Sqrt", c, root.Quo(root, scale), func(c *context) float { return c.Sqrt(x.Abs()) })

		n, P := rapid.Int64Range(-12, 12).Draw(t, "n"), big.NewRat(1, 1)
		for range max(n, -n) {
			P.Mul(P, X)
		}
		if n < 0 {
			P.Inv(P)
		}
		expect(t, "PowInt", c, P, func(c *context) float { return c.PowInt(x, n) })
	}
	if !y.IsZero() {
		expect(t, "Div", c, rat().Quo(X, Y), func(c *context) float { return c.Div(x, y) })
		expect(t, "Div onto a boundary", c, E, func(c *context) float { return c.Div(edge.Mul(y), y) })
		expect(t, "Rem", c, rat().Sub(X, roundToUnit(X, rat().Abs(Y), bfloat.ToZero)), func(c *context) float { return c.Rem(x, y) })
		expect(t, "Remainder", c, rat().Sub(X, roundToUnit(X, rat().Abs(Y), bfloat.ToNearestEven)), func(c *context) float { return c.Remainder(x, y) })
		exact := context{}
		testkit.Equal(t, "Div at Prec 0", exact.Div(x.Mul(y), y), x)
	}

	places := rapid.IntRange(-5, 45).Draw(t, "places")
	loose := context{Mode: c.Mode}
	for mode, got := range map[bfloat.Mode]float{bfloat.ToNegativeInf: x.Floor(), bfloat.ToPositiveInf: x.Ceil(), bfloat.ToZero: x.Trunc()} {
		testkit.Equal(t, "whole", exactly(got).Cmp(roundToUnit(X, big.NewRat(1, 1), mode)), 0)
	}
	testkit.Equal(t, "Quantize", exactly(loose.Quantize(x, places)).Cmp(roundToUnit(X, testkit.Power(radix[B](), -int64(places)), c.Mode)), 0)

	if !y.IsZero() {
		for _, x := range []float{x, edge.Scale(-edge.LeadingExp() + int64(c.Prec-1-places)).Mul(y)} {
			want := roundToUnit(rat().Quo(exactly(x), Y), testkit.Power(radix[B](), -int64(places)), c.Mode)
			testkit.Equal(t, "DivQuantize", exactly(loose.DivQuantize(x, y, places)).Cmp(want), 0)
		}
	}

	expect(t, "Parse", c, E, func(c *context) float {
		return testkit.Must(c.Parse(edge.Text(map[int64]byte{2: 'x', 10: 'e'}[radix[B]()], -1)))
	})
	binary, decimal := gen.Finite[limb.Default, base2](200, 9000).Draw(t, "binary"), gen.Finite[limb.Default, base10](60, 3000).Draw(t, "decimal")
	expect(t, "from binary", c, exactly(binary), func(c *context) float { return bfloat.Convert(c, binary) })
	expect(t, "from decimal", c, exactly(decimal), func(c *context) float { return bfloat.Convert(c, decimal) })
	expect(t, "from a decimal boundary", c, E, func(c *context) float { return bfloat.Convert(c, bfloat.Convert(&bfloat.DecimalContext{}, edge)) })

	want, isExact := X.Float64()
	got, ok := x.Float64()
	want32, isExact32 := X.Float32()
	isExact32 = isExact32 && (want32 != 0 || X.Sign() == 0) // math/big may call an underflow exact
	isExact = isExact && (want != 0 || X.Sign() == 0)
	got32, ok32 := x.Float32()
	if got != want || ok != isExact || got32 != want32 || ok32 != isExact32 {
		t.Fatalf("%v became %v (%v) and %v (%v)", x, got, ok, got32, ok32)
	}
	f, _ := x.Big(uint(c.Prec))
	testkit.Equal(t, "Big", f.Cmp(new(big.Float).SetPrec(uint(c.Prec)).SetRat(X)), 0)
	F, _ := f.Rat(nil)
	testkit.Equal(t, "FromBig", [2]int{exactly(bfloat.FromBig[limb.Default](f)).Cmp(F), exactly(bfloat.BinaryFromBig(f)).Cmp(F)}, [2]int{})
	testkit.SameInt(t, "Int", testkit.Must(x.Int()).Big(), new(big.Int).Quo(X.Num(), X.Denom()))
	_, ok = x.Int64()
	testkit.Equal(t, "Int64", ok, X.IsInt() && X.Num().IsInt64())
}

func drawFloat64(t *rapid.T) float64 {
	return rapid.OneOf(
		rapid.Float64(),
		rapid.Map(rapid.Uint64(), math.Float64frombits),
		rapid.Custom(func(t *rapid.T) float64 {
			return math.Ldexp(float64(shape.Words(t, 53)[0]), rapid.IntRange(-1130, 975).Draw(t, "exp"))
		}),
		rapid.SampledFrom([]float64{0, math.Copysign(0, -1), 1, -1, math.Inf(1), math.Inf(-1), math.NaN(), math.MaxFloat64, -5e-324, 0x1p-1022, 1e23, 1e21, 1e-5}),
	).Draw(t, "float64")
}

func TestAgainstHardware(t *testing.T) {
	testkit.Repeat(hardware)(t)
}

func hardware(t *rapid.T) {
	preset := bfloat.Binary64()
	c := bfloat.Context[limb.Default, base2]{Prec: preset.Prec, Emin: preset.Emin, Emax: preset.Emax}
	for range 5 {
		a, b, d := drawFloat64(t), drawFloat64(t), drawFloat64(t)
		x, y, z := bfloat.FromFloat64[limb.Default, base2](a), bfloat.FromFloat64[limb.Default, base2](b), bfloat.FromFloat64[limb.Default, base2](d)
		check := func(name string, got bfloat.BFloat[limb.Default, base2], want float64) {
			if f, exact := got.Float64(); !exact || fmt.Sprint(f) != fmt.Sprint(want) {
				t.Fatalf("%s of %v, %v, %v: got %v, want %v", name, a, b, d, got, want)
			}
		}
		check("Add", c.Add(x, y), a+b)
		check("Sub", c.Sub(x, y), a-b)
		check("Mul", c.Mul(x, y), a*b)
		check("Div", c.Div(x, y), a/b)
		check("Sqrt", c.Sqrt(x), math.Sqrt(a))
		check("FMA", c.FMA(x, y, z), math.FMA(a, b, d))
		check("Rem", c.Rem(x, y), math.Mod(a, b))
		check("Remainder", c.Remainder(x, y), math.Remainder(a, b))
		check("NextUp", c.NextUp(x), math.Nextafter(a, math.Inf(1)))
		check("NextDown", c.NextDown(x), math.Nextafter(a, math.Inf(-1)))
		check("Floor", x.Floor(), math.Floor(a))
		check("Ceil", x.Ceil(), math.Ceil(a))
		check("Min", x.Min(y), min(a, b))
		check("Max", x.Max(y), max(a, b))
		check("float32", bfloat.Convert(&c, bfloat.Convert(bfloat.Binary32(), x)), float64(float32(a)))
		testkit.Equal(t, "Cmp", x.Cmp(y), cmp.Compare(a, b))
		testkit.Equal(t, "Equal", x.Equal(y), a == b)

		decimal, prec := bfloat.FromFloat64[limb.Default, base10](a), rapid.IntRange(0, 30).Draw(t, "prec")
		for _, format := range []byte("eEfgGxX") {
			want := strconv.FormatFloat(a, format, prec, 64)
			testkit.Equal(t, "Text", [2]string{x.Text(format, prec), decimal.Text(format, prec)}, [2]string{want, want})
			if a == 0 || math.Abs(a) >= 0x1p-1022 {
				testkit.Equal(t, "shortest Text", x.Text(format, -1), strconv.FormatFloat(a, format, -1, 64))
			}
		}
		testkit.Equal(t, "without type arguments", fmt.Sprint(bfloat.BinaryFromFloat64(a), bfloat.DecimalFromFloat64(a)), fmt.Sprint(x, decimal))
		testkit.Equal(t, "Shortest", c.Shortest(x).Text('e', -1), strconv.FormatFloat(a, 'e', -1, 64))
	}
}

func TestTextInEveryMode(t *testing.T) {
	inBothBases(t, text[base2], text[base10])
}

func text[B ufloat.Base](t *rapid.T) {
	c := drawContext[B](t)
	x, prec := drawFloat[B](t, c.Prec), rapid.IntRange(0, 40).Draw(t, "prec")
	if x.IsZero() {
		return
	}
	X := exactly(x)
	for format, unit := range map[byte]*big.Rat{
		'f': testkit.Power(10, -int64(prec)), 'e': testkit.Power(10, leadingExp(X, 10)-int64(prec)), 'x': testkit.Power(2, leadingExp(X, 2)-4*int64(prec)),
	} {
		got, _ := new(big.Rat).SetString(testkit.Must(x.TextMode(format, prec, c.Mode)))
		testkit.Equal(t, string(format), got.Cmp(roundToUnit(X, unit, c.Mode)), 0)
	}
	back := bfloat.Context[limb.Default, B]{Prec: max(53, x.Digits())}
	testkit.Equal(t, "String reads back", testkit.Must(back.Parse(x.String())).CmpTotal(x), 0)
}

// Every number of every tiny format is checked against a search over short decimals.
func TestShortestIsNearestAmongShortest(t *testing.T) {
	for prec := 1; prec <= 5; prec++ {
		c := bfloat.BinaryContext{Prec: prec, Emin: -20, Emax: 40}
		for x := c.NextUp(bfloat.Binary{}); x.IsFinite(); x = c.NextUp(x) {
			var best bfloat.Decimal
			for size := 1; best.IsZero(); size++ {
				for _, mode := range []bfloat.Mode{bfloat.ToZero, bfloat.AwayFromZero, bfloat.ToNearestEven} {
					if d := bfloat.Convert(&bfloat.DecimalContext{Prec: size, Mode: mode}, x); bfloat.Convert(&c, d).Equal(x) {
						best = d
					}
				}
			}
			testkit.Equal(t, fmt.Sprint(x, " at ", prec, " bits"), c.Shortest(x).String(), best.Reduce().String())
		}
	}
}

func TestRoundToIntAndCopySign(t *testing.T) {
	inBothBases(t, roundToInt[base2], roundToInt[base10])
	d, c := func(s string) bfloat.Decimal { return testkit.Must(bfloat.ParseDecimal(s)) }, bfloat.Decimal64()
	testkit.Equal(t, "RoundToInt", fmt.Sprint(c.RoundToInt(d("1e300")), c.RoundToInt(d("-Inf")), c.RoundToInt(d("NaN")), c.RoundToInt(d("2.00")), c.Flags), "1e+300 -Inf NaN 2 0")
	testkit.Equal(t, "CopySign", fmt.Sprint(d("Inf").CopySign(d("-0")), d("NaN").CopySign(d("-1")), d("-1.0").CopySign(d("NaN")), d("0").CopySign(d("-Inf"))), "-Inf NaN 1.0 -0")
}

func roundToInt[B ufloat.Base](t *rapid.T) {
	c := drawContext[B](t)
	x := drawFloat[B](t, c.Prec)
	z, want := c.RoundToInt(x), roundToUnit(exactly(x), big.NewRat(1, 1), c.Mode)
	testkit.Equal(t, "value", exactly(z).String(), want.String())
	testkit.Equal(t, "sign and flag", [2]bool{z.Signbit(), c.Flags == bfloat.Inexact}, [2]bool{x.Signbit(), want.Cmp(exactly(x)) != 0})
	testkit.Equal(t, "CopySign", x.Neg().CopySign(z).CmpTotal(x), 0)
}
