// Package ball computes with binary numbers that carry their own error bound, so that a
// formula written with them yields a proved enclosure of its value.
package ball

import (
	"math/bits"

	"github.com/bignum/bignum/bfloat/internal/series"
	"github.com/bignum/bignum/internal/digits"
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

type bigInt = sbig.SBig[uint64]

// A Ball is a number known to lie strictly within 2 units of mid·2^exp. An operation drops
// whatever low bits its error has spoilt, so cancellation shows as a short mid.
type Ball struct {
	mid  bigInt
	exp  int64
	lost bool // nothing is known, because an operand was too vague
}

var lost = Ball{lost: true}

// An Arithmetic makes balls of at most Bits bits. Each operation loses a few.
type Arithmetic struct {
	series.Work
	Bits int
}

// minBits is the shortest mid that a divisor or an argument of a function may have.
const minBits = 8

// settle returns the ball for mid·2^exp, which is less than 2^spoilt units off.
func (a *Arithmetic) settle(mid bigInt, exp int64, spoilt int) Ball {
	drop := max(spoilt, mid.BitLen()-a.Bits)
	return Ball{mid: mid.Rsh(uint(drop)), exp: exp + int64(drop)}
}

// Exact returns the ball for m·2^exp, for m ≠ 0.
func (a *Arithmetic) Exact(m bigInt, exp int64) Ball {
	pad := max(a.Bits-m.BitLen(), 0)
	return a.settle(m.Lsh(uint(pad)), exp-int64(pad), 0)
}

// Int returns the ball for n ≠ 0.
func (a *Arithmetic) Int(n int64) Ball { return a.Exact(sbig.From[uint64](n), 0) }

// Neg returns −x.
func (x Ball) Neg() Ball { return Ball{x.mid.Neg(), x.exp, x.lost} }

// Abs returns |x|.
func (x Ball) Abs() Ball { return Ball{x.mid.Abs(), x.exp, x.lost} }

// Scale returns x·2^n.
func (x Ball) Scale(n int64) Ball { return Ball{x.mid, x.exp + n, x.lost} }

// Top returns the n for which |x| is about 2^(n−1) to 2^n.
func (x Ball) Top() int64 { return x.exp + int64(x.mid.BitLen()) }

// Vague reports whether too little is known of x even to tell its sign and size.
func (x Ball) Vague() bool { return x.lost || x.mid.BitLen() < minBits }

// Negative reports the sign of an x that is not vague.
func (x Ball) Negative() bool { return x.mid.Sign() < 0 }

// at returns mid in units of 2^exp, which are no finer than its own.
func (x Ball) at(exp int64) bigInt {
	return x.mid.Rsh(uint(min(uint64(exp-x.exp), uint64(x.mid.BitLen())+1)))
}

// Floor returns ⌊|x|/2^exp⌋, and whether all of the ball agrees on it.
func (x Ball) Floor(exp int64) (z ubig.UBig[uint64], certain bool) {
	if x.Vague() || exp <= x.exp {
		return z, false
	}
	m, drop := x.mid.Magnitude(), uint(exp-x.exp)
	z = m.SubUint64(2).Rsh(drop)
	return z, z.Equal(m.AddUint64(2).Rsh(drop))
}

// Add returns x + y. In the coarser units, each is still within 2.
func (a *Arithmetic) Add(x, y Ball) Ball {
	if x.lost || y.lost {
		return lost
	}
	exp := max(x.exp, y.exp)
	return a.settle(x.at(exp).Add(y.at(exp)), exp, 2)
}

// Sub returns x − y.
func (a *Arithmetic) Sub(x, y Ball) Ball { return a.Add(x, y.Neg()) }

// Mul returns x·y, whose error is below 2(|x| + 1) + 2(|y| + 1) units.
func (a *Arithmetic) Mul(x, y Ball) Ball {
	if x.lost || y.lost {
		return lost
	}
	return a.settle(x.mid.Mul(y.mid), x.exp+y.exp, max(x.mid.BitLen(), y.mid.BitLen())+2)
}

// Div returns x/y. With x scaled by 2^k ≤ 2|y|, the error is below 4.1·(1 + |x/y|) + 1 units.
func (a *Arithmetic) Div(x, y Ball) Ball {
	if x.lost || y.Vague() {
		return lost
	}
	k := y.mid.BitLen()
	return a.settle(x.mid.Lsh(uint(k)).Quo(y.mid), x.exp-y.exp-int64(k), max(x.mid.BitLen()-k+1, 0)+4)
}

// Sqrt returns √x, for x > 0. With x scaled by 2^k ≤ 4x, the error is below 2.1 + 1 units.
func (a *Arithmetic) Sqrt(x Ball) Ball {
	if x.Vague() {
		return lost
	}
	k := int64(x.mid.BitLen())
	k += (x.exp - k) & 1
	return a.settle(x.mid.Lsh(uint(k)).Sqrt(), (x.exp-k)/2, 2)
}

// PowBits returns the bits that Pow may lose.
func PowBits(n uint64) int { return 6 * bits.Len64(n) }

// Pow returns x^n, for n ≥ 1.
func (a *Arithmetic) Pow(x Ball, n uint64) Ball {
	z := x
	for bit := bits.Len64(n) - 2; bit >= 0 && !z.lost; bit-- {
		a.Progress("power", a.Bits, bits.Len64(n)-2-bit, bits.Len64(n)-1)
		if z = a.Mul(z, z); z.Vague() {
			return lost
		}
		if n>>bit&1 == 1 {
			z = a.Mul(z, x)
		}
	}
	return z
}

// Scale10 returns x·10^n.
func (a *Arithmetic) Scale10(x Ball, n int64) Ball {
	if n == 0 || x.lost {
		return x
	}
	count := integer.Abs(n)
	if count <= uint64(a.Bits) { // the power is short enough to have exactly
		power := sbig.FromUnsigned(ubig.UBig[uint64](integer.Own(digits.Pow10(int(count)))))
		k := power.BitLen()
		if n > 0 {
			return a.settle(x.mid.Mul(power), x.exp, k+1)
		}
		return a.settle(x.mid.Lsh(uint(k+1)).Quo(power), x.exp-int64(k+1), 4)
	}
	wide := Arithmetic{Bits: a.Bits + PowBits(count)}
	wide.Tick = a.Tick
	power := wide.Pow(wide.Int(10), count)
	if n > 0 {
		return a.Mul(x, power)
	}
	return a.Div(x, power)
}
