//go:build !first && !second

package main

import (
	"encoding/binary"
	"math"
	"reflect"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/big"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// This file has what the third release added. The results of sbig/big are held to those of math/big by its own
// tests, so only its stored forms are here.

func init() {
	additions = append(additions, addKeyReceivers, addTheory, addReaders, addFunctions, addDropIn)
	forms["BSON"] = form{writeBSON, readBSON}
	forms["CBOR"] = form{writeCBOR, readCBOR}
}

// writeCBOR does what CBOR libraries do: without a method of its own, a number is its binary form in a byte string.
func writeCBOR(x any) ([]byte, error) {
	if own, ok := x.(interface{ MarshalCBOR() ([]byte, error) }); ok {
		return own.MarshalCBOR()
	}
	data, err := forms["binary"].write(x)
	return append(binary.BigEndian.AppendUint16([]byte{0x59}, uint16(len(data))), data...), err
}

func readCBOR(z any, data []byte) error {
	if own, ok := z.(interface{ UnmarshalCBOR([]byte) error }); ok {
		return own.UnmarshalCBOR(data)
	}
	return forms["binary"].read(z, data[3:])
}

func addDropIn(a *api) {
	all := integers()
	var fractions []*big.Rat
	var reals []*big.Float
	for i, v := range mapped(all, big.IntFromStd) {
		fractions = append(fractions, new(big.Rat).SetFrac(v, big.NewInt(int64(6*i+1))))
		x := new(big.Float).SetPrec(64).SetInt(v) // text does not hold a precision, and is read at this one
		reals = append(reals, x.SetMantExp(x, 7*i-200))
	}
	addStored(a, "big.Int", mapped(all, big.IntFromStd))
	addStored(a, "big.Rat", fractions)
	addStored(a, "big.Float", reals)
}

// addStored is for a type that is passed by pointer, and has neither a binary form nor one for SQL.
func addStored[N any](a *api, name string, values []*N) {
	share(a, values...)
	a.stored[name] = reflect.TypeFor[*N]()
}

// writeBSON puts the type of the value before its data.
func writeBSON(x any) ([]byte, error) {
	kind, data, err := x.(interface{ MarshalBSONValue() (byte, []byte, error) }).MarshalBSONValue()
	return append([]byte{kind}, data...), err
}

func readBSON(z any, data []byte) error {
	return z.(interface{ UnmarshalBSONValue(byte, []byte) error }).UnmarshalBSONValue(data[0], data[1:])
}

func addKeyReceivers(a *api) {
	provide(a, []int{1}, func(int) *ubig.Key { return new(ubig.New(1).Key()) })
	provide(a, []int{1}, func(int) *sbig.Key { return new(sbig.New(1).Key()) })
	provide(a, []int{1}, func(int) *fixed.Key { return new(fixed.New(1, 0).Key()) })
	provide(a, []int{1}, func(int) *rat.Key { return new(rat.New(1, 1).Key()) })
}

func addTheory(a *api) {
	type L = uint64
	terms := mapped(naturals(), sbig.FromBig[L])
	share(a, nil, terms[:1], terms[:5], terms[6:11], terms[7:12], terms)
	a.functions("", map[string]any{
		"ubig.Lucas": ubig.Lucas[L], "ubig.DoubleFactorial": ubig.DoubleFactorial[L], "ubig.Primorial": ubig.Primorial[L],
		"ubig.PrevPrime": ubig.PrevPrime[L], "ubig.PerfectPower": ubig.PerfectPower[L], "ubig.RemoveFactor": ubig.RemoveFactor[L],
		"sbig.DivRound": sbig.DivRound[L], "sbig.Kronecker": sbig.Kronecker[L], "sbig.ChineseRemainder": sbig.ChineseRemainder[L],
		"rat.Simplest": rat.Simplest, "special.Bernoulli": special.Bernoulli,
	})
}

func addReaders(a *api) {
	share(a, append(texts(), "22/7", "1/0", "0.1(6)", "1 2/5", "-9¾", "3/-4", "($1,234.50)", "1.234,50 €", "12.5%", "0.75-", "(1.5-2i)", "3i", "0x1p-2+Infi", "1+2")...)
	a.functions("", map[string]any{"literal.Amount": literal.Amount, "literal.LenientRat": literal.LenientRat})
}

func addFunctions(a *api) {
	share(a, 0, 1.5-2i, 0.1i, complex(math.Inf(-1), math.NaN()))
	addSpecial[uint64, ufloat.Base2](a, "[64,2]")
	addSpecial[uint64, ufloat.Base10](a, "[64,10]")
	addComplex[uint64, ufloat.Base2](a, "[64,2]")
	addComplex[uint64, ufloat.Base10](a, "[64,10]")
	a.functions("", map[string]any{
		"cmplx.BinaryFromComplex128": cmplx.BinaryFromComplex128, "cmplx.DecimalFromComplex128": cmplx.DecimalFromComplex128,
		"cmplx.ParseBinary": cmplx.ParseBinary, "cmplx.ParseDecimal": cmplx.ParseDecimal,
	})
}

func addSpecial[L uint64, B ufloat.Base](a *api, kind string) {
	all := floats[L, B]()
	share(a, nil, all[:4], all[3:9], all[10:16], all[30:36], all[3:])
	a.functions(kind, map[string]any{
		"special.Gamma": special.Gamma[L, B], "special.Lgamma": special.Lgamma[L, B], "special.Digamma": special.Digamma[L, B],
		"special.Beta": special.Beta[L, B], "special.UpperGamma": special.UpperGamma[L, B],
		"special.Erf": special.Erf[L, B], "special.Erfc": special.Erfc[L, B], "special.Erfinv": special.Erfinv[L, B], "special.Erfcinv": special.Erfcinv[L, B],
		"special.Jn": special.Jn[L, B], "special.Yn": special.Yn[L, B], "special.Ai": special.Ai[L, B],
		"special.Zeta": special.Zeta[L, B], "special.Ei": special.Ei[L, B], "special.Li2": special.Li2[L, B], "special.AGM": special.AGM[L, B],
		"special.Euler": special.Euler[L, B], "special.Catalan": special.Catalan[L, B], "special.Sum": special.Sum[L, B], "special.Dot": special.Dot[L, B],
		"special.SinPi": special.SinPi[L, B], "special.CosPi": special.CosPi[L, B], "special.TanPi": special.TanPi[L, B],
		"special.AsinPi": special.AsinPi[L, B], "special.AcosPi": special.AcosPi[L, B], "special.AtanPi": special.AtanPi[L, B], "special.Atan2Pi": special.Atan2Pi[L, B],
		"special.Exp10": special.Exp10[L, B], "special.Exp2m1": special.Exp2m1[L, B], "special.Exp10m1": special.Exp10m1[L, B],
		"special.Log2p1": special.Log2p1[L, B], "special.Log10p1": special.Log10p1[L, B], "special.Compound": special.Compound[L, B],
	})
}

func addComplex[L uint64, B ufloat.Base](a *api, kind string) {
	parts := floats[L, B]()
	var all []cmplx.Complex[L, B]
	for i, x := range parts {
		all = append(all, cmplx.New(x, parts[(7*i+5)%len(parts)]))
	}
	addNumber(a, "Complex"+kind, append(all, cmplx.New(bfloat.From[L, B](-3), bfloat.From[L, B](4))))
	a.functions(kind, map[string]any{
		"cmplx.New": cmplx.New[L, B], "cmplx.FromComplex128": cmplx.FromComplex128[L, B], "cmplx.Parse": cmplx.Parse[L, B], "cmplx.ParseRounded": cmplx.ParseRounded[L, B],
		"cmplx.Inf": cmplx.Inf[L, B], "cmplx.NaN": cmplx.NaN[L, B], "cmplx.IsInf": cmplx.IsInf[L, B], "cmplx.IsNaN": cmplx.IsNaN[L, B],
		"cmplx.Neg": cmplx.Neg[L, B], "cmplx.Conj": cmplx.Conj[L, B], "cmplx.Round": cmplx.Round[L, B],
		"cmplx.Add": cmplx.Add[L, B], "cmplx.Sub": cmplx.Sub[L, B], "cmplx.Mul": cmplx.Mul[L, B], "cmplx.Sqr": cmplx.Sqr[L, B], "cmplx.FMA": cmplx.FMA[L, B], "cmplx.Div": cmplx.Div[L, B],
		"cmplx.Norm": cmplx.Norm[L, B], "cmplx.Abs": cmplx.Abs[L, B], "cmplx.Phase": cmplx.Phase[L, B], "cmplx.Polar": cmplx.Polar[L, B], "cmplx.Rect": cmplx.Rect[L, B],
		"cmplx.Sqrt": cmplx.Sqrt[L, B], "cmplx.Pow": cmplx.Pow[L, B], "cmplx.PowInt": cmplx.PowInt[L, B],
		"cmplx.Exp": cmplx.Exp[L, B], "cmplx.Log": cmplx.Log[L, B], "cmplx.Log10": cmplx.Log10[L, B],
		"cmplx.Sin": cmplx.Sin[L, B], "cmplx.Cos": cmplx.Cos[L, B], "cmplx.Tan": cmplx.Tan[L, B], "cmplx.Cot": cmplx.Cot[L, B],
		"cmplx.Sinh": cmplx.Sinh[L, B], "cmplx.Cosh": cmplx.Cosh[L, B], "cmplx.Tanh": cmplx.Tanh[L, B],
		"cmplx.Asin": cmplx.Asin[L, B], "cmplx.Acos": cmplx.Acos[L, B], "cmplx.Atan": cmplx.Atan[L, B],
		"cmplx.Asinh": cmplx.Asinh[L, B], "cmplx.Acosh": cmplx.Acosh[L, B], "cmplx.Atanh": cmplx.Atanh[L, B],
	})
}
