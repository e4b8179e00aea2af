package big

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// This file passes a Float's fields to package binfloat, and takes the result back. A mantissa gets the number of words that it would
// have in math/big, so that gob and reflect.DeepEqual see no difference.

type number = binfloat.Number[word]

var modes = [8]binfloat.Mode{
	ToNearestEven: binfloat.ToNearestEven, ToNearestAway: binfloat.ToNearestAway, ToZero: binfloat.ToZero,
	AwayFromZero: binfloat.AwayFromZero, ToNegativeInf: binfloat.ToNegativeInf, ToPositiveInf: binfloat.ToPositiveInf,
}

// maxMantissaWords is the longest mantissa for which no step passes the limit of our algorithms. Only on 32-bit platforms can one be longer.
const maxMantissaWords = maxWords / 2

// isOrdinary reports whether x is finite, not zero, and not too long for us.
func (x *fields) isOrdinary() bool {
	return x.form == finiteForm && (wordBits == 64 || len(x.mant) <= maxMantissaWords)
}

// takes gives z a precision if it has none, and reports whether we can round to its precision and mode.
func (z *fields) takes(prec uint32) bool {
	if z.prec == 0 {
		z.prec = prec
	}
	return z.mode <= ToPositiveInf && (wordBits == 64 || z.prec/wordBits < maxMantissaWords)
}

// defaultPrec gives z a precision if it has none.
func (z *Float) defaultPrec(prec uint) {
	if z.Prec() == 0 {
		z.SetPrec(prec)
	}
}

// fullLen returns the words that the precision takes.
func (z *fields) fullLen() int { return int((z.prec-1)/wordBits) + 1 }

// lowExp returns the exponent of the lowest bit of the mantissa's words.
func (x *fields) lowExp() int64 { return int64(x.exp) - int64(len(x.mant))*wordBits }

// load sets z to x. A Number is too large for registers, and to return one would cost a copy that stalls the processor.
func load(z *number, x *fields) { z.Mant, z.Exp, z.Neg = x.mant, int64(x.exp), x.neg }

// shares reports whether z and x have the same storage. A mantissa always starts where its storage does.
func (z *fields) shares(x *fields) bool { return unsafe.SliceData(z.mant) == unsafe.SliceData(x.mant) }

// vacate is that of an Int. The operands must have been read.
func (z *fields) vacate(needed int) {
	if z.mant = nil; needed != neverInPlace {
		z.mant = make([]word, 0, needed+spareWords)
	}
}

// room gives z a mantissa of n words, of arbitrary content, and returns it. The operands must have been read.
func (z *fields) room(n int) []word {
	if n > cap(z.mant) {
		z.mant = make([]word, n, n+min(4*n-4, spareWords))
	}
	z.mant = z.mant[:n]
	return z.mant
}

// finish completes z, whose mantissa has been written. If it returns false, call leaveRange. With that call it could not be inlined.
func finish(z *fields, result *number, side binfloat.Side) (inRange bool) {
	z.form, z.exp, z.neg, z.acc = finiteForm, int32(result.Exp), result.Neg, Accuracy(side)
	return uint64(result.Exp-MinExp-1) < MaxExp-MinExp
}

// leaveRange is for a result whose exponent is the least, or out of range. math/big judges underflow before it rounds.
func (z *fields) leaveRange(exp int64) {
	away := Above
	if z.neg {
		away = Below
	}
	roundedUpToLeast := z.acc == away && nat.TrailingZeros(z.mant) == len(z.mant)*wordBits-1
	switch {
	case exp > MaxExp:
		z.form, z.acc = infiniteForm, away
	case exp < MinExp || roundedUpToLeast:
		z.form, z.acc = zeroForm, -away
	}
}

// trim drops the low words of an exact result that lie below the exponent low.
func (z *fields) trim(exp, low int64) {
	n := int((exp - low + wordBits - 1) / wordBits)
	z.mant = z.mant[:vec.Copy(z.mant, z.mant[len(z.mant)-n:])]
}

// setRounded sets z to m × 2^exp, rounded, for m ≠ 0, in at most maxLen words. Unless it is exact, m has lost a fraction, and is longer than the precision.
func setRounded(z *fields, m *Int, exp int64, exact bool, maxLen int) {
	result := number{Mant: z.room(min(z.fullLen(), maxLen)), Neg: m.negative()}
	side := binfloat.Round(&result, m.words(), exp, !exact, int(z.prec), modes[z.mode%8])
	if !finish(z, &result, side) {
		z.leaveRange(result.Exp)
	}
}

// setQuotient sets z to ±num/den × 2^exp, rounded, for integers that are not zero.
func setQuotient(z *fields, num, den []word, negative bool, exp int64) {
	var s nat.Stack
	x, y, result := binfloat.Normalized(&s, num, exp, negative), binfloat.Normalized(&s, den, 0, false), number{Mant: z.room(z.fullLen())}
	side := binfloat.Div(&result, &x, &y, int(z.prec), modes[z.mode%8])
	if !finish(z, &result, side) {
		z.leaveRange(result.Exp)
	}
	s.Free()
}
