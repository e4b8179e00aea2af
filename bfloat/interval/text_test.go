package interval_test

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"0.123456": "[0.12345, 0.12346]", "-1/3": "[-0.33334, -0.33333]", "[ 1.5 ,0x1p1 ]": "[1.5, 2]", "[1/4]": "[0.25, 0.25]", "[,]": "[-Inf, +Inf]", "[ Entire ]": "[-Inf, +Inf]",
		"[]": "[empty]", "[-infinity, 0]": "[-Inf, 0]", "[1e-99999999999999999999, 1]": "[0, 1]",
		"3.56?1": "[3.55, 3.57]", "3.56?": "[3.555, 3.565]", "-3.56?12e2": "[-368, -344]", "3.560?2u": "[3.560, 3.562]", "10?d": "[9.5, 10]", "10??U": "[10, +Inf]", "0.0?e-3": "[-0.00005, 0.00005]",
	} {
		testkit.Equal(t, text, testkit.Must(interval.Parse(&bfloat.DecimalContext{Prec: 5}, text)).String(), want)
	}
	for cause, texts := range map[error][]string{
		ubig.ErrSyntax:    {"", "[", "[1", "1]", "[1, 2, 3]", "[1; 2]", "[0.1234567, x]", " 1", "1.5/2", "1/", "?", "1e3?", "1?x", "1?1.5", "1?e", "1?ud", "[1?]"},
		ubig.ErrDomain:    {"[2, 1]", "[0.10000000002, 0.10000000001]", "NaN", "Inf", "[Inf,]", "[,-Inf]"},
		ubig.ErrDivByZero: {"1/0"},
	} {
		for _, text := range texts {
			c := &bfloat.DecimalContext{Prec: 5}
			x, err := interval.Parse(c, text)
			testkit.Is(t, text, err, cause)
			testkit.Equal(t, text, fmt.Sprint(x, c.Flags), "[-Inf, +Inf] 0")
		}
	}
	testkit.Panics(t, "MustParse", ubig.ErrSyntax, func() { interval.MustParse(bfloat.Binary64(), "1,5") })
	_, err := interval.Parse(bfloat.Binary64(), "0."+strings.Repeat("0", 10_000_100)+"1?")
	testkit.Is(t, "many places", err, ubig.ErrTooLarge)
	_, err = interval.Parse(bfloat.Binary64(), "[1, 2x]")
	testkit.Equal(t, "offset", testkit.Must(asSyntaxError(err)).Offset, 5)
}

func asSyntaxError(err error) (*ubig.SyntaxError, error) {
	if syntax, ok := errors.AsType[*ubig.SyntaxError](err); ok {
		return syntax, nil
	}
	return nil, fmt.Errorf("no syntax error: %w", err)
}

func TestPrinting(t *testing.T) {
	tenth := testkit.Must(interval.Parse(bfloat.Binary64(), "0.1"))
	testkit.Equal(t, "String", tenth.String(), "[0.099999999999999991, 0.10000000000000001]")
	testkit.Equal(t, "verbs", fmt.Sprintf("%v %.2f %+8.1e %x", tenth, tenth, interval.Neg(tenth), tenth),
		tenth.String()+" [0.09, 0.11] [-1.1e-01, -9.9e-02] [0x1.9999999999999p-04, 0x1.999999999999ap-04]")
	testkit.Equal(t, "others", fmt.Sprintf("%5.1f %d %v", decimal("[]"), decimal("1"), decimal("[1.50,]")), "[empty] %!d(interval.Interval=[1, 1]) [1.50, +Inf]")
	testkit.Equal(t, "a binary point", interval.CertainDigits(interval.Point(tenth.Hi())), "0.10000000000000001?")
	for text, want := range map[string]string{
		"[3.14159, 3.14161]": "3.1416?", "[0.14999, 0.15001]": "0.1500?", "[0.9996, 1.0004]": "1.00?", "[-2.634e17, -2.626e17]": "-2.63?e+17", "[1249, 1251]": "1.25?e+3", "[0.5, 0.50001]": "0.5000?",
		"2.50": "2.50", "0": "0", "[1.01, 3]": "[1.0, 3]", "[-1.234e-30, 1e-30]": "[-1.3e-30, 1e-30]", "[5,]": "[5, +Inf]", "[]": "[empty]",
	} {
		testkit.Equal(t, text, interval.CertainDigits(decimal(text)), want)
	}
}

func TestTextHoldsTheInterval(t *testing.T) {
	t.Run("binary", testkit.Repeat(textHolds[bfloat.Base2]))
	t.Run("decimal", testkit.Repeat(textHolds[bfloat.Base10]))
}

func textHolds[B ufloat.Base](t *rapid.T) {
	x := gen.Interval[limb.Default, B](rapid.SampledFrom([]int{3, 53, 200}).Draw(t, "digits"), 90).Draw(t, "x")
	format, prec := rapid.SampledFrom([]byte("efg")).Draw(t, "format"), rapid.IntRange(-1, 30).Draw(t, "prec")
	texts := []string{x.String(), x.Text(format, prec), x.Text('x', max(prec, 0)), interval.CertainDigits(x)}
	if prec >= 0 {
		testkit.Equal(t, "fmt", fmt.Sprintf("%.*"+string(format), prec, x), texts[1])
	}
	testkit.Equal(t, "%v", fmt.Sprint(x), texts[0])
	for _, text := range texts {
		if !interval.Subset(interval.Convert(new(bfloat.DecimalContext), x), decimal(text)) {
			t.Fatalf("%s does not hold %x", text, x)
		}
	}
}

func TestParseIsTheTightest(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		text, prec := gen.Finite[limb.Default, bfloat.Base10](30, 40).Draw(t, "x").String(), rapid.IntRange(1, 200).Draw(t, "prec")
		x := testkit.Must(interval.Parse(&bfloat.BinaryContext{Prec: prec}, text))
		value, _ := new(big.Rat).SetString(text)
		for mode, end := range map[big.RoundingMode]bfloat.Binary{big.ToNegativeInf: x.Lo(), big.ToPositiveInf: x.Hi()} {
			want := new(big.Float).SetPrec(uint(prec)).SetMode(mode).SetRat(value)
			testkit.Equal(t, text, end.Text('x', -1), want.Text('x', -1))
		}
	})(t)
}

func TestStoredFormsAreExact(t *testing.T) {
	t.Run("binary", testkit.Repeat(roundTrips[bfloat.Base2]))
	t.Run("decimal", testkit.Repeat(roundTrips[bfloat.Base10]))
}

func roundTrips[B ufloat.Base](t *rapid.T) {
	x := gen.Interval[limb.Default, B](200, rapid.SampledFrom([]int64{9, bfloat.MaxExp - 300}).Draw(t, "range")).Draw(t, "x")
	var z [7]set[B]
	var stream bytes.Buffer
	kind, data, err := x.MarshalBSONValue()
	_, scanErr := fmt.Sscan(string(testkit.Must(x.MarshalText()))+" rest", z[6].FmtScanner())
	testkit.Is(t, "decoding", errors.Join(err, scanErr, z[0].UnmarshalText(testkit.Must(x.MarshalText())), json.Unmarshal(testkit.Must(json.Marshal(x)), &z[1]),
		z[2].Scan(testkit.Must(x.Value())), z[3].UnmarshalBinary(testkit.Must(x.MarshalBinary())), gob.NewEncoder(&stream).Encode(&x), gob.NewDecoder(&stream).Decode(&z[4]),
		z[5].UnmarshalBSONValue(kind, data)), nil)
	for i := range z {
		testkit.Equal(t, fmt.Sprint("form ", i), reflect.DeepEqual(z[i], x), true)
	}
}

func TestDecodersRefuseAndChangeNothing(t *testing.T) {
	var x interval.Binary
	testkit.Is(t, "a float", x.UnmarshalBinary(testkit.Must(bfloat.NewBinary(3, -1).MarshalBinary())), nil)
	stored := testkit.Must(interval.New(bfloat.NewBinary(1, 0), bfloat.NewBinary(3, 0)).MarshalBinary())
	reversed := bytes.Replace(stored, []byte{1, 1, 1}, []byte{1, 5, 1}, 1)
	for i, err := range []error{
		x.UnmarshalText([]byte("0.1")), x.UnmarshalText([]byte("1/3")), x.Scan(nil), x.UnmarshalJSON([]byte("[1,")), x.UnmarshalBinary(reversed), x.UnmarshalBinary(stored[:len(stored)-1]),
		x.UnmarshalBinary(stored[:8]), x.UnmarshalBinary(testkit.Must(decimal("1").MarshalBinary())), new(bfloat.Binary).UnmarshalBinary(stored),
	} {
		testkit.Equal(t, fmt.Sprint("decoder ", i, " fails"), err != nil, true)
	}
	testkit.Equal(t, "afterwards", x.String(), "[1.5, 1.5]")

	var tenth interval.Decimal
	testkit.Is(t, "a float64", tenth.Scan(0.1), nil)
	testkit.Equal(t, "its exact value", tenth.Equal(interval.Point(bfloat.DecimalFromFloat64(0.1))), true)
}

func FuzzDecoders(f *testing.F) {
	for _, seed := range []string{"[1, 2]", "3.5?2ue-3", "[-1/3,]", "\x01\x50\x02\x01\x13\x01\x12"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		x, _ := interval.Parse(bfloat.Binary32(), text) //nolint:errcheck // its result is an interval either way
		for _, decode := range []func([]byte) error{x.UnmarshalText, x.UnmarshalBinary} {
			var back interval.Binary
			err := decode([]byte(strings.Clone(text)))
			testkit.Is(t, fmt.Sprint("after ", err), back.UnmarshalBinary(testkit.Must(x.MarshalBinary())), nil)
			testkit.Equal(t, "round trip", back.Equal(x), true)
		}
	})
}
