//go:build !first && !second && !third

package main

import (
	"reflect"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/ufloat"
)

// This file has what the fourth release added.

func init() { additions = append(additions, addPasted, addIntervals) }

// provideTexts adds to the arguments of type string.
func provideTexts(a *api, more ...string) {
	var all []string
	known := a.pools[reflect.TypeFor[string]()]
	for i := range known.size {
		all = append(all, known.make(i).String())
	}
	share(a, append(all, more...)...)
}

func addPasted(a *api) {
	provideTexts(a, "FFFF FFFE\n0001", "00:c3:7f:", "1 2")
	a.functions("", map[string]any{"radix.ParsePasted": radix.ParsePasted[uint64]})
}

func addIntervals(a *api) {
	provideTexts(a, "[1, 2]", "[-0.1,0.1]", "[2, 1]", "[0.1]", "[empty]", "[entire]", "[-Inf, 0x1.8p3]", "[1, 2")
	addInterval[uint64, ufloat.Base2](a, "[64,2]")
	addInterval[uint64, ufloat.Base10](a, "[64,10]")
}

// intervals has points, pairs of ends of every sign, and the sets that are empty or unbounded.
func intervals[L uint64, B ufloat.Base]() []interval.Interval[L, B] {
	finite, infinity := floats[L, B]()[3:], bfloat.Inf[L, B](1)
	all := []interval.Interval[L, B]{
		interval.Empty[L, B](), interval.Entire[L, B](), interval.New(finite[0], infinity), interval.New(infinity.Neg(), finite[1]),
	}
	for i := 0; i < len(finite); i += 5 {
		x, y := interval.Point(finite[i]), interval.Point(finite[(7*i+4)%len(finite)])
		all = append(all, x, interval.Hull(x, y))
	}
	return all
}

func addInterval[L uint64, B ufloat.Base](a *api, kind string) {
	type formula = func(*bfloat.Context[L, B]) interval.Interval[L, B]
	all := intervals[L, B]()
	addNumber(a, "Interval"+kind, all)
	share(a, nil, all[:4], all[1:5], all[4:10], all[10:16], all[4:])
	share[formula](a, interval.Pi[L, B], func(w *bfloat.Context[L, B]) interval.Interval[L, B] {
		return interval.Sub(w, interval.Exp(w, interval.Pi(w)), interval.Int(w, 23))
	})
	a.functions(kind, map[string]any{
		"interval.New": interval.New[L, B], "interval.Point": interval.Point[L, B], "interval.Empty": interval.Empty[L, B], "interval.Entire": interval.Entire[L, B],
		"interval.Int": interval.Int[L, B], "interval.Parse": interval.Parse[L, B], "interval.MustParse": interval.MustParse[L, B], "interval.Round": interval.Round[L, B],
		"interval.Convert": interval.Convert[L, B, uint64, ufloat.Base2], "interval.Convert/10": interval.Convert[L, B, uint64, ufloat.Base10],
		"interval.Evaluate": interval.Evaluate[L, B], "interval.CertainDigits": interval.CertainDigits[L, B],
		"interval.Mid": interval.Mid[L, B], "interval.Width": interval.Width[L, B], "interval.Hull": interval.Hull[L, B], "interval.Intersect": interval.Intersect[L, B],
		"interval.Contains": interval.Contains[L, B], "interval.Subset": interval.Subset[L, B], "interval.Interior": interval.Interior[L, B],
		"interval.CertainlyLess": interval.CertainlyLess[L, B], "interval.CertainlyLessOrEqual": interval.CertainlyLessOrEqual[L, B],
		"interval.Neg": interval.Neg[L, B], "interval.Abs": interval.Abs[L, B], "interval.Min": interval.Min[L, B], "interval.Max": interval.Max[L, B],
		"interval.Floor": interval.Floor[L, B], "interval.Ceil": interval.Ceil[L, B], "interval.Trunc": interval.Trunc[L, B],
		"interval.Add": interval.Add[L, B], "interval.Sub": interval.Sub[L, B], "interval.Mul": interval.Mul[L, B], "interval.Div": interval.Div[L, B],
		"interval.Sqr": interval.Sqr[L, B], "interval.FMA": interval.FMA[L, B], "interval.Sum": interval.Sum[L, B], "interval.Dot": interval.Dot[L, B],
		"interval.Sqrt": interval.Sqrt[L, B], "interval.Cbrt": interval.Cbrt[L, B], "interval.Root": interval.Root[L, B], "interval.Hypot": interval.Hypot[L, B],
		"interval.Pow": interval.Pow[L, B], "interval.PowInt": interval.PowInt[L, B],
		"interval.Pi": interval.Pi[L, B], "interval.E": interval.E[L, B], "interval.Ln2": interval.Ln2[L, B],
		"interval.Euler": interval.Euler[L, B], "interval.Catalan": interval.Catalan[L, B],
		"interval.Exp": interval.Exp[L, B], "interval.Exp2": interval.Exp2[L, B], "interval.Exp10": interval.Exp10[L, B], "interval.Expm1": interval.Expm1[L, B],
		"interval.Log": interval.Log[L, B], "interval.Log2": interval.Log2[L, B], "interval.Log10": interval.Log10[L, B], "interval.Log1p": interval.Log1p[L, B],
		"interval.Sin": interval.Sin[L, B], "interval.Cos": interval.Cos[L, B], "interval.Tan": interval.Tan[L, B],
		"interval.Asin": interval.Asin[L, B], "interval.Acos": interval.Acos[L, B], "interval.Atan": interval.Atan[L, B], "interval.Atan2": interval.Atan2[L, B],
		"interval.Sinh": interval.Sinh[L, B], "interval.Cosh": interval.Cosh[L, B], "interval.Tanh": interval.Tanh[L, B],
		"interval.Asinh": interval.Asinh[L, B], "interval.Acosh": interval.Acosh[L, B], "interval.Atanh": interval.Atanh[L, B],
		"interval.Gamma": interval.Gamma[L, B], "interval.Lgamma": interval.Lgamma[L, B], "interval.Zeta": interval.Zeta[L, B],
		"interval.Erf": interval.Erf[L, B], "interval.Erfc": interval.Erfc[L, B], "interval.Jn": interval.Jn[L, B],
	})
}
