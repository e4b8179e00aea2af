package radix_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func drawAlphabet(t *rapid.T) (*radix.Alphabet, []rune) {
	base := rapid.OneOf(rapid.IntRange(2, 70), rapid.SampledFrom([]int{2, 8, 10, 16, 128, 255, 256, 1000, 4096})).Draw(t, "base")
	first := rapid.SampledFrom([]rune{'0', '!', '一'}).Draw(t, "first digit")
	symbols := make([]rune, base)
	for i := range symbols {
		symbols[i] = first + rune(i)
	}
	return testkit.Must(radix.NewAlphabet(string(symbols))), symbols
}

// digitsOf is the oracle: repeated division.
func digitsOf(v *big.Int, base int) (values []uint32) {
	v = new(big.Int).Abs(v)
	for r := new(big.Int); v.Sign() > 0 || values == nil; values = append(values, uint32(r.Int64())) {
		v.QuoRem(v, big.NewInt(int64(base)), r)
	}
	slices.Reverse(values)
	return values
}

func TestAnyAlphabet(t *testing.T) {
	testkit.DebugProperties(t, anyAlphabet[testkit.U8], anyAlphabet[testkit.U16], anyAlphabet[testkit.U32], anyAlphabet[uint64])
}

func anyAlphabet[L limb.Type](t *rapid.T) {
	a, symbols := drawAlphabet(t)
	x := gen.Int[L](rapid.SampledFrom([]int{70, 4000}).Draw(t, "scale")).Draw(t, "x")
	values, want := digitsOf(x.Big(), a.Base()), []rune{}
	for _, v := range values {
		want = append(want, symbols[v])
	}
	testkit.Equal(t, "Digits", radix.Digits(x.Magnitude(), a.Base()), values)
	testkit.Equal(t, "FromDigits", testkit.Must(radix.FromDigits[L](values, a.Base())), x.Magnitude())
	testkit.Equal(t, "FormatUint", radix.FormatUint(x.Magnitude(), a), string(want))
	testkit.Equal(t, "ParseUint", testkit.Must(radix.ParseUint[L](string(want), a)), x.Magnitude())
	testkit.Equal(t, "large base", radix.Digits(x.Magnitude(), math.MaxInt32), digitsOf(x.Big(), math.MaxInt32))

	styled, err := a.With(radix.Style{
		Group: rapid.IntRange(0, 5).Draw(t, "group"), MinDigits: rapid.IntRange(0, 30).Draw(t, "digits"), Width: rapid.IntRange(0, 60).Draw(t, "width"),
		Prefix: rapid.Bool().Draw(t, "prefix"), Suffix: rapid.Bool().Draw(t, "suffix"), Upper: rapid.Bool().Draw(t, "upper"),
	})
	if err != nil {
		testkit.Is(t, "With", err, ubig.ErrDomain)
		styled = a
	}
	var stream bytes.Buffer
	text := radix.Format(x, styled)
	testkit.Equal(t, "Write", testkit.Must(radix.Write(&stream, x, styled)), int64(len(text)))
	testkit.Equal(t, "Read", testkit.Must(radix.Read[L](&stream, styled, int64(len(text)))), x)
	testkit.Must(radix.WriteUint(&stream, x.Magnitude(), a))
	testkit.Equal(t, "WriteUint", stream.String(), string(want))
	y, rest, err := radix.ParsePrefix[L](text+"\n1", styled)
	testkit.Equal(t, "ParsePrefix", fmt.Sprint(y, rest, err), fmt.Sprint(x, "\n1", nil))

	// A float with a few places in this base is x/8 rounded down.
	places := rapid.IntRange(0, 9).Draw(t, "places")
	f := bfloat.New[ufloat.Base2](sbig.Convert[limb.Default](x), -3)
	text = testkit.Must(radix.FormatFloat(f, styled, places, bfloat.ToNegativeInf))
	scale := new(big.Int).Exp(big.NewInt(int64(a.Base())), big.NewInt(int64(places)), nil)
	floor := new(big.Int).Mul(x.Big(), scale)
	wantFloat, _ := new(big.Float).SetPrec(90).SetRat(new(big.Rat).SetFrac(floor.Rsh(floor, 3), scale)).Rat(nil)
	got, _ := testkit.Must(radix.ParseFloat(&bfloat.BinaryContext{Prec: 90}, text, styled)).Big(0)
	gotFloat, _ := got.Rat(nil)
	testkit.Equal(t, "float", gotFloat.Cmp(wantFloat), 0)
}

func TestStylesAndPresets(t *testing.T) {
	with := func(base int, s radix.Style) *radix.Alphabet { return testkit.Must(radix.Base(base).With(s)) }
	for want, a := range map[string]*radix.Alphabet{
		"-abcde": radix.Base(16), "-0xA_BCDE": with(16, radix.Style{Prefix: true, Upper: true, Group: 4}), "-abcde_16": with(16, radix.Style{Suffix: true}),
		"  −00,703,710": with(10, radix.Style{Minus: '−', Group: 3, Separator: ',', MinDigits: 8, Width: 13}),
		"-4cBw":         radix.Base58(), "-2x4A": radix.Base62(), "-NF6Y": radix.Crockford32(),
	} {
		testkit.Equal(t, "Format", radix.Format(sbig.New(-0xabcde), a), want)
		testkit.Equal(t, want, testkit.Must(radix.Parse[limb.Default](want, a)), sbig.New(-0xabcde))
	}
	testkit.Equal(t, "signs as digits", radix.Format(sbig.New(-6), testkit.Must(radix.NewAlphabet("-+"))), "−++-")
	testkit.Equal(t, "Crockford", testkit.Must(radix.Parse[uint8]("i-Lo-z", radix.Crockford32())).String(), "33823")
	testkit.Equal(t, "scale", testkit.Must(radix.ParseFloat(&bfloat.DecimalContext{}, "-1,50", with(10, radix.Style{Point: ','}))).String(), "-1.50")
}

func TestRefusals(t *testing.T) {
	second := func(_ any, err error) error { return err }
	ten := radix.Base(10)
	for cause, errs := range map[error][]error{
		ubig.ErrDomain: {
			second(radix.NewAlphabet("0")), second(radix.NewAlphabet("010")), second(radix.NewAlphabet("0\xff")),
			second(radix.Base62().With(radix.Style{FoldCase: true})), second(ten.With(radix.Style{Point: '5'})), second(ten.With(radix.Style{Prefix: true})),
			second(ten.With(radix.Style{Minus: '\u00a0'})), second(testkit.Must(radix.NewAlphabet("AC")).With(radix.Style{Prefix: true, Minus: '0'})),
			second(ten.With(radix.Style{Group: 3, Suffix: true})), second(radix.FromDigits[uint8]([]uint32{1, 7}, 7)),
			second(radix.FormatFloat(bfloat.Inf[limb.Default, ufloat.Base2](1), ten, 0, 0)),
		},
		ubig.ErrSyntax: {
			second(radix.Parse[uint8]("", ten)), second(radix.Parse[uint8]("1.0", ten)), second(radix.Parse[uint8]("0O", radix.Base58())),
			second(radix.Parse[uint8]("1-", radix.Crockford32())), second(radix.ParseUint[uint8]("-1", ten)), second(radix.ParsePacked[uint8]("-", ten)),
		},
		ubig.ErrTooLarge: {second(radix.Read[uint8](rand.NewChaCha8([32]byte{}), ten, 100)), second(radix.FormatFloat(bfloat.NewDecimal(1, 1e9), ten, 0, 0))},
		io.ErrClosedPipe: {second(radix.Read[uint8](iotest.ErrReader(io.ErrClosedPipe), ten, 9)), second(radix.Write(closed{}, sbig.New(1).Lsh(99_999), ten))},
	} {
		for i, err := range errs {
			testkit.Is(t, fmt.Sprint("call ", i), err, cause)
		}
	}
	testkit.Panics(t, "zero Alphabet", ubig.ErrDomain, func() { radix.Format(sbig.New(3), new(radix.Alphabet)) })
	var failed *radix.Alphabet
	for name, call := range map[string]func(){
		"Format":      func() { radix.Format(sbig.New(3), failed) },
		"FormatRat":   func() { radix.FormatRat(rat.New(1, 3), failed) },
		"Parse":       func() { testkit.Must(radix.Parse[uint64]("1", failed)) },
		"ParseFloat":  func() { testkit.Must(radix.ParseFloat(bfloat.Binary64(), "1", failed)) },
		"ParsePacked": func() { testkit.Must(radix.ParsePacked[uint64]("1", failed)) },
		"Read":        func() { testkit.Must(radix.Read[uint64](strings.NewReader(" 1"), failed, 9)) },
		"With":        func() { testkit.Must(failed.With(radix.Style{})) },
	} {
		testkit.Panics(t, name+" with a nil Alphabet", ubig.ErrDomain, call)
	}
	testkit.Panics(t, "mixed bases", ubig.ErrDomain, func() { radix.Pack(sbig.New(1), ten).Add(radix.Pack(sbig.New(1), radix.Base(9))) })
}

type closed struct{}

func (closed) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestPowerOfTwoStreamsInConstantMemory(t *testing.T) {
	x, a := sbig.New(-3).Pow(1_000_001), radix.Base(32)
	if used := testkit.Allocated(func() { testkit.Must(radix.Write(io.Discard, x, a)) }); used > 16<<10 {
		t.Errorf("writing %d bytes of limbs allocated %d", x.BitLen()/8, used)
	}
}

func TestPacked(t *testing.T) {
	testkit.Properties(t, packed[uint8], packed[uint16], packed[uint32], packed[uint64])
}

func packed[L limb.Type](t *rapid.T) {
	base := rapid.OneOf(rapid.Just(10), rapid.IntRange(2, 36)).Draw(t, "base")
	a := radix.Base(base)
	draw := func() (radix.Packed[L], *big.Int) {
		v := gen.Int[L](rapid.SampledFrom([]int{70, 6000}).Draw(t, "scale")).Draw(t, "operand").Big()
		if rapid.Bool().Draw(t, "all highest digits") {
			v.Sub(v.Exp(big.NewInt(int64(base)), big.NewInt(int64(v.BitLen()/4)), nil), big.NewInt(1))
		}
		return testkit.Must(radix.ParsePacked[L](v.Text(base), a)), v
	}
	same := func(what string, got radix.Packed[L], want *big.Int) {
		testkit.Equal(t, what, got.String(), want.Text(base))
		testkit.SameInt(t, what, got.Int().Big(), want)
		testkit.Equal(t, what, got, radix.Pack(sbig.FromBig[L](want), a))
	}
	x, X := draw()
	y, Y := draw()
	same("Add", x.Add(y), new(big.Int).Add(X, Y))
	same("Sub", x.Sub(y), new(big.Int).Sub(X, Y))
	same("Mul", x.Mul(y), new(big.Int).Mul(X, Y))
	same("zero value", radix.Packed[L]{}.Sub(x.Abs()), new(big.Int).Neg(new(big.Int).Abs(X)))
	testkit.Equal(t, "Cmp", x.Cmp(y), X.Cmp(Y))
	if !y.IsZero() {
		q, r := x.QuoRem(y)
		same("quotient", q, new(big.Int).Quo(X, Y))
		same("remainder", r, new(big.Int).Rem(X, Y))
	}
	testkit.Equal(t, "JSON", string(testkit.Must(json.Marshal(x))), strconv.Quote(X.String()))
	testkit.Is(t, "UnmarshalText", y.UnmarshalText([]byte(X.String())), nil)
	same("UnmarshalText", y, X)
	fancy := radix.Crockford32()
	text := radix.Format(x.Int(), fancy)
	testkit.Equal(t, "other alphabet", testkit.Must(radix.ParsePacked[L](text, fancy)).String(), text)
}

// Any text that an alphabet accepts must print and read back the same, by every reader.
func FuzzParse(f *testing.F) {
	f.Add("0123456789abcdef", "-0xff,00_16", uint8(31))
	f.Add("〇一二三四五六七八九", "三.一四", uint8(0))
	f.Add("-+.", "−+,-", uint8(4))
	f.Fuzz(func(t *testing.T, symbols, s string, options uint8) {
		a, err := radix.NewAlphabet(symbols)
		if err == nil {
			a, err = a.With(radix.Style{
				Upper: options&1 != 0, Prefix: options&2 != 0, Suffix: options&4 != 0, Group: int(options >> 3 & 3),
				Separator: []rune{',', 0}[options>>5&1], Width: int(options >> 6 * 5),
			})
		}
		if err != nil {
			testkit.Is(t, "alphabet", err, ubig.ErrDomain)
			return
		}
		x, err := radix.Parse[uint32](s, a)
		p, packedErr := radix.ParsePacked[uint32](s, a)
		f, floatErr := radix.ParseFloat(&bfloat.BinaryContext{}, s, a)
		y, rest, prefixErr := radix.ParsePrefix[uint32](s, a)
		testkit.Equal(t, "agreement", [2]bool{packedErr == nil, prefixErr == nil && rest == ""}, [2]bool{err == nil, err == nil})
		if err == nil {
			testkit.Is(t, "float", floatErr, nil)
			testkit.Equal(t, "values", []sbig.SBig[uint32]{p.Int(), y, sbig.Convert[uint32](testkit.Must(f.Int()))}, []sbig.SBig[uint32]{x, x, x})
			testkit.Equal(t, "round trip", testkit.Must(radix.Read[uint32](strings.NewReader(radix.Format(x, a)), a, math.MaxInt64)), x)
		}
	})
}

// The default sign and point must step over digits, surrogates and U+FFFD, and survive Read's trimming.
func TestCrowdedAlphabetsReadBack(t *testing.T) {
	for _, last := range []rune{0x2FFF, 0xD7FF, 0xFFFC, unicode.MaxRune} {
		var symbols []rune
		for c := '!'; c <= last; c++ {
			if utf8.ValidRune(c) && c != utf8.RuneError {
				symbols = append(symbols, c)
			}
		}
		a, err := radix.NewAlphabet(string(symbols))
		if last == unicode.MaxRune {
			testkit.Is(t, "no character is free", err, ubig.ErrDomain)
			continue
		}
		text := radix.Format(sbig.New(-5), a)
		testkit.Equal(t, "Parse", testkit.Must(radix.Parse[limb.Default](text, a)), sbig.New(-5))
		testkit.Equal(t, "Read", testkit.Must(radix.Read[limb.Default](strings.NewReader(text+"\n"), a, 99)), sbig.New(-5))
		text = testkit.Must(radix.FormatFloat(bfloat.NewDecimal(-5, 0), a, 2, bfloat.ToZero))
		testkit.Equal(t, "ParseFloat", testkit.Must(radix.ParseFloat(new(bfloat.DecimalContext), text, a)).String(), "-5")
	}
}

// Places are digits of the alphabet, however many bits those come to.
func TestPlacesAreLimitedInDigits(t *testing.T) {
	const places = 2_500_001
	text := testkit.Must(radix.FormatFloat(bfloat.NewBinary(1, 0), radix.Base(16), places, bfloat.ToZero))
	testkit.Equal(t, "text", text == "1."+strings.Repeat("0", places), true)
	_, err := radix.FormatFloat(bfloat.NewBinary(1, 0), radix.Base(2), 10_000_001, bfloat.ToZero)
	testkit.Is(t, "too many", err, ubig.ErrTooLarge)
}
