package special_test

import (
	"fmt"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
)

func Example() {
	c := &bfloat.DecimalContext{Prec: 30}
	fmt.Println(special.Zeta(c, bfloat.NewDecimal(3, 0)))
	fmt.Println(special.Euler(c))
	// Output:
	// 1.20205690315959428539973816151
	// 0.577215664901532860606512090082
}

func ExampleGamma() {
	c := &bfloat.DecimalContext{Prec: 30}
	fmt.Println(special.Gamma(c, bfloat.NewDecimal(11, 0)), c.Flags)
	fmt.Println(special.Gamma(c, bfloat.NewDecimal(5, -1)), c.Flags)
	// Output:
	// 3628800 0
	// 1.77245385090551602729816748334 Inexact
}

// A normal variable lies more than 40 deviations above its mean with a chance that is too small for a float64.
func ExampleErfc() {
	c := &bfloat.DecimalContext{Prec: 30}
	twice := special.Erfc(c, c.Sqrt(bfloat.NewDecimal(800, 0)))
	fmt.Printf("%.9e\n", c.Div(twice, bfloat.NewDecimal(2, 0)))
	// Output: 3.655893541e-350
}

func ExampleJn() {
	fmt.Println(special.Jn(bfloat.Binary64(), 0, bfloat.NewBinary(1, 0)))
	// Output: 0.7651976865579666
}

func ExampleBernoulli() {
	fmt.Println(special.Bernoulli(12))
	// Output: -691/2730
}

func ExampleSinPi() {
	c := bfloat.Decimal64()
	fmt.Println(special.SinPi(c, bfloat.NewDecimal(1, 100)), special.SinPi(c, bfloat.NewDecimal(25, -2)))
	// Output: 0 0.7071067811865475
}

// This is what 1 grows to in 30 years, at half a percent a month.
func ExampleCompound() {
	fmt.Println(special.Compound(bfloat.Decimal64(), bfloat.NewDecimal(5, -3), 360))
	// Output: 6.022575212263216
}

func ExampleSum() {
	c, large, one := bfloat.Binary64(), bfloat.NewBinary(1, 900), bfloat.NewBinary(1, 0)
	fmt.Println(c.Sub(c.Add(large, one), large), special.Sum(c, large, one, large.Neg()))
	// Output: 0 1
}

func ExampleExp2m1() {
	c, tiny := bfloat.Binary64(), bfloat.NewBinary(1, -100)
	fmt.Println(special.Exp2m1(c, tiny).Scale(100), special.Log10p1(c, bfloat.NewBinary(999, 0)))
	// Output: 0.6931471805599453 3
}
