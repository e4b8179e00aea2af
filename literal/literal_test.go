package literal_test

import (
	"errors"
	"fmt"
	"go/scanner"
	"go/token"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// goValue is the oracle: the Go compiler's own scanner and constants.
func goValue(s string) (*big.Rat, bool) {
	unsigned := s
	if s != "" && (s[0] == '-' || s[0] == '+') {
		unsigned = s[1:]
	}
	var sc scanner.Scanner
	sc.Init(token.NewFileSet().AddFile("", -1, len(unsigned)), []byte(unsigned), nil, 0)
	_, kind, text := sc.Scan()
	if sc.ErrorCount > 0 || text != unsigned || kind != token.INT && kind != token.FLOAT {
		return nil, false
	}
	if kind == token.INT {
		n, _ := new(big.Int).SetString(s, 0)
		return new(big.Rat).SetInt(n), true
	}
	return new(big.Rat).SetString(s)
}

func FuzzGoLiterals(f *testing.F) {
	for s := range strings.FieldsSeq(`0 42 4_2 0600 0_600 0o600 0O600 0xBadFace 0x_67_7a 0b1010 -017 _42 42_ 4__2 0_xBad 08 0. 72.40 072.40 09.5
		1.e+0 6.67428e-11 1E6 .25 .12345E+5 1_5. 0.15e+0_2 0x1p-2 0x2.p10 0x1.Fp+0 0X.8p-0 0X_1FFFP-16 0x15e 0x.p1 1p-2 0x1.5e-2 0x1.8
		1_.5 1._5 1.5_e1 1.5e_1 1.5e1_ 1e100 -0.0 Inf 0b1.1 0o1e1 0x 1e . +7 0e1`) {
		f.Add(s)
	}
	long := regexp.MustCompile(`[eEpP][-+]?[0-9_]{4}`)
	f.Fuzz(func(t *testing.T, s string) {
		n, intErr := literal.Int[limb.Default](s)
		u, uintErr := literal.Uint[limb.Default](s)
		d, err := literal.Float[limb.Default, ufloat.Base10](s)
		b, roundErr := literal.Round(bfloat.Binary64(), s)
		_, unsignedErr := literal.UFloat[limb.Default, ufloat.Base10](s)
		if long.MatchString(s) {
			return // too much for the oracle
		}
		want, ok := goValue(s)
		if !ok {
			for _, err := range []error{intErr, uintErr, err, roundErr, unsignedErr} {
				testkit.Is(t, s, err, ubig.ErrSyntax)
			}
			return
		}
		got, _ := new(big.Rat).SetString(d.Text('f', -1))
		rounded, _ := b.Float64()
		nearest, _ := want.Float64()
		testkit.Equal(t, s, fmt.Sprint(got, err, rounded == nearest, unsignedErr == nil), fmt.Sprint(want, nil, true, s[0] != '-'))
		if testkit.Equal(t, s+" is whole", intErr == nil, want.IsInt()); intErr == nil {
			testkit.SameInt(t, s, n.Big(), want.Num())
			testkit.Equal(t, s+" is unsigned", uintErr == nil && u.Big().Cmp(want.Num()) == 0, s[0] != '-')
		}
	})
}

func TestShortTextBuysNoLongWork(t *testing.T) {
	testkit.Equal(t, "at the limit", testkit.Must(literal.Uint[limb.Default]("1e1000000")).BitLen(), 3321929)
	testkit.Equal(t, "zero", literal.MustInt("0e9999999999").IsZero(), true)
	for _, s := range []string{"1e1000001", "0x1p9999999", "1e99999999999999999999"} {
		testkit.Panics(t, s, ubig.ErrTooLarge, func() { literal.MustUint(s) })
	}
	testkit.Panics(t, "0.1", ubig.ErrDomain, func() { literal.MustBinary("0.1") })
}

func FuzzSuffix(f *testing.F) {
	for _, s := range []string{"ff_16", "-1010_0101_2", "Z_62", "1_000", "1_10", "9_8", "_16", "1_63", "1_01", "0xff_16", "0x12_34", "0o17_25", "0b2_16"} {
		f.Add(s)
	}
	suffixed := regexp.MustCompile(`(?s)^(.*)_([2-9]|[1-5][0-9]|6[0-2])$`)
	digits := regexp.MustCompile(`^[-+]?[0-9a-zA-Z]+(_[0-9a-zA-Z]+)*$`)
	prefixed := func(s string) bool {
		_, ok := new(big.Int).SetString(s, 0)
		return ok && strings.ContainsAny(s, "bBoOxX")
	}
	f.Fuzz(func(t *testing.T, s string) {
		got, err := literal.SuffixedInt[limb.Default](s)
		want, wantErr := literal.Int[limb.Default](s)
		ok := wantErr == nil
		if m := suffixed.FindStringSubmatch(s); m != nil {
			v, valid := new(big.Int).SetString(strings.ReplaceAll(m[1], "_", ""), testkit.Must(strconv.Atoi(m[2])))
			if want, ok = (sbig.SBig[limb.Default]{}), valid && digits.MatchString(m[1]) && !prefixed(s); ok {
				want = sbig.FromBig[limb.Default](v)
			}
		}
		testkit.Equal(t, s, err == nil, ok)
		testkit.Equal(t, s, got, want)
		unsigned, err := literal.SuffixedUint[limb.Default](s)
		testkit.Equal(t, s, err == nil && unsigned.Equal(want.Magnitude()), ok && s[0] != '-')
	})
}

func TestLenient(t *testing.T) {
	for _, c := range []reading{
		{"\uFEFF 007\u00A0\r\n", none, "7"}, {"−１２．５", none, "-12.5"}, {"+.5E−3", none, "0.0005"}, {"0.125", none, "0.125"}, {"1234.567", none, "1234.567"},
		{"1,234,567.80", english, "1234567.80"}, {"12,34,567", english, "1234567"}, {"1.234,5", german, "1234.5"}, {"1.234", english, "1.234"},
		{"1\u202F234\u00A0567,5", french, "1234567.5"}, {"1’234.5", marks{Group: '\''}, "1234.5"}, {"1,234", marks{Decimal: ','}, "1.234"},
		{"1,234", none, "ambiguous"}, {"1.234", none, "ambiguous"}, {"1 234", none, "ambiguous"}, {"1.5", french, "ambiguous"},
		{"1,5", english, "groups"}, {"1234,567", english, "groups"}, {"0,123", english, "groups"}, {"1,234,", english, "groups"}, {"1.5", german, "groups"},
		{"19.90 EUR", none, `"EUR" follows`}, {"1 / 2", none, `"/ 2" follows`}, {"12 €", french, `"€" follows`}, {"--1", none, "one sign"},
		{"1.2.3", english, "only one decimal"}, {"1.234,567", english, "before the point"}, {"", none, "missing"}, {"1e", none, "missing"}, {"0x10", none, "not part"}, {"12%", none, "not part"},
		{"1", marks{',', ','}, "must differ"},
	} {
		x, err := literal.LenientFloat[limb.Default, ufloat.Base10](c.text, c.marks)
		_, isValue := new(big.Rat).SetString(c.want)
		if err == nil && x.String() != c.want || err != nil && (!strings.Contains(err.Error(), c.want) || isValue) {
			t.Errorf("%q with %q: got %v, %v; want %s", c.text, c.marks, x, err, c.want)
		}
	}
	_, err := literal.LenientUint[limb.Default]("1,5", french)
	testkit.Is(t, "fraction", err, ubig.ErrDomain)
}

func onlyDigits(s string) string {
	return strings.Map(func(c rune) rune {
		for _, r := range unicode.Nd.R16 { // each range starts at a zero
			if rune(r.Lo) <= c && c <= rune(r.Hi) {
				return '0' + (c-rune(r.Lo))%10
			}
		}
		for _, r := range unicode.Nd.R32 {
			if rune(r.Lo) <= c && c <= rune(r.Hi) {
				return '0' + (c-rune(r.Lo))%10
			}
		}
		return -1
	}, s)
}

// Whatever Normalize accepts is a plain number with the same digits in the same order.
func FuzzLenient(f *testing.F) {
	f.Add(" −1,234.５e3", ',', '.')
	f.Add("1 234,5", ' ', ',')
	f.Add("1.234", rune(0), rune(0))
	f.Fuzz(func(t *testing.T, s string, group, decimal rune) {
		if text, err := literal.Normalize(s, literal.Separators{Group: group, Decimal: decimal}); err == nil {
			testkit.Equal(t, s, onlyDigits(text), onlyDigits(s))
			_, err = strconv.ParseFloat(text, 64)
			testkit.Equal(t, text+" is plain", errors.Is(err, strconv.ErrSyntax), false)
		}
	})
}
