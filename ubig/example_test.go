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

func ExampleUBig() {
	x := ubig.From[uint8](1000)
	fmt.Printf("%d %v %d\n", x.Limbs(), x.Sqr(), ubig.Convert[uint16](x).Limbs())
	// Output: [232 3] 1000000 [1000]
}

func ExampleUBig_DivMod() {
	fmt.Println(ubig.New(10).Pow(20).DivMod(ubig.New(7)))
	// Output: 14285714285714285714 2
}

func ExampleUBig_Root() {
	x := ubig.New(10).Pow(30)
	fmt.Println(x.Sqrt(), x.Root(4), x.Log(ubig.New(2)))
	// Output: 1000000000000000 31622776 99
}

func ExampleUBig_Lsh() {
	x := ubig.New(0b1011).Lsh(70)
	fmt.Println(x.BitLen(), x.OnesCount(), x.TrailingZeroBits(), x.Rsh(71))
	// Output: 74 3 70 5
}

func ExampleUBig_NextPrime() {
	p := ubig.New(1).Lsh(64).NextPrime()
	before, _ := ubig.PrevPrime(p)
	fmt.Println(p, before, before.IsPrime())
	// Output: 18446744073709551629 18446744073709551557 true
}

func ExampleUBig_Bytes() {
	x := ubig.FromBytes[limb.Default]([]byte{1, 0, 255})
	fmt.Printf("%v %d %d %v\n", x, x.Bytes(), x.BytesLE(), x.Big())
	// Output: 65791 [1 0 255] [255 0 1] 65791
}

func ExampleDivisor() {
	day := ubig.NewDivisor(ubig.New(86_400))
	fmt.Println(day.DivMod(ubig.New(1_000_000)))
	// Output: 11 49600
}

func ExampleFactorial() {
	fmt.Println(ubig.Factorial[limb.Default](25), ubig.Binomial[limb.Default](49, 6))
	fmt.Println(ubig.Fibonacci[limb.Default](90), ubig.Primorial[limb.Default](20))
	// Output:
	// 15511210043330985984000000 13983816
	// 2880067194370816120 9699690
}

func ExamplePerfectPower() {
	x := ubig.New(12).Pow(10)
	fmt.Println(ubig.PerfectPower(x))
	fmt.Println(ubig.RemoveFactor(x, ubig.New(2)))
	// Output:
	// 12 10
	// 59049 20
}
