package ubig

import (
	"math/bits"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// DivMod returns the quotient ⌊x/y⌋ and the remainder x mod y, in time O(M(n)).
// It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) DivMod(y UBig[L]) (q, r UBig[L]) {
	if b, ok := y.small(); ok && (!limb.Debug || b == 0) {
		q, rest := x.DivModUint64(b)
		return q, word[L](rest)
	}
	if x.Cmp(y) < 0 {
		return q, x
	}
	var xBuf, yBuf rep.Buffer
	a, b := x.limbs(&xBuf), y.limbs(&yBuf)
	if shortQuotient(a, b) {
		var s nat.Stack
		var quotient [2]uint64
		q, r := vec.Storage[L](quotient[:])[:len(a)-len(b)+1], nat.Make[L](len(b))
		nat.DivModTo(&s, q, r, a, b)
		s.Free()
		return UBig[L](rep.Copy(q)), own(nat.Norm(r))
	}
	quotient, rest := nat.DivMod(a, b)
	return own(quotient), own(rest)
}

// shortQuotient reports whether a/b may be small enough to be inline.
func shortQuotient[L limb.Type](a, b []L) bool { return len(a)-len(b) < 2 }

// Div returns ⌊x/y⌋, faster than [UBig.DivMod]. It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) Div(y UBig[L]) UBig[L] {
	if _, ok := y.small(); ok {
		q, _ := x.DivMod(y)
		return q
	}
	var xBuf, yBuf rep.Buffer
	return own(nat.Div(x.limbs(&xBuf), y.limbs(&yBuf)))
}

// Mod returns x mod y, in time O(M(n)). It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) Mod(y UBig[L]) UBig[L] {
	if b, ok := y.small(); ok {
		return word[L](x.ModUint64(b))
	}
	if x.Cmp(y) < 0 {
		return x
	}
	var xBuf, yBuf rep.Buffer
	return own(nat.Mod(x.limbs(&xBuf), y.limbs(&yBuf)))
}

// DivModUint64 returns ⌊x/y⌋ and x mod y. It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) DivModUint64(y uint64) (q UBig[L], r uint64) {
	if y == 0 {
		panic(ErrDivByZero)
	}
	if a, ok := x.small(); ok {
		return word[L](a / y), a % y
	}
	var buf rep.Buffer
	if limb.Debug {
		q, rest := x.DivMod(word[L](y))
		return q, nat.Word(rest.limbs(&buf), 0)
	}
	w := vec.Words(x.limbs(&buf))
	if len(w) == 2 {
		lo, r := bits.Div64(w[1]%y, w[0], y)
		return pair[L](w[1]/y, lo), r
	}
	quotient := make([]uint64, len(w))
	r = nat.DivLimb(quotient, w, y)
	return own(nat.Narrow[L](quotient)), r
}

// ModUint64 returns x mod y, without allocating. It panics with [ErrDivByZero] if y is 0.
func (x UBig[L]) ModUint64(y uint64) uint64 {
	if _, ok := x.small(); ok || y == 0 || limb.Debug {
		_, r := x.DivModUint64(y)
		return r
	}
	var buf rep.Buffer
	return nat.ModWord(vec.Words(x.limbs(&buf)), y)
}

// A Divisor is a number prepared for dividing many others. From about a thousand
// bits it stores a reciprocal, and later that reciprocal's transform, which
// makes each division up to twice as fast. It is safe for concurrent use.
type Divisor[L limb.Type] struct {
	value  UBig[L]
	divMod func(x []L) (q, r []L)
}

// NewDivisor prepares y, in the time of one division. It panics with
// [ErrDivByZero] if y is 0.
func NewDivisor[L limb.Type](y UBig[L]) *Divisor[L] {
	if y.IsZero() {
		panic(ErrDivByZero)
	}
	var buf rep.Buffer
	return &Divisor[L]{y, nat.NewDivisor(y.limbs(&buf))}
}

// Value returns the number that d divides by.
func (d *Divisor[L]) Value() UBig[L] { return d.value }

// DivMod returns x.DivMod(d.Value()).
func (d *Divisor[L]) DivMod(x UBig[L]) (q, r UBig[L]) {
	if _, ok := d.value.small(); ok || x.Cmp(d.value) < 0 {
		return x.DivMod(d.value)
	}
	quotient, rest := d.divMod(x.limbs(nil)) // x is not inline
	return own(quotient), own(rest)
}

// Div returns x.Div(d.Value()).
func (d *Divisor[L]) Div(x UBig[L]) UBig[L] {
	q, _ := d.DivMod(x)
	return q
}

// Mod returns x.Mod(d.Value()).
func (d *Divisor[L]) Mod(x UBig[L]) UBig[L] {
	_, r := d.DivMod(x)
	return r
}
