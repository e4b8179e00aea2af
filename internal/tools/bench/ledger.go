package main

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/quagmt/udecimal"

	"github.com/bignum/bignum/bfloat"
)

const udecimalName = "udecimal"

// A book holds the same random amounts in each library, and each library's results.
type book struct {
	places    int
	text, out []string
	x, z      []bfloat.Decimal
	ux, uz    []udecimal.Decimal
}

// newBook draws amounts with the given digits before and after the point. A quarter are negative.
func newBook(whole, places int) *book {
	b, random := &book{places: places}, rand.New(rand.NewPCG(uint64(whole), uint64(places)))
	for range programOperands + 1 {
		text := []byte(strings.Repeat("-", random.IntN(4)/3) + fmt.Sprint(1+random.IntN(9)))
		for i := 1; i < whole+places; i++ {
			if i == whole {
				text = append(text, '.')
			}
			text = append(text, '0'+byte(random.IntN(10)))
		}
		b.text = append(b.text, string(text))
	}
	b.x, b.ux = mapped(b.text, parseDecimal), mapped(b.text, udecimal.MustParse)
	b.z, b.uz, b.out = make([]bfloat.Decimal, programOperands), make([]udecimal.Decimal, programOperands), make([]string, programOperands)
	return b
}

// results gives the values of what the last step left, since udecimal prints no trailing zeros.
func results[N fmt.Stringer](b *book, z []N) func() string {
	return func() string {
		texts := mapped(z, N.String)
		if b.out[0] != "" {
			texts = b.out
		}
		return fmt.Sprint(mapped(texts, func(s string) bfloat.Decimal { return parseDecimal(s).Reduce() }))
	}
}

// A ledgerStep goes through a book once in each library.
type ledgerStep struct {
	name           string
	ours, udecimal func(b *book)
}

var ledgerSteps = []ledgerStep{
	{"Parse", func(b *book) {
		for i := range b.z {
			b.z[i], _ = bfloat.ParseDecimal(b.text[i])
		}
	}, func(b *book) {
		for i := range b.uz {
			b.uz[i], _ = udecimal.Parse(b.text[i])
		}
	}},
	{"Print", func(b *book) {
		for i := range b.out {
			b.out[i] = b.x[i].String()
		}
	}, func(b *book) {
		for i := range b.out {
			b.out[i] = b.ux[i].String()
		}
	}},
	{"Sum", func(b *book) {
		var sum bfloat.Decimal
		for _, x := range b.x[:programOperands] {
			sum = sum.Add(x)
		}
		b.z[0] = sum
	}, func(b *book) {
		var sum udecimal.Decimal
		for _, x := range b.ux[:programOperands] {
			sum = sum.Add(x)
		}
		b.uz[0] = sum
	}},
	{"Multiply and round", func(b *book) {
		c := bfloat.DecimalContext{Mode: bfloat.ToNearestAway}
		for i := range b.z {
			b.z[i] = c.Quantize(b.x[i].Mul(b.x[i+1]), b.places)
		}
	}, multiplyAndRound},
	{"Multiply to 38 digits, and round", func(b *book) {
		cut, c := bfloat.DecimalContext{Prec: 38, Mode: bfloat.ToZero}, bfloat.DecimalContext{Mode: bfloat.ToNearestAway}
		for i := range b.z {
			b.z[i] = c.Quantize(cut.Mul(b.x[i], b.x[i+1]), b.places)
		}
	}, multiplyAndRound},
	{"Divide to 19 places", func(b *book) {
		c := bfloat.DecimalContext{Mode: bfloat.ToZero}
		for i := range b.z {
			b.z[i] = c.DivQuantize(b.x[i], b.x[i+1], 19)
		}
	}, func(b *book) {
		for i := range b.uz {
			b.uz[i], _ = b.ux[i].Div(b.ux[i+1])
		}
	}},
}

// multiplyAndRound takes ties away from zero. udecimal cuts a product to 19 places first, which
// that mode survives.
func multiplyAndRound(b *book) {
	for i := range b.uz {
		b.uz[i] = b.ux[i].Mul(b.ux[i+1]).RoundHAZ(uint8(b.places))
	}
}

func ledger() table {
	var rows []row
	for _, shape := range [][2]int{{6, 2}, {6, 8}, {9, 18}} {
		for _, step := range ledgerSteps {
			rows = append(rows, row{step.name, fmt.Sprintf("%d.%d digits", shape[0], shape[1]), 0, func() []contender {
				b, peer := newBook(shape[0], shape[1]), newBook(shape[0], shape[1])
				return []contender{
					{ours, repeat(func() { step.ours(b) }), results(b, b.z), 0},
					{udecimalName, repeat(func() { step.udecimal(peer) }), results(peer, peer.uz), 0.8},
				}
			}})
		}
	}
	return table{"ledger", rows}
}
