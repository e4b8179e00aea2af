package main

import (
	"github.com/cockroachdb/apd/v3"
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	shop "github.com/shopspring/decimal"
)

// udecimal cuts a product to 19 places first, which rounding ties away survives.
var udecimalKeeper = bookkeeper[udecimal.Decimal]{"udecimal", udecimal.MustParse, udecimal.Decimal.String, map[string]func(*book[udecimal.Decimal]){
	parseStep: func(b *book[udecimal.Decimal]) {
		for i := range b.z {
			b.z[i], _ = udecimal.Parse(b.text[i])
		}
	},
	printStep: func(b *book[udecimal.Decimal]) {
		for i := range b.z {
			b.out[i] = b.x[i].String()
		}
	},
	sumStep: func(b *book[udecimal.Decimal]) {
		var sum udecimal.Decimal
		for i := range b.z {
			sum = sum.Add(b.x[i])
		}
		b.z[0] = sum
	},
	roundStep: func(b *book[udecimal.Decimal]) {
		for i := range b.z {
			b.z[i] = b.x[i].Mul(b.x[i+1]).RoundHAZ(uint8(b.places))
		}
	},
	divideStep: func(b *book[udecimal.Decimal]) {
		for i := range b.z {
			b.z[i], _ = b.x[i].Div(b.x[i+1])
		}
	},
}}

// govaluesDigits is all that govalues/decimal holds, so it sits out the rows that need more.
const govaluesDigits = 19

var govaluesKeeper = bookkeeper[govalues.Decimal]{"govalues", govalues.MustParse, govalues.Decimal.String, map[string]func(*book[govalues.Decimal]){
	parseStep: func(b *book[govalues.Decimal]) {
		for i := range b.z {
			b.z[i], _ = govalues.Parse(b.text[i])
		}
	},
	printStep: func(b *book[govalues.Decimal]) {
		for i := range b.z {
			b.out[i] = b.x[i].String()
		}
	},
	sumStep: func(b *book[govalues.Decimal]) {
		var sum govalues.Decimal
		for i := range b.z {
			sum, _ = sum.Add(b.x[i])
		}
		b.z[0] = sum
	},
	roundStep: func(b *book[govalues.Decimal]) {
		for i := range b.z {
			product, _ := b.x[i].Mul(b.x[i+1])
			b.z[i] = product.Round(b.places)
		}
	},
}}

var apdKeeper = bookkeeper[apd.Decimal]{"apd", func(s string) (z apd.Decimal) { _, _, _ = z.SetString(s); return z }, func(x apd.Decimal) string { return x.String() }, map[string]func(*book[apd.Decimal]){
	parseStep: func(b *book[apd.Decimal]) {
		for i := range b.z {
			_, _, _ = b.z[i].SetString(b.text[i])
		}
	},
	printStep: func(b *book[apd.Decimal]) {
		for i := range b.z {
			b.out[i] = b.x[i].Text('f')
		}
	},
	sumStep: func(b *book[apd.Decimal]) {
		var sum apd.Decimal
		for i := range b.z {
			_, _ = apd.BaseContext.Add(&sum, &sum, &b.x[i])
		}
		b.z[0] = sum
	},
	roundStep: func(b *book[apd.Decimal]) {
		c := apd.BaseContext.WithPrecision(38)
		for i := range b.z {
			_, _ = apd.BaseContext.Mul(&b.z[i], &b.x[i], &b.x[i+1])
			_, _ = c.Quantize(&b.z[i], &b.z[i], -int32(b.places))
		}
	},
	divideStep: func(b *book[apd.Decimal]) {
		c := apd.BaseContext.WithPrecision(21)
		c.Rounding = apd.RoundDown
		for i := range b.z {
			_, _ = c.Quo(&b.z[i], &b.x[i], &b.x[i+1])
			_, _ = c.Quantize(&b.z[i], &b.z[i], -19)
		}
	},
}}

var shopspringKeeper = bookkeeper[shop.Decimal]{"shopspring", shop.RequireFromString, shop.Decimal.String, map[string]func(*book[shop.Decimal]){
	parseStep: func(b *book[shop.Decimal]) {
		for i := range b.z {
			b.z[i], _ = shop.NewFromString(b.text[i])
		}
	},
	printStep: func(b *book[shop.Decimal]) {
		for i := range b.z {
			b.out[i] = b.x[i].String()
		}
	},
	sumStep: func(b *book[shop.Decimal]) {
		var sum shop.Decimal
		for i := range b.z {
			sum = sum.Add(b.x[i])
		}
		b.z[0] = sum
	},
	roundStep: func(b *book[shop.Decimal]) {
		for i := range b.z {
			b.z[i] = b.x[i].Mul(b.x[i+1]).Round(int32(b.places))
		}
	},
	divideStep: func(b *book[shop.Decimal]) {
		for i := range b.z {
			b.z[i], _ = b.x[i].QuoRem(b.x[i+1], 19)
		}
	},
}}
