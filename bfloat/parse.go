package bfloat

import (
	"fmt"
	"strings"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/scaled"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Parse returns the exact value of s. It reads what [ufloat.Parse] does, and fails
// as that does, but takes a sign, and Inf, Infinity and NaN in any letter case. To
// round instead of failing, use [Context.Parse].
func Parse[L limb.Type, B ufloat.Base](s string) (BFloat[L, B], error) {
	z, err := parse(baseOf[B](), s)
	return BFloat[L, B]{z}, err
}

// ParseDecimal is [Parse] for a [Decimal].
func ParseDecimal(s string) (Decimal, error) { return Parse[limb.Default, Base10](s) }

// ParseBinary is [Parse] for a [Binary].
func ParseBinary(s string) (Binary, error) { return Parse[limb.Default, Base2](s) }

func parse(b scaled.Base, s string) (number, error) {
	if z, ok := scaled.ParsePlain(s); ok && b == scaled.Decimal {
		return z, nil
	}
	if f, ok := parseSpecial(s); ok {
		return special(f), nil
	}
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil {
		return number{}, err
	}
	z, err := b.Exactly(s, n)
	switch {
	case err != nil:
		return number{}, err
	case z.IsZero():
		return b.Zero(z.SignBit(), min(max(z.Exp(), minExp), MaxExp)), nil
	case !inRange(b, z):
		return number{}, fmt.Errorf("%w: %s", errRange, digits.Excerpt(s, 0))
	}
	return z, nil
}

func parseSpecial(s string) (f form, ok bool) {
	if len(s) < 3 || s[len(s)-1] < 'A' {
		return 0, false
	}
	if s[0] == '+' || s[0] == '-' {
		f, s = scaled.SignOf(s[0] == '-'), s[1:]
	}
	if strings.EqualFold(s, "nan") {
		return notANumber, true
	}
	return f | infinite, strings.EqualFold(s, "inf") || strings.EqualFold(s, "infinity")
}

// Parse returns s, in the syntax of the function [Parse], rounded once to the
// context. An exponent of any length overflows or underflows. Malformed text gives
// NaN and an error that matches [ubig.ErrSyntax], and raises no flag. At Prec 0 it is invalid
// wherever [Parse] finds the exponent too long for a change of base.
func (c *Context[L, B]) Parse(s string) (BFloat[L, B], error) {
	z, err := c.calc().parse(s)
	return BFloat[L, B]{z}, err
}

func (c calc) parse(s string) (number, error) {
	const op = "Parse"
	if f, ok := parseSpecial(s); ok {
		return c.roundAs(op, special(f)), nil
	}
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil {
		return nan(), err
	}
	// Past this exponent a number is out of range in either base.
	far := int64(MaxExp * 4)
	from, mant, exp := scaled.Scanned(n)
	if from == scaled.Decimal {
		far = MaxExp / 10 * 11
	}
	x := from.New(scaled.SignOf(n.Negative), mant, min(max(exp, -far), far))
	return c.convert(op, from, x, digits.MaxExpansion), nil
}
