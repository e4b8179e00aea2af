package ufloat

import (
	"math"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/limb"
)

var errNegativeDifference = fault.With(fault.ErrNegative, "unsigned subtraction of a larger number")

// Add returns x + y exactly. It panics with [ubig.ErrTooLarge] if more than
// 10,000,000 digits lie between the two.
func (x UFloat[L, B]) Add(y UFloat[L, B]) UFloat[L, B] {
	z, _ := x.sum(y, false, unlimited, ToZero)
	return z
}

// Sub returns x − y exactly. It panics as [UFloat.Add] does, and with
// [ubig.ErrNegative] if y > x.
func (x UFloat[L, B]) Sub(y UFloat[L, B]) UFloat[L, B] {
	z, _ := x.sum(y, true, unlimited, ToZero)
	return z
}

// AddRound returns x + y to prec digits, however far apart they are.
func (x UFloat[L, B]) AddRound(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	return x.sum(y, false, prec, mode)
}

// SubRound returns x − y to prec digits. It panics with [ubig.ErrNegative] if y > x.
func (x UFloat[L, B]) SubRound(y UFloat[L, B], prec int, mode Mode) (z UFloat[L, B], exact bool) {
	checkRounding(prec, mode)
	return x.sum(y, true, prec, mode)
}

// nearGap is a difference of exponents that is always cheap to align.
const nearGap = 64

// unlimited is a precision that no mantissa reaches.
const unlimited = math.MaxInt

func (x UFloat[L, B]) sum(y UFloat[L, B], subtract bool, prec int, mode Mode) (z UFloat[L, B], exact bool) {
	var xBuf, yBuf rep.Buffer
	a, aExp := x.parts(&xBuf)
	b, bExp := y.parts(&yBuf)
	if aExp-bExp > nearGap {
		b, bExp = standIn[B](a, aExp, b, bExp, prec, &yBuf)
	} else if bExp-aExp > nearGap {
		a, aExp = standIn[B](b, bExp, a, aExp, prec, &xBuf)
	}
	var w workspace[L, B]
	defer w.Free()
	// The result overwrites the operand that was scaled.
	exp := min(aExp, bExp)
	var m []L
	if aExp > bExp {
		m = w.scaledWithRoom(a, aExp-exp, len(b))
		a = nat.Norm(m)
	} else {
		m = w.scaledWithRoom(b, bExp-exp, len(a))
		b = nat.Norm(m)
	}
	if subtract && nat.Cmp(a, b) < 0 {
		panic(errNegativeDifference)
	}
	if len(a) < len(b) {
		a, b = b, a
	}
	if m = m[:len(a)+1]; subtract {
		m[len(a)] = nat.SubTo(m[:len(a)], a, b)
	} else {
		m[len(a)] = nat.AddTo(m[:len(a)], a, b)
	}
	return w.round(nat.Norm(m), exp, false, prec, mode)
}

// standIn returns the operand with the lower exponent, or one near enough to align
// cheaply that rounds the sum the same way.
func standIn[B Base, L limb.Type](high []L, highExp int64, low []L, lowExp int64, prec int, buf *rep.Buffer) ([]L, int64) {
	switch {
	case len(high) == 0:
		return low, lowExp
	case len(low) == 0 && isBinary[B]():
		return nil, highExp
	}
	lowEnd := lowExp + int64(digitCount[B](low))
	if prec == unlimited {
		if highExp-lowEnd > digits.MaxGap {
			panic(errGap)
		}
		return low, lowExp
	}
	// Every rounding boundary, even after a borrow, is a multiple of B^floor, and so
	// is the high operand. Anything below that only says which side the sum is on.
	floor := min(highExp, highExp+int64(digitCount[B](high))-int64(prec)-2)
	if lowEnd > floor {
		return low, lowExp
	}
	return rep.Word[L](uint64(min(len(low), 1))).Limbs(buf), floor - 1
}
