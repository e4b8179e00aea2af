package integer

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Between two words and maxMediumWords, the calls from a core down to a kernel take longer than a linear operation does. So
// at those lengths the commonest operations are plain loops here, straight into the result. In two's complement, none of them
// has a case for the sign.

const maxMediumWords = 20

// isMedium reports whether x is long, and takes this way.
func (x Int) isMedium() bool { return tryShort && uint(len(x.long))-2 < 8*maxMediumWords }

// trimmed is ownSigned for words that have little room to spare, and so need none of its checks.
func trimmed(words []uint64, fill uint64) Int {
	z := twos.Norm(words, fill)
	if len(z.Limbs) > shortWords {
		return Int{abs: u128.Word(fill), long: asString(z.Limbs)}
	}
	return ownSigned(z)
}

// sumMedium returns x + y, for a y that is no longer than x. An operand whose mask is all ones is subtracted: it is inverted,
// and 1 is carried in. One mask at most is set.
func sumMedium(x Int, xMask uint64, y Int, yMask uint64) Int {
	var buf Buffer
	a, b := longView(x), View(y, &buf)
	aFill, bFill, carry := a.Fill^xMask, b.Fill^yMask, (xMask|yMask)&1

	// Only terms of one sign can have a longer sum.
	z := make([]uint64, len(a.Limbs)+int(^(aFill^bFill)&1))
	for i, w := range b.Limbs {
		z[i], carry = bits.Add64(a.Limbs[i]^xMask, w^yMask, carry)
	}
	for i := len(b.Limbs); i < len(a.Limbs); i++ {
		z[i], carry = bits.Add64(a.Limbs[i]^xMask, bFill, carry)
	}
	top := aFill + bFill + carry
	if aFill == bFill {
		z[len(z)-1] = top
	}
	return trimmed(z, twos.FillOf(top))
}

// mulMediumByWord returns x·y, or −x·y if the mask is all ones. It needs y ≠ 0.
func mulMediumByWord(x Int, y, mask uint64) Int {
	words := asWords(x.long)
	z, fill := make([]uint64, len(words)+1), x.abs.Lo^mask
	z[len(words)] = scaleWords(z, words, y, mask) - y&fill
	return trimmed(z, fill)
}

// scaleWords sets z to x·y, or if the mask is all ones to ^x·y + y, and returns the top word. z may be x.
func scaleWords(z, x []uint64, y, mask uint64) (top uint64) {
	top = y & mask
	for i, w := range x {
		hi, lo := bits.Mul64(w^mask, y)
		lo, carry := bits.Add64(lo, top, 0)
		z[i], top = lo, hi+carry
	}
	return top
}

// lshMedium needs n < 64.
func lshMedium(x Int, n uint) Int {
	var below uint64
	words, fill := asWords(x.long), x.abs.Lo
	z := make([]uint64, len(words)+1)
	for i, w := range words {
		z[i], below = w<<(n%64)|below, w>>1>>(^n%64)
	}
	z[len(words)] = fill<<(n%64) | below
	return trimmed(z, fill)
}

// rshMedium needs n < 64.
func rshMedium(x Int, n uint) Int {
	words, fill := asWords(x.long), x.abs.Lo
	z, above := make([]uint64, len(words)), fill<<1<<(^n%64)
	for i := len(words) - 1; i >= 0; i-- {
		z[i], above = words[i]>>(n%64)|above, words[i]<<1<<(^n%64)
	}
	return trimmed(z, fill)
}

// bitwiseMedium needs operands of one length.
func bitwiseMedium(op vec.BitOp, x, y Int) Int {
	onlyX, onlyY, both := vec.Apply(op, ^uint64(0), 0), vec.Apply(op, 0, ^uint64(0)), vec.Apply(op, ^uint64(0), ^uint64(0))
	both ^= onlyX ^ onlyY
	a := asWords(x.long)
	z, b := make([]uint64, len(a)), asWords(y.long)[:len(a)]
	for i, w := range a {
		z[i] = w&onlyX ^ b[i]&(onlyY^w&both)
	}
	return trimmed(z, vec.Apply(op, x.abs.Lo, y.abs.Lo))
}

// maxMediumFactor is the length up to which no vector kernel would be chosen, and a square is no faster.
const maxMediumFactor = 6

// mulMedium is twos.Mul for an x whose lowest word is not zero, and a y of more than a word that is no longer than x.
func mulMedium(x, y Int) Int {
	var buf Buffer
	a, b := longView(x), View(y, &buf)
	z := make([]uint64, len(a.Limbs)+len(b.Limbs))
	vec.MulWords(z, a.Limbs, b.Limbs)
	if a.Fill != 0 {
		subWrapping(z[len(a.Limbs):], b.Limbs)
	}
	if b.Fill != 0 {
		subWrapping(z[len(b.Limbs):], a.Limbs)
	}
	return trimmed(z, a.Fill^b.Fill)
}

// subWrapping subtracts x from z, and drops the borrow.
func subWrapping(z, x []uint64) {
	var borrow uint64
	for i, w := range x {
		z[i], borrow = bits.Sub64(z[i], w, borrow)
	}
}
