package sbig_test

import (
	"fmt"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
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

func ExampleSBig() {
	x := sbig.From[uint8](-2)
	fmt.Printf("%d %v %v\n", x.Limbs(), x.Not(), x.And(sbig.From[uint8](0x1ff)))
	// Output: [254] 1 510
}

func ExampleSBig_DivMod() {
	x, y := sbig.New(-7), sbig.New(2)
	fmt.Println(x.DivMod(y))
	fmt.Println(x.QuoRem(y))
	fmt.Println(sbig.DivRound(x, y, ufloat.ToNearestEven))
	// Output:
	// -4 1
	// -3 -1
	// -4 1
}

func ExampleSBig_ExtendedGCD() {
	fmt.Println(sbig.New(240).ExtendedGCD(sbig.New(46)))
	// Output: 2 -9 47
}

func ExampleAccumulator() {
	var dot sbig.Accumulator[limb.Default]
	for i := range int64(4) {
		dot.AddMul(sbig.New(i), sbig.New(-10).Pow(uint64(10*i)))
	}
	fmt.Println(dot.Value())
	// Output: 3000000000200000000010000000000
}

func ExampleKey() {
	seen := map[sbig.Key]bool{sbig.New(-8).Key(): true}
	fmt.Println(seen[sbig.New(-2).Pow(3).Key()])
	// Output: true
}

func ExampleChineseRemainder() {
	residues, moduli := []sbig.Int{sbig.New(2), sbig.New(3), sbig.New(2)}, []sbig.Int{sbig.New(3), sbig.New(5), sbig.New(7)}
	fmt.Println(sbig.ChineseRemainder(residues, moduli))
	// Output: 23 105 true
}
