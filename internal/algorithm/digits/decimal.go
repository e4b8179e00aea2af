package digits

import "encoding/binary"

// Decimal digits are handled eight at a time, as the bytes of one word with the
// first digit lowest.

const (
	eachByte   = 0x0101_0101_0101_0101
	zeroDigits = '0' * eachByte
)

func load8(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// allDecimal reports whether every byte of w is a digit: with the pattern of '0'
// removed, a digit is below 10, and so below 128 even after adding 118.
func allDecimal(w uint64) bool {
	w ^= zeroDigits
	return (w|(w+118*eachByte))&(128*eachByte) == 0
}

// read8 joins neighbouring digits into pairs, then fours, then all eight.
func read8(w uint64) uint64 {
	w ^= zeroDigits
	w = (w*10 + w>>8) & 0x00ff_00ff_00ff_00ff
	w = (w*100 + w>>16) & 0x0000_ffff_0000_ffff
	return (w*10_000 + w>>32) & 0xffff_ffff
}

// write8 undoes read8, dividing all lanes at once: v·5243 >> 19 is v/100 for
// v < 10^4, and v·103 >> 10 is v/10 for v < 100.
func write8(v uint32) uint64 {
	w := uint64(v/10_000) | uint64(v%10_000)<<32
	hundreds := w * 5243 >> 19 & 0x0000_007f_0000_007f
	w = hundreds | (w-100*hundreds)<<16
	tens := w * 103 >> 10 & 0x000f_000f_000f_000f
	return tens | (w-10*tens)<<8 | zeroDigits
}

// readDecimal returns the value of digits that fit 64 bits.
func readDecimal(s string) (v uint64) {
	if len(s) == 19 {
		return read8(load8(s)<<40|zeroDigits>>24)*1e16 + read8(load8(s[3:]))*1e8 + read8(load8(s[11:]))
	}
	for ; len(s) >= 8; s = s[8:] {
		v = v*1e8 + read8(load8(s))
	}
	for i := range len(s) {
		v = v*10 + uint64(s[i]-'0')
	}
	return v
}

// write19 fills text with the 19 digits of v.
func write19(text *[19]byte, v uint64) {
	binary.LittleEndian.PutUint64(text[:], write8(uint32(v/1e16))>>40)
	binary.LittleEndian.PutUint64(text[3:], write8(uint32(v%1e16/1e8)))
	binary.LittleEndian.PutUint64(text[11:], write8(uint32(v%1e8)))
}
