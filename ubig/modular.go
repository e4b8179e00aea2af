package ubig

import (
	"math/bits"
	"sync/atomic"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

// ModExp returns x^e mod m, in time O(e.BitLen()·M(n)). It panics with
// [ErrDivByZero] if m is 0. It is not constant-time.
func (x UBig[L]) ModExp(e, m UBig[L]) UBig[L] {
	if exponent, modulus, ok := bothSmall(e, m); ok {
		return word[L](nat.ModExp64(x.ModUint64(modulus), exponent, modulus))
	}
	return NewModulus(m).Exp(x, e)
}

// ModInverse returns the z in [0, m) with x·z ≡ 1 (mod m), or 0 and false if x and
// m share a factor. It takes time O(M(n) log n), and panics with [ErrDivByZero] if
// m is 0.
func (x UBig[L]) ModInverse(m UBig[L]) (z UBig[L], ok bool) {
	if m.IsZero() {
		panic(ErrDivByZero)
	}
	var xBuf, mBuf rep.Buffer
	g, inverse, _ := nat.Cofactor(x.limbs(&xBuf), m.limbs(&mBuf))
	if nat.BitLen(g) > 1 {
		return z, false
	}
	return own(inverse), true
}

// ModSqrt returns the lesser z in [0, p) with z² ≡ x (mod p), or 0 and false if
// there is none or p is not prime. It takes time O(n·M(n)), and panics with
// [ErrDivByZero] if p is 0.
func (x UBig[L]) ModSqrt(p UBig[L]) (z UBig[L], ok bool) {
	if p.IsZero() {
		panic(ErrDivByZero)
	}
	var xBuf, pBuf rep.Buffer
	root, ok := nat.ModSqrt(x.limbs(&xBuf), p.limbs(&pBuf))
	return own(root), ok
}

// A Modulus is a number prepared for repeated modular arithmetic. Its methods
// take operands of any size and return results in [0, m). It is safe for
// concurrent use.
type Modulus[L limb.Type] struct {
	value   UBig[L]
	exp     func(x, e []L) []L
	divisor atomic.Pointer[Divisor[L]] // built on first use
}

// NewModulus prepares m, in the time of a few products. It panics with
// [ErrDivByZero] if m is 0.
func NewModulus[L limb.Type](m UBig[L]) *Modulus[L] {
	if m.IsZero() {
		panic(ErrDivByZero)
	}
	var buf rep.Buffer
	return &Modulus[L]{value: m, exp: nat.NewModulus(m.limbs(&buf))}
}

// Value returns the modulus itself.
func (m *Modulus[L]) Value() UBig[L] { return m.value }

// Reduce returns x mod m.
func (m *Modulus[L]) Reduce(x UBig[L]) UBig[L] {
	if _, ok := m.value.small(); ok {
		return x.Mod(m.value)
	}
	d := m.divisor.Load()
	if d == nil {
		d = NewDivisor(m.value)
		m.divisor.Store(d)
	}
	return d.Mod(x)
}

// Add returns (x + y) mod m.
func (m *Modulus[L]) Add(x, y UBig[L]) UBig[L] { return m.Reduce(x.Add(y)) }

// Sub returns (x − y) mod m.
func (m *Modulus[L]) Sub(x, y UBig[L]) UBig[L] { return m.Add(x, m.value.Sub(m.Reduce(y))) }

// Mul returns x·y mod m, in time O(M(n)).
func (m *Modulus[L]) Mul(x, y UBig[L]) UBig[L] {
	a, b, small := bothSmall(x, y)
	if modulus, ok := m.value.small(); ok && small {
		hi, lo := bits.Mul64(a, b)
		return word[L](bits.Rem64(hi, lo, modulus))
	}
	return m.Reduce(x.Mul(y))
}

// Exp returns x^e mod m, at the cost of [UBig.ModExp].
func (m *Modulus[L]) Exp(x, e UBig[L]) UBig[L] {
	if _, _, ok := bothSmall(e, m.value); ok {
		return x.ModExp(e, m.value)
	}
	var xBuf, eBuf rep.Buffer
	return own(m.exp(x.limbs(&xBuf), e.limbs(&eBuf)))
}
