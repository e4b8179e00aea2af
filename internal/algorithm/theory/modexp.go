package theory

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Modulus is a number above 0 prepared for powers. It never changes. An even
// one is split into an odd part and a power of two, whose results are joined by
// the Chinese remainder theorem.
type Modulus[L limb.Type] struct {
	odd        []L
	oddRing    ring[L]
	twos       uint
	evenRing   ring[L]
	oddInverse []L // −1/odd modulo 2^twos or more
}

// NewModulus prepares m ≠ 0.
func NewModulus[L limb.Type](m []L) *Modulus[L] {
	twos := uint(nat.TrailingZeros(m))
	var s nat.Stack
	defer s.Free()
	odd := nat.Clone(nat.ShiftedDown(&s, m, twos))
	prepared := &Modulus[L]{odd: odd, oddRing: newOddRing(odd), twos: twos}
	if twos > 0 {
		prepared.evenRing = twoPowerRing[L]{twos}
		prepared.oddInverse = nat.Norm(negatedInverse(odd, nat.LimbsFor[L](uint64(twos))))
	}
	return prepared
}

// Exp returns x^e modulo m.
func (m *Modulus[L]) Exp(x, e []L) []L {
	s := borrowStack()
	defer returnStack(s)
	return nat.Clone(m.exp(s, x, e))
}

// maxPlainExponentBits is the length up to which an exponent does not repay preparing its modulus.
const maxPlainExponentBits = 5

// ModExpTo sets z, which is as long as m ≠ 0, to x^e modulo m. It may overlap any of them.
func ModExpTo[L limb.Type](z, x, e, m []L) {
	s := borrowStack()
	defer returnStack(s)
	switch n := nat.BitLen(e); {
	case n == 0:
		nat.Assign(z, nat.Remainder(s, nat.OfWord[L](s, 1), m))
		return
	case nat.BitLen(x) <= 1:
		nat.Assign(z, nat.Remainder(s, x, m))
		return
	case n > maxPlainExponentBits:
		nat.Assign(z, NewModulus(m).exp(s, x, e))
		return
	}
	base := nat.Remainder(s, x, m)
	power := base
	for bit := nat.BitLen(e) - 2; bit >= 0; bit-- {
		power = nat.Remainder(s, nat.Product(s, power, power), m)
		if nat.Bit(e, uint(bit)) == 1 {
			power = nat.Remainder(s, nat.Product(s, power, base), m)
		}
	}
	nat.Assign(z, power)
}

func (m *Modulus[L]) exp(s *nat.Stack, x, e []L) []L {
	base := nat.Copy(s, x)
	var a []L
	if nat.BitLen(m.odd) > 1 {
		a = ringPow(s, m.oddRing, nat.Remainder(s, base, m.odd), e)
	}
	if m.twos == 0 {
		return a
	}
	// Odd numbers have an order that divides 2^twos; even ones reach zero.
	var b []L
	if nat.Bit(x, 0) == 1 || nat.BitLen(e) < 64 && nat.Word(e, 0) < uint64(m.twos) {
		b = ringPow(s, m.evenRing, nat.LowBits(s, base, m.twos), nat.LowBits(s, e, m.twos))
	}
	// z = a + odd·t, where t ≡ (a − b)·(−1/odd).
	gap := nat.Take[L](s, nat.LimbsFor[L](uint64(m.twos)))
	nat.Assign(gap, a)
	vec.SubFrom(gap, b)
	t := nat.LowBits(s, nat.Product(s, nat.Norm(gap), m.oddInverse), m.twos)
	return nat.Sum(s, a, nat.Product(s, m.odd, t))
}

// ringPow returns x^e by sliding windows, for x below the ring's modulus, which
// is above 1.
func ringPow[L limb.Type](s *nat.Stack, r ring[L], x, e []L) []L {
	if len(e) == 0 {
		return nat.OfWord[L](s, 1)
	}
	n, workLen := r.lengths()
	z, work, width := nat.Take[L](s, n), nat.Take[L](s, workLen), windowWidth(nat.BitLen(e))

	// The table holds x, x³, x⁵, ...
	table := nat.Take[L](s, n<<(width-1))
	entry := func(power uint64) []L { return table[int(power/2)*n:][:n] }
	r.enter(s, entry(1), x)
	if width > 1 {
		r.mul(s, z, entry(1), entry(1), work)
	}
	for power := uint64(3); power < 1<<width; power += 2 {
		r.mul(s, entry(power), entry(power-2), z, work)
	}

	for left, started := nat.BitLen(e), false; left > 0; started = true {
		window, size := nextWindow(e, left, width)
		if left -= size; !started {
			vec.Copy(z, entry(window))
			continue
		}
		if squareRepeatedly(s, r, z, size, work); window != 0 {
			r.mul(s, z, z, entry(window), work)
		}
	}
	return r.leave(s, z)
}

// nextWindow returns the value and the count of the next of the low `left` bits of e: some zeros, and then
// an odd number of up to `width` bits, if one comes soon enough.
func nextWindow[L limb.Type](e []L, left, width int) (window uint64, size int) {
	size = min(left, 32)
	window = nat.Word(e, uint(left-size)) & (1<<size - 1)
	if window == 0 {
		return 0, size
	}
	unused := max(bits.Len64(window)-width, 0)
	unused += bits.TrailingZeros64(window >> unused)
	return window >> unused, size - unused
}

func squareRepeatedly[L limb.Type](s *nat.Stack, r ring[L], z []L, times int, work []L) {
	if short, ok := r.(*shortRing[L]); ok {
		vec.SqrRedc(vec.Words(z), vec.Words(short.m), uint64(short.inverse), times)
		return
	}
	for range times {
		r.mul(s, z, z, z, work)
	}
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
	if m%2 == 1 && e > 255 {
		return u128.OddExpWord(x, []uint64{e}, m)
	}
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
