// Package literal reads numbers as programmers and people write them.
//
// [Uint], [Int], [UFloat], [Float], [Round] and [Rat] read Go's integer and floating-point literals, with an optional
// sign: 1_000, 0xFF, 0o17 or 017 for octal, 0b101, 1.5e-3, 0x1p-2. As with Go's constants, you can read a literal into
// any type that holds its value exactly. So 1e100 is valid as an integer, and 1.5 is not.
//
// [SuffixedInt] adds a base suffix, as in ff_16. [Amount] and the Lenient functions read what
// people type and paste.
//
// Errors match the Err values of package [ubig]. Malformed text gives ErrSyntax. A value that the type cannot hold
// exactly gives ErrDomain, and a negative value for an unsigned type gives ErrNegative. An exponent that stands for
// more than 1,000,000 digits gives ErrTooLarge.
package literal

import (
	"cmp"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

var goSyntax = digits.Syntax{Base: 10, Prefixes: true, LegacyOctal: true, Underscores: true, Float: true, HexNeedsExponent: true}

// Uint returns the value of a literal as an unsigned integer.
func Uint[L limb.Type](s string) (ubig.UBig[L], error) { return unsigned[L](s, goSyntax) }

func unsigned[L limb.Type](s string, syntax digits.Syntax) (ubig.UBig[L], error) {
	x, err := integer.Naturals(integer.WidthOf[L]()).Read(s, syntax)
	return ubig.UBig[L](x), err
}

// Int returns the value of a literal as a signed integer.
func Int[L limb.Type](s string) (sbig.SBig[L], error) { return signed[L](s, goSyntax) }

func signed[L limb.Type](s string, syntax digits.Syntax) (sbig.SBig[L], error) {
	x, err := integer.Integers(integer.WidthOf[L]()).Read(s, syntax)
	return sbig.SBig[L](x), err
}

// UFloat returns the value of a literal as an unsigned float.
func UFloat[L limb.Type, B ufloat.Base](s string) (ufloat.UFloat[L, B], error) {
	text, err := plain(s)
	if err != nil {
		return ufloat.UFloat[L, B]{}, err
	}
	return ufloat.Parse[L, B](text)
}

// Float returns the value of a literal as a float. In base 2 that fails for a literal
// such as 0.1, which needs [Round].
func Float[L limb.Type, B ufloat.Base](s string) (bfloat.BFloat[L, B], error) {
	text, err := plain(s)
	if err != nil {
		return bfloat.BFloat[L, B]{}, err
	}
	return bfloat.Parse[L, B](text)
}

// Round returns the value of a literal, rounded once to the context, as
// [bfloat.Context.Parse] does.
func Round[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], s string) (bfloat.BFloat[L, B], error) {
	text, err := plain(s)
	if err != nil {
		return bfloat.NaN[L, B](), err
	}
	return c.Parse(text)
}

// Rat returns the value of a literal, or of one literal over another, as in 1_000/3. The error for a zero
// denominator matches [ubig.ErrDivByZero].
func Rat(s string) (rat.Rat, error) {
	part := func(from, to int) (rat.Rat, error) {
		text, err := plain(s[from:to])
		if err != nil {
			return rat.Rat{}, digits.Within(err, s, from)
		}
		return rat.Parse(text)
	}
	slash := strings.IndexByte(s, '/')
	if slash < 0 {
		return part(0, len(s))
	}
	if err := digits.SecondSlash(s, slash+1, "/"); err != nil {
		return rat.Rat{}, err
	}
	num, numErr := part(0, slash)
	den, err := part(slash+1, len(s))
	if err = cmp.Or(numErr, err); err != nil {
		return rat.Rat{}, err
	}
	if den.IsZero() {
		return rat.Rat{}, digits.ZeroDenominator(s, slash)
	}
	return num.Div(den), nil
}

// plain checks a literal, and rewrites it for the float types' own parsers.
func plain(s string) (string, error) {
	n, err := digits.Scan(s, goSyntax)
	switch {
	case n.Base == 8 && n.Negative:
		return "-0o" + n.Whole, err
	case n.Base == 8:
		return "0o" + n.Whole, err
	}
	return strings.ReplaceAll(s, "_", ""), err
}

// MustUint is [Uint] at the default width, for constants. It panics if the literal is not valid.
func MustUint(s string) ubig.Uint { return fault.Must(Uint[limb.Default](s)) }

// MustInt is [Int] at the default width, for constants. It panics if the literal is not valid.
func MustInt(s string) sbig.Int { return fault.Must(Int[limb.Default](s)) }

// MustBinary is [Float] for a [bfloat.Binary] constant. It panics if the literal is not valid.
func MustBinary(s string) bfloat.Binary { return fault.Must(Float[limb.Default, ufloat.Base2](s)) }

// MustDecimal is [Float] for a [bfloat.Decimal] constant. It panics if the literal is not valid. As in Go, 0100 is
// octal. So for amounts that are data, use [bfloat.ParseDecimal] or package fixed.
func MustDecimal(s string) bfloat.Decimal { return fault.Must(Float[limb.Default, ufloat.Base10](s)) }

// MustRat is [Rat] for constants. It panics if the literal is not valid.
func MustRat(s string) rat.Rat { return fault.Must(Rat(s)) }
