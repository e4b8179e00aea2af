package codec

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
)

// VerbBase returns the base of an integer verb, or 0.
func VerbBase(verb rune) int {
	switch verb {
	case 'b':
		return 2
	case 'o', 'O':
		return 8
	case 'd', 's', 'v':
		return 10
	case 'x', 'X':
		return 16
	}
	return 0
}

// SignFor returns what stands before a number under the flags. The flag + counts only if mayPlus.
func SignFor(s fmt.State, negative, mayPlus bool) string {
	switch {
	case negative:
		return "-"
	case s.Flag('+') && mayPlus:
		return "+"
	case s.Flag(' '):
		return " "
	}
	return ""
}

// pad writes lead and body in the state's width, with any zeros between them.
func pad(s fmt.State, lead, body string, mayZero bool) {
	width, _ := s.Width()
	gap := max(width-len(lead)-len(body), 0)
	switch {
	case s.Flag('-'):
		body += strings.Repeat(" ", gap)
	case s.Flag('0') && mayZero:
		lead += strings.Repeat("0", gap)
	default:
		lead = strings.Repeat(" ", gap) + lead
	}
	_, _ = io.WriteString(s, lead+body) //nolint:errcheck // a Formatter has no way to report an error
}

// BadVerb writes fmt's complaint about a verb.
func BadVerb(s fmt.State, verb rune, detail string) {
	_, _ = fmt.Fprintf(s, "%%!%c(%s)", verb, detail) //nolint:errcheck // a Formatter has no way to report an error
}

// FormatInteger implements fmt.Formatter as big.Int does.
func FormatInteger(s fmt.State, verb rune, typeName string, w integer.Integers, x integer.Int) {
	if base := VerbBase(verb); base != 0 {
		FormatDigits(s, verb, w.Text(x, base))
		return
	}
	BadVerb(s, verb, typeName+"="+SignFor(s, x.Negative(), false)+strings.TrimPrefix(w.Text(x, 10), "-"))
}

// FormatDigits is FormatInteger for an integer's text in the base of the verb.
func FormatDigits(s fmt.State, verb rune, text string) {
	body, negative := strings.CutPrefix(text, "-")
	lead, base := SignFor(s, negative, true), VerbBase(verb)
	switch {
	case verb == 'O':
		lead += "0o"
	case s.Flag('#') && verb == 'o':
		lead += "0"
	case s.Flag('#') && base != 10:
		lead += "0" + string(verb)
	}
	if verb == 'X' {
		body = strings.ToUpper(body)
	}
	prec, hasPrec := s.Precision()
	if !hasPrec || prec > 0 || body != "0" {
		pad(s, lead, strings.Repeat("0", max(prec-len(body), 0))+body, !hasPrec)
	}
}

// FormatPlain writes a magnitude that has no exponent, under the flags and width of a float64.
func FormatPlain(s fmt.State, verb rune, negative bool, magnitude string) {
	if s.Flag('#') && verb != 'v' {
		magnitude = withPoint(magnitude, 'f', 0)
	}
	pad(s, SignFor(s, negative, verb != 'v'), magnitude, true)
}

// IsFloatVerb reports whether a verb is one of a float64, or s.
func IsFloatVerb(verb rune) bool { return strings.ContainsRune("beEfFgGxXvs", verb) }

// FormatFloat implements fmt.Formatter as fmt does for a float64. The functions give
// a finite magnitude in its usual form, and in a format of strconv.
func FormatFloat(s fmt.State, verb rune, typeName string, class Class, usual func() string, text func(format byte, prec int) (string, error)) {
	sign := SignFor(s, class&Negative != 0, verb != 'v') // %+v asks for field names
	prec, hasPrec := s.Precision()
	format := byte(verb)
	switch {
	case !IsFloatVerb(verb) && (class == PositiveInf || class == NegativeInf):
		BadVerb(s, verb, typeName+"="+cmp.Or(sign, "+")+"Inf")
		return
	case !IsFloatVerb(verb):
		BadVerb(s, verb, typeName+"="+sign+usual())
		return
	case class == NaN:
		pad(s, sign, "NaN", false)
		return
	case !class.IsFinite():
		pad(s, cmp.Or(sign, "+"), "Inf", false)
		return
	case (verb == 'v' || verb == 's') && !hasPrec:
		pad(s, sign, usual(), true)
		return
	case verb == 'v' || verb == 's':
		format = 'g'
	case verb == 'F':
		format = 'f'
	}
	if !hasPrec {
		prec = -1
		if strings.ContainsRune("eEfF", verb) {
			prec = 6
		}
	}
	body, err := text(format, prec)
	if err != nil {
		BadVerb(s, verb, err.Error())
		return
	}
	if s.Flag('#') && verb != 'v' && verb != 'b' {
		body = withPoint(body, format, prec)
	}
	pad(s, sign, body, true)
}

// withPoint applies the # flag: always a point, and trailing zeros for %g and %x.
func withPoint(text string, format byte, prec int) string {
	exponentLetters := "eE"
	if format == 'x' || format == 'X' {
		exponentLetters = "pP"
	}
	end := strings.IndexAny(text+exponentLetters, exponentLetters)
	mantissa, zeros := text[:end], 0
	if format == 'g' || format == 'G' || format == 'x' {
		if prec < 0 {
			prec = 6
		}
		// All the digits of a zero count. As in fmt, so does the x of a prefix.
		all := strings.Replace(mantissa, ".", "", 1)
		zeros = prec - len(cmp.Or(digits.TrimZeros(all), all))
	}
	if !strings.Contains(mantissa, ".") {
		mantissa += "."
	}
	return mantissa + strings.Repeat("0", max(zeros, 0)) + text[end:]
}

// FormatQuoted writes text under the verb q, as fmt does for a type that only has a String method.
func FormatQuoted(s fmt.State, text string) {
	_, _ = fmt.Fprintf(s, fmt.FormatString(s, 'q'), text) //nolint:errcheck // a Formatter has no way to report an error
}
