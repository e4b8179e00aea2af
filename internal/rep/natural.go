// Package rep declares how the integer types are stored. The public types are
// defined on these, so sibling packages reach their limbs by a free conversion.
package rep

import (
	"cmp"
	"math/big"
	"math/bits"
	"unsafe"

	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/limb"
)

// A Natural is an unsigned integer in its one form: in word if it is small, and
// otherwise in limbs, with word zero. The limbs never change.
type Natural[L limb.Type] struct {
	word  uint64
	limbs []L
}

// InlineBits returns the length of a small value: 64 bits, or one limb in a
// debuglimb build, which sends all else through the limb algorithms.
func InlineBits[L limb.Type]() int {
	if limb.Debug {
		return limb.Bits[L]()
	}
	return 64
}

// A Buffer holds the limbs of a small value while it is an operand.
type Buffer [1]uint64

// Word returns the Natural for v.
func Word[L limb.Type](v uint64) Natural[L] {
	if limb.Debug && bits.Len64(v) > limb.Bits[L]() {
		return Natural[L]{limbs: nat.FromUint64[L](v)}
	}
	return Natural[L]{word: v}
}

// Pair returns the Natural for hi·2^64 + lo.
func Pair[L limb.Type](hi, lo uint64) Natural[L] {
	if hi == 0 {
		return Word[L](lo)
	}
	return Natural[L]{limbs: nat.Narrow[L]([]uint64{lo, hi})}
}

// Own returns the Natural for limbs in normal form, and keeps them.
func Own[L limb.Type](limbs []L) Natural[L] {
	if limb.Debug {
		nat.VerifyNormal(limbs, 0)
	}
	if len(limbs)*limb.Bits[L]() <= InlineBits[L]() {
		return Natural[L]{word: nat.Word(limbs, 0)}
	}
	checkLen(limbs)
	return Natural[L]{limbs: snug(limbs)}
}

// checkLen is the exact test of fault.MaxBits, which is a whole number of limbs. The tests
// that come before an allocation may let a result through that is a bit too long.
func checkLen[L limb.Type](limbs []L) { fault.CheckBits(uint64(len(limbs)) * uint64(limb.Bits[L]())) }

// Copy returns the Natural for any limbs, and does not keep them.
func Copy[L limb.Type](limbs []L) Natural[L] {
	limbs = nat.Norm(limbs)
	if len(limbs) == 1 {
		return Natural[L]{word: uint64(limbs[0])}
	}
	if len(limbs)*limb.Bits[L]() <= InlineBits[L]() {
		return Natural[L]{word: nat.Word(limbs, 0)}
	}
	checkLen(limbs)
	return Natural[L]{limbs: nat.Clone(limbs)}
}

// snug copies limbs that would keep a much larger array alive.
func snug[L limb.Type](limbs []L) []L {
	if cap(limbs) > 2*len(limbs)+16 {
		return nat.Clone(limbs)
	}
	return limbs
}

// Small returns the value and true if it is inline.
func (x Natural[L]) Small() (uint64, bool) { return x.word, x.limbs == nil }

// Limbs returns the limbs of x, for reading only, using buf for a small value.
func (x Natural[L]) Limbs(buf *Buffer) []L {
	if x.limbs != nil {
		return x.limbs
	}
	buf[0] = x.word
	if unsafe.Sizeof(L(0)) == 8 {
		return unsafe.Slice((*L)(unsafe.Pointer(buf)), 1)[:min(x.word, 1)]
	}
	return nat.Narrow[L](buf[:])
}

// Cmp compares two Naturals. A small one has no limbs, and a large one no word.
func (x Natural[L]) Cmp(y Natural[L]) int {
	if x.limbs == nil && y.limbs == nil {
		return cmp.Compare(x.word, y.word)
	}
	return nat.Cmp(x.limbs, y.limbs)
}

// BitLen returns the number of bits in x.
func (x Natural[L]) BitLen() int {
	if n := len(x.limbs) - 1; n >= 0 {
		return n*int(unsafe.Sizeof(L(0)))*8 + bits.Len64(uint64(x.limbs[n]))
	}
	return bits.Len64(x.word)
}

// FromBigWords returns the Natural for the magnitude of a big.Int.
func FromBigWords[L limb.Type](words []big.Word) Natural[L] {
	const perWord = 64 / bits.UintSize
	fault.CheckBits(uint64(len(words)) * bits.UintSize)
	if len(words) == 1 {
		return Word[L](uint64(words[0]))
	}
	w := make([]uint64, (len(words)+perWord-1)/perWord)
	for i, v := range words {
		w[i/perWord] |= uint64(v) << (i % perWord * bits.UintSize)
	}
	return Own(nat.Narrow[L](w))
}

// FromDigits returns the Natural for text that is all digits of the base.
func FromDigits[L limb.Type](text string, base int) Natural[L] {
	if text = digits.TrimZeros(text); digits.FitsWord(text, base) {
		return Word[L](digits.ParseWord(text, base))
	}
	return Own(digits.Parse[L](text, base))
}
