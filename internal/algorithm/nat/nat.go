// Package nat implements arithmetic on natural numbers held in limb slices,
// least significant limb first. B stands for the limb base throughout.
//
// Functions that return a number take operands in normal form (no high zero limbs), and leave
// them alone. The result is in normal form too: on the Stack if the function takes one, and
// otherwise new. The rest write into slices of exact length and accept high zeros.
package nat

import (
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Make returns n zero limbs, laid out so that vec.Words need not copy them.
func Make[L limb.Type](n int) []L {
	return vec.Storage[L](make([]uint64, vec.WordsFor[L](n)))[:n]
}

// Clone returns a copy of x.
func Clone[L limb.Type](x []L) []L {
	z := Make[L](len(x))
	vec.Copy(z, x)
	return z
}

// Norm returns x without its high zero limbs.
func Norm[L limb.Type](x []L) []L {
	n := len(x)
	for n > 0 && x[n-1] == 0 {
		n--
	}
	return x[:n]
}

// FromUint64 returns the limbs of v.
func FromUint64[L limb.Type](v uint64) []L { return Narrow[L]([]uint64{v}) }

// Cmp returns −1, 0 or +1 as x is less than, equal to or greater than y.
func Cmp[L limb.Type](x, y []L) int {
	switch {
	case len(x) < len(y):
		return -1
	case len(x) > len(y):
		return 1
	}
	return vec.Cmp(x, y)
}

// Narrow returns the value of w in limbs, in normal form, reusing its memory.
func Narrow[L limb.Type](w []uint64) []L { return Norm(vec.Unpack[L](w)) }

// LimbsFor returns the number of limbs that hold n bits.
func LimbsFor[L limb.Type](n uint64) int {
	width := uint64(limb.Bits[L]())
	return int((n + width - 1) / width)
}

// lowZeros returns the number of zero limbs at the bottom of x, short of its last.
func lowZeros[L limb.Type](x []L) int {
	n := 0
	for n < len(x)-1 && x[n] == 0 {
		n++
	}
	return n
}

func fillOnes[L limb.Type](z []L) {
	for i := range z {
		z[i] = ^L(0)
	}
}

// Assign sets z = x, padding with zeros or dropping high limbs.
func Assign[L limb.Type](z, x []L) { vec.Clear(z[vec.Copy(z, x):]) }
