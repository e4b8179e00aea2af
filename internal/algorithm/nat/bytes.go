package nat

import "encoding/binary"

// A ByteOrder says which end of a byte slice is the most significant.
type ByteOrder bool

// The byte orders.
const (
	BigEndian    ByteOrder = true
	LittleEndian ByteOrder = false
)

// FromBytes sets w, of as many words as it takes, to what b spells. The last word is
// completed with the byte fill.
func FromBytes(w []uint64, b []byte, order ByteOrder, fill byte) {
	whole := len(b) / 8
	if whole < len(w) {
		top := b[8*whole:]
		if order == BigEndian {
			top = b[:len(b)%8]
		}
		w[whole] = wordFromBytes(top, order, fill)
	}
	for i := range whole {
		if order == BigEndian {
			w[i] = binary.BigEndian.Uint64(b[len(b)-8*i-8:])
		} else {
			w[i] = binary.LittleEndian.Uint64(b[8*i:])
		}
	}
}

// PutBytes fills b with the low bytes of x, continued with the byte fill.
func PutBytes(b []byte, x []uint64, order ByteOrder, fill byte) {
	whole := min(len(x), len(b)/8)
	for i, v := range x[:whole] {
		if order == BigEndian {
			binary.BigEndian.PutUint64(b[len(b)-8*i-8:], v)
		} else {
			binary.LittleEndian.PutUint64(b[8*i:], v)
		}
	}
	for i := 8 * whole; i < len(b); i++ {
		v := fill
		if i/8 < len(x) {
			v = byte(x[i/8] >> (i % 8 * 8))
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

// wordFromBytes is FromBytes for at most 8 bytes.
func wordFromBytes(b []byte, order ByteOrder, fill byte) uint64 {
	w := uint64(int8(fill))
	for i := len(b) - 1; i >= 0; i-- {
		w = w<<8 | uint64(b[order.Index(i, len(b))])
	}
	return w
}
