package bfloat_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestWatch(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	c, reports := bfloat.BinaryContext{Prec: 2_000_000}, 0
	c.Watch(ctx, func(stage string, done float64) {
		if reports++; stage == "" || done < 0 || done > 1 {
			t.Errorf("progress %q, %v", stage, done)
		}
		if reports == 3 {
			cancel()
		}
	})
	testkit.Equal(t, "cancelled", fmt.Sprint(c.Pi(), c.Exp(bfloat.NewBinary(1, 0)), c.Flags, reports), "NaN NaN Invalid 3")
	testkit.Is(t, "Err", c.Err(), context.Canceled)
	testkit.Equal(t, "afterwards", bfloat.Binary64().Pi().String(), "3.141592653589793")
}

// watchedCalls holds a call of everything that Watch covers.
func watchedCalls(c *bfloat.DecimalContext, x bfloat.Decimal) map[string]func() bfloat.Decimal {
	calls := map[string]func() bfloat.Decimal{
		"Pow": func() bfloat.Decimal { return c.Pow(x, x) }, "Hypot": func() bfloat.Decimal { return c.Hypot(x, x) },
		"Atan2": func() bfloat.Decimal { return c.Atan2(x, x.Scale(1)) }, "Cbrt": func() bfloat.Decimal { return c.Cbrt(x) },
		"short Root": func() bfloat.Decimal { return c.Root(x, 4) }, "long Root": func() bfloat.Decimal { return c.Root(x, -7) },
		"short PowInt": func() bfloat.Decimal { return c.PowInt(x, -3) }, "long PowInt": func() bfloat.Decimal { return c.PowInt(x, 1e15) },
	}
	for name, f := range unaryFunctions(c) {
		calls[name] = func() bfloat.Decimal { return f(x) }
	}
	return calls
}

func TestNothingWatchedStartsOnceCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, prec := range []int{0, 9, bfloat.MaxPrec} {
		c := &bfloat.DecimalContext{Prec: prec}
		c.Watch(ctx, nil)
		for _, x := range []int64{0, 1, 7, 8} {
			calls := watchedCalls(c, bfloat.NewDecimal(x, 0))
			calls["Pi"], calls["E"], calls["Ln2"] = c.Pi, c.E, c.Ln2
			for name, call := range calls {
				c.Flags = 0
				testkit.Equal(t, name, fmt.Sprint(call(), c.Flags), "NaN Invalid")
				testkit.Is(t, name, c.Err(), context.Canceled)
			}
		}
		testkit.Equal(t, "arithmetic goes on", c.Sqrt(bfloat.NewDecimal(49, 0)).String(), "7")
	}
}

func TestEverythingWatchedStopsMidway(t *testing.T) {
	c := &bfloat.DecimalContext{Prec: 20_000}
	for name, call := range watchedCalls(c, bfloat.NewDecimal(7, -1)) {
		if name == "Acosh" {
			call = func() bfloat.Decimal { return c.Acosh(bfloat.NewDecimal(7, 0)) }
		}
		ctx, cancel := context.WithCancel(t.Context())
		reports := 0
		c.Flags = 0
		c.Watch(ctx, func(string, float64) { reports++; cancel() })
		testkit.Equal(t, name, fmt.Sprint(call(), c.Flags, reports), "NaN Invalid 1")
		testkit.Is(t, name, c.Err(), context.Canceled)
		cancel()
	}
}
