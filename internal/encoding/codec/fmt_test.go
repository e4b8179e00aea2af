package codec_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"regexp"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// The differences that these tests leave out are those that docs/text.md lists.

func drawFormat(t *rapid.T, verbs string) string {
	return rapid.StringMatching(`%[-+# 0]{0,3}([1-3][0-9]?)?(\.[12]?[0-9])?[`+verbs+`]`).Draw(t, "format")
}

func TestIntegersPrintAsBigInt(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x, format := gen.Int[uint32](200).Draw(t, "x"), drawFormat(t, "boOdxXsv")
		testkit.Equal(t, format, fmt.Sprintf(format, x), fmt.Sprintf(format, x.Big()))
		testkit.Equal(t, format, fmt.Sprintf(format, x.Magnitude()), fmt.Sprintf(format, x.Abs().Big()))
	})(t)
}

func TestFloatsPrintAsFloat64(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		f, _ := gen.Float[limb.Default, base2](53, rapid.SampledFrom([]int64{9, 90, 1100}).Draw(t, "range")).Draw(t, "f").Float64()
		for range 6 {
			format := drawFormat(t, "beEfFgGxXv")
			verb, want := format[len(format)-1], fmt.Sprintf(format, f)
			shortest := !strings.Contains(format, ".") && strings.IndexByte("gGv", verb) >= 0
			subnormal := f != 0 && math.Abs(f) < 0x1p-1022
			positional := verb == 'v' && math.Abs(f) >= 1e6 && math.Abs(f) < 1e21
			if !shortest || !subnormal && !positional {
				testkit.Equal(t, format, fmt.Sprintf(format, bfloat.BinaryFromFloat64(f)), want)
			}
			if !shortest {
				testkit.Equal(t, "decimal "+format, fmt.Sprintf(format, bfloat.DecimalFromFloat64(f)), want)
			}
		}
	})(t)
}

func TestVerbsAtTheEdges(t *testing.T) {
	one, inf := bfloat.NewBinary(1, 0), bfloat.Inf[limb.Default, base10](-1)
	testkit.Equal(t, "sharp", fmt.Sprintf("%#x %#x %#g %#g", one, bfloat.Binary{}, bfloat.NewDecimal(0, -2), bfloat.NewDecimal(150, -2)),
		fmt.Sprintf("%#x %#x %#g %#g", 1.0, 0.0, 0.0, 1.5))
	testkit.Equal(t, "beyond float64", fmt.Sprintf("%b %b", one.Scale(2000), one.Add(one.Scale(-64)).Neg()), "4503599627370496p+1948 -18446744073709551617p-64")
	testkit.Equal(t, "bad verbs", fmt.Sprintf("%q %d %d %d", sbig.New(-5), bfloat.NewDecimal(-15, -1), inf, inf.Neg()),
		"%!q(sbig.SBig=-5) %!d(bfloat.BFloat=-1.5) %!d(bfloat.BFloat=-Inf) %!d(bfloat.BFloat=+Inf)")
	testkit.Equal(t, "too long", strings.HasPrefix(fmt.Sprintf("%f", bfloat.NewDecimal(1, 1e9)), "%!f(bignum: too large"), true)
}

// scanned returns what a verb leaves of the text, and whether it read a number.
func scanned(text, verb string, into any) (rest string, ok bool) {
	r := strings.NewReader(text)
	_, err := fmt.Fscanf(r, verb, into)
	return text[len(text)-r.Len():], err == nil
}

func TestIntegersScanAsBigInt(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		for range 6 {
			text := rapid.StringMatching(` ?[-+]?(0[box]|0X)?[0-9]{0,3}[0-9a-fF_]{0,3}[-., z1]?`).Draw(t, "text")
			verb := rapid.SampledFrom([]string{"%v", "%d", "%b", "%o", "%x", "%X", "%s", "%3d"}).Draw(t, "verb")
			if (verb == "%v" || verb == "%s") && regexp.MustCompile(`^ ?[-+]?0[0-9_]`).MatchString(text) {
				continue // not octal here
			}
			var got sbig.Int
			want := new(big.Int)
			rest, ok := scanned(text, verb, got.FmtScanner())
			wantRest, wantOK := scanned(text, verb, want)
			if !ok && wantOK && regexp.MustCompile(`0[bo].*[2-9]`).MatchString(text) && strings.IndexAny(wantRest, "23456789") == 0 {
				continue // not read in part
			}
			if testkit.Equal(t, "accepted", ok, wantOK); ok {
				testkit.Equal(t, "value and rest", got.String()+"|"+rest, want.String()+"|"+wantRest)
			}
		}
	})(t)
}

func TestFloatsScanAsFloat64(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		for range 6 {
			text := rapid.StringMatching(` ?([-+]?(0x[0-9a-f_]{0,3}\.?[0-9A-F]?[pP]-?[0-9]|[0-9][0-9_]{0,3}\.?[0-9]{0,3}([eE][-+]?[0-9]{0,2})?|\.[0-9]?|[iI]nf)|[nN]aN)[-., z]?`).Draw(t, "text")
			verb := rapid.SampledFrom([]string{"%v", "%b", "%e", "%F", "%g"}).Draw(t, "verb")
			var got bfloat.Decimal
			var want float64
			rest, ok := scanned(text, verb, got.FmtScanner())
			wantRest, wantOK := scanned(text, verb, &want)
			if !ok && wantOK && wantRest == "." {
				continue // not read in part
			}
			if testkit.Equal(t, "accepted", ok, wantOK); ok {
				f, _ := got.Float64()
				testkit.Equal(t, "value and rest", fmt.Sprint(f, "|", rest), fmt.Sprint(want, "|", wantRest))
			}
		}
	})(t)
	var x bfloat.Decimal
	_, err := fmt.Sscan("1_000.5 1.5p3", x.FmtScanner(), x.FmtScanner())
	testkit.Is(t, "a binary exponent on decimal digits", err, ubig.ErrSyntax)
	testkit.Equal(t, "underscores", x.String(), "1000.5")
	broken := errors.New("broken")
	_, err = fmt.Fscan(io.MultiReader(strings.NewReader("12"), iotest.ErrReader(broken)), x.FmtScanner())
	testkit.Is(t, "a reader that fails within a number", err, broken)
}
