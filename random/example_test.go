package random_test

import (
	"fmt"
	"math/rand/v2"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random"
)

func Example() {
	p := random.Prime[limb.Default](random.Crypto(), 256)
	fmt.Println(p.BitLen(), p.IsPrime())
	// Output: 256 true
}

func ExamplePrime() {
	p := random.Prime[limb.Default](random.Crypto(), 256)
	fmt.Println(p.BitLen(), p.IsPrime())
	// Output: 256 true
}

func ExampleFloat() {
	x := random.Float[limb.Default, bfloat.Base10](rand.NewPCG(1, 2), 40)
	fmt.Println(x.Sign(), x.Cmp(bfloat.NewDecimal(1, 0)))
	// Output: 1 -1
}
