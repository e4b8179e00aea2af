package bfloat_test

import (
	"context"
	"errors"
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

func ExampleBFloat() {
	x, y := bfloat.NewDecimal(150, -2), bfloat.NewDecimal(-1, -20)
	fmt.Println(x.Add(y), x.Mul(x), x.Floor())
	// Output: 1.49999999999999999999 2.2500 1
}

func ExampleBFloat_Text() {
	x := bfloat.NewBinary(3, -4)
	fmt.Println(x, x.Text('e', 1), x.Text('x', -1))
	// Output: 0.1875 1.9e-01 0x1.8p-03
}

func ExampleContext() {
	c := bfloat.DecimalContext{Prec: 6, Mode: bfloat.ToZero}
	fmt.Println(c.Div(bfloat.NewDecimal(2, 0), bfloat.NewDecimal(3, 0)), c.Sqrt(bfloat.NewDecimal(2, 0)))
	// Output: 0.666666 1.41421
}

func ExampleContext_Exp() {
	c, two := bfloat.Decimal64(), bfloat.NewDecimal(2, 0)
	fmt.Println(c.Exp(two), c.Log(two), c.Pow(two, bfloat.NewDecimal(-3, 0)))
	// Output: 7.389056098930650 0.6931471805599453 0.125
}

func ExampleContext_Sin() {
	c, x := bfloat.Binary64(), bfloat.NewBinary(1, 0)
	fmt.Println(c.Sin(x), c.Atan2(x, x.Neg()), c.Tanh(x))
	// Output: 0.8414709848078965 2.356194490192345 0.7615941559557649
}

func ExampleContext_Watch() {
	ctx, cancel := context.WithCancel(context.Background())
	c := bfloat.DecimalContext{Prec: 10_000_000}
	c.Watch(ctx, nil)
	cancel()
	fmt.Println(c.Pi(), errors.Is(c.Err(), context.Canceled))
	// Output: NaN true
}

func ExampleFlags() {
	c := bfloat.Binary16()
	fmt.Println(c.Round(bfloat.NewBinary(70_000, 0)), c.Flags, c.Flags&bfloat.Overflow != 0)
	// Output: +Inf Inexact|Overflow true
}

func ExampleConvert() {
	fmt.Println(bfloat.Convert(&bfloat.DecimalContext{Prec: 20}, bfloat.BinaryFromFloat64(0.1)))
	// Output: 0.10000000000000000555
}
