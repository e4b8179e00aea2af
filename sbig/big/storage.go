package big

import (
	std "math/big"
	"math/bits"
	"sync"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// The algorithms work straight in an Int's storage, which Bits and SetBits give and take.
//
// No exported function may name generic code in a body that can be inlined. Every package that calls
// it would compile that code again. Nor may a method name a large type of the cores, which each importer would read.

const (
	wordBits  = bits.UintSize
	pairWords = u128.Bits / wordBits
)

var _ [unsafe.Sizeof(word(0))]byte = [unsafe.Sizeof(Word(0))]byte{}

// words returns the magnitude of x, in its own storage.
func (x *Int) words() []word {
	abs := (*std.Int)(x).Bits()
	return *(*[]word)(unsafe.Pointer(&abs))
}

func (x *Int) negative() bool { return (*std.Int)(x).Sign() < 0 }

// spareWords let a result grow a little without moving.
const spareWords = 4

// room returns n words of arbitrary content for a result: those of z if it has so many. It does not change z.
func (z *Int) room(n int) []word {
	own := z.words()
	if n > cap(own) {
		own = make([]word, n, n+min(4*n-4, spareWords)) // most single words stay so
	}
	return own[:n]
}

// keep makes abs, which may have high zeros, the storage of z.
func (z *Int) keep(abs []word, negative bool) *Int {
	if z.keepPositive(abs); negative {
		z.Neg(z)
	}
	return z
}

// keepPositive is the part of keep that can be inlined.
func (z *Int) keepPositive(abs []word) *Int { return z.SetBits(*(*[]Word)(unsafe.Pointer(&abs))) }

// assign sets z to a copy of abs, which may overlap it.
func (z *Int) assign(abs []word, negative bool) *Int {
	room := z.room(len(abs))
	vec.Copy(room, abs)
	return z.keep(room, negative)
}

// setPair sets z = ±abs.
func (z *Int) setPair(abs u128.Uint, negative bool) *Int {
	if wordBits == 32 {
		return z.assign(nat.Norm([]word{word(abs.Lo), word(abs.Lo >> 32), word(abs.Hi), word(abs.Hi >> 32)}), negative)
	}
	room := z.room(1 + int(min(abs.Hi, 1)))
	room[len(room)-1] = word(abs.Hi)
	room[0] = word(abs.Lo)
	return z.keep(room, negative)
}

// setNat sets z = ±abs.
func setNat(z *Int, abs integer.Nat, negative bool) *Int {
	var buf integer.Buffer
	return z.assign(nat.Norm(vec.Limbs[word](abs.Words(&buf))), negative)
}

// natOf returns |x|, which may share its storage, and so is good only until x changes.
func natOf(x *Int) integer.Nat { return integer.Own(vec.Words(x.words())) }

// overlap reports whether x and y have a word in common.
func overlap(x, y []word) bool {
	gap := uintptr(unsafe.Pointer(unsafe.SliceData(x))) - uintptr(unsafe.Pointer(unsafe.SliceData(y)))
	return gap < uintptr(len(y))*wordBits/8 || -gap < uintptr(len(x))*wordBits/8
}

// shares reports whether x is another variable with words in the storage of z. Where math/big cannot work in place, it
// then leaves x as it is, and programs rely on that.
func (z *Int) shares(x *Int) bool {
	own := z.words()
	return z != x && x != nil && overlap(own[:cap(own)], x.words())
}

// A workspace holds temporaries whose storage outlasts a call, so that the next need not allocate.
type workspace struct {
	x, y, z Int
	f, g    Float
	token   token
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func borrow() *workspace { return workspaces.Get().(*workspace) }

func (w *workspace) release() { workspaces.Put(w) }
