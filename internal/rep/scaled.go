package rep

import (
	"math/bits"
	"unsafe"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/limb"
)

// A Scaled is a mantissa times some base to an exponent.
//
// It is a Natural without the slice's capacity, because the compiler keeps a struct
// in registers only up to four words, and a fifth makes short operations several
// times slower. A string is the two-word view that reflect.DeepEqual looks into.
type Scaled[L limb.Type] struct {
	_     [0]func() // == must not compile
	word  uint64
	limbs string
	exp   int64
}

// Scale returns the Scaled with these parts, as they are.
func Scale[L limb.Type](mant Natural[L], exp int64) Scaled[L] {
	data := (*byte)(unsafe.Pointer(unsafe.SliceData(mant.limbs)))
	return Scaled[L]{word: mant.word, limbs: unsafe.String(data, len(mant.limbs)*int(unsafe.Sizeof(L(0)))), exp: exp}
}

// ScaleWord is Scale for a mantissa that fits a word.
func ScaleWord[L limb.Type](mant uint64, exp int64) Scaled[L] {
	if limb.Debug {
		return Scale(Word[L](mant), exp)
	}
	return Scaled[L]{word: mant, exp: exp}
}

// Exp returns the exponent.
func (x Scaled[L]) Exp() int64 { return x.exp }

// WithExp returns x with another exponent.
func (x Scaled[L]) WithExp(exp int64) Scaled[L] {
	x.exp = exp
	return x
}

// Small returns the mantissa and true if it is inline.
func (x Scaled[L]) Small() (uint64, bool) { return x.word, len(x.limbs) == 0 }

// Mant returns the mantissa.
func (x Scaled[L]) Mant() Natural[L] {
	if len(x.limbs) == 0 {
		return Natural[L]{word: x.word}
	}
	return Natural[L]{limbs: unsafe.Slice((*L)(unsafe.Pointer(unsafe.StringData(x.limbs))), uintptr(len(x.limbs))/unsafe.Sizeof(L(0)))}
}

// Limbs is Natural.Limbs for the mantissa.
func (x Scaled[L]) Limbs(buf *Buffer) []L {
	if len(x.limbs) > 0 {
		return unsafe.Slice((*L)(unsafe.Pointer(unsafe.StringData(x.limbs))), uintptr(len(x.limbs))/unsafe.Sizeof(L(0)))
	}
	buf[0] = x.word
	if unsafe.Sizeof(L(0)) == 8 {
		return unsafe.Slice((*L)(unsafe.Pointer(buf)), 1)[:min(x.word, 1)]
	}
	return nat.Narrow[L](buf[:])
}

// BitLen returns the number of bits in the mantissa.
func (x Scaled[L]) BitLen() int {
	n := len(x.limbs) - int(unsafe.Sizeof(L(0)))
	if n < 0 {
		return bits.Len64(x.word)
	}
	return 8*n + bits.Len64(uint64(*(*L)(unsafe.Add(unsafe.Pointer(unsafe.StringData(x.limbs)), n))))
}

// FromNumber returns the mantissa and exponent of scanned text. The exponent is of
// ten if the text is decimal, and otherwise of two.
func FromNumber[L limb.Type](n digits.Number) (mant Natural[L], exp int64) {
	perDigit := int64(1)
	if n.Base != 10 {
		perDigit = int64(bits.TrailingZeros(uint(n.Base)))
	}
	return FromDigits[L](n.Whole+n.Fraction, n.Base), n.Exponent - perDigit*int64(len(n.Fraction))
}
