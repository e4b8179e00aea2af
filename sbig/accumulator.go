package sbig

import (
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// An Accumulator is a signed integer that changes in place, for hot loops. It allocates only to grow. The zero value is
// 0. It must not be copied, or used by two goroutines at once. A method that panics leaves the accumulator as it was.
// To ensure that, it may refuse a result that is within three limbs of MaxBits.
//
// The methods whose names end in Acc take another accumulator as an operand, and do not copy it. That operand may be
// the receiver itself.
type Accumulator[L limb.Type] struct {
	_ integer.NoCopy
	contents[L]
}

// The contents have the marshallers, which take a copy.
type contents[L limb.Type] struct{ r integer.Register }

// Value returns the current value, which later changes do not affect.
func (a *Accumulator[L]) Value() SBig[L] { return SBig[L](a.r.Value(integer.WidthOf[L]())) }

// Set sets a = x.
func (a *Accumulator[L]) Set(x SBig[L]) { a.r.Set(integer.WidthOf[L](), integer.Int(x)) }

// Add sets a = a + x.
func (a *Accumulator[L]) Add(x SBig[L]) { a.r.Add(integer.WidthOf[L](), integer.Int(x), false) }

// Sub sets a = a − x.
func (a *Accumulator[L]) Sub(x SBig[L]) { a.r.Add(integer.WidthOf[L](), integer.Int(x), true) }

// Mul sets a = a·x, in time M(n).
func (a *Accumulator[L]) Mul(x SBig[L]) { a.r.Mul(integer.WidthOf[L](), integer.Int(x)) }

// AddMul sets a = a + x·y, in time M(n).
func (a *Accumulator[L]) AddMul(x, y SBig[L]) {
	a.r.AddMul(integer.WidthOf[L](), integer.Int(x), integer.Int(y), false)
}

// SubMul sets a = a − x·y, in time M(n).
func (a *Accumulator[L]) SubMul(x, y SBig[L]) {
	a.r.AddMul(integer.WidthOf[L](), integer.Int(x), integer.Int(y), true)
}

// Quo sets a = a/x, truncated towards zero, in time O(M(n)).
// It panics with [ubig.ErrDivByZero] if x is 0.
func (a *Accumulator[L]) Quo(x SBig[L]) {
	a.r.Div(integer.WidthOf[L](), integer.Int(x), twos.Truncated)
}

// Rem sets a to the remainder of [Accumulator.Quo], in time O(M(n)).
// It panics with [ubig.ErrDivByZero] if x is 0.
func (a *Accumulator[L]) Rem(x SBig[L]) {
	a.r.Mod(integer.WidthOf[L](), integer.Int(x), twos.Truncated)
}

// Div sets a to the Euclidean quotient of a by x, in time O(M(n)).
// It panics with [ubig.ErrDivByZero] if x is 0.
func (a *Accumulator[L]) Div(x SBig[L]) {
	a.r.Div(integer.WidthOf[L](), integer.Int(x), twos.Euclidean)
}

// Mod sets a = a mod x, which is never negative, in time O(M(n)).
// It panics with [ubig.ErrDivByZero] if x is 0.
func (a *Accumulator[L]) Mod(x SBig[L]) {
	a.r.Mod(integer.WidthOf[L](), integer.Int(x), twos.Euclidean)
}

// AddInt64 sets a = a + x.
func (a *Accumulator[L]) AddInt64(x int64) {
	a.r.Add(integer.WidthOf[L](), integer.SignedWord(x), false)
}

// SubInt64 sets a = a − x.
func (a *Accumulator[L]) SubInt64(x int64) {
	a.r.Add(integer.WidthOf[L](), integer.SignedWord(x), true)
}

// MulInt64 sets a = a·x.
func (a *Accumulator[L]) MulInt64(x int64) { a.r.Mul(integer.WidthOf[L](), integer.SignedWord(x)) }

// QuoRemInt64 sets a = a/x, truncated towards zero, and returns the remainder,
// which has the sign that a had. It panics with [ubig.ErrDivByZero] if x is 0.
func (a *Accumulator[L]) QuoRemInt64(x int64) (r int64) {
	return int64(a.r.QuoRemWord(integer.WidthOf[L](), integer.Abs(x), x < 0))
}

// Neg sets a = −a.
func (a *Accumulator[L]) Neg() { a.r.Neg(integer.WidthOf[L]()) }

// Lsh sets a = a·2^n.
func (a *Accumulator[L]) Lsh(n uint) { a.r.Lsh(integer.WidthOf[L](), n) }

// Rsh sets a = ⌊a/2^n⌋.
func (a *Accumulator[L]) Rsh(n uint) { a.r.Rsh(integer.WidthOf[L](), n) }

// Cmp returns −1, 0 or +1 as a is less than, equal to or greater than x.
func (a *Accumulator[L]) Cmp(x SBig[L]) int {
	return a.r.Peek(integer.WidthOf[L]()).Cmp(integer.Int(x))
}

// IsZero reports whether a is 0.
func (a *Accumulator[L]) IsZero() bool { return a.r.Peek(integer.WidthOf[L]()).IsZero() }

// Sign returns −1, 0 or +1 as a is negative, zero or positive.
func (a *Accumulator[L]) Sign() int { return a.r.Peek(integer.WidthOf[L]()).Sign() }

// BitLen returns the number of bits needed to write |a|.
func (a *Accumulator[L]) BitLen() int { return a.r.Peek(integer.WidthOf[L]()).BitLen() }

// String returns the current value in decimal.
func (a *Accumulator[L]) String() string {
	return integers[L]().Text(a.r.Peek(integer.WidthOf[L]()), 10)
}
