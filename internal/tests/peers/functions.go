// Package peers holds the tests that compare us with GMP, MPFR, MPC and Arb. It also has the lists of functions and the
// operands that those tests share with the benchmarks.
package peers

import (
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// A RealFunction takes one or two operands.
type RealFunction[B ufloat.Base] func(c *bfloat.Context[limb.Default, B], x, y bfloat.BFloat[limb.Default, B]) bfloat.BFloat[limb.Default, B]

// SpecialFunctions has those of package special. A whole argument comes second.
func SpecialFunctions[B ufloat.Base]() map[string]RealFunction[B] {
	type (
		l       = limb.Default
		context = *bfloat.Context[l, B]
		float   = bfloat.BFloat[l, B]
	)
	whole := func(n float) int64 { v, _ := n.Int64(); return v }
	all := map[string]RealFunction[B]{
		"Beta": special.Beta[l, B], "UpperGamma": special.UpperGamma[l, B], "AGM": special.AGM[l, B], "Atan2Pi": special.Atan2Pi[l, B],
		"Lgamma":   func(c context, x, _ float) float { z, _ := special.Lgamma(c, x); return z },
		"Jn":       func(c context, x, n float) float { return special.Jn(c, int(whole(n)), x) },
		"Yn":       func(c context, x, n float) float { return special.Yn(c, int(whole(n)), x) },
		"Compound": func(c context, x, n float) float { return special.Compound(c, x, whole(n)) },
		"Euler":    func(c context, _, _ float) float { return special.Euler(c) },
		"Catalan":  func(c context, _, _ float) float { return special.Catalan(c) },
	}
	for name, f := range map[string]func(context, float) float{
		"Gamma": special.Gamma[l, B], "Digamma": special.Digamma[l, B], "Erf": special.Erf[l, B], "Erfc": special.Erfc[l, B],
		"Erfinv": special.Erfinv[l, B], "Erfcinv": special.Erfcinv[l, B],
		"Zeta": special.Zeta[l, B], "Ei": special.Ei[l, B], "Li2": special.Li2[l, B], "Ai": special.Ai[l, B],
		"SinPi": special.SinPi[l, B], "CosPi": special.CosPi[l, B], "TanPi": special.TanPi[l, B],
		"AsinPi": special.AsinPi[l, B], "AcosPi": special.AcosPi[l, B], "AtanPi": special.AtanPi[l, B],
		"Exp10": special.Exp10[l, B], "Exp2m1": special.Exp2m1[l, B], "Exp10m1": special.Exp10m1[l, B],
		"Log2p1": special.Log2p1[l, B], "Log10p1": special.Log10p1[l, B],
	} {
		all[name] = func(c context, x, _ float) float { return f(c, x) }
	}
	return all
}

// HigherFunctions are those that Arb is timed on too. MPFR lacks the inverses of the error function.
var HigherFunctions = strings.Fields("AGM Ai Beta Digamma Ei Erf Erfc Erfcinv Erfinv Gamma Jn Lgamma Li2 UpperGamma Yn Zeta")

// InMPFR reports whether MPFR has a function of package special.
func InMPFR(name string) bool { return !strings.HasSuffix(name, "inv") }

// A ComplexFunction takes one or two operands.
type ComplexFunction[B ufloat.Base] func(c *bfloat.Context[limb.Default, B], z, w cmplx.Complex[limb.Default, B]) cmplx.Complex[limb.Default, B]

// ComplexFunctions has those of package cmplx. A whole argument comes second, and FMA adds the first.
func ComplexFunctions[B ufloat.Base]() map[string]ComplexFunction[B] {
	type (
		l       = limb.Default
		context = *bfloat.Context[l, B]
		float   = bfloat.BFloat[l, B]
		number  = cmplx.Complex[l, B]
	)
	all := map[string]ComplexFunction[B]{
		"Add": cmplx.Add[l, B], "Sub": cmplx.Sub[l, B], "Mul": cmplx.Mul[l, B], "Div": cmplx.Div[l, B], "Pow": cmplx.Pow[l, B],
		"FMA":    func(c context, z, w number) number { return cmplx.FMA(c, z, w, z) },
		"Rect":   func(c context, z, _ number) number { return cmplx.Rect(c, z.Real(), z.Imag()) },
		"PowInt": func(c context, z, w number) number { n, _ := w.Real().Int64(); return cmplx.PowInt(c, z, n) },
	}
	for name, f := range map[string]func(context, number) number{
		"Sqr": cmplx.Sqr[l, B], "Sqrt": cmplx.Sqrt[l, B], "Exp": cmplx.Exp[l, B], "Log": cmplx.Log[l, B], "Log10": cmplx.Log10[l, B],
		"Sin": cmplx.Sin[l, B], "Cos": cmplx.Cos[l, B], "Tan": cmplx.Tan[l, B], "Cot": cmplx.Cot[l, B],
		"Sinh": cmplx.Sinh[l, B], "Cosh": cmplx.Cosh[l, B], "Tanh": cmplx.Tanh[l, B],
		"Asin": cmplx.Asin[l, B], "Acos": cmplx.Acos[l, B], "Atan": cmplx.Atan[l, B],
		"Asinh": cmplx.Asinh[l, B], "Acosh": cmplx.Acosh[l, B], "Atanh": cmplx.Atanh[l, B],
	} {
		all[name] = func(c context, z, _ number) number { return f(c, z) }
	}
	for name, f := range map[string]func(context, number) float{"Norm": cmplx.Norm[l, B], "Abs": cmplx.Abs[l, B], "Phase": cmplx.Phase[l, B]} {
		all[name] = func(c context, z, _ number) number { return cmplx.New(f(c, z), float{}) }
	}
	return all
}
