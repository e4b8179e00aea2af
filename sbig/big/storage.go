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
	if abs.IsZero() { // which takes no storage, so that reflect.DeepEqual finds it equal to NewInt(0)
		return z.keepPositive(z.words()[:0])
	}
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

func setSigned(z *Int, x integer.Int) *Int { return setNat(z, x.Magnitude(), x.Negative()) }

func signedOf(x *Int) integer.Int { return integer.FromBig(x.Std()) }

// natOf returns |x|, which may share its storage, and so is good only until x changes.
func natOf(x *Int) integer.Nat { return integer.Own(vec.Words(x.words())) }

// A workspace holds temporaries whose storage outlasts a call, so that the next need not allocate.
type workspace struct {
	x, y, z Int
	token   token
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func borrow() *workspace { return workspaces.Get().(*workspace) }

// maxPooledBytes bounds what a workspace keeps. Any small call would keep a larger one alive.
const maxPooledBytes = 1 << 20

func (w *workspace) release() {
	words := cap(w.x.words()) + cap(w.y.words()) + cap(w.z.words())
	if words <= maxPooledBytes/(wordBits/8) && cap(w.token.text) <= maxPooledBytes {
		workspaces.Put(w)
	}
}
