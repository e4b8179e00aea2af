package big

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/rebase"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/encoding/codec"
)

// String returns x to ten significant digits, as Text('g', 10) does.
func (x *Float) String() string { return x.Text('g', 10) }

// Text formats x as strconv.FormatFloat does for the formats e, E, f, g, G, x and b, and as 0x.8p+1 for the format p.
// Decimal digits are rounded to nearest even. A negative prec gives the fewest digits that read back at the precision
// of x. For a power of two, math/big sometimes gives too few.
func (x *Float) Text(format byte, prec int) string {
	if text, ok := x.decimalText(format, prec); ok {
		return text
	}
	return x.Std().Text(format, prec)
}

// Append appends the [Float.Text] of x to buf.
func (x *Float) Append(buf []byte, fmt byte, prec int) []byte {
	if text, ok := x.decimalText(fmt, prec); ok {
		return append(buf, text...)
	}
	return x.Std().Append(buf, fmt, prec)
}

// decimalText is Text, if that takes a change of base and is within our limits.
func (x *Float) decimalText(format byte, prec int) (text string, ok bool) {
	a := x.fields()
	if strings.IndexByte("eEfgGb", format) < 0 || !a.IsOrdinary() || format == 'b' && a.Prec <= 64 { // there math/big allocates less
		return "", false
	}
	whole, exp := significand(a)
	const maxBits = inplace.MaxMantissaWords * wordBits
	if uint64(a.Prec) > maxBits && (format == 'b' || prec < 0 && integer.Abs(exp) > maxBits/3) {
		return "", false
	}
	sign := scaled.SignOf(a.Neg)
	var err error
	switch m := natOf(&whole); {
	case format == 'b':
		w := borrow()
		defer w.release()
		last := int64(x.MantExp(nil)) - int64(x.Prec())
		units := w.y.Rsh(w.y.Lsh(&whole, uint(exp-last+wordBits)), wordBits)
		marker := "p+"
		if last < 0 {
			marker = "p"
		}
		return units.String() + marker + strconv.FormatInt(last, 10), true
	case prec < 0:
		m, exp = rebase.Shortest(m, exp, int(min(x.Prec(), math.MaxInt)), math.MinInt64)
		text, err = scaled.Decimal.Text(scaled.Decimal.New(sign, m, exp), format, -1, scaled.ToNearestEven)
	default:
		text, err = scaled.Binary.Text(scaled.Binary.New(sign, m, exp), format, prec, scaled.ToNearestEven)
	}
	return text, err == nil
}

// Format implements [fmt.Formatter] for the verbs b, e, E, f, F, g, G, p, v and x, with a width, a precision and the
// flags for sign and padding.
func (x *Float) Format(s fmt.State, format rune) {
	prec, hasPrec := s.Precision()
	switch {
	case !strings.ContainsRune("beEfFgGv", format) || x.Sign() == 0 || x.IsInf():
		x.Std().Format(s, format)
		return
	case format == 'v':
		format = 'g'
	case format == 'F':
		format = 'f'
	}
	if !hasPrec {
		prec = 6
		if format == 'g' || format == 'G' {
			prec = -1
		}
	}
	body, negative := strings.CutPrefix(x.Text(byte(format), prec), "-")
	sign := codec.SignFor(s, negative, true)
	width, _ := s.Width()
	gap := max(width-len(sign)-len(body), 0)
	switch {
	case s.Flag('0'): // even beside the flag -
		sign += strings.Repeat("0", gap)
	case s.Flag('-'):
		body += strings.Repeat(" ", gap)
	default:
		sign = strings.Repeat(" ", gap) + sign
	}
	_, _ = io.WriteString(s, sign+body) //nolint:errcheck // a Formatter has no way to report an error
}

// AppendText appends the shortest decimal text that reads back at the precision of x, or "<nil>".
func (x *Float) AppendText(b []byte) ([]byte, error) {
	if x == nil {
		return x.Std().AppendText(b)
	}
	return x.Append(b, 'g', -1), nil
}

// MarshalText returns what [Float.AppendText] appends. The text does not hold the precision, the mode or the accuracy.
func (x *Float) MarshalText() (text []byte, err error) { return x.AppendText(nil) }
