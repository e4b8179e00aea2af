package calc

import (
	"errors"
	"strconv"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// number returns the value of a numeral. Leading zeros do not mean octal.
func (e *evaluation) number(text string) value {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return integer(sbig.New(n))
	}
	if strings.Contains(text, "(") {
		q, err := rat.Parse(text)
		checkNumber(text, err)
		return value{exact: q}
	}
	if baseSuffix(text) > 0 {
		n, err := literal.SuffixedInt[limb.Default](text)
		checkNumber(text, err)
		return integer(n)
	}
	for len(text) > 1 && text[0] == '0' && (isDigit(rune(text[1])) || text[1] == '_' && len(text) > 2 && isDigit(rune(text[2]))) {
		text = strings.TrimPrefix(text[1:], "_")
	}
	d, err := literal.Float[limb.Default, ufloat.Base10](text)
	checkNumber(text, err)
	if v, ok := exactly(d); ok {
		return v
	}
	return e.literal(d)
}

func checkNumber(text string, err error) {
	if syntax, ok := errors.AsType[*ubig.SyntaxError](err); ok {
		fail(here, "%s is not a number: %s", quote(text), syntax.Reason)
	} else if err != nil {
		panic(err)
	}
}

// maxExactExponent is the exponent past which a decimal is not written out.
const maxExactExponent = 1_000_000

func exactly(d bfloat.Decimal) (v value, ok bool) {
	_, exp := d.MantExp()
	if !d.IsZero() && (exp > maxExactExponent || -exp > maxExactExponent+int64(d.Digits())) {
		return v, false
	}
	return value{exact: must(rat.FromFloat(d))}, true
}
