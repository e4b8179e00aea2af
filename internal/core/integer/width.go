//go:build !debuglimb

package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/limb"
)

// A Width is the limb width that a number's type names. Here it changes nothing, since all
// widths compute in 64-bit words; width_debug.go is where it counts.
type Width struct{}

// WidthOf returns the Width of L.
func WidthOf[L limb.Type]() Width { return Width{} }

// tryShort says whether operations try two words first.
const tryShort = true

// A function that calls these must not be inlined. Its callers would otherwise compile all of
// longhand again, which the compile-cost test would report.

func long(Width) longhand[uint64] { return longhand[uint64]{} }

func inPlace(_ Width, r *Register) *register[uint64] { return registerAt[uint64](r) }

// AsLimbs returns words in normal form as limbs of the width in use, for reading only.
func AsLimbs[L limb.Type](words []uint64) []L { return *(*[]L)(unsafe.Pointer(&words)) }

// AsWords undoes AsLimbs.
func AsWords[L limb.Type](limbs []L) []uint64 { return *(*[]uint64)(unsafe.Pointer(&limbs)) }

func asSignedLimbs[L limb.Type](x twos.Int[uint64]) twos.Int[L] {
	return twos.Int[L]{Limbs: AsLimbs[L](x.Limbs), Fill: L(x.Fill)}
}

func asSignedWords[L limb.Type](x twos.Int[L]) twos.Int[uint64] {
	return twos.Int[uint64]{Limbs: AsWords(x.Limbs), Fill: uint64(x.Fill)}
}
