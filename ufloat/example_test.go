package ufloat_test

import (
	"fmt"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func Example() {
	price, err := ufloat.Parse[limb.Default, ufloat.Base10]("19.99")
	if err != nil {
		panic(err)
	}
	rate, err := ufloat.Parse[limb.Default, ufloat.Base10]("1.075")
	if err != nil {
		panic(err)
	}
	total := price.Mul(rate)
	cents, exact := total.RoundAt(-2, ufloat.ToNearestAway)
	fmt.Println(total, cents, exact)
	// Output: 21.48925 21.49 false
}

func ExampleUFloat() {
	x := ufloat.New[ufloat.Base10](ubig.New(150), -2)
	fmt.Println(x, x.Mul(x))
	fmt.Println(x.Inv(4, ufloat.ToZero))
	// Output:
	// 1.50 2.2500
	// 0.6666 false
}

func ExampleMode() {
	x := ufloat.New[ufloat.Base10](ubig.New(25), -1)
	for _, mode := range []ufloat.Mode{ufloat.ToNearestEven, ufloat.ToNearestAway} {
		z, _ := x.RoundAt(0, mode)
		fmt.Println(mode, z)
	}
	// Output:
	// ToNearestEven 2
	// ToNearestAway 3
}

func ExampleConvert() {
	tenth := ufloat.New[ufloat.Base10](ubig.New(1), -1)
	fmt.Println(ufloat.Convert[ufloat.Base2](tenth, 4, ufloat.ToNearestEven))
	// Output: 0.1015625 false
}
