package literal

import (
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// SuffixedInt is [Int], but text that ends in an underscore and a base from 2 to 62 is read in that base, with the
// digits of [ubig.Parse]: ff_16, -1010_0101_2. So 1_10 is 1 in base 10, although Go reads it as 110. The text 1_000 has
// no suffix, and is a thousand. Text such as 0x12_34, which has both a prefix and what looks like a suffix, is an
// error.
func SuffixedInt[L limb.Type](s string) (sbig.SBig[L], error) {
	text, syntax, err := cutSuffix(s)
	if err != nil {
		return sbig.SBig[L]{}, err
	}
	return signed[L](text, syntax)
}

// SuffixedUint is [SuffixedInt] for an unsigned integer.
func SuffixedUint[L limb.Type](s string) (ubig.UBig[L], error) {
	text, syntax, err := cutSuffix(s)
	if err != nil {
		return ubig.UBig[L]{}, err
	}
	return unsigned[L](text, syntax)
}

func cutSuffix(s string) (text string, syntax digits.Syntax, err error) {
	at := strings.LastIndexByte(s, '_')
	suffix := s[at+1:]
	if at < 0 || len(suffix) > 2 || !digits.AllDigits(suffix, 10) || suffix[0] == '0' {
		return s, goSyntax, nil
	}
	base := int(digits.ParseWord(suffix, 10))
	if base < 2 || base > digits.MaxBase {
		return s, goSyntax, nil
	}
	if n, invalid := digits.Scan(s, digits.Syntax{Base: 10, Prefixes: true, Underscores: true}); invalid == nil && n.Base != 10 {
		err = digits.SyntaxError(s, at, "this is ambiguous: it could be a group of digits or a base")
	}
	return s[:at], digits.Syntax{Base: base, Underscores: true}, err
}
