package sbig

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ufloat"
)

// QuoRem returns x/y truncated towards zero, and the remainder, which has the sign
// of x: Go's own / and %. Like every division here it takes time O(M(n)), and
// panics with [ubig.ErrDivByZero] if y is 0.
func (x SBig[L]) QuoRem(y SBig[L]) (q, r SBig[L]) {
	quotient, rest := integers[L]().DivMod(integer.Int(x), integer.Int(y), twos.Truncated)
	return SBig[L](quotient), SBig[L](rest)
}

// DivMod returns the Euclidean quotient and remainder: 0 ≤ r < |y|.
func (x SBig[L]) DivMod(y SBig[L]) (q, r SBig[L]) {
	quotient, rest := integers[L]().DivMod(integer.Int(x), integer.Int(y), twos.Euclidean)
	return SBig[L](quotient), SBig[L](rest)
}

// FloorDivMod returns ⌊x/y⌋ and the remainder, which has the sign of y.
func (x SBig[L]) FloorDivMod(y SBig[L]) (q, r SBig[L]) {
	quotient, rest := integers[L]().DivMod(integer.Int(x), integer.Int(y), twos.Floored)
	return SBig[L](quotient), SBig[L](rest)
}

// Quo returns the quotient of [SBig.QuoRem], in less time than that method takes.
func (x SBig[L]) Quo(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Div(integer.Int(x), integer.Int(y), twos.Truncated))
}

// Div returns the quotient of [SBig.DivMod], in less time than that method takes.
func (x SBig[L]) Div(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Div(integer.Int(x), integer.Int(y), twos.Euclidean))
}

// FloorDiv returns the quotient of [SBig.FloorDivMod], in less time than that method takes.
func (x SBig[L]) FloorDiv(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Div(integer.Int(x), integer.Int(y), twos.Floored))
}

// Rem returns the remainder of [SBig.QuoRem].
func (x SBig[L]) Rem(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Mod(integer.Int(x), integer.Int(y), twos.Truncated))
}

// Mod returns the remainder of [SBig.DivMod].
func (x SBig[L]) Mod(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Mod(integer.Int(x), integer.Int(y), twos.Euclidean))
}

// FloorMod returns the remainder of [SBig.FloorDivMod].
func (x SBig[L]) FloorMod(y SBig[L]) SBig[L] {
	return SBig[L](integers[L]().Mod(integer.Int(x), integer.Int(y), twos.Floored))
}

// QuoRemInt64 is [SBig.QuoRem] for a machine word.
func (x SBig[L]) QuoRemInt64(y int64) (q SBig[L], r int64) {
	quotient, r := integers[L]().DivModWord(integer.Int(x), y, twos.Truncated)
	return SBig[L](quotient), r
}

// DivModInt64 is [SBig.DivMod] for a machine word.
func (x SBig[L]) DivModInt64(y int64) (q SBig[L], r int64) {
	quotient, r := integers[L]().DivModWord(integer.Int(x), y, twos.Euclidean)
	return SBig[L](quotient), r
}

// ModInt64 is [SBig.Mod] for a machine word.
func (x SBig[L]) ModInt64(y int64) int64 { return integers[L]().ModWord(integer.Int(x), y) }

// DivRound returns x/y rounded to a whole number in any mode, and the remainder x − q·y. It panics with [ubig.ErrDomain] for an unknown mode.
func DivRound[L limb.Type](x, y SBig[L], mode ufloat.Mode) (q, r SBig[L]) {
	quotient, rest := integers[L]().DivRound(integer.Int(x), integer.Int(y), binfloat.Mode(mode))
	return SBig[L](quotient), SBig[L](rest)
}
