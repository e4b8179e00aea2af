//go:build !debuglimb

package integer

import "github.com/bignum/bignum/limb"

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
