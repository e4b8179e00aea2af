package sbig

import (
	"math"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// QuoRem returns x/y truncated towards zero, and the remainder, which has the sign
// of x: Go's own / and %. Like every division here it takes time O(M(n)), and
// panics with [ubig.ErrDivByZero] if y is 0.
func (x SBig[L]) QuoRem(y SBig[L]) (q, r SBig[L]) { return x.divide(y, twos.Truncated) }

// DivMod returns the Euclidean quotient and remainder: 0 ≤ r < |y|.
func (x SBig[L]) DivMod(y SBig[L]) (q, r SBig[L]) { return x.divide(y, twos.Euclidean) }

// FloorDivMod returns ⌊x/y⌋ and the remainder, which has the sign of y.
func (x SBig[L]) FloorDivMod(y SBig[L]) (q, r SBig[L]) { return x.divide(y, twos.Floored) }

// Quo returns the quotient of [SBig.QuoRem], faster.
func (x SBig[L]) Quo(y SBig[L]) SBig[L] { return x.quotient(y, twos.Truncated) }

// Div returns the quotient of [SBig.DivMod], faster.
func (x SBig[L]) Div(y SBig[L]) SBig[L] { return x.quotient(y, twos.Euclidean) }

// FloorDiv returns the quotient of [SBig.FloorDivMod], faster.
func (x SBig[L]) FloorDiv(y SBig[L]) SBig[L] { return x.quotient(y, twos.Floored) }

// Rem returns the remainder of [SBig.QuoRem].
func (x SBig[L]) Rem(y SBig[L]) SBig[L] { return x.remainder(y, twos.Truncated) }

// Mod returns the remainder of [SBig.DivMod].
func (x SBig[L]) Mod(y SBig[L]) SBig[L] { return x.remainder(y, twos.Euclidean) }

// FloorMod returns the remainder of [SBig.FloorDivMod].
func (x SBig[L]) FloorMod(y SBig[L]) SBig[L] { return x.remainder(y, twos.Floored) }

// QuoRemInt64 is [SBig.QuoRem] for a machine word.
func (x SBig[L]) QuoRemInt64(y int64) (q SBig[L], r int64) {
	q, rest := x.QuoRem(word[L](y))
	r, _ = rest.Int64()
	return q, r
}

// DivModInt64 is [SBig.DivMod] for a machine word.
func (x SBig[L]) DivModInt64(y int64) (q SBig[L], r int64) {
	q, rest := x.DivMod(word[L](y))
	r, _ = rest.Int64()
	return q, r
}

// ModInt64 is [SBig.Mod] for a machine word.
func (x SBig[L]) ModInt64(y int64) int64 {
	var buf rep.Buffer
	v := x.view(&buf)
	if _, small := x.small(); small || y == 0 || limb.Bits[L]() < 64 {
		r, _ := x.Mod(word[L](y)).Int64()
		return r
	}
	// A negative x is its limbs less 2^64 to the power of their number.
	m := rep.Abs(y)
	r := nat.ModWord(vec.Words(v.Limbs), m)
	if v.Fill != 0 {
		r += m - nat.ModExp64(2, 64*uint64(len(v.Limbs)), m)
	}
	return int64(r % m)
}

func (x SBig[L]) divide(y SBig[L], rounding twos.Rounding) (q, r SBig[L]) {
	if y.IsZero() {
		panic(fault.ErrDivByZero)
	}
	if a, b, ok := bothSmall(x, y); ok && (a != math.MinInt64 || b != -1) {
		quotient, rest := a/b, a%b
		if rest != 0 && rounding.AwayFromZero(a < 0, b < 0) {
			step := (a^b)>>63 | 1
			quotient, rest = quotient+step, rest-step*b
		}
		return word[L](quotient), word[L](rest)
	}
	var xBuf, yBuf rep.Buffer
	quotient, rest := twos.DivMod(x.view(&xBuf), y.view(&yBuf), rounding)
	return own(quotient), own(rest)
}

func (x SBig[L]) quotient(y SBig[L], rounding twos.Rounding) SBig[L] {
	if _, ok := y.small(); ok {
		q, _ := x.divide(y, rounding)
		return q
	}
	var xBuf, yBuf rep.Buffer
	return own(twos.Div(x.view(&xBuf), y.view(&yBuf), rounding))
}

func (x SBig[L]) remainder(y SBig[L], rounding twos.Rounding) SBig[L] {
	if _, _, ok := bothSmall(x, y); ok || y.IsZero() {
		_, r := x.divide(y, rounding)
		return r
	}
	var xBuf, yBuf rep.Buffer
	return own(twos.Mod(x.view(&xBuf), y.view(&yBuf), rounding))
}
