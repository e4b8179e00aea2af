package sbig

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/limb"
)

// An Accumulator is a signed integer that changes in place, for hot loops. It
// allocates only to grow. The zero value is 0. It must not be copied, or used by
// two goroutines at once. A method that panics leaves it as it was; to that end
// it may refuse a result within three limbs of MaxBits.
type Accumulator[L limb.Type] struct {
	_ twos.NoCopy
	r twos.Register[L]
}

// Value returns the current value, which later changes do not affect.
func (a *Accumulator[L]) Value() SBig[L] { return SBig[L](rep.CopySigned(a.r.Int)) }

// Set sets a = x.
func (a *Accumulator[L]) Set(x SBig[L]) {
	var buf rep.Buffer
	a.r.Set(x.view(&buf))
}

// Add sets a = a + x.
func (a *Accumulator[L]) Add(x SBig[L]) {
	var buf rep.Buffer
	a.r.Add(x.view(&buf))
}

// Sub sets a = a − x.
func (a *Accumulator[L]) Sub(x SBig[L]) {
	var buf rep.Buffer
	a.r.Sub(x.view(&buf))
}

// Mul sets a = a·x, in time M(n).
func (a *Accumulator[L]) Mul(x SBig[L]) {
	var buf rep.Buffer
	a.r.Mul(x.view(&buf))
}

// AddMul sets a = a + x·y, in time M(n).
func (a *Accumulator[L]) AddMul(x, y SBig[L]) {
	var xBuf, yBuf rep.Buffer
	a.r.AddMul(x.view(&xBuf), y.view(&yBuf))
}

// SubMul sets a = a − x·y, in time M(n).
func (a *Accumulator[L]) SubMul(x, y SBig[L]) {
	var xBuf, yBuf rep.Buffer
	a.r.Sub(a.r.Product(x.view(&xBuf), y.view(&yBuf)))
}

// AddInt64 sets a = a + x.
func (a *Accumulator[L]) AddInt64(x int64) { a.Add(word[L](x)) }

// SubInt64 sets a = a − x.
func (a *Accumulator[L]) SubInt64(x int64) { a.Sub(word[L](x)) }

// MulInt64 sets a = a·x.
func (a *Accumulator[L]) MulInt64(x int64) {
	if x >= 0 && uint64(L(x)) == uint64(x) {
		a.r.MulLimb(L(x))
	} else {
		a.Mul(word[L](x))
	}
}

// QuoRemInt64 sets a = a/x, truncated towards zero, and returns the remainder,
// which has the sign that a had. It panics with [ubig.ErrDivByZero] if x is 0.
func (a *Accumulator[L]) QuoRemInt64(x int64) (r int64) {
	if x == 0 {
		panic(fault.ErrDivByZero)
	}
	var buf rep.Buffer
	negative := a.r.Fill != 0
	r = int64(a.r.QuoRem(rep.Word[L](rep.Abs(x)).Limbs(&buf), x < 0))
	if negative {
		return -r
	}
	return r
}

// Neg sets a = −a.
func (a *Accumulator[L]) Neg() { a.r.Neg() }

// Lsh sets a = a·2^n.
func (a *Accumulator[L]) Lsh(n uint) { a.r.Lsh(n) }

// Rsh sets a = ⌊a/2^n⌋.
func (a *Accumulator[L]) Rsh(n uint) { a.r.Rsh(n) }

// Cmp returns −1, 0 or +1 as a is less than, equal to or greater than x.
func (a *Accumulator[L]) Cmp(x SBig[L]) int {
	var buf rep.Buffer
	return twos.Cmp(a.r.Int, x.view(&buf))
}

// IsZero reports whether a is 0.
func (a *Accumulator[L]) IsZero() bool { return a.Sign() == 0 }

// Sign returns −1, 0 or +1 as a is negative, zero or positive.
func (a *Accumulator[L]) Sign() int { return twos.Cmp(a.r.Int, twos.Int[L]{}) }

// BitLen returns the number of bits needed to write |a|.
func (a *Accumulator[L]) BitLen() int { return twos.BitLen(a.r.Int) }

// String returns the current value in decimal.
func (a *Accumulator[L]) String() string { return a.Value().String() }
