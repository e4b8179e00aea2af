package literal_test

import (
	"encoding/csv"
	"fmt"
	"strings"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
)

func ExampleAmount() {
	row, _ := csv.NewReader(strings.NewReader(`"$1,234.50",(12.00),12.5%`)).Read() //nolint:errcheck // the row is constant
	for _, field := range row {
		amount, unit, err := literal.Amount(field, literal.Separators{Group: ','})
		fmt.Printf("%v %q %v\n", amount, unit, err)
	}
	// Output:
	// 1234.50 "$" <nil>
	// -12.00 "" <nil>
	// 12.5 "%" <nil>
}

func Example() {
	fmt.Println(literal.MustUint("1e20"), literal.MustInt("-0xff_ff"), literal.MustDecimal("1_000.50"))
	// Output: 100000000000000000000 -65535 1000.50
}

func ExampleLenientInt() {
	fmt.Println(literal.LenientInt[limb.Default](" −1,234 ", literal.Separators{Group: ','}))
	_, err := literal.LenientInt[limb.Default]("1,234", literal.Separators{})
	fmt.Println(err)
	// Output:
	// -1234 <nil>
	// bignum: invalid syntax at byte 1 of "1,234": ',' is ambiguous: name it as the group or the decimal separator
}

func ExampleSeparators() {
	german := literal.Separators{Group: '.', Decimal: ','}
	fmt.Println(literal.Normalize("1.234,50", german))
	// Output: 1234.50 <nil>
}

func ExampleMustInt() {
	fmt.Println(literal.MustInt("-0x_ff"), literal.MustBinary("0x1p-2"), literal.MustRat("6/4"))
	// Output: -255 0.25 3/2
}

func ExampleSuffixedInt() {
	fmt.Println(literal.SuffixedInt[limb.Default]("-ff_16"))
	// Output: -255 <nil>
}

func ExampleLenientRat() {
	fmt.Println(literal.LenientRat("1 2/5", literal.Separators{}))
	// Output: 7/5 <nil>
}
