package bfloat_test

import (
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

func TestParseNumberVectors(t *testing.T) {
	cases := 0
	for _, file := range testkit.Vectors(t, "parse-number/*.txt") {
		for line := range strings.Lines(string(testkit.Must(os.ReadFile(file)))) {
			fields := strings.Fields(line)
			for i, preset := range []*bfloat.BinaryContext{bfloat.Binary16(), bfloat.Binary32(), bfloat.Binary64()} {
				c := bfloat.Context[limb.Default, base2]{Prec: preset.Prec, Emin: preset.Emin, Emax: preset.Emax}
				pattern := testkit.Must(strconv.ParseUint(fields[i], 16, 64))
				biased, mant := int64(pattern>>(c.Prec-1)), pattern%(1<<(c.Prec-1))
				want := bfloat.From[limb.Default, base2](mant | uint64(min(biased, 1))<<(c.Prec-1)).Scale(max(biased, 1) - c.Emax - int64(c.Prec) + 1)
				if biased > 2*c.Emax {
					want = bfloat.Inf[limb.Default, base2](1)
				}
				testkit.Equal(t, line, testkit.Must(c.Parse(fields[3])), want)
			}
			cases++
		}
	}
	t.Log(cases, "cases")
}

func TestDecTestVectors(t *testing.T) {
	decTest(t)
}

var (
	decToken = regexp.MustCompile(`--.*|'(?:[^']|'')*'|"(?:[^"]|"")*"|\S+`)
	decNaN   = regexp.MustCompile(`(?i)^[-+]?(snan\d*|nan\d+)$`)
	decModes = map[string]bfloat.Mode{
		"half_even": bfloat.ToNearestEven, "half_up": bfloat.ToNearestAway, "half_down": bfloat.ToNearestZero,
		"down": bfloat.ToZero, "up": bfloat.AwayFromZero, "floor": bfloat.ToNegativeInf, "ceiling": bfloat.ToPositiveInf,
	}
	decFlags = map[string]bfloat.Flags{
		"inexact": bfloat.Inexact, "overflow": bfloat.Overflow, "underflow": bfloat.Underflow, "division_by_zero": bfloat.DivByZero,
		"invalid_operation": bfloat.Invalid, "division_undefined": bfloat.Invalid,
	}
)

// A decCase is one line of a decTest file, in lower case, with the settings in force.
type decCase struct {
	id, op, result       string
	operands, conditions []string
	settings             map[string]string
}

func readDecTests(t *testing.T, yield func(decCase)) {
	for _, file := range testkit.Vectors(t, "dectest/*.decTest") {
		settings := map[string]string{}
		for line := range strings.Lines(strings.ToLower(string(testkit.Must(os.ReadFile(file))))) {
			var tokens []string
			for _, token := range decToken.FindAllString(line, -1) {
				if token[0] == '\'' || token[0] == '"' {
					tokens = append(tokens, token[1:len(token)-1])
				} else if !strings.HasPrefix(token, "--") {
					tokens = append(tokens, token)
				}
			}
			if arrow := slices.Index(tokens, "->"); arrow > 0 {
				yield(decCase{tokens[0], tokens[1], tokens[arrow+1], tokens[2:arrow], tokens[arrow+2:], settings})
			} else if len(tokens) == 2 {
				settings[tokens[0]] = tokens[1]
			}
		}
	}
}

func (d decCase) skipReason() string {
	switch {
	case strings.Contains(strings.Join(d.operands, ""), "#"):
		return "null or encoded operand"
	case slices.ContainsFunc(d.operands, decNaN.MatchString):
		return "signalling NaN or payload"
	case d.settings["rounding:"] == "05up":
		return "05up rounding"
	case d.settings["clamp:"] == "1":
		return "clamping"
	case d.op == "toeng":
		return "engineering notation"
	case slices.Contains(d.conditions, "invalid_context"):
		return "another library's context limits"
	case testkit.Must(strconv.Atoi(d.settings["precision:"])) > bfloat.MaxPrec:
		return "precision beyond this platform"
	}
	return ""
}

func decTest(t *testing.T) {
	ran, skipped := 0, map[string]int{}
	readDecTests(t, func(d decCase) {
		if reason := d.skipReason(); reason != "" {
			skipped[reason]++
			return
		}
		setting := func(key string) int64 { return testkit.Must(strconv.ParseInt(d.settings[key], 10, 64)) }
		c := bfloat.Context[limb.Default, base10]{
			Prec: int(setting("precision:")), Mode: decModes[d.settings["rounding:"]], Emin: setting("minexponent:"), Emax: setting("maxexponent:"),
		}
		if c.Emin == 0 && c.Emax == 0 {
			skipped["exponent range [0, 0], which here means the widest"]++
			return
		}
		got, reason := decEvaluate(&c, d)
		if reason != "" {
			skipped[reason]++
			return
		}
		var flags bfloat.Flags
		for _, condition := range d.conditions {
			flags |= decFlags[condition]
		}
		want := testkit.Must(bfloat.Parse[limb.Default, base10](d.result))
		if ran++; got.CmpTotal(want) != 0 || c.Flags != flags || d.op == "tosci" && got.IsFinite() && got.String() != d.result {
			t.Errorf("%s %s %v: got %v with %v, want %s with %v", d.id, d.op, d.operands, got, c.Flags, d.result, flags)
		}
	})
	t.Logf("ran %d cases; skipped %v", ran, skipped)
}

func decEvaluate(c *bfloat.Context[limb.Default, base10], d decCase) (z bfloat.BFloat[limb.Default, base10], skipReason string) {
	if d.op == "tosci" || d.op == "apply" {
		z, err := c.Parse(d.operands[0])
		if (err != nil) != slices.Contains(d.conditions, "conversion_syntax") {
			c.Flags = ^bfloat.Flags(0)
		}
		return z, ""
	}
	x := testkit.Must(bfloat.Parse[limb.Default, base10](d.operands[0]))
	y := testkit.Must(bfloat.Parse[limb.Default, base10](d.operands[len(d.operands)-1]))
	switch d.op {
	case "compare":
		if x.IsNaN() || y.IsNaN() {
			return x.Max(y), ""
		}
		return bfloat.From[limb.Default, base10](x.Cmp(y)), ""
	case "quantize":
		_, exp := y.MantExp()
		if !y.IsFinite() || int64(int(exp)) != exp {
			return z, "quantum that is no count of places"
		}
		return c.Quantize(x, int(-exp)), ""
	case "power":
		if n, ok := y.Int64(); ok {
			return c.PowInt(x, n), ""
		}
		return c.Pow(x, y), ""
	case "squareroot", "exp", "ln":
		c.Mode = bfloat.ToNearestEven
		return map[string]func(bfloat.BFloat[limb.Default, base10]) bfloat.BFloat[limb.Default, base10]{"squareroot": c.Sqrt, "exp": c.Exp, "ln": c.Log}[d.op](x), ""
	}
	return map[string]func(x, y bfloat.BFloat[limb.Default, base10]) bfloat.BFloat[limb.Default, base10]{
		"add": c.Add, "subtract": c.Sub, "multiply": c.Mul, "divide": c.Div,
	}[d.op](x, y), ""
}
