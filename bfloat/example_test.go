package bfloat_test

import (
	"fmt"

	"github.com/bignum/bignum/bfloat"
)

func Example() {
	c := bfloat.DecimalContext{Prec: 30}
	two := bfloat.NewDecimal(2, 0)
	fmt.Println(c.Sqrt(two), c.Flags)
	fmt.Println(c.Log10(bfloat.NewDecimal(1000, 0)))
	// Output:
	// 1.41421356237309504880168872421 Inexact
	// 3
}

func ExampleContext_Quantize() {
	c := bfloat.DecimalContext{Mode: bfloat.ToNearestAway}
	net, rate := bfloat.NewDecimal(1990, -2), bfloat.NewDecimal(75, -3)
	fmt.Println(net.Add(c.Quantize(net.Mul(rate), 2)))
	// Output: 21.39
}

func ExampleContext_Err() {
	c := bfloat.Binary64()
	z := c.Add(c.Sqrt(bfloat.NewBinary(-1, 0)), c.Pi())
	fmt.Println(z, c.Err())
	// Output: NaN bignum: Sqrt: negative argument
}
