package cmplx_test

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func TestTextIsAsForComplex128(t *testing.T) {
	part := rapid.OneOf(rapid.Float64Range(-1e30, 1e30), rapid.SampledFrom([]float64{0, math.Copysign(0, -1), 1.5, math.Inf(1), math.Inf(-1), math.NaN()}))
	testkit.Repeat(func(t *rapid.T) {
		v := complex(part.Draw(t, "re"), part.Draw(t, "im"))
		if min(math.Abs(real(v)), math.Abs(imag(v))) < 1e-300 && real(v)*imag(v) != 0 {
			return // a subnormal has fewer digits than ours
		}
		z := cmplx.BinaryFromComplex128(v)
		for _, format := range []string{"%.5v", "%+.5v", "%g", "%.3f", "%+9.2e", "%-12.1G", "%08.2f", "% g", "%#x", "%b", "%12.3v"} {
			testkit.Equal(t, format, fmt.Sprintf(format, z), fmt.Sprintf(format, v))
		}
		testkit.Equal(t, "String", z.String(), fmt.Sprint(z))
		for _, format := range []byte("eEfgx") {
			text := strconv.FormatComplex(v, format, -1, 128)
			testkit.Equal(t, "Text", z.Text(format, -1), text)
			testkit.Equal(t, "ParseRounded", testkit.Must(cmplx.ParseRounded(bfloat.Binary64(), text)).String(), z.String())
		}
	})(t)
	testkit.Equal(t, "bad verb", fmt.Sprintf("%d", cmplx.Binary{}), "%!d(cmplx.Complex=(0+0i))")
}

func FuzzParse(f *testing.F) {
	for _, s := range []string{
		"", "1", "2i", "(1.5-2i)", "1e+2+3E-1i", "-0x1.ep+1-0X1Ep-1i", "Infi", "-infinity+NaNi", "NaN", "(1", "1)", "()", "i", "1+i", "1+2", "1+-2i", "1++2i", "1i+2", "1 + 2i", "((1))",
	} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		c := bfloat.Binary64()
		z, err := cmplx.ParseRounded(c, s)
		if err != nil {
			testkit.Is(t, "error", err, ubig.ErrSyntax)
			testkit.Equal(t, "flags", c.Flags, 0)
		}
		want, wantErr := strconv.ParseComplex(s, 128)
		switch got, _ := z.Complex128(); {
		case wantErr == nil && !strings.Contains(s, "_"):
			testkit.Equal(t, s, fmt.Sprint(got, err), fmt.Sprint(want, nil))
		case errors.Is(wantErr, strconv.ErrSyntax) && !strings.ContainsAny(s, "xXbBoOnN"): // where our floats take more
			testkit.Equal(t, s+" is refused", err != nil, true)
		}
	})
}

func TestStoredForms(t *testing.T) {
	t.Run("binary", testkit.Repeat(storedForms[ufloat.Base2]))
	t.Run("decimal", testkit.Repeat(storedForms[ufloat.Base10]))
}

func storedForms[B ufloat.Base](t *rapid.T) {
	z := gen.Complex[limb.Default, B](200, 1e12).Draw(t, "z")
	data, text := testkit.Must(z.MarshalBinary()), testkit.Must(z.MarshalText())
	for name, read := range map[string]func(*cmplx.Complex[limb.Default, B]) error{
		"binary": func(w *cmplx.Complex[limb.Default, B]) error { return w.GobDecode(data) },
		"JSON":   func(w *cmplx.Complex[limb.Default, B]) error { return json.Unmarshal(testkit.Must(json.Marshal(z)), w) },
		"SQL":    func(w *cmplx.Complex[limb.Default, B]) error { return w.Scan(testkit.Must(z.Value())) },
		"Sscan": func(w *cmplx.Complex[limb.Default, B]) error {
			_, err := fmt.Sscan(" "+string(text)+"x", w.FmtScanner())
			return err
		},
	} {
		var w cmplx.Complex[limb.Default, B]
		testkit.Equal(t, name, fmt.Sprint(read(&w), reflect.DeepEqual(w, z)), "<nil> true")
	}
	w := z
	testkit.Is(t, "cut short", w.UnmarshalBinary(data[:rapid.IntRange(0, len(data)-1).Draw(t, "cut")]), ubig.ErrSyntax)
	testkit.Is(t, "bad text", w.UnmarshalText([]byte("1+2j")), ubig.ErrSyntax)
	testkit.Equal(t, "left alone", reflect.DeepEqual(w, z), true)
}

func TestBinaryFormExtendsThatOfFloats(t *testing.T) {
	data := testkit.Must(testkit.Must(cmplx.ParseDecimal("-1.50+Infi")).MarshalBinary())
	testkit.Equal(t, "bytes", hex.EncodeToString(data), "01400501210301960122")
	var x bfloat.Decimal
	testkit.Equal(t, "into a float", x.UnmarshalBinary(data).Error(), "bignum: invalid syntax: binary data holds a complex number, not a decimal float")
	z := cmplx.Inf[limb.Default, ufloat.Base10]()
	testkit.Equal(t, "from a float", fmt.Sprint(z.UnmarshalBinary(data[3:8]), z), "<nil> (-1.50+0i)")
	testkit.Is(t, "the other base", new(cmplx.Binary).UnmarshalBinary(data), ubig.ErrSyntax)
}
