package calc

import (
	"errors"
	"fmt"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
)

// Options says how a session computes and prints.
type Options struct {
	Prec      int // significant decimal digits of a result that is no integer
	Mode      bfloat.Mode
	Fixed     bool // results have Places places, in place of Prec digits
	Places    int
	Fractions bool // exact results print as p/q
	Capitals  bool // digits above 9 are capital letters
	IntDivide bool // '/' is floored division, and prints the remainder too
	Base      int  // of the output, from 2 to 62
	Separator rune // between groups of digits, or 0

	// Progress, if set, is called during long work, on the goroutine that does it.
	Progress func(stage string, done float64)
}

// MaxPrec bounds Options.Prec.
const MaxPrec = min(100_000_000, bfloat.MaxPrec/16)

// MaxPlaces bounds Options.Places.
const MaxPlaces = maxIntegerDigits / 2

type settings struct {
	options  Options
	alphabet *radix.Alphabet
}

func newSettings(options Options) (settings, error) {
	switch {
	case options.Prec < 1 || options.Prec > MaxPrec:
		return settings{}, fmt.Errorf("the precision must be from 1 to %d digits", MaxPrec)
	case options.Places < 0 || options.Places > MaxPlaces:
		return settings{}, fmt.Errorf("the places must be from 0 to %d", MaxPlaces)
	case options.Capitals && options.Base > 36:
		return settings{}, errors.New("capitals need an output base of at most 36, since a higher one uses both cases")
	case options.Base < 2 || options.Base > len(allDigits):
		return settings{}, fmt.Errorf("the output base must be from 2 to %d", len(allDigits))
	case options.Separator != 0 && (inName(options.Separator) && options.Separator != '_' || strings.ContainsRune(".+-", options.Separator)):
		return settings{}, fmt.Errorf("%q cannot separate groups of digits", options.Separator)
	}
	var style radix.Style
	if options.Separator != 0 {
		style = radix.Style{Group: 4, Separator: options.Separator}
		if options.Base == 10 {
			style.Group = 3
		}
	}
	digits := allDigits[:options.Base]
	if options.Capitals {
		digits = strings.ToUpper(digits)
	}
	alphabet, err := radix.NewAlphabet(digits)
	if err == nil {
		style.FoldCase = options.Base <= 36
		alphabet, err = alphabet.With(style)
	}
	return settings{options, alphabet}, err
}

// configure makes an assignment to prec, places or obase take effect, and refuses bc's other settings.
func (e *evaluation) configure(name string, v value) {
	options := e.options
	switch name {
	case "prec":
		options.Prec = e.setting(v, name)
	case "obase":
		options.Base = e.setting(v, name)
	case "places":
		// Any other value only sets the variable, as scripts that use this name for their own ends expect.
		n, fits := sbig.To[int](v.exact.Num())
		options.Places, options.Fixed = 0, v.isInteger() && fits && 0 <= n && n <= MaxPlaces
		if options.Fixed {
			options.Places = n
		}
	case "scale":
		fail(here, "there is no scale; set places, as in places = 2, or prec for significant digits")
	case "ibase":
		fail(here, "there is no ibase; give each number its base, as in 0xff or ff_16")
	default:
		return
	}
	e.settings = must(newSettings(options))
}

// setting returns v, or −1, which no setting allows, if that is no int.
func (e *evaluation) setting(v value, name string) int {
	if n, fits := sbig.To[int](e.wholeNumber(v, name)); fits {
		return n
	}
	return -1
}
