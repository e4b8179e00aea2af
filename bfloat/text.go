package bfloat

import (
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/ufloat"
)

// String returns x as text: "+Inf", "-Inf", "NaN", or a sign and [ufloat.UFloat.String].
//
// A decimal shows all its digits, and reads back with the same scale. A binary number
// has the fewest digits that read back at max(53, x.Digits()) bits.
func (x BFloat[L, B]) String() string { return baseOf[B]().String(x.v) }

// Text formats x as strconv.FormatFloat does, rounding to nearest even. The formats
// are e, E, f, g, G, x and X. A negative prec gives the digits of [BFloat.String]. It
// panics with the error that [BFloat.TextMode] would return.
func (x BFloat[L, B]) Text(format byte, prec int) string {
	return baseOf[B]().MustText(x.v, format, prec)
}

// TextMode is [BFloat.Text] under any rounding mode. It fails as
// [ufloat.UFloat.TextMode] does.
func (x BFloat[L, B]) TextMode(format byte, prec int, mode Mode) (string, error) {
	return baseOf[B]().Text(x.v, format, prec, scaled.Mode(mode))
}

// Shortest rounds x to the context, and returns the shortest decimal that reads back as that number under
// [ToNearestEven]. If several are equally short, it returns the nearest. With [Binary32], it gives the digits that fmt
// prints for a float32. At Prec 0, it gives the digits of [BFloat.String].
func (c *Context[L, B]) Shortest(x BFloat[L, B]) BFloat[L, ufloat.Base10] {
	return BFloat[L, ufloat.Base10]{c.rounder().Shortest(x.v)}
}
