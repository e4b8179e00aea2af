package vec

import (
	"unsafe"

	"golang.org/x/sys/cpu"

	"github.com/bignum/bignum/limb"
)

// PerWord returns the number of limbs in a 64-bit word.
func PerWord[L limb.Type]() int { return 8 / int(unsafe.Sizeof(L(0))) }

// WordsFor returns the number of 64-bit words that hold n limbs.
func WordsFor[L limb.Type](n int) int { return int((uint(n)*uint(unsafe.Sizeof(L(0))) + 7) / 8) }

// Storage returns the memory of w as limbs, with no regard to its value.
func Storage[L limb.Type](w []uint64) []L {
	if unsafe.Sizeof(L(0)) == 8 {
		return *(*[]L)(unsafe.Pointer(&w))
	}
	per := 8 / int(unsafe.Sizeof(L(0)))
	return unsafe.Slice((*L)(unsafe.Pointer(unsafe.SliceData(w))), cap(w)*per)[:len(w)*per]
}

// Pack sets z to the value of x, padding with zeros. z must have room.
func Pack[L limb.Type](z []uint64, x []L) {
	limbs := Storage[L](z)
	Clear(limbs[Copy(limbs[:len(x)], x):])
	mirror(limbs)
}

// Unpack turns w into limbs of the same value, in place.
func Unpack[L limb.Type](w []uint64) []L {
	limbs := Storage[L](w)
	mirror(limbs)
	return limbs
}

// Limbs returns w as limbs of the same value, for reading only. It copies only on a big-endian processor.
func Limbs[L limb.Type](w []uint64) []L {
	if cpu.IsBigEndian && PerWord[L]() > 1 {
		return Unpack[L](append([]uint64(nil), w...))
	}
	return Storage[L](w[:len(w):len(w)])
}

// Words returns the value of x in 64-bit words. It shares x's memory when that
// already has the form: aligned, little-endian, and with zeros in its capacity
// up to the word's end.
func Words[L limb.Type](x []L) []uint64 {
	if unsafe.Sizeof(L(0)) == 8 {
		return *(*[]uint64)(unsafe.Pointer(&x))
	}
	return packed(x)
}

func packed[L limb.Type](x []L) []uint64 {
	n, data := WordsFor[L](len(x)), unsafe.Pointer(unsafe.SliceData(x))
	if padded := n * PerWord[L](); !cpu.IsBigEndian && uintptr(data)%8 == 0 && padded <= cap(x) {
		var padding L
		for _, v := range x[len(x):padded] {
			padding |= v
		}
		if padding == 0 {
			return unsafe.Slice((*uint64)(data), n)
		}
	}
	w := make([]uint64, n)
	Pack(w, x)
	return w
}

// mirror reverses the limbs within each word on a big-endian processor, where
// a word's first bytes are its most significant.
func mirror[L limb.Type](x []L) {
	if per := PerWord[L](); cpu.IsBigEndian && per > 1 {
		for start := 0; start < len(x); start += per {
			for i, j := start, start+per-1; i < j; i, j = i+1, j-1 {
				x[i], x[j] = x[j], x[i]
			}
		}
	}
}
