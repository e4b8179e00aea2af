package ubig_test

import (
	"errors"
	"fmt"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

func Example() {
	mersenne := ubig.New(1).Lsh(127).SubUint64(1)
	q, r := mersenne.DivMod(ubig.New(1_000_000_007))
	fmt.Println(mersenne, mersenne.IsPrime())
	fmt.Printf("%#x %d\n", q, r)
	// Output:
	// 170141183460469231731687303715884105727 true
	// 0x225c17cc44a8a3f91efcf9bbe 639816141
}

func ExampleParse() {
	_, err := ubig.Parse[limb.Default]("12x4", 10)
	fmt.Println(errors.Is(err, ubig.ErrSyntax), err)
	// Output: true bignum: invalid syntax at byte 2 of "12x4": 'x' is not a digit in base 10
}

func ExampleAccumulator() {
	var product ubig.Accumulator[limb.Default]
	product.Set(ubig.New(1))
	for n := range uint64(25) {
		product.MulUint64(n + 1)
	}
	fmt.Println(product.Value().BitLen(), &product)
	// Output: 84 15511210043330985984000000
}

func ExampleModulus() {
	m := ubig.NewModulus(ubig.New(3233))
	secret := m.Exp(ubig.New(65), ubig.New(17))
	fmt.Println(secret, m.Exp(secret, ubig.New(413)))
	// Output: 2790 65
}

func ExampleKey() {
	seen := map[ubig.Key]int{}
	seen[ubig.New(1<<50).Pow(4).Key()]++
	seen[ubig.New(1).Lsh(200).Key()]++
	for key, count := range seen {
		fmt.Println(ubig.FromKey(key).BitLen(), count)
	}
	// Output: 201 2
}

func ExampleSyntaxError() {
	_, err := ubig.ParseUint("12x4", 10)
	if syntax := new(ubig.SyntaxError); errors.As(err, &syntax) {
		fmt.Println(syntax.Offset, syntax.Reason)
	}
	// Output: 2 'x' is not a digit in base 10
}
