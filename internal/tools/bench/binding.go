package main

import (
	"math"
	"math/big"
	"reflect"
	"slices"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// Reflection finds an operation and builds its arguments, but would take longer than many of the calls. So the timed
// loop is compiled for each signature.

type (
	unsignedAccumulator = ubig.Accumulator[limb.Default]
	signedAccumulator   = sbig.Accumulator[limb.Default]
	divisor             = ubig.Divisor[limb.Default]
	modulus             = ubig.Modulus[limb.Default]
	unsignedFloat       = ufloat.UFloat[limb.Default, ufloat.Base2]
)

// A binder returns the loop that calls f, if that has its signature. `before`, unless nil, comes before each call.
type binder func(f any, args []any, before func()) func(n int)

func bind[F, A, B, C, D any](loop func(f F, a A, b B, c C, d D, before func(), n int)) binder {
	return func(f any, args []any, before func()) func(int) {
		typed, ok := f.(F)
		if !ok {
			return nil
		}
		args = append(args, none{}, none{}, none{})
		a, b, c, d := args[0].(A), args[1].(B), args[2].(C), args[3].(D) //nolint:errcheck // they were made for the parameters of f
		return func(n int) { loop(typed, a, b, c, d, before, n) }
	}
}

type none struct{}

// times is inlined, with its step.
func times(n int, before func(), step func()) {
	for range n {
		if before != nil {
			before()
		}
		step()
	}
}

// These are named for their numbers of arguments and of results.

func f10[A any]() binder {
	return bind(func(f func(A), a A, _, _, _ none, before func(), n int) { times(n, before, func() { f(a) }) })
}

func f11[A, R any]() binder {
	return bind(func(f func(A) R, a A, _, _, _ none, before func(), n int) { times(n, before, func() { f(a) }) })
}

func f12[A, R, S any]() binder {
	return bind(func(f func(A) (R, S), a A, _, _, _ none, before func(), n int) { times(n, before, func() { f(a) }) })
}

func f20[A, B any]() binder {
	return bind(func(f func(A, B), a A, b B, _, _ none, before func(), n int) { times(n, before, func() { f(a, b) }) })
}

func f21[A, B, R any]() binder {
	return bind(func(f func(A, B) R, a A, b B, _, _ none, before func(), n int) { times(n, before, func() { f(a, b) }) })
}

func f22[A, B, R, S any]() binder {
	return bind(func(f func(A, B) (R, S), a A, b B, _, _ none, before func(), n int) {
		times(n, before, func() { f(a, b) })
	})
}

func f23[A, B, R, S, T any]() binder {
	return bind(func(f func(A, B) (R, S, T), a A, b B, _, _ none, before func(), n int) {
		times(n, before, func() { f(a, b) })
	})
}

func f30[A, B, C any]() binder {
	return bind(func(f func(A, B, C), a A, b B, c C, _ none, before func(), n int) {
		times(n, before, func() { f(a, b, c) })
	})
}

func f31[A, B, C, R any]() binder {
	return bind(func(f func(A, B, C) R, a A, b B, c C, _ none, before func(), n int) {
		times(n, before, func() { f(a, b, c) })
	})
}

func f32[A, B, C, R, S any]() binder {
	return bind(func(f func(A, B, C) (R, S), a A, b B, c C, _ none, before func(), n int) {
		times(n, before, func() { f(a, b, c) })
	})
}

func f41[A, B, C, D, R any]() binder {
	return bind(func(f func(A, B, C, D) R, a A, b B, c C, d D, before func(), n int) {
		times(n, before, func() { f(a, b, c, d) })
	})
}

func f42[A, B, C, D, R, S any]() binder {
	return bind(func(f func(A, B, C, D) (R, S), a A, b B, c C, d D, before func(), n int) {
		times(n, before, func() { f(a, b, c, d) })
	})
}

func numberBinders[N any]() []binder {
	return []binder{
		f11[N, N](), f11[N, int](), f11[N, bool](), f11[N, string](), f12[N, float64, bool](), f12[N, float32, bool](),
		f21[N, N, N](), f21[N, N, int](), f21[N, N, bool](), f21[N, int64, N](), f21[N, uint64, N](),
	}
}

func integerBinders[N, Word, Accumulator any]() []binder {
	return append(numberBinders[N](),
		f11[N, uint](), f11[N, []byte](), f11[N, *big.Int](), f11[N, []limb.Default](), f11[N, ubig.Uint](), f12[N, N, N](),
		f22[N, N, N, N](), f22[N, N, N, bool](), f23[N, N, N, N, N](), f31[N, N, N, N](), f31[N, int, uint, N](),
		f21[N, Word, int](), f21[N, Word, Word](), f22[N, Word, N, Word](), f21[N, uint, N](), f21[N, uint, ubig.Uint](),
		f21[N, int, uint](), f21[N, int, string](), f22[string, int, N, error](), f11[*big.Int, N](), f11[[]byte, N](),
		f10[Accumulator](), f11[Accumulator, int](), f11[Accumulator, string](), f20[Accumulator, N](), f20[Accumulator, Accumulator](),
		f20[Accumulator, Word](), f20[Accumulator, uint](), f21[Accumulator, N, int](), f21[Accumulator, Accumulator, int](),
		f21[Accumulator, Word, Word](), f30[Accumulator, N, N](), f30[Accumulator, Accumulator, N]())
}

func floatBinders() []binder {
	type (
		N       = bfloat.Binary
		Context = *bfloat.BinaryContext
	)
	return append(numberBinders[N](),
		f12[N, sbig.Int, error](), f11[N, unsignedFloat](),
		f11[Context, N](), f21[Context, N, N](), f21[Context, N, bfloat.Decimal](), f22[Context, string, N, error](), f21[Context, rat.Rat, N](),
		f31[Context, N, N, N](), f31[Context, N, int, N](), f31[Context, N, int64, N](), f41[Context, N, N, N, N](), f41[Context, N, N, int, N]())
}

func otherBinders() []binder {
	type (
		u    = ubig.Uint
		f    = unsignedFloat
		q    = rat.Rat
		mode = ufloat.Mode
	)
	return []binder{
		f11[uint64, u](), f21[uint64, uint64, u](), f21[*divisor, u, u](), f22[*divisor, u, u, u](), f21[*modulus, u, u](), f31[*modulus, u, u, u](),
		f12[u, u, bool](), f12[u, u, uint64](), f22[u, u, u, uint64](), f32[sbig.Int, sbig.Int, mode, sbig.Int, sbig.Int](),
		f11[q, sbig.Int](), f11[q, []sbig.Int](), f21[q, sbig.Int, q](), f31[q, int, mode, q](), f31[q, int, mode, fixed.Decimal](),
		f21[sbig.Int, sbig.Int, q](), f12[string, q, error](),
		f12[f, u, error](), f32[f, int, mode, f, bool](), f32[f, int64, mode, f, bool](), f42[f, f, int, mode, f, bool](),
	}
}

var binders = slices.Concat(
	integerBinders[ubig.Uint, uint64, *unsignedAccumulator](), integerBinders[sbig.Int, int64, *signedAccumulator](),
	floatBinders(), numberBinders[rat.Rat](), numberBinders[unsignedFloat](), otherBinders(),
)

func decimalDigits(bits int) int { return int(float64(bits) * math.Ln2 / math.Ln10) }

// argument returns v as a value of the type. A float is as long as the numerator, and text has all its digits.
func argument(want reflect.Type, v *big.Rat) any {
	q := rat.FromBig(v)
	n, size := q.Num(), q.Num().BitLen()
	switch reflect.Zero(want).Interface().(type) {
	case ubig.Uint:
		return n.Magnitude()
	case sbig.Int:
		return n
	case rat.Rat:
		return q
	case *big.Int:
		return v.Num()
	case []byte:
		return v.Num().Bytes()
	case *divisor:
		return ubig.NewDivisor(n.Magnitude())
	case *modulus:
		return ubig.NewModulus(n.Magnitude())
	case *unsignedAccumulator:
		var a unsignedAccumulator
		a.Set(n.Magnitude())
		return &a
	case *signedAccumulator:
		var a signedAccumulator
		a.Set(n)
		return &a
	case bfloat.Binary:
		return rat.ToFloat(&bfloat.BinaryContext{Prec: size}, q)
	case unsignedFloat:
		return rat.ToFloat(&bfloat.BinaryContext{Prec: size}, q).Magnitude()
	}
	return reflect.ValueOf(v.Num().Int64()).Convert(want).Interface()
}

// valueOf returns the number in a result, or nil if it is of a kind that the twins do not share.
func valueOf(result any) *big.Rat {
	switch v := result.(type) {
	case ubig.Uint:
		return rat.FromUint(v).Big()
	case sbig.Int:
		return rat.FromInt(v).Big()
	case rat.Rat:
		return v.Big()
	case bfloat.Binary:
		return must(rat.FromFloat(v)).Big()
	case unsignedFloat:
		return must(rat.FromUFloat(v)).Big()
	case *unsignedAccumulator:
		return valueOf(v.Value())
	case *signedAccumulator:
		return valueOf(v.Value())
	case bool:
		return big.NewRat(map[bool]int64{true: 1}[v], 1)
	case int, int64, uint, uint64:
		return big.NewRat(reflect.ValueOf(v).Convert(reflect.TypeFor[int64]()).Int(), 1)
	}
	return nil
}
