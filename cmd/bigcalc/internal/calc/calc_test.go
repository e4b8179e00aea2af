package calc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

func evaluate(options Options, line string) string {
	options.Prec, options.Base = cmp.Or(options.Prec, 12), cmp.Or(options.Base, 10)
	out, err := testkit.Must(NewSession(options)).Evaluate(context.Background(), line)
	if err != nil {
		return err.Error()
	}
	return strings.Join(out, " ")
}

func TestResults(t *testing.T) {
	for line, want := range map[string]string{
		"1 + 2*3 - -4; 2^3^2; -2^2; 2**-2; (1+2)*3; 3!^2":                                             "11 512 -4 0.25 9 36",
		"-7 // 2; -7 % 2; 7.5 % 2; 6/3; 1/3; 1/3*3; 0.1+0.2":                                          "-4 1 1.5 2 0.333333333333 1 0.3",
		"1 | 6 & 3 << 1; -1 >> 99; xor(5, -1); 0 << 10^30":                                            "7 -1 -6 0",
		"010; 0_099; 0x1F; 0b11; 0o17; ff_16; Zz_62; 1_000; 1e3; 0x1p-2; 0x1e+1":                      "10 99 31 3 15 255 3817 1000 1000 0.25 31",
		"gcd(12, -18, 8); lcm(4, 6); modexp(2, -1, 7); modinv(3, 7); modsqrt(2, 7); jacobi(2, 7)":     "2 12 4 5 3 1",
		"isprime(2^61-1); nextprime(13); binomial(5, 2); fib(10); isqrt(99); iroot(-9, 3); ilog(8,2)": "1 17 10 55 9 -2 3",
		"pi; E; Ln2; SQRT(2); sqrt(9/4); 8^(2/3); cbrt(-27)":                                          "3.14159265359 2.71828182846 0.693147180560 1.41421356237 1.5 4 -3",
		"exp(1); exp2(0.5); expm1(1e-20); log(10); log2(8); log10(0.001); log1p(1); hypot(3, -4)":     "2.71828182846 1.41421356237 1.00000000000e-20 2.30258509299 3 -3 0.693147180560 5",
		"sin(1); cos(1); tan(1); asin(1); acos(-0.5); atan(1); atan2(-1, -1)":                         "0.841470984808 0.540302305868 1.55740772465 1.57079632679 2.09439510239 0.785398163397 -2.35619449019",
		"sinh(1); cosh(-1); tanh(1); asinh(1); acosh(2); atanh(0.5)":                                  "1.17520119364 1.54308063482 0.761594155956 0.881373587020 1.31695789692 0.549306144334",
		"floor(-pi); ceil(e); trunc(-2.5); round(-2.5); abs(-e); min(3, pi, 4); max(1/3, 1/4)":        "-4 3 -2 -3 2.71828182846 3 0.333333333333",
		"pi % 1; -7 % e; max(1/4, 1/3); hypot(pi, -e); atan2(-pi, e); binomial(5, 0)":                 "0.141592653590 1.15484548538 0.333333333333 4.15435440231 -0.857511786356 1",
		"x_2 = sqrt(2); X_2^4 # a comment; ignored":                                                   "4.00000000000",
		"5; ans * 2; ans + 1": "5 10 11",
		"６\u00a0× 7 ÷ 2 − 1":  "20",
		// Cancellation, and results that only look like short numbers.
		"(pi + 1e500) - 1e500; exp(1e-3000) - 1; sin(pi + 1e-900); 1/(sqrt(1 + 1e-80) - 1)":         "3.14159265359 1.00000000000e-3000 -1.00000000000e-900 2.00000000000e+80",
		"sin(pi); floor(sqrt(2)^2); floor(1 - exp(-5000)); sqrt(2 - sqrt(2)^2); log10(1000)!":       "0 2 0 0 6",
		"(1+(1-tanh(1000))^4)-1; ceil(1+(1-tanh(2000))^3); floor(tanh(5000)); ceil(expm1(-9000)+1)": "7.05122798238e-3474 2 0 1",
		"(1+(sin(tan(1e-300))-tan(sin(1e-300)))^2)-1":                                               "1.11111111111e-4203",
		"(1+1e-100)^(10^100); (1-1e-100)^1e100; floor(exp((pi+1e20)-1e20))":                         "2.71828182846 0.367879441171 23",
		"sin(pi)!; (-1)^cosh(sin(pi)); round(pi, 2); round(1250, -2); prec = 3; pi; obase = 2; 5":   "1 -1 3.14 1300 3.14 101",
		"1e1000000000; 1.0001^1000000; (-1)^(10^30 + 1); (-2)^log2(8)":                              "1e+1000000000 2.67471099314e+43 -1 -8",
	} {
		testkit.Equal(t, line, evaluate(Options{}, line), want)
	}
}

func TestOptions(t *testing.T) {
	for _, c := range []struct {
		options    Options
		line, want string
	}{
		{Options{IntDivide: true}, "395081 / 9876; (7/2) + 0; -7/2; 7//2", "40 41 3 -4 1 3"},
		{Options{Prec: 3, Mode: bfloat.ToZero}, "2/3; -exp(1); sqrt(2)^2; 12345", "0.666 -2.71 2 12345"},
		{Options{Prec: 3, Mode: bfloat.ToPositiveInf}, "1/3; -pi; cos(1e-40)", "0.334 -3.14 1.00"},
		{Options{Base: 16, Prec: 5}, "255; -1/4; pi", "ff -0.4 3.243f"},
		{Options{Base: 3, Mode: bfloat.ToZero}, "1/3; sqrt(3)^2/9", "0.1 0.1"},
		{Options{Separator: ','}, "-1234567; 12345.6789", "-1,234,567 12,345.6789"},
	} {
		testkit.Equal(t, c.line, evaluate(c.options, c.line), c.want)
	}
}

func TestPlacesFractionsAndCapitals(t *testing.T) {
	for _, c := range []struct {
		options    Options
		line, want string
	}{
		{Options{Fixed: true, Places: 2}, "19.90*3; 4; -0.001; 1e20; 2.675; 2.665; pi; 1e-999999999; -1/3", "59.70 4.00 0.00 100000000000000000000.00 2.68 2.66 3.14 0.00 -0.33"},
		{Options{Fixed: true, Places: 3, Mode: bfloat.ToNegativeInf}, "sqrt(2)^2; -1e-999999999; 0.0019999; sin(pi)", "2.000 -0.001 0.001 0.000"},
		{Options{Fixed: true, Mode: bfloat.ToNearestAway}, "2.5; -e; sqrt(2.5)^2", "3 -3 3"},
		{Options{Fixed: true, Places: 20, Prec: 2}, "pi", "3.14159265358979323846"},
		{Options{Fixed: true, Places: 2, Base: 16, Separator: '_', Capitals: true}, "0xabcde + 2/3", "A_BCDE.AB"},
		{Options{}, "places = 1; 1/4; places; places = -1; 1/4; places = 2.5; places", "0.2 1.0 0.25 2.5"},
		{Options{Fractions: true}, "1/3 + 1/6; -0.75; 4; log2(8)/4; pi", "1/2 -3/4 4 3/4 3.14159265359"},
		{Options{Fractions: true, Fixed: true, Places: 1, Base: 16}, "1/17; 10; pi", "1/11 a 3.2"},
		{Options{Capitals: true, Base: 36}, "35.5; -71", "Z.I -1Z"},
		{Options{Capitals: true}, "1e-9; obase = 37", "column 7: capitals need an output base of at most 36, since a higher one uses both cases"},
	} {
		testkit.Equal(t, c.line, evaluate(c.options, c.line), c.want)
	}
}

func TestComparisonsRoundingAndRoots(t *testing.T) {
	for line, want := range map[string]string{
		"1 < 2; 2 <= 2; 3 > 4; 1/3 >= 0.333; 0.1+0.2 == 0.3; 3 != 3; 3!==6; 3!=6; 1 ≠ 2; 1 | 2 == 3":           "1 1 0 1 1 0 1 1 1 1",
		"sqrt(2)^2 == 2; sqrt(2)^2 < 2; sin(pi) >= 0; exp(1e-3000) > 1; exp(pi*sqrt(163)) == 640320^3+744":     "1 0 1 1 0",
		"x = 2 > 1; x == 1; 1e1000000000 > 1e999999999; pi + 1e-2000 != pi":                                    "1 1 1",
		"floor(-pi, 2); ceil(pi, 2); trunc(-2.999, 1); floor(1299, -2); round(0.125, 2); floor(sqrt(2)^2, 3)":  "-3.15 3.15 -2.9 1200 0.13 2",
		"root(823543, 7); root(-8, 3); root(1/16, -4); root(2, 2); root(-pi, 5); root(0, 9); root = 1; root+1": "7 -2 2 1.41421356237 -1.25727411567 0 2",
		"(-pi)^(sqrt(3)^2)": "-31.0062766803",
	} {
		testkit.Equal(t, line, evaluate(Options{}, line), want)
	}
}

// Each of these is settled, or refused, within a number of working digits that takes a moment.
func TestHardLinesTakeLittleWork(t *testing.T) {
	for line, want := range map[string]string{
		"floor(asin(sin(pi/2))*180/pi)": "90", "floor(1-sqrt(pi-pi))": "1", "cbrt(cbrt(pi-pi))": "0", "sin(pi)^0.1": "0",
		"acos(cos(0*pi+sin(pi)))": "0", "ceil(acosh(pi/pi))": "0", "root(e-e, 7) == 0": "1", "sqrt(sqrt(sqrt(pi-pi)))": "0",
		// A term of low order must not hide one that is small but real.
		"floor(1 - 1e-70 - sin(pi)^0.02)": "0", "ceil(1e-300 + cbrt(cbrt(pi-pi)))": "1",
		"floor(1.5 - cbrt(cbrt(cbrt(pi-pi))), 30)": "1.5",
		"sin(pi)^0.000001":                         "column 8: the digits cannot be settled with a million guard digits",

		"round(7,3*10^8)": "7", "round(1,10^9)": "1", "trunc(0.125, 10^30)": "0.125", "round(7, -10^9)": "0", "round(0*pi, 3*10^8)": "0",
		"round(pi, 3*10^8)": "column 1: the number is too large to write out as an integer",
		"binomial(2^63,1)":  "9223372036854775808", "binomial(10^20, 10^20-2)": "4999999999999999999950000000000000000000", "binomial(2^64, 2^65)": "0",
		"1e1000001 % 7": "5", "-3e999999999999 % 7": "3", "1e1000001 % -1.5": "-0.5", "(pi/pi)^1e5000": "1.00000000000",
	} {
		s := testkit.Must(NewSession(Options{Prec: 12, Base: 10}))
		out, err := s.Evaluate(t.Context(), line)
		if err != nil {
			out = []string{err.Error()}
		}
		testkit.Equal(t, line, out, []string{want})
		if s.Work() > 800_000 {
			t.Errorf("%s took %d working digits", line, s.Work())
		}
	}
}

func TestIntegersPrintInFull(t *testing.T) {
	for line, same := range map[string]string{
		"exp2(200)": "2^200", "hypot(3e60, 4e60)": "5*10^60", "cbrt(-8e180)": "-2*10^60", "root(-3^500, 5)": "-3^100", "log2(8)^200": "3^200", "exp(0)*10^60 + 1": "10^60 + 1",
	} {
		testkit.Equal(t, line, evaluate(Options{}, line), evaluate(Options{}, same))
	}
}

func TestTheEndsOfTheRange(t *testing.T) {
	const small = "the result is too small: its exponent has more than 18 digits"
	for mode := range bfloat.ToPositiveInf + 1 {
		for line, want := range map[string]string{
			"1e-999999999999999999/1024": "column 22: " + small, "1e-999999999999999999/1e9": "column 22: " + small,
			"1e-999999999999999999/1": "1e-999999999999999999", "1e-999999999999999999/8": "1.25e-1000000000000000000",
		} {
			testkit.Equal(t, line, evaluate(Options{Prec: 5, Mode: mode}, line), want)
		}
	}
	testkit.Equal(t, "rounding up", evaluate(Options{Prec: 2}, "9.99e999999999999999999"), "column 1: the result is too large: its exponent has more than 18 digits")
	if !testing.Short() && !limb.Debug {
		testkit.Equal(t, "ten million zeros", evaluate(Options{Prec: 10_000_002}, "1e10000001") == "1"+strings.Repeat("0", 10_000_001), true)
	}
}

// A chain of sums or products gives what one step at a time does.
func TestChains(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		line, stepwise := "3", "x = 3"
		for _, term := range rapid.SliceOf(rapid.StringMatching(`[-+][1-9](\*7\^[0-9]{1,3}|/[1-9]\^99|\*-[0-9]|%5){0,4}`)).Draw(t, "terms") {
			line, stepwise = line+term, stepwise+"; y = "+term[1:2]
			for _, factor := range regexp.MustCompile(`[*/%][^*/%]*`).FindAllString(term, -1) {
				stepwise += "; y = y" + factor
			}
			stepwise += "; x = x" + term[:1] + "y"
		}
		testkit.Equal(t, line, evaluate(Options{Fractions: true}, line), evaluate(Options{Fractions: true}, stepwise+"; x"))
	})(t)
}

func TestRefusals(t *testing.T) {
	for line, want := range map[string]string{
		"1 +": "column 4: the line ends", "(1": "column 1: this '(' is never closed", "1)": "column 2: found ')'", "é × $": "column 5: unexpected character",
		"1,5": "column 2: a comma", "0x": "column 1: '0x' is not a number", "foo": "column 1: unknown name", "foo(1)": "column 1: unknown function",
		"sin": "column 1: sin is a function", "sin(1, 2)": "column 1: sin takes one argument", "pi = 3": "column 1: pi is a constant", "ans": "column 1: there is no last",
		"1 + 1/0": "column 6: division by zero", "1 % 0": "column 3: division by zero", "0^-0.5": "column 2: division by zero", "1/sin(pi)": "column 2: division by zero",
		"2 + log(0)": "column 5: logarithm", "x = sqrt(-2)": "column 5: square root", "asin(2)": "column 1: asin needs", "tan(pi/2)": "column 1: tan is infinite",
		"1.5!": "column 4: each operand here must be an integer", "(-1)!": "column 5: the argument of a factorial cannot", "3!!": "column 3: write (n!)!", "1 \xd7 2": "column 3: the text is not UTF-8",
		"scale = 2": "column 1: there is no scale; set places", "prec = 0": "column 1: the precision", "x_40 = 3": "column 1: 'x_40' is a number", "pi!": "column 3: each operand", "a(1)": "column 1: unknown function 'a'; bc",
		"9^9^9": "column 2: the result is too large", "9^9^9^9": "column 2: the result is too large", "1 << 10^30": "column 3: the result is too large", "(10^12)!": "column 8: the result is too large",
		"(-8)^(1/3)": "column 5: fractional power of a negative number (for an odd root, use root(x, n))", "root(-16, 4)": "column 1: even root", "root(2, 0)": "column 1: there is no root",
		"7^10^12 % 13": "column 2: a step is too large: it would have more than " + fmt.Sprint(maxBits/3_321_929) + " million digits; for a remainder, use modexp",
		"1 < 2 < 3":    "column 7: comparisons do not chain", "root(0, -2)": "column 1: division by zero", "root(2, 1.5)": "column 1: the degree of a root must be an integer",
		"exp(1e30)": "column 1: the result is too large", "floor(1e999999999)": "column 1: the number is too large", "exp(-1e9) + 1 - 1": "column 15: the digits cannot be settled",
		strings.Repeat("(", 1e6): "column 10001: the expression is nested", strings.Repeat("-", 1e6): "column 10001: the expression is nested",
	} {
		if got := evaluate(Options{}, line); !strings.HasPrefix(got, want) {
			t.Errorf("%.30s: got %q, want %q", line, got, want)
		}
	}
}

func TestLongLines(t *testing.T) {
	testkit.Equal(t, "integers", evaluate(Options{}, strings.Repeat("1+", 1e6)+"0"), "1000000")
	var harmonic strings.Builder
	for k := range 100_000 {
		fmt.Fprint(&harmonic, "+1/", k+1)
	}
	testkit.Equal(t, "fractions", evaluate(Options{}, harmonic.String()), "12.0901461299")
	testkit.Equal(t, "formulas", evaluate(Options{Prec: 6}, "x=pi;"+strings.Repeat("x+", 1e5)+"0"), "314159")
}

func TestCancelledLineChangesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	s := testkit.Must(NewSession(Options{Prec: 500_000, Base: 10, Progress: func(string, float64) { cancel() }}))
	testkit.Must(s.Evaluate(ctx, "x = 1"))
	_, err := s.Evaluate(ctx, "x = exp(1/3)")
	testkit.Is(t, "cancelled", err, context.Canceled)
	testkit.Equal(t, "x", testkit.Must(s.Evaluate(t.Context(), "x")), []string{"1"})
}

// Sums, products and quotients print as the exact fraction does, even by way of intervals.
func TestIntervalsAgreeWithFractions(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		exact := rapid.StringMatching(`-?N([-+*/]\(N[-+*]N\)){1,4}`).Draw(t, "shape")
		vague := exact
		for strings.Contains(exact, "N") {
			n := rapid.StringMatching(`[1-9]\.[0-9]{0,25}[1-9]e-?[0-9]`).Draw(t, "n")
			exact, vague = strings.Replace(exact, "N", n, 1), strings.Replace(vague, "N", "exp(log("+n+"))", 1)
		}
		options := Options{Prec: rapid.IntRange(1, 60).Draw(t, "prec"), Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
		c := bfloat.DecimalContext{Prec: options.Prec, Mode: options.Mode}
		want, wantErr := c.Parse(evaluate(options, exact))
		got, err := c.Parse(evaluate(options, vague))
		testkit.Equal(t, vague, err == nil && got.Equal(want), wantErr == nil)
	})(t)
}

// Any line gives results or an Error within it.
func FuzzEvaluate(f *testing.F) {
	for _, line := range []string{"x = 1/3; sin(x)^2 % e", "ff_16 << 2! | -0b1", "max(1, 2.5e-3) // atan2(0, -pi) # c", "２×(３", "log(erfc(0.1(6)), 2) % -zeta(erf(1))"} {
		f.Add(line)
	}
	costly := regexp.MustCompile(`(?i)[!^]|\*\*|<<|fib|fact|gamma|luc|prim|bern|jn|pow|bin|[ep][-+]?[0-9_]{3}|[^\x00-\x7f].*[^\x00-\x7f]`)
	f.Fuzz(func(t *testing.T, line string) {
		if costly.MatchString(line) {
			line = "(" + strings.ReplaceAll(line, ")", "") // parsed, and never run
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := testkit.Must(NewSession(Options{Prec: 9, Base: 10})).Evaluate(ctx, line)
		if fault, ok := errors.AsType[*Error](err); err != nil && ctx.Err() == nil && (!ok || fault.Column < 1 || fault.Column > len(line)+1) {
			t.Fatalf("%q: %v", line, err)
		}
	})
}
