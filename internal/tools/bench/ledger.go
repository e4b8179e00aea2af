package main

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
)

// The steps of a ledger. Each goes once through a book of amounts.
const (
	parseStep  = "Parse"
	printStep  = "Print"
	sumStep    = "Sum"
	roundStep  = "Multiply, then round"
	fusedStep  = "Multiply and round, with no exact product"
	divideStep = "Divide to 19 places"
)

// A book holds random amounts as one library's numbers, and the results of its last step.
type book[N any] struct {
	places    int
	text, out []string
	x, z      []N
}

// A bookkeeper is one library's way to do the steps. Each spells out its loop, since a call through
// a function value would cost as much as the step.
type bookkeeper[N any] struct {
	name  string
	parse func(string) N
	print func(N) string
	steps map[string]func(*book[N])
}

// amounts draws numbers with the given digits before and after the point. A quarter are negative.
func amounts(whole, places int) (texts []string) {
	random := rand.New(rand.NewPCG(uint64(whole), uint64(places)))
	for range programOperands + 1 {
		text := []byte(strings.Repeat("-", random.IntN(4)/3) + fmt.Sprint(1+random.IntN(9)))
		for i := 1; i < whole+places; i++ {
			if i == whole {
				text = append(text, '.')
			}
			text = append(text, '0'+byte(random.IntN(10)))
		}
		texts = append(texts, string(text))
	}
	return texts
}

func (k bookkeeper[N]) contender(step string, whole, places int, target float64) contender {
	b := &book[N]{places: places, text: amounts(whole, places), out: make([]string, programOperands), z: make([]N, programOperands)}
	b.x = mapped(b.text, k.parse)
	work := k.steps[step]
	if work == nil {
		work = k.steps[roundStep]
	}
	// Libraries differ in the trailing zeros that they keep, so only values are compared.
	values := func() string {
		if step != printStep {
			b.out = mapped(b.z, k.print)
		}
		return fmt.Sprint(mapped(b.out, func(s string) bfloat.Decimal { return parseDecimal(s).Reduce() }))
	}
	return contender{k.name, repeat(func() { work(b) }), values, target}
}

// ledgerRows returns a row for each step and shape of amount.
func ledgerRows(contenders func(step string, whole, places int) []contender) (rows []row) {
	for _, shape := range [][2]int{{6, 2}, {6, 8}, {9, 18}} {
		for _, step := range []string{parseStep, printStep, sumStep, roundStep, fusedStep, divideStep} {
			rows = append(rows, row{step, fmt.Sprintf("%d.%d digits", shape[0], shape[1]), 0, func() []contender {
				return contenders(step, shape[0], shape[1])
			}})
		}
	}
	return rows
}

func fixedLedger() table {
	return table{"money", ledgerRows(func(step string, whole, places int) []contender {
		all := []contender{fixedKeeper.contender(step, whole, places, 0), udecimalKeeper.contender(step, whole, places, 1)}
		govalues := func() contender { return govaluesKeeper.contender(step, whole, places, 0) }
		switch multiplies := step == roundStep || step == fusedStep; {
		case multiplies && 2*(whole+places) <= govaluesDigits:
			c := govalues()
			c.result = nil // it can only take ties to even
			all = append(all, c)
		case !multiplies && step != divideStep && whole+places <= govaluesDigits:
			all = append(all, govalues())
		}
		return append(all, apdKeeper.contender(step, whole, places, 0), shopspringKeeper.contender(step, whole, places, 0))
	})}
}

func floatLedger() table {
	return table{"ledger", ledgerRows(func(step string, whole, places int) []contender {
		return []contender{floatKeeper.contender(step, whole, places, 0), udecimalKeeper.contender(step, whole, places, 0.8)}
	})}
}

// Products are rounded with ties away from zero, and quotients are cut.

var fixedKeeper = bookkeeper[fixed.Decimal]{"fixed.Decimal", fixed.MustParse, fixed.Decimal.String, map[string]func(*book[fixed.Decimal]){
	parseStep: func(b *book[fixed.Decimal]) {
		for i := range b.z {
			b.z[i], _ = fixed.Parse(b.text[i])
		}
	},
	printStep: func(b *book[fixed.Decimal]) {
		for i := range b.z {
			b.out[i] = b.x[i].String()
		}
	},
	sumStep: func(b *book[fixed.Decimal]) {
		var sum fixed.Decimal
		for i := range b.z {
			sum = sum.Add(b.x[i])
		}
		b.z[0] = sum
	},
	roundStep: func(b *book[fixed.Decimal]) {
		for i := range b.z {
			b.z[i] = b.x[i].Mul(b.x[i+1]).Round(b.places, fixed.ToNearestAway)
		}
	},
	fusedStep: func(b *book[fixed.Decimal]) {
		for i := range b.z {
			b.z[i] = b.x[i].MulRound(b.x[i+1], b.places, fixed.ToNearestAway)
		}
	},
	divideStep: func(b *book[fixed.Decimal]) {
		for i := range b.z {
			b.z[i] = b.x[i].Div(b.x[i+1], 19, fixed.ToZero)
		}
	},
}}

var floatKeeper = bookkeeper[bfloat.Decimal]{"bfloat.Decimal", parseDecimal, bfloat.Decimal.String, map[string]func(*book[bfloat.Decimal]){
	parseStep: func(b *book[bfloat.Decimal]) {
		for i := range b.z {
			b.z[i], _ = bfloat.ParseDecimal(b.text[i])
		}
	},
	printStep: func(b *book[bfloat.Decimal]) {
		for i := range b.z {
			b.out[i] = b.x[i].String()
		}
	},
	sumStep: func(b *book[bfloat.Decimal]) {
		var sum bfloat.Decimal
		for i := range b.z {
			sum = sum.Add(b.x[i])
		}
		b.z[0] = sum
	},
	roundStep: func(b *book[bfloat.Decimal]) {
		c := bfloat.DecimalContext{Mode: bfloat.ToNearestAway}
		for i := range b.z {
			b.z[i] = c.Quantize(b.x[i].Mul(b.x[i+1]), b.places)
		}
	},
	fusedStep: func(b *book[bfloat.Decimal]) {
		cut, c := bfloat.DecimalContext{Prec: 38, Mode: bfloat.ToZero}, bfloat.DecimalContext{Mode: bfloat.ToNearestAway}
		for i := range b.z {
			b.z[i] = c.Quantize(cut.Mul(b.x[i], b.x[i+1]), b.places)
		}
	},
	divideStep: func(b *book[bfloat.Decimal]) {
		c := bfloat.DecimalContext{Mode: bfloat.ToZero}
		for i := range b.z {
			b.z[i] = c.DivQuantize(b.x[i], b.x[i+1], 19)
		}
	},
}}
