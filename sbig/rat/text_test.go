package rat_test

import (
	"encoding"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

// byLongDivision is the oracle for repeating digits: it goes on until a remainder comes back.
func byLongDivision(num, den, base int64) (text string, places int) {
	if num < 0 {
		text, num = "-", -num
	}
	text += strconv.FormatInt(num/den, int(base))
	seen, after := map[int64]int{}, []byte{}
	for rest := num % den; rest != 0; rest = rest * base % den {
		if at, again := seen[rest]; again {
			return fmt.Sprintf("%s.%s(%s)", text, after[:at], after[at:]), len(after)
		}
		seen[rest] = len(after)
		after = strconv.AppendInt(after, rest*base/den, int(base))
	}
	return strings.TrimSuffix(text+"."+string(after), "."), len(after)
}

func TestRepeating(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		num := rapid.Int64Range(-9999, 9999).Draw(t, "num")
		den := rapid.Int64Range(1, 3000).Draw(t, "den") * rapid.SampledFrom([]int64{1, 1 << 30, 1e9, 3 * 3 * 3}).Draw(t, "factor")
		x := rat.New(num, den)
		want, places := byLongDivision(num, den, 10)
		testkit.Equal(t, "Repeating", testkit.Must(x.Repeating(places)), want)
		testkit.Equal(t, "Parse", rat.MustParse(want), x)
		if _, err := x.Repeating(places - 1); places > 0 {
			testkit.Is(t, "a place short", err, ubig.ErrTooLarge)
		}

		// A power of two in the denominator would give another base too long a period.
		den, base := max(den>>bits.TrailingZeros64(uint64(den))%5000, 1), rapid.IntRange(2, 36).Draw(t, "base")
		want, places = byLongDivision(num, den, int64(base))
		testkit.Equal(t, "in a base", testkit.Must(radix.FormatRepeating(rat.New(num, den), radix.Base(base), places+9)), want)
	})(t)
	_, err := rat.Ratio(sbig.New(1), sbig.New(10).Pow(30).AddInt64(57)).Repeating(10_000)
	testkit.Is(t, "a very long period", err, ubig.ErrTooLarge)
	nines := rat.Ratio(sbig.New(1), sbig.New(10).Pow(500).SubInt64(1))
	testkit.Equal(t, "a long denominator", testkit.Must(nines.Repeating(math.MaxInt)), "0.("+strings.Repeat("0", 499)+"1)")
}

func TestAnyAlphabet(t *testing.T) {
	crowded := testkit.Must(radix.NewAlphabet("()*+,-./一二三"))
	styled := testkit.Must(radix.Base(16).With(radix.Style{Prefix: true, Suffix: true, Upper: true, Group: 2, Separator: ' ', Point: ',', Width: 24}))
	testkit.Repeat(func(t *rapid.T) {
		x, _ := draw(t)
		short := rat.New(rapid.Int64().Draw(t, "num"), rapid.Int64Range(1, 500).Draw(t, "den"))
		for _, a := range []*radix.Alphabet{radix.Base(10), radix.Base58(), radix.Crockford32(), crowded, styled} {
			testkit.Equal(t, "p/q", testkit.Must(radix.ParseRat(radix.FormatRat(x, a), a)), x)
			testkit.Equal(t, "repeating", testkit.Must(radix.ParseRat(testkit.Must(radix.FormatRepeating(short, a, 500)), a)), short)
		}
	})(t)
	x := rat.New(-4097, 6)
	testkit.Equal(t, "styled", []string{radix.FormatRat(x, styled), testkit.Must(radix.FormatRepeating(x, styled, 9)), radix.FormatRat(rat.New(1, 2), crowded)},
		[]string{"      -0x10 01_16/0x6_16", "         -0x2 AA,D(5)_16", ")／*"})
	for _, bad := range []string{"1/", "/2", "1/-2", "1.5/2", "1/2/3", "1(3)", "0.(", "0.()", "0.(3)1", "0.(3", "x.(3)", ""} {
		_, err := radix.ParseRat(bad, radix.Base(10))
		testkit.Is(t, bad, err, ubig.ErrSyntax)
	}
	_, err := radix.ParseRat("1/0", radix.Base(10))
	testkit.Is(t, "1/0", err, ubig.ErrDivByZero)
}

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"22/7": "22/7", "-6/04": "-3/2", "+0/5": "0", "-0": "0", "010/0x10": "5/8", "-1.25": "-5/4", "1e-3": "1/1000", "0x1.8p-3": "3/16", "0e99999999999": "0",
		"0.1(6)": "1/6", "-.(3)": "-1/3", "0.(9)": "1", "1.2(0)": "6/5", "0.(3)e2": "100/3", "0.(142857)E-1": "1/70",
	} {
		testkit.Equal(t, text, rat.MustParse(text).String(), want)
	}
	for text, offset := range map[string]int{
		"": 0, "1/": 2, "/2": 0, "1/-2": 2, "1.5/2": 1, "12/3x": 4, "1/2/3": 3, "1 /2": 1, "NaN": 0, "1_0": 1,
		"1(3)": 1, "1.5e1(3)": 5, "0.()": 3, "0.(3": 4, "0.(3x)": 4, "0.(3)1": 5, "0.(3)e": 6, "0x.(3)": 1,
	} {
		_, err := rat.Parse(text)
		syntax, ok := errors.AsType[*ubig.SyntaxError](err)
		testkit.Equal(t, fmt.Sprint(text, ": ", err), ok && syntax.Offset == offset, true)
	}
	for text, rule := range map[string]string{
		"1.5/2": "whole numbers", "1/2e3": "whole numbers", "0x0.8(1)": "only a decimal", "1/2/3": "one slash", "1.2.3": "one point", "1e2e3": "one exponent",
	} {
		_, err := rat.Parse(text)
		testkit.Equal(t, fmt.Sprint(text, ": ", err), strings.Contains(err.Error(), rule), true)
	}
	for text, rule := range map[string]string{"1.5/2": "whole numbers", "1/2/3": "one slash", "1.2.3": "one point", "--1": "one sign"} {
		_, err := radix.ParseRat(text, radix.Base(7))
		testkit.Equal(t, fmt.Sprint(text, ": ", err), strings.Contains(err.Error(), rule), true)
	}
	_, secondSlash := literal.Rat("1/2/3")
	testkit.Equal(t, secondSlash.Error(), strings.Contains(secondSlash.Error(), "one slash"), true)
	for text, cause := range map[string]error{
		"1/0": ubig.ErrDivByZero, "0/0x0": ubig.ErrDivByZero, "1e1000001": ubig.ErrTooLarge, "1e-1000001": ubig.ErrTooLarge,
		"0x1p-3400000": ubig.ErrTooLarge, "0.(3)e99999999999999999999": ubig.ErrTooLarge,
	} {
		x := rat.New(7, 2)
		testkit.Is(t, text, x.UnmarshalText([]byte(text)), cause)
		testkit.Equal(t, "receiver", x.String(), "7/2")
	}
	testkit.Equal(t, "literals", fmt.Sprint(literal.MustRat("1_000/0o6"), literal.MustRat("010"), literal.MustRat("1.5/-0x1p1")), "500/3 8 -3/4")
	_, err := literal.Rat("1/0.0")
	testkit.Is(t, "literal over zero", err, ubig.ErrDivByZero)
}

func TestFormat(t *testing.T) {
	x := rat.New(-200, 3)
	testkit.Equal(t, "quoted", fmt.Sprintf("%q|%10q|%#q", x, x, x), "\"-200/3\"|  \"-200/3\"|`-200/3`")
	testkit.Equal(t, "verbs", fmt.Sprintf("%v|%8s|%f|%.2f|%.3e|%.3g|%g|%d", x, x, x, x, x, x, x, x), "-200/3|  -200/3|-66.666667|-66.67|-6.667e+01|-66.7|-66.66666666666667|%!d(rat.Rat=-200/3)")
	testkit.Repeat(func(t *rapid.T) {
		f := math.Ldexp(float64(rapid.Int64Range(-1<<53, 1<<53).Draw(t, "mantissa")), rapid.IntRange(-70, 9).Draw(t, "exp"))
		format := rapid.StringMatching(`%[-+# 0]{0,3}([1-3][0-9]?)?(\.[12]?[0-9])?[beEfFgGxX]`).Draw(t, "format")
		testkit.Equal(t, format, fmt.Sprintf(format, testkit.Must(rat.FromFloat64(f))), fmt.Sprintf(format, f))
	})(t)
	var a, b, c rat.Rat
	testkit.Must(fmt.Sscanf("-6/4,0.1(6)e1 2.5", "%v,%v %f", a.FmtScanner(), b.FmtScanner(), c.FmtScanner()))
	testkit.Equal(t, "scanned", fmt.Sprint(a, b, c), "-3/2 5/3 5/2")
	testkit.Must(fmt.Sscan("1_000/3_0 1_0.(3)", a.FmtScanner(), b.FmtScanner()))
	testkit.Is(t, "an escaped slash", json.Unmarshal([]byte(`"22\/7"`), &c), nil)
	testkit.Equal(t, "underscores and escapes", fmt.Sprint(a, b, c), "100/3 31/3 22/7")
}

func TestBinaryForm(t *testing.T) {
	testkit.Equal(t, "−22/7", testkit.Must(rat.New(-22, 7).MarshalBinary()), []byte{1, 0x31, 1, 22, 1, 7})
	var x rat.Rat
	for want, from := range map[string]encoding.BinaryMarshaler{
		"-5": sbig.New(-5), "3/8": bfloat.NewBinary(3, -3), "-3/2": bfloat.NewDecimal(-150, -2), "0": bfloat.NewDecimal(0, -1e17), "199/10": fixed.New(1990, 2),
	} {
		testkit.Is(t, want, x.UnmarshalBinary(testkit.Must(from.MarshalBinary())), nil)
		testkit.Equal(t, "from another type", x.String(), want)
	}
	if !limb.Debug {
		testkit.Is(t, "many places", x.UnmarshalBinary(testkit.Must(fixed.New(1, 1_000_002).MarshalBinary())), nil)
	}
	testkit.Is(t, "not in lowest terms", x.UnmarshalBinary([]byte{1, 0x30, 1, 6, 1, 4}), nil)
	for cause, all := range map[error][][]byte{
		ubig.ErrDivByZero: {{1, 0x30, 1, 6, 0}},
		ubig.ErrSyntax:    {{1, 0x30, 1, 6}, {1, 0x30, 1, 6, 1, 4, 0}, {1, 0x32}, {1, 0x40, 0}},
		ubig.ErrDomain:    {{1, 0x24}},
		ubig.ErrTooLarge:  {testkit.Must(bfloat.NewDecimal(1, -1e7).MarshalBinary()), append(binary.AppendVarint([]byte{1, 0x10}, math.MinInt64), 1, 1)},
	} {
		for _, data := range all {
			testkit.Is(t, fmt.Sprintf("%x", data), x.UnmarshalBinary(data), cause)
		}
	}
	testkit.Equal(t, "afterwards", x.String(), "3/2")
	testkit.Is(t, "into an integer", new(sbig.Int).UnmarshalBinary(testkit.Must(x.MarshalBinary())), ubig.ErrSyntax)
}

// Whatever Parse reads it prints and reads again, and big.Rat agrees where it has the same syntax.
func FuzzParse(f *testing.F) {
	for s := range strings.FieldsSeq("22/7 -0/1 1/0 0x10/0b11 -1.25e-3 .5 0.1(6) .(9)e-2 0x1.8p3 1(3) 0.(3)) 1e999999999") {
		f.Add(s)
	}
	shared := regexp.MustCompile(`^[-+]?([1-9][0-9]*/[1-9][0-9]*|([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?)$`)
	f.Fuzz(func(t *testing.T, s string) {
		x, err := rat.Parse(s)
		if shared.MatchString(s) {
			want, _ := new(big.Rat).SetString(s)
			testkit.Is(t, s, err, nil)
			same(t, s, x, want)
		}
		if syntax, ok := errors.AsType[*ubig.SyntaxError](err); ok && (syntax.Offset < 0 || syntax.Offset > len(s)) {
			t.Fatalf("%q: %v", s, err)
		}
		if err != nil || x.Num().BitLen()+x.Denom().BitLen() > 5000 {
			return
		}
		testkit.Equal(t, "String", rat.MustParse(x.String()), x)
		if text, err := x.Repeating(len(s)); err == nil {
			testkit.Equal(t, "Repeating", rat.MustParse(text), x)
		}
		if y, err := radix.ParseRat(s, radix.Base(10)); err == nil {
			testkit.Equal(t, "ParseRat", y, x)
		}
	})
}
