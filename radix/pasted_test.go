package radix_test

import (
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/ubig"
)

func TestPastedLayouts(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		want := testkit.DrawBig(t, 600)
		text := rapid.SampledFrom([]string{"", "    ", "\uFEFF\r\n", "0x", " +0X"}).Draw(t, "start") + "00"
		between := rapid.SampledFrom([][]string{{"", " ", "\n      ", "\r\n\t", "\u00a0", "\\\n  ", " \\\r\n"}, {":", ":\n    ", " : "}}).Draw(t, "layout")
		for _, b := range want.Bytes() {
			text += rapid.SampledFrom(between).Draw(t, "between") + fmt.Sprintf(rapid.SampledFrom([]string{"%02x", "%02X"}).Draw(t, "case"), b)
		}
		got := testkit.Must(radix.ParsePasted[limb.Default](text+rapid.SampledFrom([]string{"", "\n"}).Draw(t, "end"), radix.Base(16)))
		testkit.SameInt(t, text, got.Big(), want)
	})(t)
}

func TestPastedInOtherAlphabets(t *testing.T) {
	for want, read := range map[string]struct {
		text string
		a    *radix.Alphabet
	}{
		"-123456": {" -123\\\n456\n", radix.Base(10)}, "32831": {"1o-Lz ", radix.Crockford32()}, "29": {" a:a\n", testkit.Must(radix.NewAlphabet(" ab:"))}, "257": {"1:01", radix.Base(16)},
	} {
		testkit.Equal(t, read.text, testkit.Must(radix.ParsePasted[limb.Default](read.text, read.a)).String(), want)
	}
}

func TestPastedErrors(t *testing.T) {
	for text, offset := range map[string]int{
		"": 0, " \n": 2, ":ab": 0, "ab:": 3, "ab:\n": 4, "ab::cd": 3, "c3:5:ab": 3, "c3:05:b": 6, "c3:05\nab:cd:ef": 9, "ab:cd:ef\n01": 6, "0xab 0xcd": 6, "Modulus: ab": 0, "ab, cd": 2, "ab\\cd": 2, "ab -cd": 3, "ab\xff": 2,
	} {
		_, err := radix.ParsePasted[limb.Default](text, radix.Base(16))
		if syntax, ok := errors.AsType[*ubig.SyntaxError](err); !ok || syntax.Offset != offset {
			t.Errorf("%q: %v, want offset %d", text, err, offset)
		}
	}
}
