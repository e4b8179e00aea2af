package literal

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/sbig/rat"
)

// LenientRat reads a fraction as people write it: 7/5, 1 / 2, 3/-4, the mixed numbers 1 2/5 and -9¾, and 1⁄2 or ²⁄₅ with the
// fraction slash of Unicode. It also reads the decimals of [Normalize], and repeating digits such as 0.1(6). The
// sign of a mixed number applies to all of it.
//
// It never guesses. The fraction in a mixed number must be less than 1. If you have named a space as the group
// separator, it refuses 1 234/567. It always refuses 1-1/2. The errors are those of [Normalize] and [rat.Parse].
func LenientRat(s string, marks Separators) (rat.Rat, error) {
	r, err := newReader(s, marks)
	if err != nil {
		return rat.Rat{}, err
	}
	negative := r.accept('-', 0)
	if !negative {
		r.accept('+', 0)
	}
	x, err := r.unsignedRat()
	switch {
	case err != nil:
		return rat.Rat{}, err
	case r.at < r.end:
		return rat.Rat{}, r.unexpected()
	case negative:
		return x.Neg(), nil
	}
	return x, nil
}

// vulgarFractions holds the characters that are fractions by themselves.
var vulgarFractions = map[rune][2]int64{
	'½': {1, 2}, '↉': {0, 3}, '⅓': {1, 3}, '⅔': {2, 3}, '¼': {1, 4}, '¾': {3, 4}, '⅕': {1, 5}, '⅖': {2, 5}, '⅗': {3, 5}, '⅘': {4, 5},
	'⅙': {1, 6}, '⅚': {5, 6}, '⅐': {1, 7}, '⅛': {1, 8}, '⅜': {3, 8}, '⅝': {5, 8}, '⅞': {7, 8}, '⅑': {1, 9}, '⅒': {1, 10},
}

const (
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	subscripts   = "₀₁₂₃₄₅₆₇₈₉"
	slashes      = "/⁄∕"
	oneOver      = '⅟'
)

// atTypesetFraction reports whether a fraction comes next that cannot be taken for more digits of a whole number.
func (r *reader) atTypesetFraction() bool {
	c, _ := r.peek()
	_, isVulgar := vulgarFractions[c]
	return isVulgar || c == oneOver || strings.ContainsRune(superscripts, c)
}

func (r *reader) unsignedRat() (rat.Rat, error) {
	if r.atTypesetFraction() {
		return r.fraction(false)
	}
	start := r.at
	n, err := r.number()
	if err != nil {
		return rat.Rat{}, err
	}
	if n.hasPoint && !n.hasExponent && r.accept('(', '(') {
		if r.digits() == 0 || !r.accept(')', ')') {
			return rat.Rat{}, digits.SyntaxError(r.text, r.at, "digits and a closing bracket must follow an opening one")
		}
		return r.value()
	}
	end := r.at
	r.skipPadding()
	c, _ := r.peek()
	isFraction, isMixed := strings.ContainsRune(slashes, c), r.atTypesetFraction() || unicode.IsDigit(c) && strings.ContainsAny(r.text[r.at:r.end], slashes+"／")
	switch {
	case !isFraction && !isMixed:
		if r.at = end; c == '-' && strings.ContainsAny(r.text[end:r.end], slashes) {
			return rat.Rat{}, digits.SyntaxError(r.text, end, "a dash may join a mixed number or subtract; write a space")
		}
		if err := r.checkPoint(n); err != nil {
			return rat.Rat{}, err
		}
		return r.value()
	case n.hasPoint || n.hasExponent:
		return rat.Rat{}, digits.SyntaxError(r.text, n.pointAt, wholeParts)
	case isMixed:
		return r.mixed()
	}
	r.at, r.plain = start, r.plain[:0]
	x, err := r.fraction(false)
	if gap := strings.LastIndexFunc(r.text[start:end], isSpace); err == nil && gap >= 0 {
		if last, _ := LenientRat(r.text[start+gap:r.at], r.marks); last.Abs().Cmp(rat.New(1, 1)) < 0 { //nolint:errcheck // it is the end of what was just read
			return rat.Rat{}, digits.SyntaxError(r.text, start+gap, "the space may separate groups or the parts of a mixed number")
		}
	}
	return x, err
}

const wholeParts = "the parts of a fraction must be whole numbers"

// value returns the number that has been copied so far, and starts another.
func (r *reader) value() (rat.Rat, error) {
	text := string(r.plain)
	r.plain = r.plain[:0]
	return rat.Parse(text)
}

// mixed reads the fraction after a whole number.
func (r *reader) mixed() (rat.Rat, error) {
	whole, err := r.value()
	if err != nil {
		return rat.Rat{}, err
	}
	start := r.at
	leading, _ := r.peek()
	part, err := r.fraction(true)
	if err == nil && (leading == r.zero || part.Cmp(rat.New(1, 1)) >= 0) {
		err = digits.SyntaxError(r.text, start, "the fraction in a mixed number must be less than 1, with no leading zero; is the space a group separator?")
	}
	return whole.Add(part), err
}

// fraction reads a numerator, a slash and a denominator, or a character that stands for several of those.
func (r *reader) fraction(inMixed bool) (rat.Rat, error) {
	c, size := r.peek()
	if parts, isVulgar := vulgarFractions[c]; isVulgar {
		r.at += size
		return rat.New(parts[0], parts[1]), nil
	}
	if !r.accept(oneOver, '1') {
		if err := r.part(superscripts); err != nil {
			return rat.Rat{}, err
		}
		r.skipPadding()
		if c, size = r.peek(); !strings.ContainsRune(slashes, c) {
			return rat.Rat{}, digits.SyntaxError(r.text, r.at, "a slash must follow a numerator")
		}
		r.at += size
	}
	num, err := r.value()
	if err != nil {
		return rat.Rat{}, err
	}
	r.skipPadding()
	slash := r.at
	if r.sign(); inMixed && r.at > slash {
		return rat.Rat{}, digits.SyntaxError(r.text, slash, "the sign of a mixed number must come first")
	}
	if err := r.part(subscripts); err != nil {
		return rat.Rat{}, err
	}
	den, err := r.value()
	if err != nil || den.IsZero() {
		return rat.Rat{}, cmp.Or(err, digits.ZeroDenominator(r.text, slash))
	}
	return num.Div(den), nil
}

// part copies a whole number, which may be written in these small digits.
func (r *reader) part(smallDigits string) error {
	start := r.at
	for c, size := r.peek(); strings.ContainsRune(smallDigits, c); c, size = r.peek() {
		r.plain, r.at = append(r.plain, byte('0'+slices.Index([]rune(smallDigits), c))), r.at+size
	}
	if r.at > start {
		return nil
	}
	n, err := r.number()
	if err == nil && (n.hasPoint || n.hasExponent) {
		return digits.SyntaxError(r.text, n.pointAt, wholeParts)
	}
	return err
}
