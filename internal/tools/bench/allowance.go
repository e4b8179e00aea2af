package main

import (
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tools/bench/peer"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

// An operation may take so many times as long as its twin, plus some seconds, plus an allocation for each long result. The twin of a
// decimal float's is our binary one.
const (
	twinFactor, binaryFactor = 1.25, 3
	grace                    = 5e-9
)

const binaryTwin = "binary"

var operationSizes = []int{60, 120, 250, 500, 1000, 4000, 16_000, 1 << 16}

// everyOperation holds each public operation to its allowance.
func everyOperation() table {
	var rows []row
	byName := operations()
	for _, op := range sortedOperations() {
		for _, n := range operationSizes {
			rows = append(rows, row{op.name, sizeName(n), 0, func() []contender {
				c := op.prepare(n)
				if c == nil {
					return nil
				}
				twin := c.twin()
				if rest, isDecimal := strings.CutPrefix(op.name, "Decimal"); isDecimal {
					twin = contender{name: binaryTwin, run: byName["Binary"+rest].prepare(n).run}
				}
				return []contender{{name: ours, run: c.run, result: c.result().RatString}, twin, c.allocations()}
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
		case reflect.TypeFor[*bfloat.DecimalContext]():
			args = append(args, &bfloat.DecimalContext{Prec: decimalDigits(c.size)})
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

var allocated []uint64 //nolint:unused // storing here keeps an allocation on the heap

func (c *call) allocations() contender {
	lengths := slices.Concat(mapped(c.results, storage)...)
	if len(lengths) == 0 {
		return contender{name: "allocation"}
	}
	return contender{name: "allocation", run: func(n int) {
		for range n {
			for _, length := range lengths {
				allocated = make([]uint64, length)
			}
		}
	}}
}

// allowance returns the time that a row may take over the time that it takes.
func allowance(t timing) float64 {
	if t.names[1] == binaryTwin {
		return binaryFactor * t.seconds[1] / t.seconds[0]
	}
	return (twinFactor*t.seconds[1] + grace + t.seconds[2]) / t.seconds[0]
}

// allowanceSummary counts the rows, and has a line for each operation that takes a tenth more than it may at some size.
func allowanceSummary(timings []timing) string {
	const noise = 0.9
	var over []timing
	slow := map[string]bool{}
	for _, t := range timings {
		if allowance(t) < noise {
			over, slow[t.operation] = append(over, t), true
		}
	}
	lines := slices.DeleteFunc(slices.Clone(timings), func(t timing) bool { return !slow[t.operation] })
	return fmt.Sprintf("Of %d rows, %d take more than their allowance by over a tenth. These operations have such rows:\n\n%s",
		len(timings), len(over), grid(lines, mapped(operationSizes, sizeName), allowance))
}

// allowanceDetails has a line for each operation, with our time and the allowance at each size, in nanoseconds.
func allowanceDetails(timings []timing) string {
	var text strings.Builder
	for i, t := range timings {
		if i == 0 || t.operation != timings[i-1].operation {
			text.WriteString("\n" + t.operation + ":")
		}
		fmt.Fprintf(&text, " %.0f/%.0f", t.seconds[0]*1e9, t.seconds[0]*1e9*allowance(t))
	}
	return text.String()
}
