package fixed_test

import (
	"encoding/json"
	"fmt"

	"github.com/bignum/bignum/bfloat/fixed"
)

func Example() {
	net := fixed.MustParse("19.90").Mul(fixed.New(3, 0))
	tax := net.MulRound(fixed.MustParse("0.075"), 2, fixed.ToNearestAway)
	fmt.Println(net, tax, net.Add(tax).Allocate(1, 1, 1))
	// Output: 59.70 4.48 [21.40 21.39 21.39]
}

func ExampleDecimal() {
	price := fixed.MustParse("1234.50")
	fmt.Println(price.Add(fixed.New(5, 3)), price.Shift(-2), price.Grouped(",", "."))
	// Output: 1234.505 12.3450 1,234.50
}

func ExampleDecimal_Round() {
	x, rate := fixed.MustParse("19.99"), fixed.MustParse("0.075")
	fmt.Println(x.Mul(rate).Round(2, fixed.ToNearestEven), x.Div(fixed.New(3, 0), 2, fixed.ToZero), x.RoundToStep(fixed.New(5, 2), fixed.ToNearestEven))
	// Output: 1.50 6.66 20.00
}

func ExampleDecimal_Allocate() {
	fmt.Println(fixed.MustParse("100.00").Allocate(1, 1, 1))
	// Output: [33.34 33.33 33.33]
}

func ExampleJSONNumber() {
	x := fixed.MustParse("19.90")
	text, err := json.Marshal([]json.Marshaler{x, fixed.JSONNumber{Decimal: x}})
	fmt.Println(string(text), err)
	// Output: ["19.90",19.90] <nil>
}

func ExampleKey() {
	orders := map[fixed.Key]int{}
	orders[fixed.MustParse("1.5").Key()]++
	orders[fixed.MustParse("1.50").Key()]++
	fmt.Println(len(orders))
	// Output: 1
}
