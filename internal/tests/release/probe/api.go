package main

import (
	"fmt"
	"math/big"
	"reflect"
	"slices"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/random"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// wholeAPI finds the methods by reflection. Functions have to be listed.
func wholeAPI() *api {
	a := &api{map[string]reflect.Value{}, map[reflect.Type]pool{}, map[string]reflect.Type{}}
	provideBasics(a)
	addIntegers[uint8](a)
	addIntegers[uint16](a)
	addIntegers[uint32](a)
	addIntegers[uint64](a)
	addFloats[uint64, bfloat.Base2](a, "[64,2]")
	addFloats[uint64, bfloat.Base10](a, "[64,10]")
	addFloats[uint8, bfloat.Base2](a, "[8,2]")
	addFloats[uint32, bfloat.Base10](a, "[32,10]")
	methodsOf[bfloat.Mode](a, "Mode")
	methodsOf[bfloat.Flags](a, "Flags")
	methodsOf[radix.Alphabet](a, "Alphabet")
	a.functions("", map[string]any{
		"ubig.New": ubig.New, "sbig.New": sbig.New,
		"bfloat.NewDecimal": bfloat.NewDecimal, "bfloat.NewBinary": bfloat.NewBinary,
		"bfloat.ParseDecimal": bfloat.ParseDecimal, "bfloat.ParseBinary": bfloat.ParseBinary,
		"bfloat.Binary16": bfloat.Binary16, "bfloat.Binary32": bfloat.Binary32, "bfloat.Binary64": bfloat.Binary64,
		"bfloat.Binary128": bfloat.Binary128, "bfloat.Decimal64": bfloat.Decimal64, "bfloat.Decimal128": bfloat.Decimal128,
		"radix.NewAlphabet": radix.NewAlphabet, "radix.Base": radix.Base, "radix.Base58": radix.Base58,
		"radix.Base62": radix.Base62, "radix.Crockford32": radix.Crockford32,
		"literal.Normalize": literal.Normalize, "literal.MustUint": literal.MustUint, "literal.MustInt": literal.MustInt,
		"literal.MustBinary": literal.MustBinary, "literal.MustDecimal": literal.MustDecimal,
		"random.Crypto": random.Crypto,
	})
	for _, add := range additions {
		add(a)
	}
	return a
}

// additions holds the API of the releases after the first, as far as the build tags allow.
var additions []func(*api)

// A scannable is a pointer to a number.
type scannable[N any] interface {
	*N
	FmtScanner() fmt.Scanner
}

func addNumber[N any, P scannable[N]](a *api, name string, values []N) {
	share(a, values...)
	provide(a, values[:2], func(x N) *N { return &x })
	methodsOf[N](a, name)
	a.stored[name] = reflect.TypeFor[N]()
	a.callables[name+".FmtScanner"] = reflect.ValueOf(func(s string, verb rune) (x N, err error) {
		_, err = fmt.Sscanf(s, "%"+string(verb), P(&x).FmtScanner())
		return x, err
	})
}

func mapped[From, To any](from []From, f func(From) To) (to []To) {
	for _, v := range from {
		to = append(to, f(v))
	}
	return to
}

func addIntegers[L limb.Type](a *api) {
	width := fmt.Sprint("[", limb.Bits[L](), "]")
	unsigned, signed := mapped(naturals(), ubig.FromBig[L]), mapped(integers(), sbig.FromBig[L])
	positive := slices.DeleteFunc(slices.Clone(unsigned), ubig.UBig[L].IsZero)
	addNumber(a, "UBig"+width, unsigned)
	addNumber(a, "SBig"+width, signed)
	if limb.Bits[L]() > 8 {
		provide(a, naturals(), limbsOf[L])
	}
	provide(a, positive, ubig.NewDivisor)
	provide(a, positive, ubig.NewModulus)
	provide(a, unsigned, func(x ubig.UBig[L]) *ubig.Accumulator[L] {
		sum := new(ubig.Accumulator[L])
		sum.Set(x)
		return sum
	})
	provide(a, signed, func(x sbig.SBig[L]) *sbig.Accumulator[L] {
		sum := new(sbig.Accumulator[L])
		sum.Set(x)
		return sum
	})
	provide(a, signed, func(x sbig.SBig[L]) radix.Packed[L] { return radix.Pack(x, radix.Base(10)) })
	provide(a, signed[:2], func(x sbig.SBig[L]) *radix.Packed[L] { return new(radix.Pack(x, radix.Base(7))) })
	methodsOf[ubig.Divisor[L]](a, "Divisor"+width)
	methodsOf[ubig.Modulus[L]](a, "Modulus"+width)
	methodsOf[ubig.Accumulator[L]](a, "ubig.Accumulator"+width)
	methodsOf[sbig.Accumulator[L]](a, "sbig.Accumulator"+width)
	methodsOf[radix.Packed[L]](a, "Packed"+width)
	a.functions(width, map[string]any{
		"limb.Bits": limb.Bits[L], "limb.Len": limb.Len[L], "limb.LeadingZeros": limb.LeadingZeros[L], "limb.Mul": limb.Mul[L], "limb.Div": limb.Div[L],
		"limb.Add": func(x, y L) (L, L) { return limb.Add(x, y, 1) }, "limb.Sub": func(x, y L) (L, L) { return limb.Sub(x, y, 1) },

		"ubig.From": ubig.From[L, int64], "ubig.To": ubig.To[int8, L], "ubig.Convert": ubig.Convert[uint16, L], "ubig.FromLimbs": ubig.FromLimbs[L],
		"ubig.FromBytes": ubig.FromBytes[L], "ubig.FromBytesLE": ubig.FromBytesLE[L], "ubig.FromBig": ubig.FromBig[L],
		"ubig.FromFloat64": ubig.FromFloat64[L], "ubig.Parse": ubig.Parse[L], "ubig.NewDivisor": ubig.NewDivisor[L], "ubig.NewModulus": ubig.NewModulus[L],
		"ubig.Factorial": ubig.Factorial[L], "ubig.Fibonacci": ubig.Fibonacci[L],
		"ubig.Binomial": func(n uint64, k uint) ubig.UBig[L] { return ubig.Binomial[L](n, uint64(k)) },

		"sbig.From": sbig.From[L, uint64], "sbig.FromUnsigned": sbig.FromUnsigned[L], "sbig.To": sbig.To[int8, L], "sbig.Convert": sbig.Convert[uint16, L],
		"sbig.FromLimbs": sbig.FromLimbs[L], "sbig.FromBytes": sbig.FromBytes[L], "sbig.FromBytesLE": sbig.FromBytesLE[L],
		"sbig.FromBig": sbig.FromBig[L], "sbig.FromFloat64": sbig.FromFloat64[L], "sbig.Parse": sbig.Parse[L],

		"radix.Digits": radix.Digits[L], "radix.FromDigits": radix.FromDigits[L], "radix.Format": radix.Format[L], "radix.FormatUint": radix.FormatUint[L],
		"radix.Write": radix.Write[L], "radix.WriteUint": radix.WriteUint[L], "radix.ParsePacked": radix.ParsePacked[L], "radix.Pack": radix.Pack[L],
		"radix.Parse": radix.Parse[L], "radix.ParseUint": radix.ParseUint[L], "radix.ParsePrefix": radix.ParsePrefix[L], "radix.Read": radix.Read[L],

		"literal.LenientUint": literal.LenientUint[L], "literal.LenientInt": literal.LenientInt[L], "literal.Uint": literal.Uint[L], "literal.Int": literal.Int[L],
		"literal.SuffixedInt": literal.SuffixedInt[L], "literal.SuffixedUint": literal.SuffixedUint[L],

		"random.Bits": random.Bits[L], "random.ExactBits": random.ExactBits[L], "random.Below": random.Below[L],
		"random.Between": random.Between[L], "random.Range": random.Range[L], "random.Prime": random.Prime[L],
	})
}

// magnitudes puts each natural at an exponent near zero, and at one that leaves it near 1.
func magnitudes[L limb.Type, B ufloat.Base]() (all []ufloat.UFloat[L, B]) {
	for i, v := range naturals() {
		x := ufloat.New[B](ubig.FromBig[L](v), 0)
		all = append(all, x.Scale([]int64{0, -2, 3, -19}[i%4]), x.Scale(int64(i%3-x.Digits())))
	}
	return append(all, ufloat.New[B](ubig.FromBig[L](big.NewInt(15)), -390), ufloat.New[B](ubig.FromBig[L](big.NewInt(99)), 383))
}

func floats[L limb.Type, B ufloat.Base]() []bfloat.BFloat[L, B] {
	all := []bfloat.BFloat[L, B]{bfloat.NaN[L, B](), bfloat.Inf[L, B](1), bfloat.Inf[L, B](-1)}
	for _, x := range mapped(magnitudes[L, B](), bfloat.FromUnsigned) {
		all = append(all, x, x.Neg())
	}
	return all
}

func addFloats[L limb.Type, B ufloat.Base](a *api, kind string) {
	addNumber(a, "UFloat"+kind, magnitudes[L, B]())
	addNumber(a, "BFloat"+kind, floats[L, B]())

	contexts := []bfloat.Context[L, B]{{Prec: -1}, {Prec: 16, Emin: -383, Emax: 384}, {Prec: 5, Mode: bfloat.ToZero, Emin: -6, Emax: 20}}
	for i, prec := range []int{0, 0, 1, 18, 19, 20, 34, 37, 38, 39, 53, 63, 64, 65, 113, 127, 128, 129, 256} {
		contexts = append(contexts, bfloat.Context[L, B]{Prec: prec, Mode: bfloat.Mode(i % 7)})
	}
	provide(a, contexts, func(c bfloat.Context[L, B]) *bfloat.Context[L, B] { return &c })
	methodsOf[bfloat.Context[L, B]](a, "Context"+kind)
	a.functions(kind, map[string]any{
		"ufloat.New": ufloat.New[B, L], "ufloat.From": ufloat.From[L, B, int64], "ufloat.To": ufloat.To[int8, L, B],
		"ufloat.FromFloat64": ufloat.FromFloat64[L, B], "ufloat.Parse": ufloat.Parse[L, B],
		"ufloat.Convert": ufloat.Convert[ufloat.Base2, L, B], "ufloat.Convert/10": ufloat.Convert[ufloat.Base10, L, B],
		"ufloat.ConvertExact": ufloat.ConvertExact[ufloat.Base2, L, B], "ufloat.ConvertExact/10": ufloat.ConvertExact[ufloat.Base10, L, B],

		"bfloat.Inf": bfloat.Inf[L, B], "bfloat.NaN": bfloat.NaN[L, B], "bfloat.New": bfloat.New[B, L], "bfloat.From": bfloat.From[L, B, int64],
		"bfloat.FromUnsigned": bfloat.FromUnsigned[L, B], "bfloat.FromFloat64": bfloat.FromFloat64[L, B], "bfloat.To": bfloat.To[int8, L, B],
		"bfloat.FromBig": bfloat.FromBig[L], "bfloat.Parse": bfloat.Parse[L, B],
		"bfloat.Convert": bfloat.Convert[L, B, uint64, ufloat.Base2], "bfloat.Convert/10": bfloat.Convert[L, B, uint64, ufloat.Base10],

		"radix.FormatFloat": radix.FormatFloat[L, B], "radix.ParseFloat": radix.ParseFloat[L, B],
		"literal.LenientFloat": literal.LenientFloat[L, B], "literal.UFloat": literal.UFloat[L, B], "literal.Float": literal.Float[L, B], "literal.Round": literal.Round[L, B],
		"random.Float": random.Float[L, B], "random.FloatRange": random.FloatRange[L, B],
	})
}
