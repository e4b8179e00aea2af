package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

func checkDivisor(zero bool) {
	if zero {
		panic(fault.ErrDivByZero)
	}
}

// shortQuotient returns x as a dividend for u128, and true if y ≠ 0 and the quotient are short.
func shortQuotient(x, y Nat) (u128.Wide, bool) {
	dividend, fits := x.Wide()
	return dividend, tryShort && fits && dividend.Hi.Less(y.short)
}

// DivMod returns ⌊x/y⌋ and x mod y.
func (w Naturals) DivMod(x, y Nat) (q, r Nat) {
	if dividend, ok := shortQuotient(x, y); ok {
		q.short, r.short = dividend.DivMod(y.short)
		return q, r
	}
	checkDivisor(y.IsZero())
	if y.Int().isWord() && tryShort {
		q, r.short.Lo = w.DivModWord(x, y.short.Lo)
		return q, r
	}
	if x.Cmp(y) < 0 {
		return q, x
	}
	return long(Width(w)).divMod(x, y)
}

// divMod, like div and mod, needs x ≥ y.
func (longhand[L]) divMod(x, y Nat) (q, r Nat) {
	var xBuf, yBuf Buffer
	var s nat.Stack
	var quotient, rest result
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	qLimbs, rLimbs := room[L](&quotient, len(a)-len(b)+1), room[L](&rest, len(b))
	nat.DivModTo(&s, qLimbs, rLimbs, a, b)
	s.Free()
	return natIn(&quotient, nat.Norm(qLimbs)), natIn(&rest, nat.Norm(rLimbs))
}

// Div returns ⌊x/y⌋.
func (w Naturals) Div(x, y Nat) (q Nat) {
	if dividend, ok := shortQuotient(x, y); ok {
		q.short, _ = dividend.DivMod(y.short)
		return q
	}
	checkDivisor(y.IsZero())
	if y.Int().isWord() && tryShort {
		q, _ = w.DivModWord(x, y.short.Lo)
		return q
	}
	if x.Cmp(y) < 0 {
		return q
	}
	return long(Width(w)).div(x, y)
}

func (longhand[L]) div(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	var quotient result
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	q := room[L](&quotient, len(a)-len(b)+1)
	nat.DivTo(&s, q, a, b)
	s.Free()
	return natIn(&quotient, nat.Norm(q))
}

// Mod returns x mod y.
func (w Naturals) Mod(x, y Nat) (r Nat) {
	if dividend, ok := shortQuotient(x, y); ok {
		_, r.short = dividend.DivMod(y.short)
		return r
	}
	checkDivisor(y.IsZero())
	if x.Cmp(y) < 0 {
		return x
	}
	if divisor, isWord := y.Uint64(); isWord && tryShort {
		return Word(nat.ModWord(asWords(x.long), divisor))
	}
	return long(Width(w)).mod(x, y)
}

func (longhand[L]) mod(x, y Nat) Nat {
	var xBuf, yBuf Buffer
	var s nat.Stack
	var rest result
	a, b := limbsOf[L](x, &xBuf), limbsOf[L](y, &yBuf)
	r := room[L](&rest, len(b))
	nat.DivModTo(&s, nat.Take[L](&s, len(a)-len(b)+1), r, a, b)
	s.Free()
	return natIn(&rest, nat.Norm(r))
}

// DivModWord is DivMod for a machine word.
func (w Naturals) DivModWord(x Nat, y uint64) (q Nat, r uint64) {
	if bothShort(x, x) && y != 0 {
		q.short, r = x.short.DivModWord(y)
		return q, r
	}
	checkDivisor(y == 0)
	if tryShort {
		var z result
		words := asWords(x.long)
		quotient := room[uint64](&z, len(words))
		r = vec.DivLimb(quotient, words, y, 0)
		return z.nat(len(nat.Norm(quotient))), r
	}
	q, rest := w.DivMod(x, Word(y))
	return q, rest.short.Lo
}

// ModWord is Mod for a machine word.
func (w Naturals) ModWord(x Nat, y uint64) (r uint64) {
	if bothShort(x, x) && y != 0 {
		_, r = x.short.DivModWord(y)
		return r
	}
	return w.Mod(x, Word(y)).short.Lo
}

// shortSignedQuotient is shortQuotient for magnitudes. Where x is long, the quotient has room to grow by 1.
func shortSignedQuotient(x, y Int) (abs u128.Wide, ok bool) {
	if x.isShort() {
		return u128.Wide{Lo: x.abs}, bothShortSigned(x, y)
	}
	words, sign := asWords(x.long), x.abs.Lo&1
	if len(words) > 2*shortWords || !bothShortSigned(y, y) {
		return abs, false
	}
	low, high := lowPair(words, 0), lowPair(words[shortWords:], x.abs.Lo)
	high, beyond := u128.Uint{Lo: high.Lo ^ -sign, Hi: high.Hi ^ -sign}.Add(u128.Word(sign &^ low.Nonzero()))
	return u128.Wide{Lo: low.NegIf(sign), Hi: high}, beyond == 0 && high.Less(y.abs.Rsh(1))
}

// DivMod returns the quotient and remainder of x by y.
func (w Integers) DivMod(x, y Int, rounding twos.Rounding) (q, r Int) {
	checkDivisor(y.IsZero())
	dividend, short := shortSignedQuotient(x, y)
	switch {
	case short:
	case bothNatural(x, y):
		quotient, rest := Naturals(w).DivMod(x.nat(), y.nat())
		return quotient.Int(), rest.Int()
	default:
		return long(Width(w)).divModSigned(x, y, rounding)
	}
	quotient, rest := dividend.DivMod(y.abs)
	xSign := uint64(0)
	if x.Negative() {
		xSign = 1
	}
	restSign := xSign
	if !rest.IsZero() && rounding.AwayFromZero(xSign == 1, y.sign() == 1) {
		quotient, _ = quotient.Add(u128.Word(1)) // |y| ≥ 2, or there was room, so this fits
		rest, _ = y.abs.Sub(rest)
		restSign ^= 1
	}
	return SignedShort(quotient, xSign^y.sign()), SignedShort(rest, restSign)
}

func (longhand[L]) divModSigned(x, y Int, rounding twos.Rounding) (q, r Int) {
	var xBuf, yBuf Buffer
	var s nat.Stack
	var quotient, rest result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	u, v := twos.DivMod(&s, room[L](&quotient, twos.QuotientLen(a, b)), room[L](&rest, len(b.Limbs)+1), a, b, rounding)
	s.Free()
	return intIn(&quotient, u), intIn(&rest, v)
}

// Div returns the quotient of DivMod.
func (w Integers) Div(x, y Int, rounding twos.Rounding) Int {
	if _, short := shortSignedQuotient(x, y); short || y.IsZero() {
		q, _ := w.DivMod(x, y, rounding)
		return q
	}
	if bothNatural(x, y) {
		return Naturals(w).Div(x.nat(), y.nat()).Int()
	}
	return long(Width(w)).divSigned(x, y, rounding)
}

func (longhand[L]) divSigned(x, y Int, rounding twos.Rounding) Int {
	var xBuf, yBuf Buffer
	var s nat.Stack
	var quotient result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	q := twos.Div(&s, room[L](&quotient, twos.QuotientLen(a, b)), a, b, rounding)
	s.Free()
	return intIn(&quotient, q)
}

// Mod returns the remainder of DivMod.
func (w Integers) Mod(x, y Int, rounding twos.Rounding) Int {
	if _, short := shortSignedQuotient(x, y); short || y.IsZero() {
		_, r := w.DivMod(x, y, rounding)
		return r
	}
	if bothNatural(x, y) {
		return Naturals(w).Mod(x.nat(), y.nat()).Int()
	}
	return long(Width(w)).modSigned(x, y, rounding)
}

func (longhand[L]) modSigned(x, y Int, rounding twos.Rounding) Int {
	var xBuf, yBuf Buffer
	var s nat.Stack
	var rest result
	a, b := viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)
	_, r := twos.DivMod(&s, nat.Take[L](&s, twos.QuotientLen(a, b)), room[L](&rest, len(b.Limbs)+1), a, b, rounding)
	s.Free()
	return intIn(&rest, r)
}

// DivModWord is DivMod for a machine word.
func (w Integers) DivModWord(x Int, y int64, rounding twos.Rounding) (q Int, r int64) {
	if !tryShort || y == 0 {
		q, rest := w.DivMod(x, SignedWord(y), rounding)
		r, _ = rest.Int64()
		return q, r
	}
	var rest uint64
	divisor, negative := Abs(y), x.Negative()
	away := rounding.AwayFromZero(negative, y < 0)
	if x.isShort() {
		var quotient u128.Uint
		if quotient, rest = x.abs.DivModWord(divisor); away && rest != 0 {
			quotient, _ = quotient.Add(u128.Word(1))
		}
		q = SignedShort(quotient, x.sign()^uint64(y)>>63)
	} else {
		var z result
		var quotient twos.Int[uint64]
		a := longView(x)
		quotient, rest = twos.DivLimb(room[uint64](&z, twos.NegLen(a)), a, divisor, y < 0, away)
		q = intIn(&z, quotient)
	}
	if away && rest != 0 {
		rest -= divisor
	}
	if negative {
		rest = -rest
	}
	return q, int64(rest)
}

// ModWord returns the Euclidean remainder of x by a machine word.
func (w Integers) ModWord(x Int, y int64) int64 {
	if !tryShort || x.isShort() || y == 0 {
		return int64(w.Mod(x, SignedWord(y), twos.Euclidean).abs.Lo)
	}
	// A negative x is its limbs less 2^64 to the power of their number.
	m, limbs := Abs(y), asWords(x.long)
	r := nat.ModWord(limbs, m)
	if x.Negative() {
		r += m - theory.ModExp64(2, 64*uint64(len(limbs)), m)
	}
	return int64(r % m)
}
