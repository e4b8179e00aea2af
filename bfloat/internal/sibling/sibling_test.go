package sibling

import (
	"context"
	"fmt"
	"reflect"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/approx/ziv"
	"github.com/bignum/bignum/internal/core/rounding"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// layout names the fields of a struct with their places, and with the type of each that is itself a struct.
func layout[V any]() (fields []string) {
	for f := range reflect.TypeFor[V]().Fields() {
		kind := f.Type.Kind().String()
		if f.Type.Kind() == reflect.Struct {
			kind = f.Type.String()
		}
		fields = append(fields, fmt.Sprint(f.Name, " ", kind, " at ", f.Offset))
	}
	return fields
}

func TestShellsHaveTheLayoutOfTheirCores(t *testing.T) {
	testkit.Equal(t, "Context", layout[bfloat.DecimalContext](), layout[rounding.Settings]())
	testkit.Equal(t, "BFloat", layout[bfloat.Binary](), layout[struct{ v scaled.Float }]())
	testkit.Equal(t, "flags",
		[]bfloat.Flags{bfloat.Inexact, bfloat.Overflow, bfloat.Underflow, bfloat.DivByZero, bfloat.Invalid},
		[]bfloat.Flags{bfloat.Flags(rounding.Inexact), bfloat.Flags(rounding.Overflow), bfloat.Flags(rounding.Underflow), bfloat.Flags(rounding.DivByZero), bfloat.Flags(rounding.Invalid)})
}

// timesPi is a function as a sibling writes one, for a finite x other than zero.
func timesPi[L limb.Type, B ufloat.Base](context *bfloat.Context[L, B], x bfloat.BFloat[L, B]) bfloat.BFloat[L, B] {
	c, v := Evaluator(context), Number(x)
	if c.Rejects("timesPi", v.Form()) {
		return Float[L, B](scaled.NaN())
	}
	return Float[L, B](c.Approximate("timesPi", ziv.FormulaBits, func(a *ball.Arithmetic) *ball.Ball {
		return a.Mul(a.Pi(), c.Enclose(a, v))
	}))
}

func TestAFormulaRoundsThroughAContext(t *testing.T) {
	decimal := &bfloat.DecimalContext{Prec: 10, Mode: bfloat.ToZero}
	testkit.Equal(t, "decimal", timesPi(decimal, bfloat.NewDecimal(-1, 2)).String(), "-314.1592653")
	testkit.Equal(t, "its flags", decimal.Flags, bfloat.Inexact)

	half := bfloat.Binary16()
	testkit.Equal(t, "binary", timesPi(half, bfloat.NewBinary(1, 0)).String(), "3.140625")
	testkit.Equal(t, "overflow", timesPi(half, bfloat.NewBinary(1, 15)).IsInf(), true)
	testkit.Equal(t, "its error", half.Err().Error(), "bignum: timesPi: overflow")

	ended, cancel := context.WithCancel(t.Context())
	cancel()
	decimal.Watch(ended, nil)
	timesPi(decimal, bfloat.NewDecimal(1, 0))
	testkit.Is(t, "watch", decimal.Err(), context.Canceled)
}
