// Package calculator checks bigcalc's digits against MPFR, on random expressions.
package calculator

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/cmd/bigcalc/internal/calc"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/internal/tests/testkit"
)

// An expression is text, with its value by MPFR at any precision. Those values know nothing of the identities
// in the text, so a result that only an identity makes exact has an exact oracle.
type expression struct {
	text  string
	value func(bits int) *peer.Float
	steps int
}

func apply(name, format string, x, y expression) expression {
	return expression{fmt.Sprintf(format, x.text, y.text), func(bits int) *peer.Float {
		z := peer.NewFloat("0", bits)
		z.Apply(name, 1, x.value(bits), y.value(bits), peer.Nearest)
		return z
	}, x.steps + y.steps + 2}
}

func number(text string) expression {
	return expression{text, func(bits int) *peer.Float { return peer.NewFloat(text, bits) }, 1}
}

// identities each leave %[1]s as it is, many by way of a singular point.
var identities = []string{
	"log(exp(%s))", "sinh(asinh(%s))", "tan(atan(%s))", "cbrt(%s)^3", "root(%s, 7)^7", "(%s + 1e40*pi - pi*1e40)", "(%s * (sin(e)^2 + cos(e)^2))",
	"(%s + sqrt(pi - pi))", "(%s - cbrt(cbrt(ln2 - log(2))))", "(%s * asin(sin(pi/2)) * 2/pi)", "(%s + sin(pi)^0.25)", "(%s + acosh(e/e))",
	"(%s * (sqrt(3)^2 == 3))", "(%s * floor(log(1000)/log(10))/3)",
}

var (
	functions = []string{"Sqrt", "Cbrt", "Exp", "Exp2", "Expm1", "Log", "Log2", "Log10", "Log1p", "Sin", "Cos", "Tan", "Asin", "Acos", "Atan", "Sinh", "Cosh", "Tanh", "Asinh", "Acosh", "Atanh"}
	// MPFR takes long for these, so they go only on top.
	specials  = []string{"Gamma", "Lgamma", "Erf", "Erfc", "Zeta"}
	operators = [][2]string{{"Add", "(%s + %s)"}, {"Sub", "(%s - %s)"}, {"Mul", "(%s * %s)"}, {"Div", "(%s / %s)"}, {"Pow", "(%s)^(%s)"}, {"Hypot", "hypot(%s, %s)"}, {"Atan2", "atan2(%s, %s)"}}
)

// The oracle's digits are those on which two precisions agree.
const oracleDigits, oracleBits = 600, 4000

// digitsOf returns x as digits times 10^exp, unless it has no value, is zero, or is far from 1.
func digitsOf(x expression) (digits *big.Rat, exp int64, ok bool) {
	text, exp := x.value(oracleBits).Digits(oracleDigits)
	again, _ := x.value(2 * oracleBits).Digits(oracleDigits)
	digits, finite := new(big.Rat).SetString(text)
	return digits, exp - oracleDigits, finite && digits.Sign() != 0 && text == again && max(exp, -exp) <= 12
}

// drawExpression draws one whose every part has digits, and is of moderate size.
func drawExpression(t *rapid.T, depth int) expression {
	x := number(rapid.StringMatching(`-?[1-9](\.[0-9]{1,4}5?)?(e-[1-9])?`).Draw(t, "number"))
	x.text = "(" + x.text + ")"
	if rapid.IntRange(0, 9).Draw(t, "form") == 9 {
		start, period := rapid.StringMatching(`[0-9]\.[0-9]?`).Draw(t, "start"), rapid.StringMatching(`[0-9]?[1-8]`).Draw(t, "period")
		x = number(start + strings.Repeat(period, oracleBits))
		x.text = start + "(" + period + ")"
	}
	if depth == 0 {
		return x
	}
	y := drawExpression(t, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	if _, exp, _ := digitsOf(y); exp+oracleDigits > 2 { // tanh or a power could come nearer to 1 than the oracle sees
		return y
	}
	var z expression
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 3:
		base := drawExpression(t, depth-1)
		z = apply("Div", "%.0s%.0s", apply("Log", "%s%s", y, y), apply("Log", "%s%s", base, base))
		z.text = fmt.Sprintf("log(%s, %s)", y.text, base.text)
	case 0:
		return expression{fmt.Sprintf(rapid.SampledFrom(identities).Draw(t, "identity"), y.text), y.value, y.steps + 12}
	case 1:
		name := rapid.SampledFrom(functions).Draw(t, "function")
		z = apply(name, strings.ToLower(name)+"(%s)%.0s", y, x)
	default:
		operator := rapid.SampledFrom(operators).Draw(t, "operator")
		z = apply(operator[0], operator[1], drawExpression(t, depth-1), y)
	}
	if _, _, ok := digitsOf(z); !ok {
		return y
	}
	return z
}

// withSpecial puts a special function on top of x, if that has digits.
func withSpecial(t *rapid.T, x expression) expression {
	if _, exp, _ := digitsOf(x); exp+oracleDigits > 1 {
		return x
	}
	var z expression
	switch kind := rapid.IntRange(-2, len(specials)-1).Draw(t, "special"); kind {
	case -2:
		z = apply("Mul", "%s * euler%.0s", x, apply("Euler", "%s%s", x, x))
	case -1:
		z = apply("Jn", "jn(%[2]s, %[1]s)", x, number(fmt.Sprint(rapid.IntRange(-5, 9).Draw(t, "order"))))
	default:
		z = apply(specials[kind], strings.ToLower(specials[kind])+"(%s)%.0s", x, x)
	}
	// Nothing follows that could cancel, so a sixth of the digits will do. The bits stay below 1,024: MPFR 4.2
	// aborts in erf if x is that near √3, where the first two terms of its series cancel.
	full := z.value
	z.value = func(bits int) *peer.Float {
		text, exp := full(bits / 8).Digits(oracleDigits / 6)
		return peer.NewFloat(fmt.Sprint(text, "e", exp-oracleDigits/6), bits)
	}
	if _, _, ok := digitsOf(z); !ok {
		return x
	}
	return z
}

// maxWorkPerStep is what roots of uncertain zeros, nested to an order of about 1/50, take.
const maxWorkPerStep = 300_000

func TestAgainstMPFR(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		x := drawExpression(t, 4)
		if rapid.Bool().Draw(t, "special on top") {
			x = withSpecial(t, x)
		}
		options := calc.Options{Prec: rapid.IntRange(1, 60).Draw(t, "prec"), Base: 10, Mode: bfloat.Mode(rapid.IntRange(0, 6).Draw(t, "mode"))}
		digits, exp, _ := digitsOf(x)
		unit := testkit.Power(10, exp+oracleDigits-int64(options.Prec))
		if options.Fixed = rapid.Bool().Draw(t, "fixed"); options.Fixed {
			options.Places = rapid.IntRange(0, 30).Draw(t, "places")
			unit = testkit.Power(10, -int64(options.Places))
		}
		session := testkit.Must(calc.NewSession(options))
		out, err := session.Evaluate(t.Context(), x.text)
		testkit.Is(t, x.text, err, nil)

		got, _ := new(big.Rat).SetString(out[0])
		truth := digits.Mul(digits, testkit.Power(10, exp))
		want := testkit.RoundToUnit(truth, unit, uint8(options.Mode))
		if inFull := truth.IsInt() && got.Cmp(truth) == 0; got.Cmp(want) != 0 && !inFull {
			t.Fatalf("%s with %+v: got %s, want %s", x.text, options, out[0], want.FloatString(70))
		}
		if session.Work() > int64(x.steps)*maxWorkPerStep {
			t.Fatalf("%s took %d working digits", x.text, session.Work())
		}
	})(t)
}
