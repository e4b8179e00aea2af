package radix_test

import (
	"fmt"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

func Example() {
	hex, err := radix.Base(16).With(radix.Style{Prefix: true, Upper: true, Group: 4})
	if err != nil {
		panic(err)
	}
	dice, err := radix.NewAlphabet("⚀⚁⚂⚃⚄⚅")
	if err != nil {
		panic(err)
	}
	x := sbig.New(3735928559)
	fmt.Println(radix.Format(x, hex), radix.Format(x, radix.Base58()), radix.Format(sbig.New(-100), dice))
	// Output: 0xDEAD_BEEF 6h8cQN -⚂⚄⚄
}

func ExamplePacked() {
	x, err := radix.ParsePacked[uint16]("123456789", radix.Base(10))
	if err != nil {
		panic(err)
	}
	fmt.Println(x.Limbs(), x.Mul(x))
	// Output: [6789 2345 1] 15241578750190521
}

func ExampleAlphabet() {
	dna, err := radix.NewAlphabet("ACGT")
	fmt.Println(radix.Format(sbig.New(1000), dna), err)
	fmt.Println(radix.Parse[limb.Default]("GATTACA", dna))
	// Output:
	// TTGGA <nil>
	// 9156 <nil>
}

func ExampleStyle() {
	hex, err := radix.Base(16).With(radix.Style{Prefix: true, Upper: true, Group: 4})
	fmt.Println(radix.Format(sbig.New(3735928559), hex), err)
	// Output: 0xDEAD_BEEF <nil>
}

func ExampleFormatRepeating() {
	fmt.Println(radix.FormatRepeating(rat.New(1, 10), radix.Base(2), 20))
	fmt.Println(radix.FormatFloat(bfloat.NewDecimal(1, -1), radix.Base(2), 8, bfloat.ToZero))
	// Output:
	// 0.0(0011) <nil>
	// 0.00011001 <nil>
}

func ExampleDigits() {
	fmt.Println(radix.Digits(ubig.New(3725), 60))
	// Output: [1 2 5]
}

func ExampleRead() {
	fmt.Println(radix.Read[limb.Default](strings.NewReader("-zz"), radix.Base(36), 100))
	// Output: -1295 <nil>
}
