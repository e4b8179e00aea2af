package ufloat

import "github.com/bignum/bignum/internal/core/scaled"

// String returns x as text.
//
// A decimal shows all its digits, and reads back with the same scale: 1.50, 1.5e+3,
// 0.000001, 1e-7. A binary number prints as fmt prints a float64, with the fewest
// digits that read back at max(53, x.Digits()) bits.
func (x UFloat[L, B]) String() string { return baseOf[B]().String(scaled.Float(x)) }

// Text formats x as strconv.FormatFloat does, rounding to nearest even. The formats
// are e, E, f, g, G, x and X. A negative prec gives the digits of [UFloat.String].
// It panics with the error that [UFloat.TextMode] would return.
func (x UFloat[L, B]) Text(format byte, prec int) string {
	return baseOf[B]().MustText(scaled.Float(x), format, prec)
}

// TextMode is [UFloat.Text] under any rounding mode. The error matches
// [ubig.ErrDomain] for an unknown format or mode, and [ubig.ErrTooLarge] if the text
// would have more than 10,000,000 digits beyond the mantissa's.
func (x UFloat[L, B]) TextMode(format byte, prec int, mode Mode) (string, error) {
	return baseOf[B]().Text(scaled.Float(x), format, prec, scaled.Mode(mode))
}
