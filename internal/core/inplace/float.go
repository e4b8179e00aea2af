package inplace

import (
	"math"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A Float has the layout of a big.Float. A mantissa gets the number of words that it would have in math/big, so that gob and
// reflect.DeepEqual see no difference.
type Float struct {
	Prec uint32
	Mode uint8 // a big.RoundingMode
	Acc  int8  // a binfloat.Side
	Form uint8
	Neg  bool
	Mant []Word // a fraction whose top bit is set
	Exp  int32
}

// The forms.
const (
	Zero = iota
	Finite
	Infinite
)

// modes has ours for each big.RoundingMode, of which there are so many.
var modes = [8]binfloat.Mode{binfloat.ToNearestEven, binfloat.ToNearestAway, binfloat.ToZero, binfloat.AwayFromZero, binfloat.ToNegativeInf, binfloat.ToPositiveInf}

const modeCount = 6

// MaxMantissaWords is the longest mantissa for which no step passes the limit of our algorithms. Only on 32-bit platforms can one be longer.
const MaxMantissaWords = MaxWords / 2

// IsOrdinary reports whether x is finite, not zero, and not too long for us. A failed GobDecode can leave a finite x with no words.
func (x *Float) IsOrdinary() bool {
	return x.Form == Finite && len(x.Mant) > 0 && (WordBits == 64 || len(x.Mant) <= MaxMantissaWords)
}

// Takes gives z a precision if it has none, and reports whether we can round to its precision and mode.
func (z *Float) Takes(prec uint32) bool {
	if z.Prec == 0 {
		z.Prec = prec
	}
	return z.Mode < modeCount && (WordBits == 64 || z.Prec/WordBits < MaxMantissaWords)
}

// FullLen returns the words that the precision takes.
func (z *Float) FullLen() int { return int((z.Prec-1)/WordBits) + 1 }

// LowExp returns the exponent of the lowest bit of the mantissa's words.
func (x *Float) LowExp() int64 { return int64(x.Exp) - int64(len(x.Mant))*WordBits }

// Shares reports whether z has the storage of x or y. A mantissa always starts where its storage does.
func (z *Float) Shares(x, y *Float) bool {
	own := unsafe.SliceData(z.Mant)
	return own == unsafe.SliceData(x.Mant) || own == unsafe.SliceData(y.Mant)
}

type number = binfloat.Number[Word]

// load sets z to x. A Number is too large for registers, and to return one would cost a copy that stalls the processor.
func load(z *number, x *Float) { z.Mant, z.Exp, z.Neg = x.Mant, int64(x.Exp), x.Neg }

// room gives z a mantissa of n words, of arbitrary content, and returns it. The operands must have been loaded.
func (z *Float) room(n int) []Word {
	if n > cap(z.Mant) {
		z.Mant = Room(nil, n)
	}
	z.Mant = z.Mant[:n]
	return z.Mant
}

// finish completes z, whose mantissa has been written. If it returns false, call leaveRange. With that call it could not be inlined.
func finish(z *Float, result *number, side binfloat.Side) (inRange bool) {
	z.Form, z.Exp, z.Neg, z.Acc = Finite, int32(result.Exp), result.Neg, int8(side)
	return math.MinInt32 < result.Exp && result.Exp <= math.MaxInt32
}

// leaveRange is for a result whose exponent is the least, or out of range. math/big judges underflow before it rounds.
func leaveRange(z *Float, exp int64) {
	away := int8(binfloat.Above)
	if z.Neg {
		away = int8(binfloat.Below)
	}
	roundedUpToLeast := z.Acc == away && nat.TrailingZeros(z.Mant) == len(z.Mant)*WordBits-1
	switch {
	case exp > math.MaxInt32:
		z.Form, z.Acc = Infinite, away
	case exp < math.MinInt32 || roundedUpToLeast:
		z.Form, z.Acc = Zero, -away
	}
}

// trim drops the low words of an exact result that lie below the exponent low.
func trim(z *Float, exp, low int64) {
	n := int((exp - low + WordBits - 1) / WordBits)
	z.Mant = z.Mant[:vec.Copy(z.Mant, z.Mant[len(z.Mant)-n:])]
}
