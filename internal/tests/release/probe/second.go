//go:build !first

package main

import (
	"errors"
	"math/big"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// This file has what the second release added. The tag "first" leaves it out.

func init() { additions = append(additions, addConveniences, addFixed, addFractions) }

func addConveniences(a *api) {
	provide(a, mapped(naturals(), ubig.UintFromBig), ubig.Uint.Key)
	provide(a, mapped(integers(), sbig.IntFromBig), sbig.Int.Key)
	provide(a, texts(), scalarDecoder)
	share(a, append(texts(), "22/7", "-6/4", "1/0", "1/-2", "0x10/0b11", "0.1(6)", "-.(142857)e2", "1.(", "1.5/2")...)
	methodsOf[ubig.Key](a, "ubig.Key")
	methodsOf[sbig.Key](a, "sbig.Key")
	a.functions("", map[string]any{
		"ubig.FromKey": ubig.FromKey, "ubig.ParseUint": ubig.ParseUint, "ubig.UintFromBig": ubig.UintFromBig, "ubig.UintFromFloat64": ubig.UintFromFloat64,
		"sbig.FromKey": sbig.FromKey, "sbig.ParseInt": sbig.ParseInt, "sbig.IntFromBig": sbig.IntFromBig, "sbig.IntFromFloat64": sbig.IntFromFloat64,
		"bfloat.BinaryFromBig": bfloat.BinaryFromBig, "bfloat.BinaryFromFloat64": bfloat.BinaryFromFloat64, "bfloat.DecimalFromFloat64": bfloat.DecimalFromFloat64,
	})
}

// scalarDecoder stands for a YAML decoder that holds one scalar.
func scalarDecoder(text string) func(any) error {
	return func(into any) error {
		if z, ok := into.(interface{ UnmarshalText([]byte) error }); ok {
			return z.UnmarshalText([]byte(text))
		}
		return errors.New("not text")
	}
}

func addFixed(a *api) {
	var all []fixed.Decimal
	for i, v := range integers() {
		all = append(all, fixed.FromBigUnits(sbig.IntFromBig(v), []int{0, 2, 1, 19, 40}[i%5]))
	}
	addNumber(a, "fixed.Decimal", all)
	provide(a, all, fixed.Decimal.Key)
	provide(a, all, func(x fixed.Decimal) fixed.JSONNumber { return fixed.JSONNumber{Decimal: x} })
	share(a, nil, all[:1], all[5:12], all)
	share[[]int64](a, nil, []int64{1}, []int64{1, 1, 1}, []int64{70, 0, 30}, []int64{0}, []int64{2, -1})
	share[[]int](a, nil, []int{3}, []int{3, 2}, []int{0})
	methodsOf[fixed.Key](a, "fixed.Key")
	a.functions("", map[string]any{
		"fixed.JSONNumber.MarshalJSON": fixed.JSONNumber.MarshalJSON,

		"fixed.New": fixed.New, "fixed.Parse": fixed.Parse, "fixed.MustParse": fixed.MustParse, "fixed.Sum": fixed.Sum, "fixed.FromKey": fixed.FromKey,
		"fixed.FromBFloat": fixed.FromBFloat, "fixed.ToBFloat": fixed.ToBFloat, "fixed.FromFloat64": fixed.FromFloat64,
		"fixed.FromBigUnits": fixed.FromBigUnits, "fixed.ToBigUnits": fixed.ToBigUnits,
	})
}

func addFractions(a *api) {
	var ratios []*big.Rat
	for i, v := range integers() {
		if den := naturals()[i*7%len(naturals())]; den.Sign() > 0 {
			ratios = append(ratios, new(big.Rat).SetFrac(v, den))
		}
	}
	all, terms := mapped(ratios, rat.FromBig), mapped(naturals(), sbig.IntFromBig)
	addNumber(a, "Rat", all)
	provide(a, all, rat.Rat.Key)
	share(a, ratios...)
	share(a, nil, all[:1], all[5:12], all)
	share(a, nil, terms[:1], terms[:5], terms[6:12], terms)
	methodsOf[rat.Key](a, "rat.Key")
	a.functions("", map[string]any{
		"rat.New": rat.New, "rat.Ratio": rat.Ratio, "rat.Parse": rat.Parse, "rat.MustParse": rat.MustParse, "rat.Sum": rat.Sum, "rat.FromKey": rat.FromKey,
		"rat.FromInt": rat.FromInt[uint64], "rat.FromUint": rat.FromUint[uint8], "rat.FromBig": rat.FromBig, "rat.FromFixed": rat.FromFixed,
		"rat.FromFloat64": rat.FromFloat64, "rat.FromContinuedFraction": rat.FromContinuedFraction,
		"rat.FromFloat": rat.FromFloat[uint64, ufloat.Base2], "rat.FromFloat/10": rat.FromFloat[uint64, ufloat.Base10],
		"rat.FromUFloat": rat.FromUFloat[uint64, ufloat.Base2], "rat.FromUFloat/10": rat.FromUFloat[uint64, ufloat.Base10],
		"rat.ToFloat": rat.ToFloat[uint64, ufloat.Base2], "rat.ToFloat/10": rat.ToFloat[uint64, ufloat.Base10],

		"radix.FormatRat": radix.FormatRat, "radix.FormatRepeating": radix.FormatRepeating, "radix.ParseRat": radix.ParseRat,
		"literal.Rat": literal.Rat, "literal.MustRat": literal.MustRat,
	})
}
