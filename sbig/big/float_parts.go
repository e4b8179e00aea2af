package big

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
)

// A Float does not share its mantissa, so that is copied to an Int and back. math/big does the rounding.

// isOrdinary reports whether x is finite, not zero, and not too long for our algorithms.
func (x *Float) isOrdinary() bool {
	return x.Sign() != 0 && !x.IsInf() && x.MinPrec()/wordBits < maxMantissaWords
}

// maxMantissaWords keeps a count of a few mantissas' bits within a Float's exponent.
const maxMantissaWords = min(maxWords, MaxExp/wordBits/8)

// split sets m and returns exp so that x = m × 2^exp, for an ordinary x. The top bit of m's top word is set, and its
// lowest word is not zero.
func (w *workspace) split(m *Int, x *Float) (exp int64) {
	size := int(x.MinPrec()+wordBits-1) / wordBits * wordBits
	top := x.MantExp(&w.f)
	w.f.SetMantExp(&w.f, size).Int(m)
	return int64(top) - int64(size)
}

// join sets z to m × 2^exp, rounded, for m ≠ 0 and a z that has a precision.
func (w *workspace) join(z *Float, m *Int, exp int64) *Float {
	if integer.Abs(exp) < MaxExp/2 { // as are the bits of m
		return z.Set(w.f.SetMantExp(w.f.SetPrec(0).SetInt(m), int(exp)))
	}
	switch top := exp + int64(m.BitLen()); {
	case top > MaxExp:
		return z.SetMantExp(z.SetInt64(int64(m.Sign())), MaxExp)
	case top < MinExp:
		return z.SetMantExp(z.SetMantExp(z.SetInt64(int64(m.Sign())), -2), MinExp)
	default:
		w.f.SetPrec(0).SetInt(m).MantExp(&w.f)
		return z.Set(w.f.SetMantExp(&w.f, int(top)))
	}
}

// joinTruncated is join for a magnitude that may have lost a fraction. If so it must be at least two bits longer than
// the precision, so that its lowest bit can stand for the loss.
func (w *workspace) joinTruncated(z *Float, abs []word, negative, exact bool, exp int64) *Float {
	m := w.z.assign(nat.Norm(abs), negative)
	if !exact {
		m.words()[0] |= 1
	}
	return w.join(z, m, exp)
}

// defaultPrec gives z a precision if it has none. It is then no ordinary operand, which this would spoil.
func (z *Float) defaultPrec(prec uint) {
	if z.Prec() == 0 {
		z.SetPrec(prec)
	}
}

// workingWords returns how many words hold the precision of z and two more bits, below a top word that is not zero.
func (z *Float) workingWords() int { return int((uint64(z.Prec()) + wordBits) / wordBits) }
