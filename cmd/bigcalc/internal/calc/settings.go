package calc

import (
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
	IntDivide bool // '/' is floored division, and prints the remainder too
	Base      int  // of the output, from 2 to 62
	Separator rune // between groups of digits, or 0

	// Progress, if set, is called during long work, on the goroutine that does it.
	Progress func(stage string, done float64)
}

// MaxPrec bounds Options.Prec.
const MaxPrec = min(100_000_000, bfloat.MaxPrec/16)

type settings struct {
	options  Options
	alphabet *radix.Alphabet
}

func newSettings(options Options) (settings, error) {
	switch {
	case options.Prec < 1 || options.Prec > MaxPrec:
		return settings{}, fmt.Errorf("the precision must be from 1 to %d digits", MaxPrec)
	case options.Base < 2 || options.Base > len(allDigits):
		return settings{}, fmt.Errorf("the output base must be from 2 to %d", len(allDigits))
	case options.Separator != 0 && (inName(options.Separator) && options.Separator != '_' || strings.ContainsRune(".+-", options.Separator)):
		return settings{}, fmt.Errorf("%q cannot separate groups of digits", options.Separator)
	}
	var style radix.Style
	if options.Separator != 0 {
		if style = (radix.Style{Group: 4, Separator: options.Separator}); options.Base == 10 {
			style.Group = 3
		}
	}
	alphabet, err := radix.NewAlphabet(allDigits[:options.Base])
	if err == nil {
		style.FoldCase = options.Base <= 36
		alphabet, err = alphabet.With(style)
	}
	return settings{options, alphabet}, err
}

// configure makes an assignment to prec or obase take effect, and refuses bc's other settings.
func (e *evaluation) configure(name string, v value) {
	options := e.options
	switch name {
	case "prec":
		options.Prec, _ = sbig.To[int](e.wholeNumber(v, name))
	case "obase":
		options.Base, _ = sbig.To[int](e.wholeNumber(v, name))
	case "scale":
		fail(here, "there is no scale; set prec for significant digits, or use round(x, places)")
	case "ibase":
		fail(here, "there is no ibase; give each number its base, as in 0xff or ff_16")
	default:
		return
	}
	changed, err := newSettings(options)
	if err != nil {
		panic(err)
	}
	e.settings = changed
}
