package interval

import (
	"fmt"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/internal/sibling"
	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/encoding/intervalcodec"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// Parse returns the tightest interval of the context that holds what s stands for. So in base 2, "0.1" gives an interval around one tenth.
// It reads these forms of IEEE 1788.1:
//
//	0.1  1/3  [0.1]         one number, as for bfloat.Parse, or a fraction of two integers
//	[1.5, 2]  [0, Inf]      two ends; an end that is left out is infinite
//	[empty]  [entire]
//	3.14?  3.14?2  3.14?e8  within half a unit of the last digit, or within so many units
//
// Malformed text gives an error that matches [ubig.ErrSyntax]. Ends that [New] would refuse give one that matches [ubig.ErrDomain].
// Ends in the wrong order may pass if they are not both decimals, and are closer than the precision can tell.
// At Prec 0 it is an error if an end is not exact. After an error the result is [Entire], and no flag is raised.
func Parse[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], s string) (Interval[L, B], error) {
	v, err := intervalmath.Parse(sibling.Evaluator(c), s)
	return Interval[L, B]{v}, err
}

// MustParse is [Parse] for a constant in a formula. It panics with the error.
func MustParse[L limb.Type, B ufloat.Base](c *bfloat.Context[L, B], s string) Interval[L, B] {
	x, err := Parse(c, s)
	if err != nil {
		panic(err)
	}
	return x
}

// String returns text such as "[1.5, 2]" or "[empty]". A decimal interval shows all its digits. A binary interval is rounded
// outwards to at least 17 digits, so the text always holds x.
func (x Interval[L, B]) String() string { return intervalmath.String(sibling.Base[B](), x.v) }

// Text formats each end as [bfloat.BFloat.Text] does, but rounds it outwards. A negative prec gives the digits of [Interval.String].
func (x Interval[L, B]) Text(format byte, prec int) string {
	return intervalmath.Text(sibling.Base[B](), x.v, format, prec)
}

// CertainDigits returns the short form of x: x rounded to the most significant digits on which all its numbers agree. A question mark follows the last digit, as in
// "3.1416?" or "2.63?e+17", unless x is exactly that decimal. If no digit is certain, it returns both ends, rounded outwards to two digits.
// [Parse] reads the text as an interval that holds x.
func CertainDigits[L limb.Type, B ufloat.Base](x Interval[L, B]) string {
	return intervalmath.Certain(sibling.Base[B](), x.v)
}

// Format implements [fmt.Formatter] with the verbs of a float, other than %b. The flags, width and precision apply to each end, and the ends are rounded outwards.
func (x Interval[L, B]) Format(s fmt.State, verb rune) {
	intervalcodec.Format(s, verb, sibling.Base[B](), x.v)
}

// FmtScanner returns a [fmt.Scanner] that stores into x, as [Interval.UnmarshalText] does. The method name Scan is taken by database/sql.
func (x *Interval[L, B]) FmtScanner() fmt.Scanner { return codec.IntervalScanner(x.UnmarshalText) }
