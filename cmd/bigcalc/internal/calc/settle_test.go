package calc

import (
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// nearOne returns 2^(10^−200n), which is 1 + 7·10^(−200n−1) or so, in numbers that do not show how near that is.
func nearOne(n int) string { return strings.Repeat("(", n) + "2" + strings.Repeat(")^1e-200", n) }

// Whatever asks, a value that the precision tells from a boundary is not taken for it.
func TestValuesJustOffABoundary(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		depth := rapid.IntRange(1, 18).Draw(t, "depth")
		options := Options{Prec: 200*depth + rapid.IntRange(2, 300).Draw(t, "spare"), Mode: bfloat.AwayFromZero}
		cases := [][2]string{
			{"ceil(X)", "2"}, {"floor(2 - X)", "0"}, {"trunc(-1/X)", "0"}, {"round(3.5 - X)", "2"}, {"round(X - 1.5)", "0"}, {"ceil(X, 2)", "1.01"},
			{"3 // X", "2"}, {"3 % X > 0.5", "1"}, {"X > 1", "1"}, {"X == 1", "0"}, {"places = 2; X", "1.01"}, {"places = 3; obase = 2; X", "1.001"},
			{"ceil(gamma(X + 1))", "2"}, {"floor(log(8, 2*X))", "2"}, {"ceil(zeta(2*X - 4))", "0"},
			{"X!", "must be an integer"}, {"(-2)^X", "must be an integer"}, {"x = sqrt(1 - X)", "square root of a negative number"}, {"floor(asin(X))", "asin needs a number from -1 to 1"},
		}
		c := rapid.SampledFrom(cases).Draw(t, "case")
		if depth > 4 && (strings.Contains(c[0], "gamma") || strings.Contains(c[0], "zeta")) { // which take seconds
			return
		}
		got := evaluate(options, strings.ReplaceAll(c[0], "X", nearOne(depth)))
		if got != c[1] && (len(c[1]) < 9 || !strings.HasSuffix(got, c[1])) {
			t.Fatalf("%s at depth %d: got %.80s, want %s", c[0], depth, got, c[1])
		}
	})
}

func TestLongStepsAndTheirMessages(t *testing.T) {
	for line, want := range map[string]string{
		"1/2^(10^10) == 2^-(10^10) * 1.5; 1/2^(10^10)": "0 2.29185980455e-3010299957", "3^700000000/3^699999999": "3.00000000000", "log10(9^9^9)": "369693099.632",
		"x = 9^9^9; 1*x": "4.28124773176e+369693099", "10^10^10 % 7; log2(3 << 10^10)": "4 10000000001.6", "log((10^12)!)": "2.66310211159e+13", "(-3)^(10^10 + 1) < 0": "1",
		"0^(1e-30 + sin(pi))": "0",
	} {
		testkit.Equal(t, line, evaluate(Options{}, line), want)
	}
	for line, want := range map[string]string{
		"x = 9^9^9; x": "the result is too large: it would have .*; for its first digits, multiply it by 1", "gamma(10^12)": "the result is too large: it", "fib(10^12) % 7": "a step is too large",
		"0^sin(pi)": "cannot be told", "1/(1+exp(-1e19))": "column 6: a step is too large or too small", "places = 2; exp(1e30)": "the result is too large or too small",
	} {
		if got := evaluate(Options{}, line); !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}
