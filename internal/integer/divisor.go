package integer

import (
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/u128"
	"github.com/bignum/bignum/limb"
)

// A Divisor is a number prepared for dividing many others. It never changes.
type Divisor struct {
	value Nat
	short u128.Modulus // if the value is short
	long  longDivisor
}

// A longDivisor is a nat.Divisor at the width that it was made for.
type longDivisor interface {
	divMod(x Nat, wantQuotient, wantRest bool) (q, r Nat)
	add(x, y Nat) Nat
	sub(x, y Nat) Nat
	mul(x, y Nat) Nat
}

// NewDivisor prepares y.
func (w Naturals) NewDivisor(y Nat) *Divisor {
	d := w.divisor(y)
	return &d
}

//go:noinline
func (w Naturals) divisor(y Nat) Divisor {
	checkDivisor(y.IsZero())
	d := Divisor{value: y, long: long(Width(w)).divisor(y)}
	if y.long == "" {
		d.short = u128.NewModulus(y.short)
	}
	return d
}

// Value returns the number that d divides by.
func (d *Divisor) Value() Nat { return d.value }

// DivMod returns the quotient and remainder of x by d, or 0 for one that is not wanted.
func (d *Divisor) DivMod(x Nat, wantQuotient, wantRest bool) (q, r Nat) {
	if dividend, ok := shortQuotient(x, d.value); ok {
		q.short, r.short = d.short.DivMod(dividend)
		return q, r
	}
	if checkDivisor(d.value.IsZero()); x.Cmp(d.value) < 0 {
		return q, x
	}
	return d.long.divMod(x, wantQuotient, wantRest)
}

// Div returns the quotient of x by d.
//
//go:noinline
func (d *Divisor) Div(x Nat) Nat {
	q, _ := d.DivMod(x, true, false)
	return q
}

// Mod returns the remainder of x by d.
//
//go:noinline
func (d *Divisor) Mod(x Nat) Nat {
	_, r := d.DivMod(x, false, true)
	return r
}

// allShort reports whether to try two words on x and y modulo d.
func (d *Divisor) allShort(x, y Nat) bool { return bothShort(x, y) && !d.value.short.IsZero() }

// Add returns (x + y) mod d.
func (d *Divisor) Add(x, y Nat) Nat {
	if d.allShort(x, y) {
		return Nat{short: d.short.Add(x.short, y.short)}
	}
	checkDivisor(d.value.IsZero())
	return d.long.add(x, y)
}

// Sub returns (x − y) mod d.
func (d *Divisor) Sub(x, y Nat) Nat {
	if d.allShort(x, y) {
		return Nat{short: d.short.Sub(x.short, y.short)}
	}
	checkDivisor(d.value.IsZero())
	return d.long.sub(x, y)
}

// Mul returns x·y mod d.
func (d *Divisor) Mul(x, y Nat) Nat {
	if d.allShort(x, y) {
		return Nat{short: d.short.Mul(x.short, y.short)}
	}
	checkDivisor(d.value.IsZero())
	return d.long.mul(x, y)
}

type limbDivisor[L limb.Type] struct {
	m        []L
	prepared *nat.Divisor[L]
}

func (longhand[L]) divisor(y Nat) longDivisor {
	m := limbsOf[L](y, new(Buffer))
	return &limbDivisor[L]{m, nat.NewDivisor(m)}
}

// divMod needs an x that is not below the divisor.
func (d *limbDivisor[L]) divMod(x Nat, wantQuotient, wantRest bool) (q, r Nat) {
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	a := limbsOf[L](x, &buf)
	quotient, rest := nat.Take[L](&s, len(a)-len(d.m)+1), nat.Take[L](&s, len(d.m))
	d.prepared.DivModTo(&s, quotient, rest, a)
	if wantQuotient {
		q = copyLimbs(nat.Norm(quotient))
	}
	if wantRest {
		r = copyLimbs(nat.Norm(rest))
	}
	return q, r
}

// reduce returns t mod m, in t's own limbs.
func (d *limbDivisor[L]) reduce(s *nat.Stack, t []L) []L {
	if nat.Cmp(t, d.m) < 0 {
		return t
	}
	d.prepared.DivModTo(s, nat.Take[L](s, len(t)-len(d.m)+1), t[:len(d.m)], t)
	return nat.Norm(t[:len(d.m)])
}

func (d *limbDivisor[L]) add(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	sum := nat.Sum(&s, limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf))
	if nat.Cmp(sum, d.m) >= 0 { // for reduced operands, this is all it takes
		sum = d.reduce(&s, nat.DifferenceIn(sum, sum, d.m))
	}
	z := copyLimbs(sum)
	s.Free()
	return z
}

func (d *limbDivisor[L]) sub(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	defer s.Free()
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	if nat.Cmp(a, b) >= 0 {
		return copyLimbs(d.reduce(&s, nat.Difference(&s, a, b)))
	}
	if lack := d.reduce(&s, nat.Difference(&s, b, a)); len(lack) > 0 {
		return copyLimbs(nat.Difference(&s, d.m, lack))
	}
	return Nat{}
}

func (d *limbDivisor[L]) mul(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	z := copyLimbs(d.reduce(&s, nat.Product(&s, limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf))))
	s.Free()
	return z
}
