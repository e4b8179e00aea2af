package ubig

import (
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/limb"
)

// An Accumulator is an unsigned integer that changes in place, for hot loops. It
// allocates only to grow. The zero value is 0. It must not be copied, or used by
// two goroutines at once. A method that panics leaves it as it was; to that end
// it may refuse a result within three limbs of MaxBits.
type Accumulator[L limb.Type] struct {
	_ twos.NoCopy
	r twos.Register[L]
}

func (x UBig[L]) view(buf *rep.Buffer) twos.Int[L] { return twos.Int[L]{Limbs: x.limbs(buf)} }

// Value returns the current value, which later changes do not affect.
func (a *Accumulator[L]) Value() UBig[L] { return UBig[L](rep.Copy(a.r.Limbs)) }

// Set sets a = x.
func (a *Accumulator[L]) Set(x UBig[L]) {
	var buf rep.Buffer
	a.r.Set(x.view(&buf))
}

// Add sets a = a + x.
func (a *Accumulator[L]) Add(x UBig[L]) {
	var buf rep.Buffer
	a.r.Add(x.view(&buf))
}

// Sub sets a = a − x. It panics with [ErrNegative] if x > a.
func (a *Accumulator[L]) Sub(x UBig[L]) {
	var buf rep.Buffer
	a.sub(x.view(&buf))
}

func (a *Accumulator[L]) sub(x twos.Int[L]) {
	if nat.Cmp(a.r.Limbs, x.Limbs) < 0 {
		panic(errNegativeDifference)
	}
	a.r.Sub(x)
}

// Mul sets a = a·x, in time M(n).
func (a *Accumulator[L]) Mul(x UBig[L]) {
	var buf rep.Buffer
	a.r.Mul(x.view(&buf))
}

// AddMul sets a = a + x·y, in time M(n).
func (a *Accumulator[L]) AddMul(x, y UBig[L]) {
	var xBuf, yBuf rep.Buffer
	a.r.AddMul(x.view(&xBuf), y.view(&yBuf))
}

// SubMul sets a = a − x·y, in time M(n). It panics with [ErrNegative] if x·y > a.
func (a *Accumulator[L]) SubMul(x, y UBig[L]) {
	var xBuf, yBuf rep.Buffer
	a.sub(a.r.Product(x.view(&xBuf), y.view(&yBuf)))
}

// AddUint64 sets a = a + x.
func (a *Accumulator[L]) AddUint64(x uint64) { a.Add(word[L](x)) }

// SubUint64 sets a = a − x. It panics with [ErrNegative] if x > a.
func (a *Accumulator[L]) SubUint64(x uint64) { a.Sub(word[L](x)) }

// MulUint64 sets a = a·x.
func (a *Accumulator[L]) MulUint64(x uint64) {
	if uint64(L(x)) == x {
		a.r.MulLimb(L(x))
	} else {
		a.Mul(word[L](x))
	}
}

// DivModUint64 sets a = ⌊a/x⌋ and returns the remainder. It panics with
// [ErrDivByZero] if x is 0.
func (a *Accumulator[L]) DivModUint64(x uint64) (r uint64) {
	if x == 0 {
		panic(ErrDivByZero)
	}
	var buf rep.Buffer
	return a.r.QuoRem(word[L](x).limbs(&buf), false)
}

// Lsh sets a = a·2^n.
func (a *Accumulator[L]) Lsh(n uint) { a.r.Lsh(n) }

// Rsh sets a = ⌊a/2^n⌋.
func (a *Accumulator[L]) Rsh(n uint) { a.r.Rsh(n) }

// Cmp returns −1, 0 or +1 as a is less than, equal to or greater than x.
func (a *Accumulator[L]) Cmp(x UBig[L]) int {
	var buf rep.Buffer
	return nat.Cmp(a.r.Limbs, x.limbs(&buf))
}

// IsZero reports whether a is 0.
func (a *Accumulator[L]) IsZero() bool { return len(a.r.Limbs) == 0 }

// BitLen returns the number of bits needed to write a.
func (a *Accumulator[L]) BitLen() int { return nat.BitLen(a.r.Limbs) }

// String returns the current value in decimal.
func (a *Accumulator[L]) String() string { return a.Value().String() }
