// Package inplace runs the algorithms straight in the storage of math/big's numbers. It serves both sbig/big, which wraps
// those numbers, and fastbig, which puts this code under math/big itself. So neither it nor anything that it imports may import math/big.
//
// Operands are magnitudes in normal form. A parameter z is the storage of the receiver, which a function uses for its result if it can. A
// function that is not `ok` has changed nothing, and leaves the work to math/big.
//
// A shallow copy of a number, such as a value receiver makes, shares its words. math/big often takes new storage for a result that
// overlaps an operand, which leaves such copies as they were, and programs rely on that. So we too overwrite an operand only where
// math/big is certain to.
//
// No exported function may name generic code in a body that can be inlined. Every package that calls it would compile that code again.
package inplace

import (
	"math"
	"math/bits"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// The size of a Word, and how many make two words of 64 bits.
const (
	WordBits  = bits.UintSize
	PairWords = u128.Bits / WordBits
)

// spareWords let a result grow a little without moving. math/big leaves as many.
const spareWords = 4

// Room returns n words of arbitrary content for a result: those of z if it has so many.
func Room(z []Word, n int) []Word {
	if n > cap(z) {
		z = make([]Word, n, n+min(4*n-4, spareWords)) // most single words stay so
	}
	return z[:n]
}

// Set returns a copy of x, which may overlap z.
//
//go:noinline
func Set(z, x []Word) []Word {
	z = Room(z, len(x))
	vec.Copy(z, x)
	return z
}

// SetPair returns v. A zero takes no storage, so that reflect.DeepEqual finds it equal to NewInt(0).
func SetPair(z []Word, v u128.Uint) []Word {
	switch {
	case v.IsZero():
		return z[:0]
	case WordBits == 32:
		return Set(z, nat.Norm([]Word{Word(v.Lo), Word(v.Lo >> 32), Word(v.Hi), Word(v.Hi >> 32)}))
	}
	z = Room(z, 1+int(min(v.Hi, 1)))
	z[len(z)-1] = Word(v.Hi)
	z[0] = Word(v.Lo)
	return z
}

// overlap reports whether x and y have a word in common.
func overlap(x, y []Word) bool {
	gap := uintptr(unsafe.Pointer(unsafe.SliceData(x))) - uintptr(unsafe.Pointer(unsafe.SliceData(y)))
	return gap < uintptr(len(y))*WordBits/8 || -gap < uintptr(len(x))*WordBits/8
}

// Shares reports whether z and x have any storage in common, up to their capacities.
func Shares(z, x []Word) bool { return overlap(z[:cap(z)], x[:cap(x)]) }

// apart returns z, or no storage if z shares that of x or y.
func apart(z, x, y []Word) []Word {
	if Shares(z, x) || Shares(z, y) {
		return nil
	}
	return z
}

// NeverInPlace is the capacity needed by work that math/big never does in the storage of an operand.
const NeverInPlace = math.MaxInt

// ProductNeeds returns the capacity with which math/big multiplies x by y in the storage of either.
func ProductNeeds(x, y []Word) int {
	if min(len(x), len(y)) > 1 {
		return NeverInPlace
	}
	return len(x) + len(y)
}

// Fresh returns new storage with the capacity that was needed, so that the next such call can work in place.
func Fresh(needed int) []Word {
	if needed == NeverInPlace {
		return nil
	}
	return make([]Word, 0, needed+spareWords)
}
