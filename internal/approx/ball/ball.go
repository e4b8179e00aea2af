// Package ball computes with binary numbers that carry their own error bound, so that a
// formula written with them yields a proved enclosure of its value. Their words are on the
// Arithmetic's stack, so a formula allocates nothing.
package ball

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/series"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A Ball is a number known to lie within radius of ±mid·2^exp. Of a nil Ball nothing is known, because an
// operand was too vague.
type Ball struct {
	mid      []uint64 // in normal form, for reading only
	exp      int64
	radius   Bound
	negative bool
}

// An Arithmetic makes balls that are good to Bits bits, less the few that each operation loses.
type Arithmetic struct {
	series.Work
	Bits int

	balls    [32]Ball // more than an elementary formula takes; copying them instead would cost a quarter of the time
	more     []*Ball
	used     int
	circular Circular

	Tops []int64 // scratch for package sums
}

// Reset takes back all balls.
func (a *Arithmetic) Reset() {
	const maxKept = 1 << 12
	clear(a.balls[:min(a.used, len(a.balls))])
	if len(a.more)+cap(a.Tops) > maxKept {
		a.more, a.Tops = nil, nil
	}
	a.used, a.Tick = 0, nil
	a.Release(nat.Mark{})
}

// Len returns Bits in whole words. A mid has at most one more, since its top word may be nearly empty.
func (a *Arithmetic) Len() int { return (a.Bits + 63) / 64 }

// ball returns a new Ball, for any words.
func (a *Arithmetic) ball(negative bool, mid []uint64, exp int64, radius Bound) *Ball {
	var z *Ball
	if a.used < len(a.balls) {
		z = &a.balls[a.used]
	} else {
		z = a.extraBall()
	}
	a.used++
	z.mid, z.exp, z.radius, z.negative = nat.Norm(mid), exp, radius, negative
	return z
}

func (a *Arithmetic) extraBall() *Ball {
	i := a.used - len(a.balls)
	if i == len(a.more) {
		a.more = append(a.more, new(Ball))
	}
	return a.more[i]
}

// settle takes from z the words beyond the precision.
func (a *Arithmetic) settle(z *Ball) *Ball {
	if len(z.mid) > a.Len()+1 {
		z.cut(a.Len() + 1)
	}
	return z
}

// cut keeps the top n words of x. The rest are worth less than a unit of the last.
func (x *Ball) cut(n int) {
	if drop := len(x.mid) - n; drop > 0 {
		x.mid, x.exp = x.mid[drop:], x.exp+64*int64(drop)
		x.radius = x.radius.Plus(Units(1, x.exp))
	}
}

// New returns the ball around ±mid·2^exp, and keeps those words.
func (a *Arithmetic) New(negative bool, mid []uint64, exp int64, radius Bound) *Ball {
	return a.settle(a.ball(negative, mid, exp, radius))
}

// Exact returns the ball for ±m·2^exp. A zero counts as one of that last place.
func (a *Arithmetic) Exact(negative bool, m integer.Nat, exp int64) *Ball {
	return a.New(negative, a.Words(m), exp, Bound{})
}

// Int returns the ball for n.
func (a *Arithmetic) Int(n int64) *Ball { return a.Exact(n < 0, integer.Word(integer.Abs(n)), 0) }

// Float returns the ball for a finite f > 0.
func (a *Arithmetic) Float(f float64) *Ball {
	Require(f > 0 && f <= math.MaxFloat64, "a float64 that is not finite and positive")
	fraction, exp := math.Frexp(f)
	return a.Exact(false, integer.Word(uint64(fraction*(1<<53))), int64(exp-53))
}

// WithSign changes x to |x| or −|x|, and returns it.
func (x *Ball) WithSign(negative bool) *Ball {
	if x != nil {
		x.negative = negative
	}
	return x
}

// Negate changes the sign of x, and returns it.
func (x *Ball) Negate() *Ball { return x.NegateIf(true) }

// NegateIf is Negate, or else returns x as it is.
func (x *Ball) NegateIf(negate bool) *Ball { return x.WithSign(x != nil && x.negative != negate) }

// Widen adds 2^n to the radius of x, and returns it.
func (x *Ball) Widen(n int64) *Ball {
	if x == nil {
		return nil
	}
	return x.WidenBy(Units(1, max(n, x.exp-1<<32))) // any less could overflow an exponent
}

// WidenBy adds to the radius of x ≠ nil, and returns it.
func (x *Ball) WidenBy(more Bound) *Ball {
	x.radius = x.radius.Plus(more)
	return x
}

// MaxTop returns an n for which all of x ≠ nil lies within 2^n of zero.
func (x *Ball) MaxTop() int64 {
	if size := x.Size(); size.Count != 0 {
		return size.Top()
	}
	return math.MinInt64 / 4
}

// SquareTop is MaxTop for x². It does not wrap, even if x is itself the square of the least float.
func (x *Ball) SquareTop() int64 { return 2 * max(x.MaxTop(), math.MinInt64/4) }

// Scale multiplies x by 2^n, and returns it.
func (x *Ball) Scale(n int64) *Ball {
	if x != nil {
		x.exp, x.radius = exponentSum(x.exp, n), x.radius.Scaled(n)
	}
	return x
}

// Top returns the n for which the mid lies from 2^(n−1) up to 2^n.
func (x *Ball) Top() int64 { return x.exp + int64(nat.BitLen(x.mid)) }

// Vague reports whether too little is known of x even to tell its sign and size. If not, the radius is
// at most 1/128 of the mid, so |x| > 2^(Top − 2).
func (x *Ball) Vague() bool { return x == nil || len(x.mid) == 0 || !x.radius.within(x.Top()-8) }

// Negative reports the sign of an x that is not vague.
func (x *Ball) Negative() bool { return x.negative }

// Mid returns the magnitude of the mid, as words times 2^exp.
func (x *Ball) Mid() (words []uint64, exp int64) { return x.mid, x.exp }

// Radius returns the radius.
func (x *Ball) Radius() Bound { return x.radius }

// Size returns a bound on |x|.
func (x *Ball) Size() Bound {
	if len(x.mid) == 0 {
		return x.radius
	}
	low := max(nat.BitLen(x.mid)-32, 0) // Units rounds 32 bits up to 31, which covers those below too
	return Units(nat.Word(x.mid, uint(low)), x.exp+int64(low)).Plus(x.radius)
}

// Agrees reports whether all of the ball has the same ⌊|x|/2^exp⌋ as its mid, and some fraction. It has if the mid's bits from the
// radius up to there are neither all zeros nor all ones.
func (x *Ball) Agrees(exp int64) bool {
	if x.Vague() || x.radius.Count == 0 {
		return !x.Vague() && exp > x.exp+int64(nat.TrailingZeros(x.mid))
	}
	for at := max(x.radius.Top(), x.exp); at < exp; at += 63 {
		all := ^uint64(0) >> max(64-(exp-at), 0)
		if w := nat.Word(x.mid, uint(at-x.exp)) & all; w != 0 && w != all {
			return true
		}
	}
	return false
}

// Floor returns the whole part of the mid of |x|, for an x whose exponent is small.
func (a *Arithmetic) Floor(x *Ball) integer.Nat {
	whole, _ := a.InUnits(x, 0, int(max(x.Top(), 0))/64+1)
	return integer.Copy(whole)
}

// InUnits returns ⌊mid/2^exp⌋ in n words, which it must fit, and the radius with what that drops.
func (a *Arithmetic) InUnits(x *Ball, exp int64, n int) ([]uint64, Bound) {
	z := a.Take(n)
	if x.Top() <= exp || len(x.mid) == 0 {
		vec.Clear(z)
	} else {
		series.SetScaled(z, x.mid, x.exp-exp)
	}
	if x.exp >= exp || len(x.mid) == 0 {
		return z, x.radius
	}
	return z, x.radius.Plus(Units(1, exp))
}
