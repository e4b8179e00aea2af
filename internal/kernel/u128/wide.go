package u128

import "math/bits"

// A Wide is Hi·2^128 + Lo: a product of two Uints, or a dividend.
type Wide struct{ Lo, Hi Uint }

// Widened returns x·2^n, for n ≤ 128.
func (x Uint) Widened(n uint) Wide { return Wide{x.Lsh(n), x.Rsh(Bits - n)} }

// BitLen returns the number of bits in x.
func (x Wide) BitLen() int {
	if x.Hi.IsZero() {
		return x.Lo.BitLen()
	}
	return Bits + x.Hi.BitLen()
}

// Add returns x + y, which must fit.
func (x Wide) Add(y Uint) (z Wide) {
	var carry uint64
	z.Lo, carry = x.Lo.Add(y)
	z.Hi.Lo, carry = bits.Add64(x.Hi.Lo, 0, carry)
	z.Hi.Hi = x.Hi.Hi + carry
	return z
}

// Distance returns |x − y|, and 1 if x < y.
func (x Wide) Distance(y Uint) (z Wide, below uint64) {
	lo, borrow := x.Lo.Sub(y)
	hi, below := x.Hi.Sub(Word(borrow))
	return Wide{lo.NegIf(below), hi.Masked(below ^ 1)}, below
}

// Less reports whether x < y.
func (x Wide) Less(y Wide) bool {
	_, borrow := bits.Sub64(x.Hi.Lo, y.Hi.Lo, x.Lo.Below(y.Lo))
	_, borrow = bits.Sub64(x.Hi.Hi, y.Hi.Hi, borrow)
	return borrow != 0
}
