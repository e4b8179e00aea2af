// Package intervalcodec is package codec for intervals. It stands apart so that a program with only floats does not compile it.
package intervalcodec

import (
	"fmt"
	"io"

	"github.com/bignum/bignum/internal/approx/intervalmath"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// Format implements fmt.Formatter.
func Format(s fmt.State, verb rune, b scaled.Base, x intervalmath.Interval) {
	write := func(text string) { _, _ = io.WriteString(s, text) } //nolint:errcheck // a Formatter has no way to report an error
	end := func(v scaled.Float, outwards bool) {
		mode := scaled.ToZero
		if outwards {
			mode = scaled.AwayFromZero
		}
		text := func(format byte, prec int) (string, error) {
			return intervalmath.EndText(b, x, v.Abs(), format, prec, mode)
		}
		usual := func() string { return intervalmath.EndString(b, x, v.Abs(), mode) }
		codec.FormatFloat(s, verb, "", codec.Class(v.Form()), usual, text)
	}
	switch {
	case verb == 'b' || !codec.IsFloatVerb(verb):
		codec.BadVerb(s, verb, "interval.Interval="+intervalmath.String(b, x))
	case x.IsEmpty():
		write(intervalmath.EmptyText)
	default:
		write("[")
		end(x.Lo, x.Lo.Negative())
		write(", ")
		end(x.Hi, !x.Hi.Negative())
		write("]")
	}
}
