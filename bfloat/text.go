package bfloat

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/rebase"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Parse returns the exact value of s. It reads what [ufloat.Parse] does, and fails
// as that does, but takes a sign, and Inf, Infinity and NaN in any letter case. To
// round instead of failing, use [Context.Parse].
func Parse[L limb.Type, B ufloat.Base](s string) (BFloat[L, B], error) {
	if f, ok := parseSpecial(s); ok {
		return special[L, B](f), nil
	}
	// The scan comes first so that offsets in errors count the sign.
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil {
		return BFloat[L, B]{}, err
	}
	mag, err := ufloat.Parse[L, B](strings.TrimPrefix(s, "-"))
	switch {
	case err != nil:
		return BFloat[L, B]{}, err
	case mag.IsZero():
		mag = ufloat.New[B](ubig.UBig[L]{}, min(max(mag.LeadingExp(), minExp), MaxExp))
	case !inRange(mag):
		return BFloat[L, B]{}, fmt.Errorf("%w: %s", errRange, digits.Excerpt(s, 0))
	}
	return pack(mag, signOf(n.Negative)), nil
}

// ParseDecimal is [Parse] for a [Decimal].
func ParseDecimal(s string) (Decimal, error) { return Parse[limb.Default, Base10](s) }

// ParseBinary is [Parse] for a [Binary].
func ParseBinary(s string) (Binary, error) { return Parse[limb.Default, Base2](s) }

func parseSpecial(s string) (f form, ok bool) {
	if len(s) < 3 || s[len(s)-1] < 'A' {
		return 0, false
	}
	if s[0] == '+' || s[0] == '-' {
		f, s = signOf(s[0] == '-'), s[1:]
	}
	if strings.EqualFold(s, "nan") {
		return notANumber, true
	}
	return f | infinite, strings.EqualFold(s, "inf") || strings.EqualFold(s, "infinity")
}

// Parse returns s, in the syntax of the function [Parse], rounded once to the
// context. An exponent of any length overflows or underflows. Malformed text gives
// NaN and an error that matches [ubig.ErrSyntax], and raises no flag.
func (c *Context[L, B]) Parse(s string) (BFloat[L, B], error) {
	const op = "Parse"
	if f, ok := parseSpecial(s); ok {
		return c.roundAs(op, special[L, B](f)), nil
	}
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil || c.rejects(op, 0) {
		return NaN[L, B](), err
	}
	// Past these exponents a number is out of range in either base.
	const far10, far2 = MaxExp / 10 * 11, MaxExp * 4
	mant, exp := rep.FromNumber[L](n)
	if n.Base == 10 {
		return convert(c, op, signOf(n.Negative), ufloat.New[ufloat.Base10](ubig.UBig[L](mant), min(max(exp, -far10), far10))), nil
	}
	return convert(c, op, signOf(n.Negative), ufloat.New[ufloat.Base2](ubig.UBig[L](mant), min(max(exp, -far2), far2))), nil
}

// prefix returns the sign of a finite number, or all the text of any other.
func (f form) prefix() string { return [...]string{"", "-", "+Inf", "-Inf", "NaN"}[f] }

// String returns x as text: "+Inf", "-Inf", "NaN", or a sign and [ufloat.UFloat.String].
//
// A decimal shows all its digits, and reads back with the same scale. A binary number
// has the fewest digits that read back at max(53, x.Digits()) bits.
func (x BFloat[L, B]) String() string {
	if !x.IsFinite() {
		return x.form().prefix()
	}
	return x.form().prefix() + x.mag().String()
}

// Text formats x as strconv.FormatFloat does, rounding to nearest even. The formats
// are e, E, f, g, G, x and X. A negative prec gives the digits of [BFloat.String]. It
// panics with the error that [BFloat.TextMode] would return.
func (x BFloat[L, B]) Text(format byte, prec int) string {
	text, err := x.TextMode(format, prec, ToNearestEven)
	if err != nil {
		panic(err)
	}
	return text
}

// TextMode is [BFloat.Text] under any rounding mode. It fails as
// [ufloat.UFloat.TextMode] does.
func (x BFloat[L, B]) TextMode(format byte, prec int, mode Mode) (string, error) {
	if !x.IsFinite() {
		return x.form().prefix(), nil
	}
	text, err := x.mag().TextMode(format, prec, magnitudeMode(mode, x.form()))
	if err != nil {
		return "", err
	}
	return x.form().prefix() + text, nil
}

// Shortest rounds x to the context, and returns the decimal with the fewest digits,
// and of those the nearest, that the context would round to the same number under
// [ToNearestEven]. With [Binary32] that gives the digits that fmt gives a float32.
func (c *Context[L, B]) Shortest(x BFloat[L, B]) BFloat[L, ufloat.Base10] {
	x = c.roundAs("Shortest", x).Reduce()
	m, exp := x.mag().MantExp()
	if isBinary[B]() && !m.IsZero() {
		m, exp = rebase.Shortest(m, exp, cmp.Or(c.Prec, max(m.BitLen(), 53)), c.leastExp())
	}
	return pack(ufloat.New[ufloat.Base10](m, exp), x.form())
}
