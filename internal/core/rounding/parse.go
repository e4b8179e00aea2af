package rounding

import (
	"fmt"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
)

// Parse returns the exact value of s.
func Parse(b scaled.Base, s string) (number, error) {
	if z, ok := scaled.ParsePlain(s); ok && b == scaled.Decimal {
		return z, nil
	}
	if f, ok := parseSpecial(s); ok {
		return scaled.Special(f), nil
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
	case !InRange(b, z):
		return number{}, fmt.Errorf("%w: %s", ErrRange, digits.Excerpt(s, 0))
	}
	return z, nil
}

func parseSpecial(s string) (f scaled.Form, ok bool) {
	if len(s) < 3 || s[len(s)-1] < 'A' {
		return 0, false
	}
	if s[0] == '+' || s[0] == '-' {
		f, s = scaled.SignOf(s[0] == '-'), s[1:]
	}
	if strings.EqualFold(s, "nan") {
		return scaled.NotANumber, true
	}
	return f | scaled.Infinite, strings.EqualFold(s, "inf") || strings.EqualFold(s, "infinity")
}

// Parse returns the value of s, rounded to the context.
func (c Rounder) Parse(s string) (number, error) {
	const op = "Parse"
	if f, ok := parseSpecial(s); ok {
		return c.Round(op, scaled.Special(f)), nil
	}
	n, err := digits.Scan(s, digits.FloatSyntax)
	if err != nil {
		return scaled.NaN(), err
	}
	// Past this exponent a number is out of range in either base.
	far := int64(MaxExp * 4)
	from, mant, exp := scaled.Scanned(n)
	if from == scaled.Decimal {
		far = MaxExp / 10 * 11
	}
	x := from.New(scaled.SignOf(n.Negative), mant, min(max(exp, -far), far))
	return c.Convert(op, from, x, digits.MaxExpansion), nil
}
