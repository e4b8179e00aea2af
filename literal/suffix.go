package literal

import (
	"strings"

	"github.com/bignum/bignum/internal/codec"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// SuffixedInt is [Int], but text that ends in an underscore and a base from 2 to 62 is
// read in that base, with the digits of [ubig.Parse]: ff_16, -1010_0101_2. So 1_10 is one,
// where Go reads 110; 1_000 has no suffix and is a thousand.
func SuffixedInt[L limb.Type](s string) (sbig.SBig[L], error) {
	text, syntax := cutSuffix(s)
	return integer[L](text, syntax)
}

// SuffixedUint is [SuffixedInt] for an unsigned integer.
func SuffixedUint[L limb.Type](s string) (ubig.UBig[L], error) {
	m, err := codec.ParseUnsigned[L](cutSuffix(s))
	return ubig.UBig[L](m), err
}

func cutSuffix(s string) (string, digits.Syntax) {
	at := strings.LastIndexByte(s, '_')
	if suffix := s[at+1:]; at >= 0 && len(suffix) <= 2 && digits.AllDigits(suffix, 10) && suffix[0] != '0' {
		if base := int(digits.ParseWord(suffix, 10)); digits.CheckBase(base) == nil {
			return s[:at], digits.Syntax{Base: base, Underscores: true}
		}
	}
	return s, goSyntax
}
