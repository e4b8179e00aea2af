package rep

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// An Integer is a signed integer in its one form: in word if it is small, and
// otherwise in two's-complement limbs, with word zero. The top bit of the top
// limb is the sign, and no limb only repeats the sign. The limbs never change.
type Integer[L limb.Type] struct {
	word  int64
	limbs []L
}

// SignedWord returns the Integer for v.
func SignedWord[L limb.Type](v int64) Integer[L] {
	if limb.Debug && bits.Len64(uint64(v^v>>63)) >= limb.Bits[L]() {
		return OwnSigned(twos.Norm(vec.Unpack[L]([]uint64{uint64(v)}), L(v>>63)))
	}
	return Integer[L]{word: v}
}

// OwnSigned returns the Integer for x, and keeps its limbs and their capacity.
func OwnSigned[L limb.Type](x twos.Int[L]) Integer[L] {
	z := x.Limbs
	if limb.Debug {
		nat.VerifyNormal(z, x.Fill)
	}
	if len(z)*limb.Bits[L]() <= InlineBits[L]() && twos.SignedLen(x) < InlineBits[L]() {
		return Integer[L]{word: int64(twos.Word(x, 0))}
	}
	if checkLen(z); len(z) >= fault.MaxBits/64 {
		fault.CheckBits(uint64(twos.BitLen(x))) // −B^len(z) is one bit longer than its limbs
	}
	if twos.FillOf(z[len(z)-1]) != x.Fill {
		if len(z) == cap(z) {
			z = append(nat.Make[L](len(z) + 1)[:0], z...)
		}
		z = append(z, x.Fill)
	}
	return Integer[L]{limbs: snug(z)}
}

// CopySigned returns the Integer for x, and does not keep its limbs.
func CopySigned[L limb.Type](x twos.Int[L]) Integer[L] {
	if twos.SignedLen(x) < InlineBits[L]() {
		return Integer[L]{word: int64(twos.Word(x, 0))}
	}
	return OwnSigned(twos.Int[L]{Limbs: append(nat.Make[L](len(x.Limbs) + 1)[:0], x.Limbs...), Fill: x.Fill})
}

// FromMagnitude returns m or −m.
func FromMagnitude[L limb.Type](m Natural[L], negative bool) Integer[L] {
	if v := int64(m.word); m.limbs == nil && (v >= 0 || negative && v == math.MinInt64) {
		if negative {
			v = -v
		}
		return SignedWord[L](v)
	}
	if n := len(m.limbs); n > 0 && !negative && twos.FillOf(m.limbs[n-1]) == 0 {
		return Integer[L]{limbs: m.limbs}
	}
	var buf Buffer
	limbs := m.Limbs(&buf)
	z := nat.Make[L](len(limbs) + 1)
	if negative {
		return OwnSigned(twos.Neg(z, twos.Int[L]{Limbs: limbs}))
	}
	return OwnSigned(twos.Int[L]{Limbs: z[:copy(z, limbs)]})
}

// Small returns the value and true if it is inline.
func (x Integer[L]) Small() (int64, bool) { return x.word, x.limbs == nil }

// Negative reports whether x < 0.
func (x Integer[L]) Negative() bool {
	return x.word < 0 || x.limbs != nil && twos.FillOf(x.limbs[len(x.limbs)-1]) != 0
}

// View returns x as an operand, for reading only, using buf for a small value.
func (x Integer[L]) View(buf *Buffer) twos.Int[L] {
	if n := len(x.limbs) - 1; n >= 0 {
		fill := twos.FillOf(x.limbs[n])
		if x.limbs[n] == fill {
			return twos.Int[L]{Limbs: x.limbs[:n], Fill: fill}
		}
		return twos.Int[L]{Limbs: x.limbs, Fill: fill}
	}
	buf[0] = uint64(x.word)
	return twos.Norm(vec.Unpack[L](buf[:]), L(x.word>>63))
}

// Magnitude returns |x|, which shares the limbs of a positive x.
func (x Integer[L]) Magnitude() Natural[L] {
	switch {
	case x.limbs == nil:
		return Word[L](Abs(x.word))
	case !x.Negative():
		return Own(nat.Norm(x.limbs))
	}
	z := nat.Make[L](len(x.limbs))
	vec.Neg(z, x.limbs)
	return Own(nat.Norm(z))
}

// Abs returns |v|.
func Abs(v int64) uint64 { return uint64(v^v>>63) + uint64(v)>>63 }
