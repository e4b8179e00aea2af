package rebase

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
)

// Repeating returns, not in lowest terms, the fraction whose digits in a base are those of head, of which
// `places` follow the point, and then for ever the `length` digits of period.
func Repeating(head integer.Nat, places int, period integer.Nat, length, base int) (num, den integer.Nat) {
	radix := integer.Word(uint64(base))
	nines := radix.Pow(uint64(length)).SubWord(1)
	return head.Mul(nines).Add(period), nines.Mul(radix.Pow(uint64(places)))
}

// Expand returns the digits of rest/den < 1 in a base: those that come once, and the period, which is
// empty if they end. It fails if they are more than limit together. The function spell gives a number as so
// many digits, one character each.
//
// The k digits from any place on, where base^k > den, fix the remainder there and so all later digits.
// If those from place n on also occur earlier, the expansion has come round within n places.
func Expand(rest, den integer.Nat, base, limit int, spell func(n integer.Nat, count int) string) (once, period string, err error) {
	if rest.IsZero() {
		return "", "", nil
	}
	radix := integer.Word(uint64(base))
	limit = min(limit, digits.MaxGap)
	k := den.Log(radix) + 1
	// A denominator divides base^len(once)·(base^len(period) − 1), so there are at least k − 1 digits.
	for n := min(2*k+16, limit); k-1 <= limit && n > 0; n = min(2*n, limit) {
		first, left := rest.Mul(radix.Pow(uint64(n))).DivMod(den)
		head := spell(first, n)
		if left.IsZero() {
			return strings.TrimRight(head, spell(integer.Nat{}, 1)), "", nil
		}
		next := spell(left.Mul(radix.Pow(uint64(k))).Div(den), k)
		if at := strings.LastIndex(head+next[:len(next)-1], next); at >= 0 {
			once, period = earliestPeriod(head, at)
			return once, period, nil
		}
		if n == limit {
			break
		}
	}
	return "", "", fault.With(fault.ErrTooLarge, fmt.Sprintf("the digits neither end nor repeat within %d places", limit))
}

// earliestPeriod slides the period text[start:] back, for as long as the digits before it repeat too.
func earliestPeriod(text string, start int) (once, period string) {
	for end := len(text); ; {
		_, size := utf8.DecodeLastRuneInString(text[:end])
		if !strings.HasSuffix(text[:start], text[end-size:end]) {
			return text[:start], text[start:end]
		}
		start, end = start-size, end-size
	}
}
