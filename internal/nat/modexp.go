package nat

import (
	"math/bits"

	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// A modulus is a number above 0 prepared for powers. It never changes. An even
// one is split into an odd part and a power of two, whose results are joined by
// the Chinese remainder theorem.
type modulus[L limb.Type] struct {
	odd        []L
	oddRing    ring[L]
	twos       uint
	oddInverse []L // −1/odd modulo 2^twos or more
}

// newModulus prepares m ≠ 0.
func newModulus[L limb.Type](m []L) *modulus[L] {
	twos := uint(TrailingZeros(m))
	odd := Rsh(m, twos)
	prepared := &modulus[L]{odd: odd, oddRing: newOddRing(odd), twos: twos}
	if twos > 0 {
		prepared.oddInverse = Norm(negatedInverse(odd, LimbsFor[L](uint64(twos))))
	}
	return prepared
}

// exp returns x^e modulo m.
func (m *modulus[L]) exp(x, e []L) []L {
	var a []L
	if BitLen(m.odd) > 1 {
		a = ringPow(m.oddRing, Mod(x, m.odd), e)
	}
	if m.twos == 0 {
		return a
	}
	// Odd numbers have an order that divides 2^twos; even ones reach zero.
	var b []L
	if Bit(x, 0) == 1 || BitLen(e) < 64 && Word(e, 0) < uint64(m.twos) {
		b = ringPow[L](twoPowerRing[L]{m.twos}, LowBits(x, m.twos), LowBits(e, m.twos))
	}
	// z = a + odd·t, where t ≡ (a − b)·(−1/odd).
	gap := Make[L](LimbsFor[L](uint64(m.twos)))
	assign(gap, a)
	vec.SubFrom(gap, b)
	return Add(a, Mul(m.odd, LowBits(Mul(Norm(gap), m.oddInverse), m.twos)))
}

// ringPow returns x^e by sliding windows, for x below the ring's modulus, which
// is above 1.
func ringPow[L limb.Type](r ring[L], x, e []L) []L {
	if len(e) == 0 {
		return FromUint64[L](1)
	}
	s := new(Stack)
	defer s.Free()
	n, workLen := r.lengths()
	z, work, width := Take[L](s, n), Take[L](s, workLen), windowWidth(BitLen(e))

	// The table holds x, x³, x⁵, ...
	table := Take[L](s, n<<(width-1))
	entry := func(power uint64) []L { return table[int(power/2)*n:][:n] }
	r.enter(entry(1), x)
	if width > 1 {
		r.mul(s, z, entry(1), entry(1), work)
	}
	for power := uint64(3); power < 1<<width; power += 2 {
		r.mul(s, entry(power), entry(power-2), z, work)
	}

	for left, started := BitLen(e), false; left > 0; started = true {
		if Bit(e, uint(left-1)) == 0 {
			r.mul(s, z, z, z, work)
			left--
			continue
		}
		size := min(width, left)
		window := Word(e, uint(left-size)) & (1<<size - 1)
		zeros := bits.TrailingZeros64(window)
		size, window = size-zeros, window>>zeros
		if left -= size; !started {
			copy(z, entry(window))
			continue
		}
		for range size {
			r.mul(s, z, z, z, work)
		}
		r.mul(s, z, z, entry(window), work)
	}
	return r.leave(z)
}

// windowWidth minimises the products: 2^(w−1) for the table, and one for every
// w + 1 bits of the exponent.
func windowWidth(exponentBits int) int {
	w := 1
	for w < 8 && exponentBits > (w+1)*(w+2)<<(w-1) {
		w++
	}
	return w
}

// ModExp64 returns x^e mod m, for m ≠ 0.
func ModExp64(x, e, m uint64) uint64 {
	z := 1 % m
	for x %= m; e > 0; e, x = e/2, mulMod64(x, x, m) {
		if e%2 == 1 {
			z = mulMod64(z, x, m)
		}
	}
	return z
}

func mulMod64(x, y, m uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	_, r := bits.Div64(hi, lo, m)
	return r
}
