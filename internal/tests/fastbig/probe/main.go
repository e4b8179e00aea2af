// Probe makes seeded calls on math/big, and prints a line for each. A line has the call, its results, and then a letter for
// each output and operand: "s" if a shallow copy of it was spared, and "o" if the copy was overwritten.
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
)

func main() {
	seed, count := flag.Uint64("seed", 1, "the seed"), flag.Int("count", 2000, "the calls of each kind")
	flag.Parse()
	for i := range *count {
		d := drawer{rand.New(rand.NewPCG(*seed, uint64(i))), []int{3, 64, 130, 300, 300, 700, 2500}[i%7]}
		if i%97 == 0 {
			d.maxBits = 150_000
		}
		for _, c := range intCalls {
			fmt.Println(c.line(d, d.staleInt, d.int, showInt))
		}
		for _, c := range ratCalls {
			fmt.Println(c.line(d, d.rat, d.rat, showRat))
		}
		for _, c := range floatCalls {
			fmt.Println(c.line(d, d.float, d.float, showFloat))
		}
	}
}

// A call works on some variables, of which the first few are outputs. It returns its other results as text.
type call[N any] struct {
	name               string
	outputs, variables int
	run                func(d drawer, v []*N) string
}

// line makes the call. Each output may be an operand too, or a shallow copy of one.
func (c call[N]) line(d drawer, drawOutput, drawOperand func() *N, show func(*N) string) string {
	v := make([]*N, c.variables)
	for i := range v {
		if i < c.outputs {
			v[i] = drawOutput()
		} else {
			v[i] = drawOperand()
		}
	}
	operands := v[c.outputs:]
	if len(operands) > 1 && d.IntN(6) == 0 {
		operands[1] = operands[0]
	}
	output, sharing := d.IntN(max(c.outputs, 1)), d.IntN(3)
	if operand := operands[d.IntN(len(operands))]; c.outputs > 0 && sharing == 1 {
		v[output] = operand
	} else if c.outputs > 0 && sharing == 2 {
		*v[output] = *operand
	}
	copies, before := make([]N, len(v)), make([]string, len(v))
	for i, variable := range v {
		copies[i], before[i] = *variable, show(variable)
	}

	results, failed := c.attempt(d, v)
	for _, z := range v[:c.outputs] {
		if !failed {
			results += " " + show(z)
		}
	}
	marks := ""
	for i := range copies {
		marks += map[bool]string{true: "s", false: "o"}[isSpared(&copies[i], before[i], show)]
	}
	return fmt.Sprintf("%s, sharing %d: %s -> %s|%s", c.name, sharing, brief(fmt.Sprint(before)), brief(results), marks)
}

func (c call[N]) attempt(d drawer, v []*N) (results string, failed bool) {
	defer func() {
		if cause := recover(); cause != nil {
			results, failed = fmt.Sprintf("panic %T %[1]v", cause), true
		}
	}()
	return c.run(d, slices.Clone(v)), false
}

// isSpared allows for a copy that is too spoilt to be shown.
func isSpared[N any](x *N, before string, show func(*N) string) (spared bool) {
	defer func() { spared = recover() == nil && spared }()
	return show(x) == before
}

func brief(text string) string {
	if len(text) > 300 {
		return fmt.Sprintf("%q…%.8x", text[:200], sha256.Sum256([]byte(text)))
	}
	return fmt.Sprintf("%q", text)
}

// showInt gives all that a program can see but the capacity. Gob shows the sign even of a zero.
func showInt(x *big.Int) string {
	stored, err := x.GobEncode()
	return fmt.Sprintf("%x %v %t", stored, err, x.Bits() == nil)
}

func showRat(x *big.Rat) string { return showInt(x.Num()) + "/" + showInt(x.Denom()) }

// showFloat adds the gob, which shows the zero words of a mantissa.
func showFloat(x *big.Float) string {
	stored, err := x.GobEncode()
	return fmt.Sprintf("%s %d %v %v %.4x %v", x.Text('p', 0), x.Prec(), x.Mode(), x.Acc(), sha256.Sum256(stored), err)
}
