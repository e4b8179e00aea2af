package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// FromBytes returns the number that b spells.
func FromBytes(b []byte, order nat.ByteOrder) Nat { return fromBytes(b, order, 0).nat() }

// FromSignedBytes returns the number that b spells in two's complement.
func FromSignedBytes(b []byte, order nat.ByteOrder) Int {
	if len(b) == 0 {
		return Int{}
	}
	return fromBytes(b, order, twos.FillOf(b[order.Index(len(b)-1, len(b))]))
}

func fromBytes(b []byte, order nat.ByteOrder, fill byte) Int {
	var z result
	words := room[uint64](&z, (len(b)+7)/8)
	nat.FromBytes(words, b, order, fill)
	return intIn(&z, twos.Norm(words, -uint64(fill&1)))
}

// ByteLen returns the number of bytes in x.
func (x Nat) ByteLen() int { return (x.BitLen() + 7) / 8 }

// lenIn returns the fewest units of so many bits that hold x and its sign; 0 needs none.
func (x Int) lenIn(unit int) int {
	if x.IsZero() {
		return 0
	}
	return x.signedLen()/unit + 1
}

// Bytes returns x with no leading zeros.
//
//go:noinline
func (x Nat) Bytes(order nat.ByteOrder) []byte {
	return x.Int().putBytes(make([]byte, x.ByteLen()), order)
}

// Bytes returns the shortest two's-complement form of x, of at least one byte.
func (x Int) Bytes(order nat.ByteOrder) []byte {
	return x.putBytes(make([]byte, max(x.lenIn(8), 1)), order)
}

// FillBytes writes x to all of b, if it fits.
func (x Nat) FillBytes(b []byte, order nat.ByteOrder) error {
	return x.Int().fillBytes(b, order, x.ByteLen())
}

// FillBytes writes x to all of b in two's complement, if it fits.
func (x Int) FillBytes(b []byte, order nat.ByteOrder) error { return x.fillBytes(b, order, x.lenIn(8)) }

func (x Int) fillBytes(b []byte, order nat.ByteOrder, need int) error {
	err := fault.CheckFit(need, len(b))
	if err == nil {
		x.putBytes(b, order)
	}
	return err
}

func (x Int) putBytes(b []byte, order nat.ByteOrder) []byte {
	var buf Buffer
	v := View(x, &buf)
	nat.PutBytes(b, v.Limbs, order, byte(v.Fill))
	return b
}

// Limbs returns the fewest limbs that hold x, and its sign too if `signed`. They are for the
// caller to see, so this is the one conversion that is generic over the limb.
func Limbs[L limb.Type](x Int, signed bool) []L {
	width := 8 * int(unsafe.Sizeof(L(0)))
	var buf Buffer
	words, fill, n := x.layout(&buf, width, signed)
	z := make([]L, n)
	for i := range z {
		z[i] = L(fill)
		if i/(64/width) < len(words) {
			z[i] = L(words[i/(64/width)] >> (i % (64 / width) * width))
		}
	}
	return z
}

func (x Int) layout(buf *Buffer, width int, signed bool) (words []uint64, fill uint64, limbs int) {
	v := View(x, buf)
	if signed {
		return v.Limbs, v.Fill, x.lenIn(width)
	}
	return v.Limbs, 0, (x.BitLen() + width - 1) / width
}

// FromLimbs undoes Limbs, for any number of limbs.
func FromLimbs[L limb.Type](limbs []L, signed bool) Int {
	var fill L
	if signed && len(limbs) > 0 {
		fill = twos.FillOf(limbs[len(limbs)-1])
	}
	x := twos.Norm(limbs, fill)
	if len(x.Limbs) > shortWords*vec.PerWord[L]() {
		return ownSigned(repacked(x))
	}
	return CopySigned(twos.Norm([]uint64{twos.Word(x, 0), twos.Word(x, 64)}, -uint64(fill&1)))
}

// repacked returns x in new 64-bit words.
func repacked[L limb.Type](x twos.Int[L]) twos.Int[uint64] {
	words := make([]uint64, vec.WordsFor[L](len(x.Limbs)))
	vec.Pack(words, x.Limbs)
	if top := len(words) - 1; top >= 0 {
		words[top] = twos.Word(x, 64*uint(top)) // with the fill
	}
	return twos.Int[uint64]{Limbs: words, Fill: -uint64(x.Fill & 1)}
}
