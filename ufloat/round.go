package ufloat

import (
	"cmp"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/rep"
	"github.com/bignum/bignum/internal/vec"
)

// A tail is the size of what rounding drops, against half of the last place kept.
type tail uint8

const (
	nothing tail = iota
	belowHalf
	half
	aboveHalf
)

// tailOf takes the sign of the dropped part less a half, and whether it is zero.
func tailOf(order int, zero bool) tail {
	if zero {
		return nothing
	}
	return tail(int(half) + order)
}

// with returns the tail with a trace more below it, if sticky.
func (t tail) with(sticky bool) tail {
	if sticky && (t == nothing || t == half) {
		return t + 1
	}
	return t
}

// roundsUp is the one place where the modes differ.
func (m Mode) roundsUp(t tail, odd bool) bool {
	switch m {
	case ToNearestEven:
		return t > half || t == half && odd
	case ToNearestAway:
		return t >= half
	case ToNearestZero:
		return t > half
	case ToZero, ToNegativeInf:
		return false
	case AwayFromZero, ToPositiveInf:
		return t > nothing
	}
	panic(errMode)
}

var (
	errMode = fault.With(fault.ErrDomain, "unknown rounding mode")
	errPrec = fault.With(fault.ErrDomain, "precision is not between 1 and MaxPrec")
)

func checkRounding(prec int, mode Mode) {
	if prec < 1 || prec > MaxPrec {
		panic(errPrec)
	}
	if mode > ToPositiveInf {
		panic(errMode)
	}
}

// roundOff is the rounding routine. It returns m × B^exp without its last n > 0
// digits, where m has no more than n + prec. With `sticky`, the true mantissa is
// more than m and less than m + 1.
func (w *workspace[L, B]) roundOff(m []L, exp, n int64, sticky bool, prec int, mode Mode) (z UFloat[L, B], exact bool) {
	// Past the end of m, each further digit only moves the exponent.
	cut := int(min(n, int64(nat.BitLen(m))+1))
	exp += n - int64(cut)
	if isBinary[B]() {
		t := binaryTail(m, uint(cut)).with(sticky)
		return UFloat[L, B](buildBinary(m, exp, uint(cut), mode.roundsUp(t, nat.Bit(m, uint(cut)) == 1))), t == nothing
	}
	kept, t := w.cutDecimal(m, cut)
	if t = t.with(sticky); mode.roundsUp(t, kept[0]%2 == 1) {
		vec.Inc(kept, 1)
		if kept := nat.Norm(kept); nat.TrailingZeros(kept) == prec && digits.Count(kept) > prec {
			return build[B](digits.Pow10[L](prec-1), exp+int64(cut)+1), false // 99 became 100
		}
	}
	return build[B](kept, exp+int64(cut)), t == nothing
}

// round returns m × B^exp to prec digits. With `sticky`, m must have more.
func (w *workspace[L, B]) round(m []L, exp int64, sticky bool, prec int, mode Mode) (z UFloat[L, B], exact bool) {
	if excess := int64(digitCount[B](m) - prec); excess > 0 {
		return w.roundOff(m, exp, excess, sticky, prec, mode)
	}
	return build[B](m, exp), true
}

// Round returns x with at most prec digits.
func (x UFloat[L, B]) Round(prec int, mode Mode) (z UFloat[L, B], exact bool) {
	if checkRounding(prec, mode); x.Digits() <= prec {
		return x, true
	}
	var buf rep.Buffer
	var w workspace[L, B]
	defer w.Free()
	m, exp := x.parts(&buf)
	return w.round(m, exp, false, prec, mode)
}

// RoundAt returns x rounded to a multiple of B^exp, so RoundAt(−2, mode) gives
// whole cents. It drops digits and never adds any.
func (x UFloat[L, B]) RoundAt(exp int64, mode Mode) (z UFloat[L, B], exact bool) {
	mant, from := rep.Scaled[L](x), rep.Scaled[L](x).Exp()
	if from >= exp {
		return x, true
	}
	n := checkExp(exp) - from
	if v, small := mant.Small(); small && !isBinary[B]() && n < int64(len(digits.WordPow10)) {
		unit := digits.WordPow10[n]
		q, r := v/unit, v%unit
		if mode.roundsUp(tailOf(cmp.Compare(r, unit/2), r == 0), q%2 == 1) {
			q++
		}
		return UFloat[L, B](rep.ScaleWord[L](q, exp)), r == 0
	}
	var buf rep.Buffer
	var w workspace[L, B]
	defer w.Free()
	return w.roundOff(mant.Limbs(&buf), from, n, false, unlimited, mode)
}
