package big

import (
	std "math/big"
	"sync"
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Package inplace works straight in an Int's storage, which Bits and SetBits give and take.
//
// No exported function may name generic code in a body that can be inlined. Every package that calls
// it would compile that code again. Nor may a method name a large type of the cores, which each importer would read.

// A word is a Word as the algorithms know it.
type word = inplace.Word

const wordBits, pairWords, maxWords = inplace.WordBits, inplace.PairWords, inplace.MaxWords

var _ [unsafe.Sizeof(word(0))]byte = [unsafe.Sizeof(Word(0))]byte{}

// words returns the magnitude of x, in its own storage.
func (x *Int) words() []word {
	abs := (*std.Int)(x).Bits()
	return *(*[]word)(unsafe.Pointer(&abs))
}

func (x *Int) negative() bool { return (*std.Int)(x).Sign() < 0 }

// storage returns what package inplace takes for a result that may be unwanted: the words of z in a variable, or nil if z is nil.
func (z *Int) storage(variable *[]word) *[]word {
	if z == nil {
		return nil
	}
	*variable = z.words()
	return variable
}

// shares reports whether z has storage in common with any of the operands.
func (z *Int) shares(operands ...*Int) bool {
	for _, x := range operands {
		if x != nil && inplace.Shares(z.words(), x.words()) {
			return true
		}
	}
	return false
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

// adopt makes z take over the storage of a result, and returns z. For a nil result it returns nil.
func (z *Int) adopt(result *Int) *Int {
	if result == nil {
		return nil
	}
	return z.keep(result.words(), result.negative())
}

// assign sets z to a copy of abs, which may overlap it.
func (z *Int) assign(abs []word, negative bool) *Int {
	return z.keep(inplace.Set(z.words(), abs), negative)
}

// setPair sets z = ±abs.
func (z *Int) setPair(abs u128.Uint, negative bool) {
	z.keep(inplace.SetPair(z.words(), abs), negative)
}

// setDigits sets z to the digits of n, with its sign.
func (z *Int) setDigits(n *inplace.Numeral) *Int { return z.keep(n.Magnitude(z.words()), n.Negative) }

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
