package fixed_test

import (
	"bytes"
	"encoding/gob"
	"encoding/hex"
	"encoding/json"
	"encoding/xml"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math"
	"math/big"
	"os"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

func TestPrinting(t *testing.T) {
	x := d("-1234567.505")
	testkit.Equal(t, "verbs", fmt.Sprintf("%f|%v|%s|%.2f|%.5v|%14.0f|%-14F|%+015f|%#.0f|%.1e|%d", x, x, x, x, x, x, x, x.Neg(), x, x, x),
		"-1234567.505|-1234567.505|-1234567.505|-1234567.50|-1234567.50500|      -1234568|-1234567.505  |+0001234567.505|-1234568.|-1.2e+06|%!d(fixed.Decimal=-1234567.505)")
	testkit.Equal(t, "%q", fmt.Sprintf("%8q", d("-1.50")), ` "-1.50"`)
	testkit.Equal(t, "%g", fmt.Sprintf("%g", d("0.000000050")), "0.000000050")
	testkit.Equal(t, "groups", []string{
		x.Grouped(",", "."), d("1234.50").Grouped(".", ","), d("1234567.00").Grouped(",", ".", 3, 2), d("-123").Grouped(",", "."),
		d("0.1234").Grouped(",", "."), d("123456789").Grouped("\u202F", ",", 4),
	}, []string{"-1,234,567.505", "1.234,50", "12,34,567.00", "-123", "0.1234", "1\u202F2345\u202F6789"})

	// Eighths are exact in a float64, which so prints the same.
	testkit.Repeat(func(t *rapid.T) {
		eighths := rapid.Int64Range(5, 1e12).Draw(t, "eighths") * rapid.SampledFrom([]int64{1, -1}).Draw(t, "sign")
		format := rapid.StringMatching(`%[-+# 0]{0,3}([1-3][0-9]?)?\.[0-9][fFeEgG]`).Draw(t, "format")
		testkit.Equal(t, format, fmt.Sprintf(format, fixed.New(125*eighths, 3)), fmt.Sprintf(format, float64(eighths)/8))
	})(t)
}

// decoders holds every way in for text.
var decoders = map[string]func(z *fixed.Decimal, s string) error{
	"text": func(z *fixed.Decimal, s string) error { return z.UnmarshalText([]byte(" " + s + "\r\n")) },
	"JSON": func(z *fixed.Decimal, s string) error { return json.Unmarshal([]byte(`"`+s+`"`), z) },
	"SQL":  func(z *fixed.Decimal, s string) error { return z.Scan([]byte(s)) },
	"TOML": func(z *fixed.Decimal, s string) error { return z.UnmarshalTOML(s) },
	"XML":  func(z *fixed.Decimal, s string) error { return xml.Unmarshal([]byte("<v>"+s+"</v>"), z) },
}

func TestRoundTrips(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, _ := draw(t)
		roundTrip(t, x)
	})(t)
	for _, places := range []int{1000, 1001, 1004, 5000} {
		roundTrip(t, fixed.New(0, places))
		roundTrip(t, fixed.New(-7, places))
	}
}

func roundTrip(t testkit.T, x fixed.Decimal) {
	text, data := x.String(), testkit.Must(x.MarshalBinary())
	testkit.Equal(t, "written", fmt.Sprintf("%s %s %s %s", testkit.Must(x.AppendText([]byte("a"))), testkit.Must(json.Marshal(x)), testkit.Must(json.Marshal(fixed.JSONNumber{Decimal: x})), testkit.Must(x.Value())),
		fmt.Sprintf("a%s %q %s %s", text, text, text, text))
	ways := maps.Clone(decoders)
	ways["binary"] = func(z *fixed.Decimal, _ string) error { return z.UnmarshalBinary(data) }
	ways["fmt"] = func(z *fixed.Decimal, s string) error { _, err := fmt.Sscan(s, z.FmtScanner()); return err }
	ways["bare JSON"] = func(z *fixed.Decimal, s string) error {
		var n fixed.JSONNumber
		defer func() { *z = n.Decimal }()
		return json.Unmarshal([]byte(s), &n)
	}
	ways["gob"] = func(z *fixed.Decimal, _ string) error {
		var stream bytes.Buffer
		return errors.Join(gob.NewEncoder(&stream).Encode(x), gob.NewDecoder(&stream).Decode(z))
	}
	ways["flag"] = func(z *fixed.Decimal, s string) error {
		flags := flag.NewFlagSet("", flag.ContinueOnError)
		flags.TextVar(z, "n", fixed.Decimal{}, "")
		return flags.Parse([]string{"-n=" + s})
	}
	for name, decode := range ways {
		var z fixed.Decimal
		testkit.Is(t, name, decode(&z, text), nil)
		testkit.Equal(t, name, z.String(), text)
	}
	var float bfloat.Decimal
	testkit.Is(t, "into a float", float.UnmarshalBinary(data), nil)
	testkit.Equal(t, "into a float", float.CmpTotal(fixed.ToBFloat(x)), 0)
}

func TestRefusalsNameTheirCause(t *testing.T) {
	z := d("7.0")
	refuses := func(what string, err, cause error, name string) {
		t.Helper()
		testkit.Is(t, what, err, cause)
		testkit.Equal(t, fmt.Sprint(what, ": ", err), strings.Contains(err.Error(), name), true)
		testkit.Equal(t, what+": receiver", z.String(), "7.0")
	}
	for way, decode := range decoders {
		for _, c := range []struct {
			text  string
			cause error
			name  string
		}{
			{"NaN", ubig.ErrDomain, "NaN is"}, {"-nan", ubig.ErrSyntax, "NaN is"}, {"+Inf", ubig.ErrDomain, "infinity is"}, {"-Infinity", ubig.ErrDomain, "infinity is"},
			{"0x1p3", ubig.ErrSyntax, "hexadecimal"}, {"-0XFF", ubig.ErrSyntax, "hexadecimal"}, {"", ubig.ErrSyntax, "empty"}, {"0b1", ubig.ErrSyntax, "'b'"},
			{"1e1001", ubig.ErrTooLarge, "±1,000"}, {"0e-1001", ubig.ErrTooLarge, "±1,000"}, {"1e99999999999999999999", ubig.ErrTooLarge, "±1,000"},
			{"1,50", ubig.ErrSyntax, "','"}, {"1.234.567", ubig.ErrSyntax, "only one point"}, {"1e1.5", ubig.ErrSyntax, "exponent must be"}, {"--1", ubig.ErrSyntax, "one sign"}, {"-", ubig.ErrSyntax, "missing"},
		} {
			refuses(way+" "+c.text, decode(&z, c.text), c.cause, c.name)
		}
	}
	binary := func(s string) error {
		return z.UnmarshalBinary(testkit.Must(testkit.Must(bfloat.ParseDecimal(s)).MarshalBinary()))
	}
	refuses("binary NaN", binary("NaN"), ubig.ErrDomain, "NaN")
	refuses("binary infinity", binary("-Inf"), ubig.ErrDomain, "infinity")
	refuses("binary exponent", binary("1e1001"), ubig.ErrTooLarge, "±1,000")
	refuses("binary places", binary("1e-1004"), ubig.ErrTooLarge, "±1,000")
	refuses("binary float", z.GobDecode(testkit.Must(bfloat.NewBinary(1, 0).GobEncode())), ubig.ErrSyntax, "a binary float")
	refuses("SQL NaN", z.Scan(math.NaN()), ubig.ErrDomain, "NaN")
	refuses("SQL NULL", z.Scan(nil), ubig.ErrDomain, "NULL")
	refuses("bare TOML", z.UnmarshalTOML(19.9), ubig.ErrDomain, "quote it")
	_, err := fixed.FromFloat64(math.Inf(1))
	refuses("float64", err, ubig.ErrDomain, "infinity")
	_, err = fixed.FromBFloat(bfloat.NaN[limb.Default, bfloat.Base10]())
	refuses("float", err, ubig.ErrDomain, "NaN")
	_, err = fixed.FromBFloat(bfloat.NewDecimal(1, -1e9))
	refuses("tiny float", err, ubig.ErrTooLarge, "10,000,000")
	testkit.Equal(t, "at the limit", d("1e1000").Mul(d("1e-1000")).Reduce().String(), "1")
}

func TestReadsVersion1(t *testing.T) {
	opened := 0
	for line := range strings.Lines(string(testkit.Must(os.ReadFile("../../internal/encoding/codec/testdata/v1.tsv")))) {
		fields := strings.Fields(line)
		want, err := fixed.Parse(fields[1])
		if err != nil || strings.HasSuffix(fields[0], "Float2") || fields[0] == "Rat" {
			continue
		}
		var z [4]fixed.Decimal
		binary, stream := testkit.Must(hex.DecodeString(fields[5])), testkit.Must(hex.DecodeString(fields[6]))
		testkit.Is(t, fields[1], errors.Join(json.Unmarshal([]byte(fields[3]), &z[0]), z[1].Scan(fields[4]),
			z[2].UnmarshalBinary(binary), gob.NewDecoder(bytes.NewReader(stream)).Decode(&z[3])), nil)
		testkit.Equal(t, fields[1], fmt.Sprint(z), fmt.Sprint([4]fixed.Decimal{want, want, want, want}))
		opened++
	}
	testkit.Equal(t, "rows", opened >= 19, true)
}

// Parse reads just the plain decimals that big.Rat does, and no bytes break the binary decoder.
func FuzzDecoders(f *testing.F) {
	for s := range strings.FieldsSeq("19.90 -0.00 .5 5. +1e3 1e-1000 0x1p3 NaN 1_0 340282366920938463463374607431768211456.5 \x01\x21\x03\x01\x96") {
		f.Add(s)
	}
	plain := regexp.MustCompile(`^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?0*([0-9]{1,3}|1000))?$`)
	f.Fuzz(func(t *testing.T, s string) {
		x, err := fixed.Parse(s)
		if testkit.Equal(t, s, err == nil, plain.MatchString(s)); err == nil {
			want, _ := new(big.Rat).SetString(s)
			same(t, s, x, want, x.Places())
		}
		if x.UnmarshalBinary([]byte(s)) == nil {
			roundTrip(t, x)
		}
	})
}
