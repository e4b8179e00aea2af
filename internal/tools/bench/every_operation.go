package main

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"reflect"
	"slices"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

var operationSizes = []int{60, 120, 250, 500, 1000, 4000, 16_000, 1 << 16}

// everyOperation sets each public operation against its twin in GMP or MPFR, to find outliers. A decimal float has no twin there.
func everyOperation() table {
	var rows []row
	for _, op := range sortedOperations() {
		for _, n := range operationSizes {
			rows = append(rows, row{op.name, sizeName(n), 0, func() []contender {
				c := op.prepare(n)
				if c == nil {
					return nil
				}
				return []contender{{name: ours, run: c.run, result: c.result().RatString}, c.twin()}
			}})
		}
	}
	return table{"every operation", rows}
}

// A call is an operation with its operands.
type call struct {
	operation
	size    int
	values  []*big.Rat
	text    string
	inPlace bool
	run     func(n int)
	results []any
}

// prepare returns nil if the operation is not timed at this size.
func (op operation) prepare(n int) *call {
	c := &call{operation: op, size: n, values: op.operands(n)}
	if c.values == nil {
		return nil
	}
	args := c.arguments()
	var before func()
	switch a := args[0].(type) {
	case *unsignedAccumulator:
		x := ubig.UintFromBig(c.values[0].Num())
		before = func() { a.Set(x) }
	case *signedAccumulator:
		x := sbig.IntFromBig(c.values[0].Num())
		before = func() { a.Set(x) }
	}
	c.results = mapped(op.f.Call(mapped(args, reflect.ValueOf)), reflect.Value.Interface)
	if c.inPlace = before != nil; c.inPlace && !slices.Contains([]string{"Cmp", "BitLen", "Text"}, op.twin) {
		c.results = []any{valueOf(args[0])}
	}
	for _, b := range binders {
		if c.run = b(op.f.Interface(), args, before); c.run != nil {
			return c
		}
	}
	panic(fmt.Sprintf("no binder for %s, a %v", op.name, op.f.Type()))
}

func (c *call) arguments() (args []any) {
	values := c.values
	for param := range c.f.Type().Ins() {
		switch param {
		case reflect.TypeFor[*bfloat.BinaryContext]():
			args = append(args, &bfloat.BinaryContext{Prec: c.size})
			continue
		case reflect.TypeFor[string]():
			if c.text = values[0].RatString(); c.spec.twin == "FloatParse" {
				c.text = rat.ToFloat(&bfloat.DecimalContext{Prec: decimalDigits(c.size)}, rat.FromBig(values[0])).String()
			}
			args = append(args, c.text)
		default:
			args = append(args, argument(param, values[0]))
		}
		values = values[1:]
	}
	return args
}

// result returns the first result, or 0 if the twin has none to compare with it.
func (c *call) result() *big.Rat {
	if v, ok := c.results[0].(*big.Rat); ok {
		return v
	}
	if v := valueOf(c.results[0]); v != nil && c.spec.twin != "RatTerms" {
		return v
	}
	return new(big.Rat)
}

func (c *call) twin() contender {
	setting := peer.Setting{Prec: c.size, ExactPrec: c.size + 4, Text: c.text, InPlace: c.inPlace}
	if slices.Contains([]string{"FloatExactMul", "FloatExactPow"}, c.spec.twin) {
		setting.ExactPrec = 2 * c.size
	}
	twin := peer.NewTwin(c.spec.twin, setting, c.values...)
	if c.result().Sign() == 0 {
		return contender{name: "twin", run: twin.Run}
	}
	return contender{name: "twin", run: twin.Run, result: func() string { return twin.Result().RatString() }}
}

// outliers has a line for each family of operations, and then the rows that lose most.
func outliers(timings []timing) string {
	const worstRows = 10
	ratios := map[string][]float64{}
	for _, t := range timings {
		family, _, _ := strings.Cut(t.operation, ",")
		family = family[:strings.LastIndex(family, ".")]
		ratios[family] = append(ratios[family], against(1)(t))
	}
	text := "| Type or package | Rows | Geometric mean | Worst | Best |\n|---|--:|--:|--:|--:|\n"
	for _, family := range slices.Sorted(maps.Keys(ratios)) {
		own := ratios[family]
		text += fmt.Sprintf("| `%s` | %d | %.2f | %.2f | %.2f |\n", family, len(own), meanOf(own), slices.Min(own), slices.Max(own))
	}
	slices.SortFunc(timings, func(a, b timing) int { return cmp.Compare(against(1)(a), against(1)(b)) })
	return text + "\nThe worst rows:\n\n" + withoutTargets(markdown(timings[:min(len(timings), worstRows)]))
}
