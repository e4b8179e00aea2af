package nat

import (
	"encoding/binary"

	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// A ByteOrder says which end of a byte slice is the most significant.
type ByteOrder bool

// The byte orders.
const (
	BigEndian    ByteOrder = true
	LittleEndian ByteOrder = false
)

// FromBytes returns the limbs, not normalised, that b spells. The last limb is
// completed with the byte fill.
func FromBytes[L limb.Type](b []byte, order ByteOrder, fill byte) []L {
	w := make([]uint64, (len(b)+7)/8)
	whole := len(b) / 8
	if whole < len(w) {
		top := b[8*whole:]
		if order == BigEndian {
			top = b[:len(b)%8]
		}
		w[whole] = WordFromBytes(top, order, fill)
	}
	for i := range whole {
		if order == BigEndian {
			w[i] = binary.BigEndian.Uint64(b[len(b)-8*i-8:])
		} else {
			w[i] = binary.LittleEndian.Uint64(b[8*i:])
		}
	}
	return vec.Unpack[L](w)
}

// PutBytes fills b with the low bytes of x, continued with the byte fill.
func PutBytes[L limb.Type](b []byte, x []L, order ByteOrder, fill byte) {
	size, done := limb.Bits[L]()/8, 0
	if size == 8 {
		for _, v := range x[:min(len(x), len(b)/8)] {
			if order == BigEndian {
				binary.BigEndian.PutUint64(b[len(b)-done-8:], uint64(v))
			} else {
				binary.LittleEndian.PutUint64(b[done:], uint64(v))
			}
			done += 8
		}
	}
	for i := done; i < len(b); i++ {
		v := fill
		if i/size < len(x) {
			v = byte(x[i/size] >> (i % size * 8))
		}
		b[order.Index(i, len(b))] = v
	}
}

// Index returns where the i-th least significant of n bytes lies.
func (order ByteOrder) Index(i, n int) int {
	if order == BigEndian {
		return n - 1 - i
	}
	return i
}

// Convert returns x in limbs of another width.
func Convert[To, From limb.Type](x []From) []To {
	w := make([]uint64, vec.WordsFor[From](len(x)))
	vec.Pack(w, x)
	return Narrow[To](w)
}

// WordFromBytes is FromBytes for at most 8 bytes.
func WordFromBytes(b []byte, order ByteOrder, fill byte) uint64 {
	w := uint64(int8(fill))
	for i := len(b) - 1; i >= 0; i-- {
		w = w<<8 | uint64(b[order.Index(i, len(b))])
	}
	return w
}
