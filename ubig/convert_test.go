package ubig_test

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

func TestConversions(t *testing.T) {
	testkit.Properties(t, conversions[uint8], conversions[uint16], conversions[uint32], conversions[uint64])
}

func conversions[L limb.Type](t *rapid.T) {
	x, X := draw[L](t)
	testkit.Equal(t, "Bytes", x.Bytes(), X.Bytes())
	reversed := X.Bytes()
	slices.Reverse(reversed)
	testkit.Equal(t, "BytesLE", x.BytesLE(), reversed)
	same(t, "FromBytesLE", ubig.FromBytesLE[L](append(reversed, 0, 0, 0)), X)
	buf := bytes.Repeat([]byte{9}, len(reversed)+rapid.IntRange(0, 9).Draw(t, "padding"))
	testkit.Is(t, "FillBytes", x.FillBytes(buf), nil)
	testkit.Equal(t, "FillBytes", buf, X.FillBytes(make([]byte, len(buf))))
	testkit.Is(t, "FillBytesLE", x.FillBytesLE(buf), nil)
	same(t, "FillBytesLE", ubig.FromBytesLE[L](buf), X)
	if !x.IsZero() {
		testkit.Is(t, "short buffer", x.FillBytes(reversed[1:]), ubig.ErrTooLarge)
		testkit.Equal(t, "short buffer afterwards", reversed, x.BytesLE())
	}

	limbs := append(x.Limbs(), 0)
	testkit.SameInt(t, "Limbs", testkit.Big(limbs), X)
	y := ubig.FromLimbs(limbs)
	clear(limbs)
	clear(x.Limbs())
	clear(x.Big().Bits())
	same(t, "FromLimbs", y, X)
	same(t, "to 8", ubig.Convert[uint8](x), X)
	same(t, "to 16", ubig.Convert[uint16](x), X)
	same(t, "to 32", ubig.Convert[uint32](x), X)
	same(t, "to 64", ubig.Convert[uint64](x), X)

	u, isUint64 := x.Uint64()
	i, isInt64 := x.Int64()
	b, isInt8 := ubig.To[int8](x)
	testkit.Equal(t, "fits", [3]bool{isUint64, isInt64, isInt8}, [3]bool{X.IsUint64(), X.IsInt64(), X.BitLen() < 8})
	if isUint64 && u != X.Uint64() || isInt64 && i != X.Int64() || isInt8 && int64(b) != X.Int64() {
		t.Fatalf("%v became %d, %d and %d", X, u, i, b)
	}

	exact := new(big.Float).SetInt(X)
	want64, accuracy := exact.Float64()
	f64, ok := x.Float64()
	testkit.Equal(t, "Float64", fmt.Sprint(f64, ok), fmt.Sprint(want64, accuracy == big.Exact))
	want32, accuracy := exact.Float32()
	f32, ok := x.Float32()
	testkit.Equal(t, "Float32", fmt.Sprint(f32, ok), fmt.Sprint(want32, accuracy == big.Exact))
	if y, err := ubig.FromFloat64[L](f64 / 3); math.IsInf(f64, 0) {
		testkit.Is(t, "FromFloat64", err, ubig.ErrDomain)
	} else {
		whole, _ := big.NewFloat(f64 / 3).Int(nil)
		same(t, "FromFloat64", y, whole)
	}

	base := rapid.IntRange(2, 62).Draw(t, "base")
	testkit.Equal(t, "Text", x.Text(base), X.Text(base))
	same(t, "Parse", testkit.Must(ubig.Parse[L](X.Text(base), base)), X)
}

// Parse accepts what math/big does, but for minus signs.
func FuzzParse(f *testing.F) {
	for _, s := range []string{
		"", "0", "+7", "-1", "0x", "0x_f", "0_7", "08", "1__0", "_1", "1_", "0b102", "0O17", "Zz", " 1", "1e3", "1.0",
		"18446744073709551615", "18446744073709551616", "１２", "0_x1", "++1", "123456789012345678901234567890:",
	} {
		for _, base := range []int{0, 2, 10, 16, 36, 62} {
			f.Add(s, base)
		}
	}
	f.Fuzz(func(t *testing.T, s string, base int) {
		x, err := ubig.Parse[uint16](s, base)
		if base != 0 && (base < 2 || base > 62) {
			testkit.Is(t, "bad base", err, ubig.ErrDomain)
		} else if want, ok := new(bigInt).SetString(s, base); ok && s[0] != '-' {
			testkit.Is(t, s, err, nil)
			same(t, s, x, want)
		} else {
			testkit.Is(t, s, err, ubig.ErrSyntax)
		}
	})
}

func TestParseErrorsLocateTheFault(t *testing.T) {
	_, err := ubig.Parse[uint64](strings.Repeat("7", 1000)+"é"+strings.Repeat("8", 1000), 10)
	testkit.Equal(t, "message", err.Error(),
		`bignum: invalid syntax at byte 1000 of ..."7777777777777777é88888888888888"...: 'é' is not a digit in base 10`)
	_, err = ubig.Parse[uint64]("-5", 10)
	testkit.Is(t, "minus", err, ubig.ErrNegative)
}
