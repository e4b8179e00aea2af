package ubig

import (
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// An Accumulator is an unsigned integer that changes in place, for hot loops. It allocates only to grow. The zero value
// is 0. It must not be copied, or used by two goroutines at once. A method that panics leaves the accumulator as it
// was. To ensure that, it may refuse a result that is within three limbs of MaxBits.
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
func (a *Accumulator[L]) Value() UBig[L] { return UBig[L](a.r.NatValue(integer.WidthOf[L]())) }

// Set sets a = x.
func (a *Accumulator[L]) Set(x UBig[L]) { a.r.Set(integer.WidthOf[L](), integer.Nat(x).Int()) }

// Add sets a = a + x.
func (a *Accumulator[L]) Add(x UBig[L]) { a.r.Add(integer.WidthOf[L](), integer.Nat(x).Int(), false) }

// Sub sets a = a − x. It panics with [ErrNegative] if x > a.
func (a *Accumulator[L]) Sub(x UBig[L]) { a.r.SubUnsigned(integer.WidthOf[L](), integer.Nat(x).Int()) }

// Mul sets a = a·x, in time M(n).
func (a *Accumulator[L]) Mul(x UBig[L]) { a.r.Mul(integer.WidthOf[L](), integer.Nat(x).Int()) }

// AddMul sets a = a + x·y, in time M(n).
func (a *Accumulator[L]) AddMul(x, y UBig[L]) {
	a.r.AddMul(integer.WidthOf[L](), integer.Nat(x).Int(), integer.Nat(y).Int(), false)
}

// SubMul sets a = a − x·y, in time M(n). It panics with [ErrNegative] if x·y > a.
func (a *Accumulator[L]) SubMul(x, y UBig[L]) {
	a.r.SubMulUnsigned(integer.WidthOf[L](), integer.Nat(x).Int(), integer.Nat(y).Int())
}

// Div sets a = ⌊a/x⌋, in time O(M(n)).
// It panics with [ErrDivByZero] if x is 0.
func (a *Accumulator[L]) Div(x UBig[L]) {
	a.r.Div(integer.WidthOf[L](), integer.Nat(x).Int(), twos.Truncated)
}

// Mod sets a = a mod x, in time O(M(n)).
// It panics with [ErrDivByZero] if x is 0.
func (a *Accumulator[L]) Mod(x UBig[L]) {
	a.r.Mod(integer.WidthOf[L](), integer.Nat(x).Int(), twos.Truncated)
}

// AddUint64 sets a = a + x.
func (a *Accumulator[L]) AddUint64(x uint64) {
	a.r.Add(integer.WidthOf[L](), integer.Word(x).Int(), false)
}

// SubUint64 sets a = a − x. It panics with [ErrNegative] if x > a.
func (a *Accumulator[L]) SubUint64(x uint64) {
	a.r.SubUnsigned(integer.WidthOf[L](), integer.Word(x).Int())
}

// MulUint64 sets a = a·x.
func (a *Accumulator[L]) MulUint64(x uint64) { a.r.Mul(integer.WidthOf[L](), integer.Word(x).Int()) }

// DivModUint64 sets a = ⌊a/x⌋ and returns the remainder. It panics with
// [ErrDivByZero] if x is 0.
func (a *Accumulator[L]) DivModUint64(x uint64) (r uint64) {
	return a.r.QuoRemWord(integer.WidthOf[L](), x, false)
}

// Lsh sets a = a·2^n.
func (a *Accumulator[L]) Lsh(n uint) { a.r.Lsh(integer.WidthOf[L](), n) }

// Rsh sets a = ⌊a/2^n⌋.
func (a *Accumulator[L]) Rsh(n uint) { a.r.Rsh(integer.WidthOf[L](), n) }

// Cmp returns −1, 0 or +1 as a is less than, equal to or greater than x.
func (a *Accumulator[L]) Cmp(x UBig[L]) int {
	return a.r.Peek(integer.WidthOf[L]()).Cmp(integer.Nat(x).Int())
}

// IsZero reports whether a is 0.
func (a *Accumulator[L]) IsZero() bool { return a.r.Peek(integer.WidthOf[L]()).IsZero() }

// BitLen returns the number of bits needed to write a.
func (a *Accumulator[L]) BitLen() int { return a.r.Peek(integer.WidthOf[L]()).BitLen() }

// String returns the current value in decimal.
func (a *Accumulator[L]) String() string {
	return integers[L]().Text(a.r.Peek(integer.WidthOf[L]()), 10)
}
