package sbig_test

import (
	"fmt"

	"github.com/bignum/bignum/sbig"
)

func Example() {
	x, y := sbig.New(-7), sbig.New(-2)
	fmt.Println(x.QuoRem(y))
	fmt.Println(x.DivMod(y))
	fmt.Println(x.FloorDivMod(y.Neg()))
	fmt.Printf("% x\n", sbig.New(-129).Bytes())
	// Output:
	// 3 -1
	// 4 1
	// -4 1
	// ff 7f
}

func ExampleSBig_Wrap() {
	fmt.Println(sbig.New(200).Wrap(8), sbig.New(-1).LowBits(8))
	// Output: -56 255
}
