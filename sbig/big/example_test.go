package big_test

import (
	"crypto/rand"
	"fmt"

	"github.com/bignum/bignum/sbig/big"
)

func ExampleInt() {
	p := new(big.Int).Lsh(big.NewInt(1), 255)
	p.Sub(p, big.NewInt(19))
	x := big.NewInt(4)
	fmt.Println(p.ProbablyPrime(20), x.Exp(x, p, p))
	// Output: true 4
}

func ExampleInt_Divide() {
	fmt.Println(new(big.Int).Divide(big.NewInt(-7), big.NewInt(2), new(big.Int), big.Round))
	// Output: -4 1
}

func ExampleInt_Std() {
	limit := big.NewInt(1000)
	n, err := rand.Int(rand.Reader, limit.Std())
	fmt.Println(big.IntFromStd(n).Cmp(limit), err)
	// Output: -1 <nil>
}

func ExampleRat() {
	sum := new(big.Rat)
	for k := range int64(10) {
		sum.Add(sum, big.NewRat(1, k+1))
	}
	fmt.Println(sum, sum.FloatString(4))
	// Output: 7381/2520 2.9290
}

func ExampleFloat() {
	root := new(big.Float).SetPrec(100).Sqrt(big.NewFloat(2))
	fmt.Printf("%.25f\n", root)
	// Output: 1.4142135623730950488016887
}
