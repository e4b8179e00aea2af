package codec_test

import (
	"encoding/hex"
	"fmt"
	"strings"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/big"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

type cborNumber interface {
	UnmarshalCBOR([]byte) error
	UnmarshalText([]byte) error
	MarshalText() ([]byte, error)
}

// cborReaders returns a variable of each type that can hold a kind of number. Each kind includes those before it.
func cborReaders(kind string) []cborNumber {
	all := []cborNumber{new(rat.Rat), new(big.Rat), new(rat.Key)}
	if kind == "fraction" {
		return all
	}
	all = append(all, new(fixed.Decimal), new(bfloat.Decimal), new(cmplx.Decimal), new(fixed.Key))
	if kind == "decimal" {
		return all
	}
	all = append(all, new(bfloat.Binary), new(cmplx.Binary), new(big.Float).SetPrec(200))
	if kind == "binary" {
		return all
	}
	all = append(all, new(sbig.Int), new(sbig.SBig[uint8]), new(big.Int), new(sbig.Accumulator[limb.Default]), new(radix.Packed[limb.Default]))
	if kind == "signed" {
		return all
	}
	return append(all, new(ubig.Uint), new(ubig.Key), new(ubig.Modulus[limb.Default]), new(ufloat.Binary), new(ufloat.Decimal))
}

func textOf(x cborNumber) string { return string(testkit.Must(x.MarshalText())) }

func TestStandardCBOR(t *testing.T) {
	for _, c := range []struct{ item, kind, want string }{
		{"05", "", "5"}, {"1b0000000000000005", "", "5"}, {"20", "signed", "-1"}, {"3bffffffffffffffff", "signed", "-18446744073709551616"},
		{"c249010000000000000000", "", "18446744073709551616"}, {"c25f41014102ff", "", "258"}, {"c240", "", "0"}, {"d80359000101", "signed", "-2"},
		{"c48221196ab3", "decimal", "273.15"}, {"c49f00c24105ff", "", "5"}, {"c5822003", "binary", "1.5"}, {"c5820222", "signed", "-12"}, {"c5822104", "", "1"},
		{"d81e9f0103ff", "fraction", "1/3"}, {"d9001e820103", "fraction", "1/3"}, {"d81e98020603", "", "2"}, {"d81e822004", "binary", "-0.25"},
		{"f93e00", "binary", "1.5"}, {"f9c400", "signed", "-4"}, {"f90200", "binary", "0.000030517578125"}, {"fa47c35000", "", "100000"}, {"fbc004000000000000", "binary", "-2.5"},
		{"623132", "", "12"}, {"7f61316132ff", "", "12"},
	} {
		item, want := testkit.Must(hex.DecodeString(c.item)), cborReaders(c.kind)
		for i, z := range cborReaders("") {
			what := fmt.Sprintf("%s to a %T", c.item, z)
			testkit.Is(t, what, z.UnmarshalText([]byte("7")), nil)
			seven := textOf(z)
			for end := range item {
				testkit.Is(t, what+", cut short", z.UnmarshalCBOR(item[:end]), ubig.ErrSyntax)
			}
			testkit.Is(t, what+", with more", z.UnmarshalCBOR(append(item, 0)), ubig.ErrSyntax)
			testkit.Is(t, what+", a null", z.UnmarshalCBOR([]byte{0xf6}), nil)
			testkit.Equal(t, what+", before", textOf(z), seven)
			holdsMore := strings.Contains(what, "*big.Float") || strings.Contains(what, "*ufloat.") // it rounds, or holds what has no sign
			switch err := z.UnmarshalCBOR(item); {
			case i < len(want):
				testkit.Is(t, what, err, nil)
				testkit.Is(t, what, want[i].UnmarshalText([]byte(c.want)), nil)
				testkit.Equal(t, what, textOf(z), textOf(want[i]))
			case !holdsMore:
				testkit.Equal(t, what+" is refused", err != nil && textOf(z) == seven, true)
			}
		}
	}
}

func TestCBORThatIsNoNumber(t *testing.T) {
	for item, want := range map[string]string{
		"f5": "no number", "80": "no number", "a0": "no number", "c105": "unknown tag", "1c": "malformed", "ff": "malformed", "c205": "no byte string",
		"c25f6131ff": "chunk", "c483000000": "two integers", "c49f000000ff": "two integers", "c482f93e0001": "no integer", "d81e820100": "denominator", "d81e820120": "denominator",
		"c25bffffffffffffffff": "cut short", "c482c24901000000000000000001": "exponent",
	} {
		for _, z := range cborReaders("") {
			if err := z.UnmarshalCBOR(testkit.Must(hex.DecodeString(item))); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s to a %T: got %v, want %q", item, z, err, want)
			}
		}
	}
}

func TestCBORSpecialFloatsAndOwnTags(t *testing.T) {
	for item, want := range map[string]string{"f97c00": "+Inf", "f9fc00": "-Inf", "f97e00": "NaN", "f98000": "-0", "d903e8450110010103": "1.5"} {
		var x bfloat.Binary
		testkit.Is(t, item, x.UnmarshalCBOR(testkit.Must(hex.DecodeString(item))), nil)
		testkit.Equal(t, item, x.String(), want)
	}
}
