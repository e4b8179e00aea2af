package rat

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

// Parse returns the exact value of a fraction (22/7), a decimal (-1.25, 1e-3), or a decimal with
// repeating digits in brackets (0.1(6)). Leading zeros do not mean octal. A prefix 0b, 0o or 0x may
// start either part of a fraction, or a number such as 0x1.8p3.
//
// The error matches [ubig.ErrSyntax] for malformed text, [ubig.ErrDivByZero] for a zero denominator, and
// [ubig.ErrTooLarge] if the exponent stands for more than 1,000,000 digits.
func Parse(s string) (Rat, error) {
	if slash := strings.IndexByte(s, '/'); slash >= 0 {
		return parseFraction(s, slash)
	}
	if open := strings.IndexByte(s, '('); open >= 0 {
		return parseRepeating(s, open)
	}
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil {
		return Rat{}, err
	}
	base, mant, exp := scaled.Scanned(n)
	if !mant.IsZero() && decimalDigits(base, int64(integer.Abs(n.Exponent))) > digits.MaxExpansion {
		return Rat{}, longExponent(s)
	}
	return scaledBy(sbig.Int(integer.Signed(mant, n.Negative)), base, exp), nil
}

func longExponent(s string) error {
	return fmt.Errorf("%w: %s", digits.LongExponent(digits.MaxExpansion), digits.Excerpt(s, len(s)))
}

// MustParse is [Parse] for constants. It panics if the literal is not valid.
func MustParse(s string) Rat { return fault.Must(Parse(s)) }

func parseFraction(s string, slash int) (Rat, error) {
	part := func(from, to int) (sbig.Int, error) {
		n, err := integer.Integers(integer.Default).Read(s[from:to], digits.Syntax{Base: 10, Prefixes: true})
		return sbig.Int(n), digits.WithRule(digits.Within(err, s, from), s, ".(eEpP", "the parts of a fraction must be whole numbers, with no exponent")
	}
	if err := digits.SecondSlash(s, slash+1, "/"); err != nil {
		return Rat{}, err
	}
	num, err := part(0, slash)
	if err != nil {
		return Rat{}, err
	}
	if strings.HasPrefix(s[slash:], "/-") || strings.HasPrefix(s[slash:], "/+") {
		return Rat{}, digits.SyntaxError(s, slash+1, "a denominator cannot have a sign")
	}
	den, err := part(slash+1, len(s))
	if err != nil {
		return Rat{}, err
	}
	if den.IsZero() {
		return Rat{}, digits.ZeroDenominator(s, slash)
	}
	return Ratio(num, den), nil
}

func parseRepeating(s string, open int) (Rat, error) {
	decimal := digits.Syntax{Base: 10, Float: true}
	// A zero in place of the bracket lets .(3) through.
	start, err := digits.Scan(s[:open]+"0", decimal)
	if err != nil {
		return Rat{}, digits.WithRule(digits.Within(err, s, 0), s, "xXoObB", "only a decimal number can have repeating digits")
	}
	if !start.HasPoint || start.HasExponent {
		return Rat{}, digits.SyntaxError(s, open, "repeating digits must end the places after a point")
	}
	rest := strings.TrimLeft(s[open+1:], "0123456789")
	period, after := s[open+1:len(s)-len(rest)], len(s)-len(rest)+1
	if period == "" || !strings.HasPrefix(rest, ")") {
		return Rat{}, digits.SyntaxError(s, after-1, "digits and a closing bracket must follow an opening one")
	}
	if after < len(s) && s[after] != 'e' && s[after] != 'E' {
		return Rat{}, digits.SyntaxError(s, after, "only an exponent may follow repeating digits")
	}
	scale, err := digits.Scan("1"+s[after:], decimal)
	if err != nil {
		return Rat{}, digits.Within(err, s, after-1)
	}
	if integer.Abs(scale.Exponent) > digits.MaxExpansion {
		return Rat{}, longExponent(s)
	}

	places := start.Fraction[:len(start.Fraction)-1]
	head, headErr := ubig.ParseUint("0"+start.Whole+places, 10)
	repeated, err := ubig.ParseUint(period, 10)
	if err = cmp.Or(headErr, err); err != nil {
		return Rat{}, err
	}
	num, den := rebase.Repeating(integer.Nat(head), len(places), integer.Nat(repeated), len(period), 10)
	z := Ratio(sbig.Int(integer.Signed(num, start.Negative)), sbig.Int(den.Int()))
	return z.Mul(scaledBy(sbig.New(1), scaled.Decimal, scale.Exponent)), nil
}
