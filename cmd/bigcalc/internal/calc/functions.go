package calc

import (
	"cmp"
	"maps"
	"slices"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// A function is anything that takes arguments: an operator, or a name with brackets.
type function struct {
	arguments int
	call      func(e *evaluation, args []value) value
}

// Counts of arguments that are not fixed.
const many, oneOrTwo = -1, -2

var constants = map[string]func(*decimalContext) bounds{
	"pi": pi, "π": pi, "e": interval.E[limb.Default, ufloat.Base10], "ln2": interval.Ln2[limb.Default, ufloat.Base10],
}

func pi(c *decimalContext) bounds { return interval.Pi(c) }

func (e *evaluation) constant(f func(*decimalContext) bounds) value {
	return e.derive(func(w *working, _ []bounds) bounds { return f(w.c) })
}

var operators = map[string]function{
	"+": binary((*evaluation).add), "-": binary((*evaluation).sub), "*": binary((*evaluation).mul), "^": binary((*evaluation).pow),
	"//": binary((*evaluation).floorDiv), "%": binary((*evaluation).mod),
	"/": binary(func(e *evaluation, x, y value) value {
		if e.options.IntDivide {
			return e.floorDiv(x, y)
		}
		return e.div(x, y)
	}),
	"negate": unary((*evaluation).neg),
	"&":      onTwoIntegers(sbig.Int.And), "|": onTwoIntegers(sbig.Int.Or), "<<": binary((*evaluation).shiftLeft), ">>": onTwoIntegers(shiftRight),
	"!":  unary((*evaluation).factorial),
	"==": comparison(0), "!=": comparison(-1, 1), "<": comparison(-1), "<=": comparison(-1, 0), ">": comparison(1), ">=": comparison(0, 1),
}

var functions = map[string]function{
	"sqrt": fixedRoot(2), "cbrt": fixedRoot(3), "root": binary((*evaluation).rootOfDegree), "pow": operators["^"], "hypot": binary((*evaluation).hypot),

	"exp": total(interval.Exp), "exp2": unary((*evaluation).exp2), "expm1": saturating(interval.Expm1, 1),
	"log": {oneOrTwo, (*evaluation).log}, "ln": logarithm(interval.Log, 0), "log1p": logarithm(interval.Log1p, -1),
	"log2": logarithm(interval.Log2, 0), "log10": logarithm(interval.Log10, 0),

	"sin": total(interval.Sin), "cos": total(interval.Cos), "tan": real1((*working).tan),
	"asin": real1(func(w *working, x bounds) bounds {
		return interval.Asin(w.c, w.withinOne(x, false, "asin needs a number from -1 to 1"))
	}),
	"acos": real1(func(w *working, x bounds) bounds {
		return interval.Acos(w.c, w.withinOne(x, false, "acos needs a number from -1 to 1"))
	}),
	"atan": total(interval.Atan), "atan2": real2((*working).atan2),

	"sinh": total(interval.Sinh), "cosh": total(interval.Cosh), "tanh": saturating(interval.Tanh, 1), "asinh": total(interval.Asinh),
	"acosh": real1(func(w *working, x bounds) bounds {
		return interval.Acosh(w.c, w.atLeast(x, 1, false, "acosh needs a number from 1 up"))
	}),
	"atanh": real1(func(w *working, x bounds) bounds {
		return interval.Atanh(w.c, w.withinOne(x, true, "atanh needs a number between -1 and 1"))
	}),

	"gamma": unary((*evaluation).gamma), "lgamma": real1((*working).lgamma), "zeta": unary((*evaluation).zeta), "jn": binary((*evaluation).jn),
	"erf": saturating(interval.Erf, 2), "erfc": real1((*working).erfc), "bernoulli": unary((*evaluation).bernoulli),

	"abs": {1, func(e *evaluation, args []value) value { return e.max([]value{args[0], e.neg(args[0])}) }},
	"max": {many, (*evaluation).max},
	"min": {many, func(e *evaluation, args []value) value {
		for i := range args {
			args[i] = e.neg(args[i])
		}
		return e.neg(e.max(args))
	}},
	"floor": whole(bfloat.ToNegativeInf), "ceil": whole(bfloat.ToPositiveInf), "trunc": whole(bfloat.ToZero),
	"round": whole(bfloat.ToNearestAway),

	"gcd": folding(sbig.Int.GCD), "lcm": folding(lcm), "xor": folding(sbig.Int.Xor),
	"modexp": onIntegers(3, modExp), "modinverse": onTwoIntegers(modInverse), "modinv": onTwoIntegers(modInverse), "modsqrt": onTwoIntegers(modSqrt),
	"jacobi": onTwoIntegers(jacobi), "isprime": onIntegers(1, func(n []sbig.Int) sbig.Int { return truth(n[0].IsPrime()) }), "nextprime": onIntegers(1, func(n []sbig.Int) sbig.Int { return n[0].NextPrime() }),
	"factorial": operators["!"], "binomial": onTwoIntegers(binomial), "fibonacci": onIntegers(1, fibonacci), "fib": onIntegers(1, fibonacci),
	"isqrt": onIntegers(1, func(n []sbig.Int) sbig.Int { return n[0].Sqrt() }), "iroot": onTwoIntegers(integerRoot), "ilog": onTwoIntegers(integerLog),
	"prevprime": onIntegers(1, prevPrime), "perfectpower": onIntegers(1, powerDegree), "removefactor": onTwoIntegers(removeFactor), "kronecker": onTwoIntegers(kronecker),
	"primorial": onIntegers(1, primorial), "doublefactorial": onIntegers(1, doubleFactorial), "lucas": onIntegers(1, lucas),
	"divround": binary((*evaluation).divRound), "crt": onIntegers(many, chineseRemainder),
}

// FunctionNames returns the names of all functions, in order.
func FunctionNames() []string { return slices.Sorted(maps.Keys(functions)) }

func checkCall(call step) {
	switch f, known := functions[call.text]; {
	case !known:
		fail(call.at, withHint("unknown function %s", cmp.Or(functionHints[call.text], nameHints[call.text])), quote(call.text))
	case f.arguments == many && call.arguments < 2:
		fail(call.at, "%s takes two or more arguments", call.text)
	case f.arguments == oneOrTwo && call.arguments > 2:
		fail(call.at, "%s takes one or two arguments", call.text)
	case f.arguments > 0 && f.arguments != call.arguments:
		fail(call.at, "%s takes %s, not %d", call.text, [...]string{1: "one argument", "two arguments", "three arguments"}[f.arguments], call.arguments)
	}
}

func (e *evaluation) apply(t token, args []value) value {
	if t.kind == symbol {
		return operators[t.text].call(e, args)
	}
	return functions[t.text].call(e, args)
}

func unary(f func(e *evaluation, x value) value) function {
	return function{1, func(e *evaluation, args []value) value { return f(e, args[0]) }}
}

func binary(f func(e *evaluation, x, y value) value) function {
	return function{2, func(e *evaluation, args []value) value { return f(e, args[0], args[1]) }}
}

func real1(f func(w *working, x bounds) bounds) function {
	return function{1, func(e *evaluation, args []value) value {
		return e.derive(func(w *working, in []bounds) bounds { return f(w, in[0]) }, args...)
	}}
}

func real2(f func(w *working, x, y bounds) bounds) function {
	return function{2, func(e *evaluation, args []value) value {
		return e.derive(func(w *working, in []bounds) bounds { return f(w, in[0], in[1]) }, args...)
	}}
}

// total is for a function that takes any number.
func total(f unaryFunction) function {
	return real1(func(w *working, x bounds) bounds { return f(w.c, x) })
}

func saturating(f unaryFunction, power float64) function {
	return real1(func(w *working, x bounds) bounds {
		w.saturates(x, power)
		return f(w.c, x)
	})
}

// whole rounds to an integer, or to the places that a second argument gives.
func whole(mode bfloat.Mode) function {
	return function{oneOrTwo, func(e *evaluation, args []value) value {
		var places sbig.Int
		if len(args) == 2 {
			places = e.wholeNumber(args[1], "the number of places")
		}
		return e.roundToPlaces(args[0], places, mode)
	}}
}

// comparison gives 1 if the sign of the operands' difference is one of these, and otherwise 0.
func comparison(signs ...int) function {
	return binary(func(e *evaluation, x, y value) value { return integer(truth(slices.Contains(signs, e.compare(x, y)))) })
}

func (e *evaluation) max(args []value) value {
	z := args[0]
	for _, x := range args[1:] {
		if !bothExact(x, z) {
			z = e.combine(func(_ *working, in []bounds) bounds { return interval.Max(in[0], in[1]) }, x, z)
		} else if x.exact.Cmp(z.exact) > 0 {
			z = x
		}
	}
	return z
}
