package big

import (
	"encoding/hex"
	"fmt"
	"testing"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// The round trips through the encoders themselves are in internal/tests/interop.

func TestCBORItems(t *testing.T) {
	type number interface {
		fmt.Stringer
		UnmarshalCBOR([]byte) error
	}
	half := hex.EncodeToString(testkit.Must(NewFloat(0.5).MarshalCBOR()))
	for _, c := range []struct {
		z         number
		item      string
		want      string
		malformed []string
	}{
		{new(Int), "1903e8", "1000", []string{"", "1903", "0101", "1c", "4101"}},
		{new(Int), "c349010000000000000000", "-18446744073709551617", []string{"c3", "c301", "c34201", "c44101"}},
		{new(Rat), "d81e822103", "-2/3", []string{"2103", "d81e8221", "d81e82210301", "d81e822100", "d81e822120", "d81e824003"}},
		{new(Float), half, "0.5", []string{"40", "80", half + "00", half[:len(half)-2]}},
		{new(Float), "52010a0000000200000002c000000000000000", "3", []string{
			"52010a0000000100000002c000000000000000", // two bits at a precision of one
			"5201ca0000000200000002c000000000000000", // mode 6
			"52011a0000000200000002c000000000000000", // accuracy 2
			"46010e00000002",                         // neither zero, finite nor infinite
			"4a010a0000000200000002",                 // no mantissa
		}},
	} {
		for _, item := range []string{c.item, "f6"} { // a null changes nothing
			testkit.Is(t, item, c.z.UnmarshalCBOR(testkit.Must(hex.DecodeString(item))), nil)
		}
		for _, item := range c.malformed {
			testkit.Is(t, item, c.z.UnmarshalCBOR(testkit.Must(hex.DecodeString(item))), fault.ErrSyntax)
		}
		testkit.Equal(t, c.item, c.z.String(), c.want)
	}
}

func TestAFloatIsADoubleInBSONOnlyIfThatIsExact(t *testing.T) {
	const double, text = 1, 2
	for want, x := range map[byte]*Float{double: NewFloat(0.1), text: new(Float).SetUint64(1<<60 + 1)} {
		kind, data, err := x.MarshalBSONValue()
		var back Float
		testkit.Equal(t, x.String(), fmt.Sprint(kind, err, back.UnmarshalBSONValue(kind, data), back.Cmp(x)), fmt.Sprint(want, " <nil> <nil> 0"))
	}
}
