package digits

import (
	"encoding/binary"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// In a base that is a power of two each digit is a field of bits, so conversion
// is linear.

func appendBitFields[L limb.Type](dst []byte, x []L, negative bool, width int) []byte {
	n := (nat.BitLen(x) + width - 1) / width
	dst = begin(dst, negative, n)
	text, perWord, mask := dst[len(dst):len(dst)+n], 64/width, uint64(1)<<width-1
	for at := uint(0); len(text) > 0; at += uint(perWord * width) {
		w, cut := nat.Word(x, at), max(len(text)-perWord, 0)
		if width == 4 && len(text) >= 16 {
			binary.BigEndian.PutUint64(text[cut:], writeHex8(uint32(w>>32)))
			binary.BigEndian.PutUint64(text[cut+8:], writeHex8(uint32(w)))
			text = text[:cut]
			continue
		}
		for i := len(text) - 1; i >= cut; i-- {
			text[i], w = symbols[w&mask%32], w>>(uint(width)%64)
		}
		text = text[:cut]
	}
	return dst[:len(dst)+n]
}

// writeHex8 gives each nibble of v a byte, and turns all eight into digits. Adding
// 6 carries out of exactly the nibbles that need a letter.
func writeHex8(v uint32) uint64 {
	w := (uint64(v) | uint64(v)<<16) & 0x0000_ffff_0000_ffff
	w = (w | w<<8) & 0x00ff_00ff_00ff_00ff
	w = (w | w<<4) & (15 * eachByte)
	return w + zeroDigits + (w+6*eachByte)>>4&eachByte*('a'-'0'-10)
}

func parseBitFields[L limb.Type](z []L, text string, width int) []L {
	values, size := valuesFor(1<<width), uint(limb.Bits[L]())
	vec.Clear(z)
	for at, perLimb := uint64(0), int(size)/width; len(text) > 0; at += uint64(perLimb * width) {
		var w L
		cut := max(len(text)-perLimb, 0)
		for _, c := range []byte(text[cut:]) {
			w = w<<(uint(width)%8) | L(values[c])
		}
		i, shift := at/uint64(size), uint(at)%size
		z[i] |= w << shift
		if above := w >> 1 >> (size - 1 - shift); above != 0 {
			z[i+1] = above
		}
		text = text[:cut]
	}
	return nat.Norm(z)
}
