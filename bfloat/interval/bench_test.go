package interval_test

import (
	"fmt"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
)

func BenchmarkArithmetic(b *testing.B) {
	for _, prec := range []int{53, 113, 256, 1024} {
		c := &bfloat.BinaryContext{Prec: prec}
		x, y := interval.Pi(c), interval.Neg(interval.E(c))
		for _, op := range []struct {
			name string
			step func()
		}{
			{"Add", func() { interval.Add(c, x, y) }},
			{"Mul", func() { interval.Mul(c, x, y) }},
			{"Sqr", func() { interval.Sqr(c, y) }},
			{"Div", func() { interval.Div(c, x, y) }},
			{"Sqrt", func() { interval.Sqrt(c, x) }},
		} {
			b.Run(fmt.Sprint(op.name, "/", prec), func(b *testing.B) {
				for b.Loop() {
					op.step()
				}
			})
		}
	}
}
