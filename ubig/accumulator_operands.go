package ubig

import (
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/core/integer"
)

// SetAcc is [Accumulator.Set] for the value of b.
func (a *Accumulator[L]) SetAcc(b *Accumulator[L]) {
	a.r.Set(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()))
}

// AddAcc is [Accumulator.Add] for the value of b.
func (a *Accumulator[L]) AddAcc(b *Accumulator[L]) {
	a.r.Add(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), false)
}

// SubAcc is [Accumulator.Sub] for the value of b.
func (a *Accumulator[L]) SubAcc(b *Accumulator[L]) {
	a.r.SubUnsigned(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()))
}

// MulAcc is [Accumulator.Mul] for the value of b.
func (a *Accumulator[L]) MulAcc(b *Accumulator[L]) {
	a.r.Mul(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()))
}

// DivAcc is [Accumulator.Div] for the value of b.
func (a *Accumulator[L]) DivAcc(b *Accumulator[L]) {
	a.r.Div(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), twos.Truncated)
}

// ModAcc is [Accumulator.Mod] for the value of b.
func (a *Accumulator[L]) ModAcc(b *Accumulator[L]) {
	a.r.Mod(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), twos.Truncated)
}

// AddMulAcc is [Accumulator.AddMul] for the value of b, times y.
func (a *Accumulator[L]) AddMulAcc(b *Accumulator[L], y UBig[L]) {
	a.r.AddMul(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), integer.Nat(y).Int(), false)
}

// SubMulAcc is [Accumulator.SubMul] for the value of b, times y.
func (a *Accumulator[L]) SubMulAcc(b *Accumulator[L], y UBig[L]) {
	a.r.SubMulUnsigned(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), integer.Nat(y).Int())
}

// CmpAcc is [Accumulator.Cmp] for the value of b.
func (a *Accumulator[L]) CmpAcc(b *Accumulator[L]) int {
	return a.r.Peek(integer.WidthOf[L]()).Cmp(b.r.Peek(integer.WidthOf[L]()))
}
