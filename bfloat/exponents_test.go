package bfloat_test

import (
	"encoding"
	"fmt"
	"reflect"
	"runtime/metrics"
	"slices"
	"strings"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Every method may allocate a little, and a few times the length of its result, and no more,
// whatever the exponents.
func TestWorkFollowsLengths(t *testing.T) {
	testkit.SkipAllocationCounts(t)
	// The nearest exponents are the least for which an angle is not reduced.
	t.Run("binary", func(t *testing.T) { sweepExponents[base2](t, 4_000_001) })
	t.Run("decimal", func(t *testing.T) { sweepExponents[base10](t, 1_000_001) })
}

func sweepExponents[B ufloat.Base](t *testing.T, nearest int64) {
	whole := bfloat.From[limb.Default, B, int]
	for _, exp := range []int64{nearest, -nearest, 1e9, -1e9, 1e17, -1e17} {
		for _, huge := range []bfloat.BFloat[limb.Default, B]{whole(0).Scale(exp), whole(1).Scale(exp)} {
			floats := []bfloat.BFloat[limb.Default, B]{huge, whole(0), whole(3)}
			pools := []any{
				floats, []ufloat.UFloat[limb.Default, B]{huge.Magnitude(), whole(0).Magnitude(), whole(3).Magnitude()},
				[]*bfloat.Context[limb.Default, B]{{}, {Prec: 20}}, []string{huge.String()},
				[]int{2}, []int64{-3, 2}, []uint{0}, []uint64{3}, []byte("efgx"), []bfloat.Mode{bfloat.AwayFromZero},
			}
			for _, receiver := range pools[:3] {
				for method := range reflect.TypeOf(receiver).Elem().Methods() {
					sweepMethod(t, method, pools)
				}
			}
			if t.Failed() {
				t.Fatalf("with the operand %v", huge)
			}
		}
	}
	var exact bfloat.Context[limb.Default, B]
	checkWork(t, "PowInt", reflect.ValueOf(exact.PowInt), []reflect.Value{reflect.ValueOf(whole(3)), reflect.ValueOf(-5 * nearest)})
}

// sweepMethod calls a method with every choice from the pools, which are slices, where just one
// operand has the huge exponent or all do.
func sweepMethod(t *testing.T, method reflect.Method, pools []any) {
	choices := [][]reflect.Value{nil}
	for parameter := range method.Type.Ins() {
		i := slices.IndexFunc(pools, func(pool any) bool { return reflect.TypeOf(pool).Elem() == parameter })
		if i < 0 {
			testkit.Equal(t, method.Name+" is left out", slices.Contains([]string{"AppendBinary", "AppendText", "Format", "Watch"}, method.Name), true)
			return
		}
		var longer [][]reflect.Value
		for _, v := range reflect.ValueOf(pools[i]).Seq2() {
			for _, start := range choices {
				longer = append(longer, append(slices.Clip(start), v))
			}
		}
		choices = longer
	}
	for _, arguments := range choices {
		checkWork(t, method.Name, method.Func, arguments)
	}
}

func checkWork(t *testing.T, name string, f reflect.Value, arguments []reflect.Value) {
	var results []reflect.Value
	call := func() {
		defer func() {
			if failure := recover(); failure != nil && !strings.HasPrefix(fmt.Sprint(failure), "bignum: ") {
				t.Errorf("%s%v: %v", name, arguments, failure)
			}
		}()
		results = f.Call(arguments)
	}
	used, length := bytesAllocated(call), 0
	for _, result := range results {
		switch v := result.Interface().(type) {
		case encoding.BinaryMarshaler:
			length += len(testkit.Must(v.MarshalBinary()))
		case string:
			length += len(v)
		}
	}
	// A second call has the caches and pools that the first filled.
	if limit := uint64(200_000 + 50*length); used > limit && bytesAllocated(call) > limit {
		t.Errorf("%s%v allocated %d bytes for a result of %d", name, arguments, used, length)
	}
}

// bytesAllocated is exact for large objects, and up to a span for each small size late.
func bytesAllocated(f func()) uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(sample)
	before := sample[0].Value.Uint64()
	f()
	metrics.Read(sample)
	return sample[0].Value.Uint64() - before
}

// Each limit of docs/limits.md on what an exponent may stand for, by each route.
func TestLimitsHoldByEveryRoute(t *testing.T) {
	second := func(_ any, err error) error { return err }
	inContext := func(c interface{ Err() error }, _ any) error { return c.Err() }
	text := map[string]func(s string) error{
		"integer text":  func(s string) error { return new(sbig.Int).UnmarshalText([]byte(s)) },
		"integer JSON":  func(s string) error { return new(ubig.Uint).UnmarshalJSON([]byte(s)) },
		"integer SQL":   func(s string) error { return new(ubig.Uint).Scan(s) },
		"integer TOML":  func(s string) error { return new(ubig.Uint).UnmarshalTOML(s) },
		"Parse":         func(s string) error { return second(bfloat.ParseBinary(s)) },
		"ufloat.Parse":  func(s string) error { return second(ufloat.Parse[limb.Default, base2](s)) },
		"literal.Float": func(s string) error { return second(literal.Float[limb.Default, base2](s)) },
		"fmt":           func(s string) error { return second(fmt.Sscan(s, new(bfloat.Binary).FmtScanner())) },
		"Context.Parse": func(s string) error { c := new(bfloat.BinaryContext); return inContext(c, testkit.Must(c.Parse(s))) },
		"literal.Round": func(s string) error {
			c := new(bfloat.BinaryContext)
			return inContext(c, testkit.Must(literal.Round(c, s)))
		},
	}
	for route, read := range text {
		testkit.Equal(t, route+" past the limit", read("1e1000001") != nil, true)
		if !limb.Debug {
			testkit.Is(t, route+" at the limit", read("1e1000000"), nil)
		}
	}

	// In base 2 the digits are bits.
	one := bfloat.NewBinary(1, 0)
	gaps := map[string]func(n int64) error{
		"Int":  func(n int64) error { return second(one.Scale(n).Int()) },
		"Uint": func(n int64) error { return second(one.Scale(n).Magnitude().Uint()) },
		"Add":  func(n int64) error { c := new(bfloat.BinaryContext); return inContext(c, c.Add(one.Scale(n+1), one)) },
		"FMA": func(n int64) error {
			c := new(bfloat.BinaryContext)
			return inContext(c, c.FMA(one, one, one.Scale(-n-1)))
		},
		"Quantize": func(n int64) error { c := new(bfloat.BinaryContext); return inContext(c, c.Quantize(one, int(n))) },
	}
	for route, add := range gaps {
		testkit.Is(t, route+" at the limit", add(10_000_000), nil)
		testkit.Equal(t, route+" past the limit", add(10_000_001) != nil, true)
	}
	testkit.Is(t, "%f", second(bfloat.NewDecimal(1, 10_000_002).TextMode('f', 0, bfloat.ToZero)), ubig.ErrTooLarge)
	testkit.Is(t, "Value", second(one.Scale(-10_000_002).Value()), ubig.ErrTooLarge)
	testkit.Is(t, "ConvertExact", second(ufloat.ConvertExact[base2](bfloat.NewDecimal(1, 10_000_001).Magnitude())), ubig.ErrTooLarge)
}
