package ufloat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/ubig"
)

// Mul returns x·y exactly, in time M(n).
func (x UFloat[L, B]) Mul(y UFloat[L, B]) UFloat[L, B] {
	a, aExp := x.MantExp()
	b, bExp := y.MantExp()
	return New[B](a.Mul(b), aExp+bExp)
}

// MulRound returns x·y to prec digits.
func (x UFloat[L, B]) MulRound(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	var xBuf, yBuf rep.Buffer
	var w workspace[L, B]
	defer w.Free()
	a, aExp := x.parts(&xBuf)
	b, bExp := y.parts(&yBuf)
	return w.round(w.product(a, b), aExp+bExp, false, prec, mode)
}

// Pow returns x^n exactly, with 0^0 = 1, at the cost of [ubig.UBig.Pow].
func (x UFloat[L, B]) Pow(n uint64) UFloat[L, B] {
	m, exp := x.MantExp()
	if overflow, size := bits.Mul64(rep.Abs(exp), n); overflow != 0 || size > MaxExp {
		panic(errExponent)
	}
	return New[B](m.Pow(n), exp*int64(n))
}

// Div returns x/y to prec digits, in time O(M(n)). An exact decimal quotient has
// the scale nearest to that of x less that of y. It panics with [ubig.ErrDivByZero]
// if y is 0.
func (x UFloat[L, B]) Div(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	var xBuf, yBuf rep.Buffer
	a, aExp := x.parts(&xBuf)
	b, bExp := y.parts(&yBuf)
	if len(b) == 0 {
		panic(fault.ErrDivByZero)
	}
	if len(a) == 0 {
		return build[B](a, aExp-bExp), true
	}
	aDigits, bDigits := digitCount[B](a), digitCount[B](b)
	// A quotient that ends does so within these digits, since 1/2^k = 5^k/10^k.
	if enough := aDigits + 3*bDigits; prec/8 > enough+100 {
		if z, exact = x.Div(y, enough, ToZero); exact {
			return z, true
		}
	}
	var w workspace[L, B]
	defer w.Free()
	shift := int64(max(prec+1+bDigits-aDigits, 0))
	a = w.scaled(a, shift)
	q := w.take(len(a) - len(b) + 1)
	sticky := !nat.DivTo(&w.Stack, q, a, b)
	if z, exact = w.round(nat.Norm(q), aExp-bExp-shift, sticky, prec, mode); exact && !isBinary[B]() {
		z = z.reduceTo(aExp - bExp)
	}
	return z, exact
}

// Inv returns the reciprocal 1/x, as [UFloat.Div] does.
func (x UFloat[L, B]) Inv(prec int, mode Mode) (z UFloat[L, B], exact bool) {
	return New[B](ubig.From[L](1), 0).Div(x, prec, mode)
}

// Sqrt returns √x to prec digits, in time O(M(n)). An exact decimal root has the
// scale nearest to half that of x.
func (x UFloat[L, B]) Sqrt(prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	var buf rep.Buffer
	m, exp := x.parts(&buf)
	if len(m) == 0 {
		return build[B](m, exp>>1), true
	}
	size := digitCount[B](m)
	if prec/8 > size+100 {
		if z, exact = x.Sqrt(size, ToZero); exact {
			return z, true
		}
	}
	var w workspace[L, B]
	defer w.Free()
	shift := max(2*int64(prec)+1-int64(size), 0)
	shift += (exp - shift) & 1
	m = w.scaled(m, shift)
	root := w.take((len(m) + 1) / 2)
	sticky := !nat.SqrtTo(&w.Stack, root, m)
	if z, exact = w.round(root, (exp-shift)/2, sticky, prec, mode); exact && !isBinary[B]() {
		z = z.reduceTo(exp >> 1)
	}
	return z, exact
}
