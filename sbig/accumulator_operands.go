package sbig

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
	a.r.Add(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), true)
}

// MulAcc is [Accumulator.Mul] for the value of b.
func (a *Accumulator[L]) MulAcc(b *Accumulator[L]) {
	a.r.Mul(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()))
}

// QuoAcc is [Accumulator.Quo] for the value of b.
func (a *Accumulator[L]) QuoAcc(b *Accumulator[L]) {
	a.r.Div(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), twos.Truncated)
}

// RemAcc is [Accumulator.Rem] for the value of b.
func (a *Accumulator[L]) RemAcc(b *Accumulator[L]) {
	a.r.Mod(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), twos.Truncated)
}

// DivAcc is [Accumulator.Div] for the value of b.
func (a *Accumulator[L]) DivAcc(b *Accumulator[L]) {
	a.r.Div(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), twos.Euclidean)
}

// ModAcc is [Accumulator.Mod] for the value of b.
func (a *Accumulator[L]) ModAcc(b *Accumulator[L]) {
	a.r.Mod(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), twos.Euclidean)
}

// AddMulAcc is [Accumulator.AddMul] for the value of b, times y.
func (a *Accumulator[L]) AddMulAcc(b *Accumulator[L], y SBig[L]) {
	a.r.AddMul(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), integer.Int(y), false)
}

// SubMulAcc is [Accumulator.SubMul] for the value of b, times y.
func (a *Accumulator[L]) SubMulAcc(b *Accumulator[L], y SBig[L]) {
	a.r.AddMul(integer.WidthOf[L](), b.r.Peek(integer.WidthOf[L]()), integer.Int(y), true)
}

// CmpAcc is [Accumulator.Cmp] for the value of b.
func (a *Accumulator[L]) CmpAcc(b *Accumulator[L]) int {
	return a.r.Peek(integer.WidthOf[L]()).Cmp(b.r.Peek(integer.WidthOf[L]()))
}
