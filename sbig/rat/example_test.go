package rat_test

import (
	"fmt"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

func Example() {
	x := rat.New(1, 2).Add(rat.MustParse("0.(3)"))
	fmt.Println(x, x.Inv().Floor())
	fmt.Println(x.Repeating(100))
	// Output:
	// 5/6 1
	// 0.8(3) <nil>
}

func ExampleRat() {
	x := rat.New(1, 6).Add(rat.MustParse("0.(3)"))
	fmt.Println(x, x.Pow(-3), x.Floor())
	// Output: 1/2 8 0
}

func ExampleRat_Repeating() {
	fmt.Println(rat.New(22, 7).Repeating(10))
	// Output: 3.(142857) <nil>
}

func ExampleRat_ContinuedFraction() {
	pi := rat.MustParse("3.14159265")
	fmt.Println(pi.ContinuedFraction()[:4], pi.Nearest(sbig.New(1000)))
	// Output: [3 7 15 1] 355/113
}

func ExampleToFloat() {
	fmt.Println(rat.ToFloat(&bfloat.DecimalContext{Prec: 5}, rat.New(2, 3)), rat.New(2, 3).Fixed(2, fixed.ToZero))
	// Output: 0.66667 0.66
}

func ExampleKey() {
	names := map[rat.Key]string{rat.New(1, 2).Key(): "half"}
	fmt.Println(names[rat.MustParse("0.5").Key()])
	// Output: half
}
