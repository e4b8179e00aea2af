package main

import (
	"cmp"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/cmd/bigcalc/internal/calc"
)

//go:embed help.txt
var helpText string

func usage() string {
	var names strings.Builder
	for group := range slices.Chunk(calc.FunctionNames(), 8) {
		names.WriteString("  " + strings.Join(group, " ") + "\n")
	}
	return strings.Replace(helpText, "FUNCTIONS\n", names.String(), 1)
}

type config struct {
	options       calc.Options
	expressions   []string
	inputs        []string
	output        string
	help, version bool
}

func (c config) readsStdinOnly() bool { return len(c.expressions)+len(c.inputs) == 0 }

var modes = map[string]bfloat.Mode{
	"even": bfloat.ToNearestEven, "half-even": bfloat.ToNearestEven, "half-up": bfloat.ToNearestAway, "half-down": bfloat.ToNearestZero,
	"down": bfloat.ToZero, "zero": bfloat.ToZero, "up": bfloat.AwayFromZero, "away": bfloat.AwayFromZero,
	"floor": bfloat.ToNegativeInf, "ceiling": bfloat.ToPositiveInf, "ceil": bfloat.ToPositiveInf,
}

func parseMode(name string) (bfloat.Mode, error) {
	mode, known := modes[strings.ToLower(name)]
	if !known && mode.UnmarshalText([]byte(name)) != nil {
		return 0, errors.New("use half-even, half-up, half-down, down, up, floor or ceiling")
	}
	return mode, nil
}

// decimalFlag reads an integer in base 10, where package flag would take 010 for octal.
func decimalFlag(target *int) func(string) error {
	return func(s string) (err error) {
		if *target, err = strconv.Atoi(s); err != nil {
			return errors.New("not a whole number in range")
		}
		return nil
	}
}

func parseArguments(args []string) (c config, err error) {
	c.options = calc.Options{Prec: 50, Base: 10}
	flags := flag.NewFlagSet("bigcalc", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Func("prec", "", decimalFlag(&c.options.Prec))
	flags.Func("places", "", func(s string) error {
		c.options.Fixed = true
		return decimalFlag(&c.options.Places)(s)
	})
	flags.BoolVar(&c.options.Fractions, "frac", false, "")
	flags.BoolVar(&c.options.Capitals, "upper", false, "")
	flags.Func("obase", "", decimalFlag(&c.options.Base))
	flags.Func("round", "", func(s string) (err error) {
		c.options.Mode, err = parseMode(s)
		return err
	})
	flags.BoolVar(&c.options.IntDivide, "int", false, "")
	group := flags.Bool("group", false, "")
	flags.Func("sep", "", func(s string) error {
		if utf8.RuneCountInString(s) != 1 {
			return errors.New("not a single character")
		}
		c.options.Separator = []rune(s)[0]
		return nil
	})
	flags.Func("f", "", func(path string) error {
		c.inputs = append(c.inputs, path)
		return nil
	})
	for _, name := range []string{"l", "q", "lq", "ql"} { // bc's flags for what is always so here
		flags.Bool(name, false, "")
	}
	flags.StringVar(&c.output, "o", "", "")
	flags.BoolVar(&c.version, "version", false, "")
	flags.BoolVar(&c.help, "help", false, "")
	flags.BoolVar(&c.help, "h", false, "")

	var options []string
	if options, c.expressions, err = separate(flags, args); err == nil {
		err = flags.Parse(options)
	}
	if c.output == "-" {
		c.output = ""
	}
	if *group {
		c.options.Separator = cmp.Or(c.options.Separator, '_')
	}
	return c, err
}

// separate tells flags from expressions, in any order. Whatever is no flag's name is an expression,
// so -5 and -pi need no quoting.
func separate(flags *flag.FlagSet, args []string) (options, expressions []string, err error) {
	for i := 0; i < len(args); i++ {
		arg := args[i]
		name, _, hasValue := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(arg, "-"), "-"), "=")
		switch f := flags.Lookup(name); {
		case arg == "--":
			return options, append(expressions, args[i+1:]...), nil
		case f != nil && arg[0] == '-' && !negatesVariable(arg, expressions):
			_, isSwitch := f.Value.(interface{ IsBoolFlag() bool })
			options = append(options, arg)
			if !isSwitch && !hasValue && i+1 < len(args) {
				i++
				options = append(options, args[i])
			}
		case strings.HasPrefix(arg, "--") && len(name) > 2 && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == "":
			return nil, nil, fmt.Errorf("unknown flag %s", arg)
		default:
			expressions = append(expressions, arg)
		}
	}
	return options, expressions, nil
}

// negatesVariable reports whether an argument such as -q stands for a variable that an earlier one set. That is so
// only for the flags that the first release lacked, when such an argument was always an expression.
func negatesVariable(arg string, earlier []string) bool {
	name := strings.TrimLeft(arg, "-")
	if !slices.Contains([]string{"places", "frac", "upper", "q", "lq", "ql"}, name) {
		return false
	}
	return slices.ContainsFunc(earlier, regexp.MustCompile(`(?im)(^|;)\s*`+name+`\s*=([^=]|$)`).MatchString)
}
