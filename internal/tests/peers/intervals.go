package peers

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/peers/peer"
)

// An IntervalFunction may ignore its second operand.
type IntervalFunction func(c *bfloat.BinaryContext, x, y interval.Binary) interval.Binary

// IntervalFunctions returns those that MPFI has too.
func IntervalFunctions() map[string]IntervalFunction {
	one := func(f func(*bfloat.BinaryContext, interval.Binary) interval.Binary) IntervalFunction {
		return func(c *bfloat.BinaryContext, x, _ interval.Binary) interval.Binary { return f(c, x) }
	}
	two := func(f IntervalFunction) IntervalFunction { return f }
	return map[string]IntervalFunction{
		"Add": two(interval.Add), "Sub": two(interval.Sub), "Mul": two(interval.Mul),
		"Div": two(interval.Div), "Hypot": two(interval.Hypot), "Atan2": two(interval.Atan2),
		"Sqr": one(interval.Sqr), "Sqrt": one(interval.Sqrt), "Cbrt": one(interval.Cbrt), "Exp": one(interval.Exp),
		"Exp2": one(interval.Exp2), "Expm1": one(interval.Expm1), "Log": one(interval.Log), "Log2": one(interval.Log2),
		"Log10": one(interval.Log10), "Log1p": one(interval.Log1p), "Sin": one(interval.Sin), "Cos": one(interval.Cos),
		"Tan": one(interval.Tan), "Asin": one(interval.Asin), "Acos": one(interval.Acos), "Atan": one(interval.Atan),
		"Sinh": one(interval.Sinh), "Cosh": one(interval.Cosh), "Tanh": one(interval.Tanh), "Asinh": one(interval.Asinh),
		"Acosh": one(interval.Acosh), "Atanh": one(interval.Atanh),
	}
}

// ToMPFI returns x with ends of prec bits, which must hold them.
func ToMPFI(x interval.Binary, prec int) peer.Interval {
	return peer.Interval{Lo: peer.NewFloat(x.Lo().Text('x', -1), prec), Hi: peer.NewFloat(x.Hi().Text('x', -1), prec)}
}

// FromMPFI returns x, unless an end is NaN or it holds no real number.
func FromMPFI(x peer.Interval) (z interval.Binary, ok bool) {
	err := z.UnmarshalText([]byte("[" + x.Lo.Hex() + "," + x.Hi.Hex() + "]"))
	return z, err == nil
}
