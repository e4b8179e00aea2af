package cmplx_test

import (
	"encoding/json"
	"fmt"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
)

func ExampleComplex() {
	c, z := bfloat.Decimal64(), cmplx.New(bfloat.NewDecimal(15, -1), bfloat.NewDecimal(-2, 0))
	fmt.Println(z, cmplx.Mul(c, z, cmplx.Conj(z)), cmplx.Abs(c, z))
	text, err := json.Marshal(z)
	fmt.Println(string(text), err)
	// Output:
	// (1.5-2i) (6.25+0.0i) 2.5
	// "(1.5-2i)" <nil>
}

func ExampleSqrt() {
	c := bfloat.Binary64()
	fmt.Println(cmplx.Sqrt(c, cmplx.BinaryFromComplex128(-3+4i)), c.Flags)
	// Output: (1+2i) 0
}

func ExampleLog() {
	z, err := cmplx.ParseDecimal("0.6+0.8i")
	fmt.Println(cmplx.Log(&bfloat.DecimalContext{Prec: 25}, z), err)
	// Output: (0+0.9272952180016122324285125i) <nil>
}

// The point i lies in the Mandelbrot set. One that is 2^−800 from it does not, but a float64 cannot tell them apart.
func Example_mandelbrot() {
	c, four := &bfloat.BinaryContext{Prec: 1024}, bfloat.NewBinary(4, 0)
	start := cmplx.New(bfloat.NewBinary(1, -800), bfloat.NewBinary(1, 0))
	steps := 0
	for z := start; cmplx.Norm(c, z).Cmp(four) <= 0; steps++ {
		z = cmplx.Add(c, cmplx.Sqr(c, z), start)
	}
	fmt.Println("escapes after", steps, "steps")
	// Output: escapes after 642 steps
}

func ExampleSin() {
	c, z := &bfloat.DecimalContext{Prec: 8}, cmplx.DecimalFromComplex128(1+1i)
	fmt.Println(cmplx.Sin(c, z), cmplx.Acos(c, cmplx.DecimalFromComplex128(2)))
	// Output: (1.2984576+0.63496391i) (0-1.3169579i)
}

func ExamplePolar() {
	fmt.Println(cmplx.Polar(bfloat.Binary64(), cmplx.BinaryFromComplex128(-2i)))
	// Output: 2 -1.5707963267948966
}
