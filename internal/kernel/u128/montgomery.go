package u128

import "math/bits"

// Powers modulo an odd m hold x as x·R mod m, for R = 2^64 or 2^128. With q = t/m mod R, the low halves of t and q·m
// are equal, so t/R is the difference of their high halves, modulo m. Each bit of the exponent costs a product, whose result
// is kept or not without a branch. That is free, since only the squares have to wait for each other.

// Inverse returns 1/x mod 2^64, for odd x. It starts with five good bits, and each Newton step doubles those.
func Inverse(x uint64) uint64 {
	inverse := 3*x ^ 2
	for range 4 {
		inverse *= 2 - x*inverse
	}
	return inverse
}

// bitsOf returns how many bits of word i of e count, where e is in normal form.
func bitsOf(e []uint64, i int) int {
	if i == len(e)-1 {
		return bits.Len64(e[i])
	}
	return 64
}

// OddExpWord returns x^e mod m, for an odd m.
func OddExpWord(x uint64, e []uint64, m uint64) uint64 {
	inverse := Inverse(m)
	mul := func(x, y uint64) uint64 {
		hi, lo := bits.Mul64(x, y)
		multiple, _ := bits.Mul64(lo*inverse, m)
		z, borrow := bits.Sub64(hi, multiple, 0)
		return z + m&-borrow
	}
	z := 1 % m // without the factor R, which each product then cancels
	_, x = bits.Div64(x%m, 0, m)
	for i, word := range e {
		for range bitsOf(e, i) {
			z ^= (z ^ mul(z, x)) & -(word % 2)
			x, word = mul(x, x), word/2
		}
	}
	return z
}

// oddExp is OddExpWord for a modulus of two words. Its products are too long to be free, so it takes two bits at a time.
func (m *Modulus) oddExp(x Uint, e []uint64) Uint {
	inverse := Inverse(m.m.Lo)
	var powers [4]Uint
	_, powers[0] = m.DivMod(Wide{Hi: Word(1)})
	_, powers[1] = m.DivMod(Wide{Hi: m.Reduce(x)})
	powers[2] = mulRedc(powers[1], powers[1], m.m, inverse)
	powers[3] = mulRedc(powers[2], powers[1], m.m, inverse)
	z := powers[0]
	for i := len(e) - 1; i >= 0; i-- {
		for at := (bitsOf(e, i) - 1) &^ 1; at >= 0; at -= 2 {
			z = mulRedc(z, z, m.m, inverse)
			z = mulRedc(z, z, m.m, inverse)
			if digit := e[i] >> at % 4; digit != 0 {
				z = mulRedc(z, powers[digit], m.m, inverse)
			}
		}
	}
	return mulRedc(z, Word(1), m.m, inverse)
}

// mulRedc returns x·y/2^128 mod m, for x and y below m. It takes off q·m a word of q at a time.
func mulRedc(x, y, m Uint, inverse uint64) Uint {
	low, t2 := x.MulWord(y.Lo)
	high, t3 := x.MulWord(y.Hi)
	first, firstTop := m.MulWord(low.Lo * inverse)
	t1, carry := bits.Add64(low.Hi, high.Lo, 0)
	t2, carry = bits.Add64(t2, high.Hi, carry)
	t1, borrow := bits.Sub64(t1, first.Hi, 0)
	second, secondTop := m.MulWord(t1 * inverse)
	multiple, _ := Uint{second.Hi, secondTop}.Add(Word(firstTop + borrow)) // the high half of q·m, which is below m
	z, below := Uint{t2, t3 + carry}.Sub(multiple)
	z, _ = z.Add(m.Masked(below))
	return z
}
