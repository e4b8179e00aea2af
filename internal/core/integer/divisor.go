package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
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
//
//go:noinline
func (w Naturals) NewDivisor(y Nat) *Divisor {
	checkDivisor(y.IsZero())
	d := &Divisor{value: y, long: long(Width(w)).divisor(y)}
	if y.long == "" {
		d.short = u128.NewModulus(y.short)
	}
	return d
}

// Value returns the number that d divides by.
func (d *Divisor) Value() Nat { return d.value }

// DivMod returns the quotient and remainder of x by d. One that is not wanted may be left 0.
func (d *Divisor) DivMod(x Nat, wantQuotient, wantRest bool) (q, r Nat) {
	if dividend, ok := shortQuotient(x, d.value); ok {
		q.short, r.short = d.short.DivMod(dividend)
		return q, r
	}
	checkDivisor(d.value.IsZero())
	if x.Cmp(d.value) < 0 {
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
	short    *nat.ShortModulus[L] // or nil
}

func (longhand[L]) divisor(y Nat) longDivisor {
	m := limbsOf[L](y, new(Buffer))
	return &limbDivisor[L]{m, nat.NewDivisor(m), nat.NewShortModulus(m)}
}

// divMod needs an x that is not below the divisor.
func (d *limbDivisor[L]) divMod(x Nat, wantQuotient, wantRest bool) (q, r Nat) {
	var buf Buffer
	var s nat.Stack
	var quotient, rest result
	a := limbsOf[L](x, &buf)
	qLimbs := roomIf[L](wantQuotient, &quotient, &s, len(a)-len(d.m)+1)
	rLimbs := roomIf[L](wantRest, &rest, &s, len(d.m))
	d.prepared.DivModTo(&s, qLimbs, rLimbs, a)
	if wantQuotient {
		q = natIn(&quotient, nat.Norm(qLimbs))
	}
	if wantRest {
		r = natIn(&rest, nat.Norm(rLimbs))
	}
	s.Free()
	return q, r
}

// roomIf returns room for a result that is wanted, and otherwise scratch.
func roomIf[L limb.Type](wanted bool, r *result, s *nat.Stack, n int) []L {
	if wanted {
		return room[L](r, n)
	}
	return nat.Take[L](s, n)
}

// reduce sets z, which is as long as m, to t mod m, for t ≥ m.
func (d *limbDivisor[L]) reduce(s *nat.Stack, z, t []L) {
	d.prepared.DivModTo(s, nat.Take[L](s, len(t)-len(d.m)+1), z, t)
}

// room returns the room for a residue. That of a long modulus is seldom short.
func (d *limbDivisor[L]) room(r *result) []L {
	if len(d.m) > shortWords {
		return heapRoom[L](r, len(d.m))
	}
	return room[L](r, len(d.m))
}

func (d *limbDivisor[L]) add(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var r result
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	if len(a) < len(b) {
		a, b = b, a
	}
	if len(a) != len(d.m) || vec.Cmp(a, d.m) >= 0 || nat.Cmp(b, d.m) >= 0 {
		return d.addAny(a, b)
	}
	z := d.room(&r)
	if nat.AddTo(z, a, b) != 0 || vec.Cmp(z, d.m) >= 0 {
		vec.Sub(z, z, d.m)
	}
	return natIn(&r, nat.Norm(z))
}

func (d *limbDivisor[L]) addAny(a, b []L) Nat {
	var s nat.Stack
	defer s.Free()
	return d.residue(&s, nat.Sum(&s, a, b))
}

// residue returns t mod m.
func (d *limbDivisor[L]) residue(s *nat.Stack, t []L) Nat {
	if nat.Cmp(t, d.m) < 0 {
		return copyLimbs(t)
	}
	var r result
	z := d.room(&r)
	d.reduce(s, z, t)
	return natIn(&r, nat.Norm(z))
}

func (d *limbDivisor[L]) sub(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	defer s.Free()
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	if nat.Cmp(a, b) >= 0 {
		return d.residue(&s, nat.Difference(&s, a, b))
	}
	lack := nat.Difference(&s, b, a)
	if nat.Cmp(lack, d.m) > 0 {
		d.reduce(&s, lack[:len(d.m)], lack)
		lack = nat.Norm(lack[:len(d.m)])
	}
	return d.residue(&s, nat.Difference(&s, d.m, lack))
}

func (d *limbDivisor[L]) mul(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	if len(a) < len(b) {
		a, b = b, a
	}
	if d.short != nil && len(a) <= len(d.m) && len(b) > 0 && len(a)+len(b) >= len(d.m) {
		var r result
		z := d.room(&r)
		d.short.MulTo(z, a, b)
		return natIn(&r, nat.Norm(z))
	}
	var s nat.Stack
	defer s.Free()
	return d.residue(&s, nat.Product(&s, a, b))
}
