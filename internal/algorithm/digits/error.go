package digits

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	released "github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
)

// excerptReach is how many bytes an error quotes on either side of the fault.
const excerptReach = 16

// An Error is a fault at one place in a number's text.
type Error = released.Error

// SyntaxError returns the Error for a byte offset in text.
func SyntaxError(text string, offset int, reason string) error {
	return released.NewError(offset, reason, Excerpt(text, offset))
}

// Within returns err, which is for the part of text from start on, as the error for all of it.
func Within(err error, text string, start int) error {
	if e, ok := errors.AsType[*Error](err); ok {
		*e = *released.NewError(start+e.Offset, e.Reason, Excerpt(text, start+e.Offset))
	}
	return err
}

// WithRule gives a syntax error in text the rule as its reason, if it blames one of the characters that other forms allow.
func WithRule(err error, text, allowed, rule string) error {
	if e, ok := errors.AsType[*Error](err); ok {
		if c, size := utf8.DecodeRuneInString(text[e.Offset:]); size > 0 && strings.ContainsRune(allowed, c) {
			e.Reason = rule
		}
	}
	return err
}

// SecondSlash returns an error if the denominator, which is text[below:], has a slash of its own.
func SecondSlash(text string, below int, slash string) error {
	if at := strings.Index(text[below:], slash); at >= 0 {
		return SyntaxError(text, below+at, "a fraction has only one slash")
	}
	return nil
}

// LongExponent returns the error for an exponent that stands for too many digits.
func LongExponent(maxDigits int64) error {
	return fault.With(fault.ErrTooLarge, fmt.Sprintf("the exponent stands for more than %d digits", maxDigits))
}

// ZeroDenominator returns the error for a fraction's text.
func ZeroDenominator(text string, slash int) error {
	return fault.With(fault.ErrDivByZero, "the denominator of "+Excerpt(text, slash)+" is zero")
}

// Excerpt quotes the text around a byte offset, without splitting a character.
func Excerpt(text string, offset int) string {
	from, to := max(offset-excerptReach, 0), min(offset+excerptReach, len(text))
	for range utf8.UTFMax - 1 {
		if from > 0 && !utf8.RuneStart(text[from]) {
			from--
		}
		if to < len(text) && !utf8.RuneStart(text[to]) {
			to++
		}
	}
	quoted := strconv.Quote(text[from:to])
	if from > 0 {
		quoted = "..." + quoted
	}
	if to < len(text) {
		quoted += "..."
	}
	return quoted
}

// SignError reports a minus sign on an unsigned number.
func SignError(text string, offset int) error {
	return fmt.Errorf("%w (%w)", SyntaxError(text, offset, "an unsigned number cannot have a minus sign"), fault.ErrNegative)
}
