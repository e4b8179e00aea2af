// Package ball computes with binary numbers that carry their own error bound, so that a
// formula written with them yields a proved enclosure of its value. Their words are on the
// Arithmetic's stack, so a formula allocates nothing.
package ball

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/digits"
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
	radius   bound
	negative bool
}

// An Arithmetic makes balls that are good to Bits bits, less the few that each operation loses.
type Arithmetic struct {
	series.Work
	Bits int

	balls    [32]Ball // more than an elementary formula takes; copying them instead would cost a quarter of the time
	more     []*Ball
	used     int
	tops     []int64 // for survey
	circular Circular
}

// Reset takes back all balls.
func (a *Arithmetic) Reset() {
	const maxKept = 1 << 12
	clear(a.balls[:min(a.used, len(a.balls))])
	if len(a.more)+cap(a.tops) > maxKept {
		a.more, a.tops = nil, nil
	}
	a.used, a.Tick = 0, nil
	a.Release(nat.Mark{})
}

// words returns Bits in whole words. A mid has at most one more, since its top word may be nearly empty.
func (a *Arithmetic) words() int { return (a.Bits + 63) / 64 }

// ball returns a new Ball, for any words.
func (a *Arithmetic) ball(negative bool, mid []uint64, exp int64, radius bound) *Ball {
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
	if len(z.mid) > a.words()+1 {
		z.cut(a.words() + 1)
	}
	return z
}

// cut keeps the top n words of x. The rest are worth less than a unit of the last.
func (x *Ball) cut(n int) {
	if drop := len(x.mid) - n; drop > 0 {
		x.mid, x.exp = x.mid[drop:], x.exp+64*int64(drop)
		x.radius = x.radius.plus(units(1, x.exp))
	}
}

// Exact returns the ball for ±m·2^exp. A zero counts as one of that last place.
func (a *Arithmetic) Exact(negative bool, m integer.Nat, exp int64) *Ball {
	return a.settle(a.ball(negative, a.Words(m), exp, bound{}))
}

// Int returns the ball for n.
func (a *Arithmetic) Int(n int64) *Ball { return a.Exact(n < 0, integer.Word(integer.Abs(n)), 0) }

// Float returns the ball for a finite f > 0.
func (a *Arithmetic) Float(f float64) *Ball {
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
func (x *Ball) Negate() *Ball { return x.WithSign(x != nil && !x.negative) }

// Widen adds 2^n to the radius of x, and returns it.
func (x *Ball) Widen(n int64) *Ball {
	if x != nil {
		x.radius = x.radius.plus(units(1, max(n, x.exp-1<<32))) // any less could overflow an exponent
	}
	return x
}

// Bound returns an n for which all of x ≠ nil lies within 2^n of zero.
func (x *Ball) Bound() int64 {
	if size := x.size(); size.count != 0 {
		return size.top()
	}
	return math.MinInt64 / 4
}

// Scale multiplies x by 2^n, and returns it.
func (x *Ball) Scale(n int64) *Ball {
	if x != nil {
		x.exp, x.radius = x.exp+n, x.radius.scaled(n)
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

// Radius returns the radius, as count·2^exp.
func (x *Ball) Radius() (count uint64, exp int64) { return x.radius.count, x.radius.exp }

// size returns a bound on |x|.
func (x *Ball) size() bound {
	if len(x.mid) == 0 {
		return x.radius
	}
	low := max(nat.BitLen(x.mid)-32, 0)
	return units(nat.Word(x.mid, uint(low))+uint64(min(low, 1)), x.exp+int64(low)).plus(x.radius)
}

// Agrees reports whether all of the ball has the same ⌊|x|/2^exp⌋ as its mid, and some fraction. It has if the mid's bits from the
// radius up to there are neither all zeros nor all ones.
func (x *Ball) Agrees(exp int64) bool {
	if x.Vague() || x.radius.count == 0 {
		return !x.Vague() && exp > x.exp+int64(nat.TrailingZeros(x.mid))
	}
	for at := max(x.radius.top(), x.exp); at < exp; at += 63 {
		all := ^uint64(0) >> max(64-(exp-at), 0)
		if w := nat.Word(x.mid, uint(at-x.exp)) & all; w != 0 && w != all {
			return true
		}
	}
	return false
}

// Floor returns the whole part of the mid of |x|, for an x whose exponent is small.
func (a *Arithmetic) Floor(x *Ball) integer.Nat {
	whole, _ := a.inUnits(x, 0, int(max(x.Top(), 0))/64+1)
	return integer.Copy(whole)
}

// inUnits returns ⌊mid/2^exp⌋ in n words, which it must fit, and the radius with what that drops.
func (a *Arithmetic) inUnits(x *Ball, exp int64, n int) ([]uint64, bound) {
	z := a.Take(n)
	if x.Top() <= exp || len(x.mid) == 0 {
		vec.Clear(z)
	} else {
		series.SetScaled(z, x.mid, x.exp-exp)
	}
	if x.exp >= exp || len(x.mid) == 0 {
		return z, x.radius
	}
	return z, x.radius.plus(units(1, exp))
}

// Add returns x + y.
func (a *Arithmetic) Add(x, y *Ball) *Ball { return a.combine(x, y, false) }

// AddInt returns x + n.
func (a *Arithmetic) AddInt(x *Ball, n int64) *Ball {
	if n == 0 {
		return a.Copy(x)
	}
	return a.Add(x, a.Int(n))
}

// Sub returns x − y.
func (a *Arithmetic) Sub(x, y *Ball) *Ball { return a.combine(x, y, true) }

func (a *Arithmetic) combine(x, y *Ball, subtract bool) *Ball {
	if x == nil || y == nil {
		return nil
	}
	top := max(x.Top(), y.Top())
	exp := max(min(x.exp, y.exp), top-64*int64(a.words()+1))
	n := int(top-exp)/64 + 1
	z, xRadius := a.inUnits(x, exp, n)
	other, yRadius := a.inUnits(y, exp, n)
	negative := x.negative
	if negative == (y.negative != subtract) {
		vec.Add(z, z, other)
	} else if vec.Sub(z, z, other) != 0 {
		vec.Neg(z, z)
		negative = !negative
	}
	return a.settle(a.ball(negative, z, exp, xRadius.plus(yRadius)))
}

// minDropped is the count of low words from which it pays to leave them out of a product.
const minDropped = 12

// Mul returns x·y. Each factor's error is multiplied by the size of the other.
func (a *Arithmetic) Mul(x, y *Ball) *Ball {
	if x == nil || y == nil {
		return nil
	}
	radius := x.size().times(y.radius).plus(y.size().times(x.radius))
	if drop := len(x.mid) + len(y.mid) - a.words() - 2; drop >= minDropped && min(len(x.mid), len(y.mid)) >= minDropped {
		z, exp := a.Take(a.words()+2), x.exp+y.exp+64*int64(drop)
		nat.MulWindow(&a.Stack, z, x.mid, y.mid, drop)
		return a.settle(a.ball(x.negative != y.negative, z, exp, radius.plus(units(2, exp))))
	}
	return a.settle(a.ball(x.negative != y.negative, nat.Product(&a.Stack, x.mid, y.mid), x.exp+y.exp, radius))
}

// widened returns the mid of x with low zero words that bring it up to n, and their exponent.
func (a *Arithmetic) widened(x *Ball, n int) ([]uint64, int64) {
	pad := max(n-len(x.mid), 0)
	z := a.Take(pad + len(x.mid))
	vec.Clear(z[:pad])
	vec.Copy(z[pad:], x.mid)
	return nat.Norm(z), x.exp - 64*int64(pad)
}

// Div returns x/y. For mids m and n, |x/y − m/n| is at most (|x − m| + |m/n|·|y − n|)/|y|.
func (a *Arithmetic) Div(x, y *Ball) *Ball {
	if x == nil || y.Vague() {
		return nil
	}
	dividend, exp := a.widened(x, a.words()+1+len(y.mid))
	z := a.ball(x.negative != y.negative, nat.Quotient(&a.Stack, dividend, y.mid), exp-y.exp, units(1, exp-y.exp))
	z.radius = z.radius.plus(x.radius.plus(z.size().times(y.radius)).times(y.reciprocal()))
	return a.settle(z)
}

// reciprocal bounds 1/|x|, for an x that is not vague, within 1/32. A looser bound would compound in a chain of quotients.
func (x *Ball) reciprocal() bound {
	length := nat.BitLen(x.mid)
	high := nat.Word(x.mid, uint(max(length-8, 0))) << max(8-length, 0) // the radius is at most a unit of this
	return units(uint64(1<<24/uint32(high-1)+1), -16-x.Top())
}

// Sqrt returns √x, for x > 0. For a mid m, |√x − √m| = |x − m|/(√x + √m) is at most 1.002·|x − m|/2√m, and
// the reciprocal's bound has that much to spare.
func (a *Arithmetic) Sqrt(x *Ball) *Ball {
	if x.Vague() {
		return nil
	}
	exp := (x.Top() - 128*int64(a.words()) + 1) &^ 1
	square, radius := a.inUnits(x, exp, 2*a.words())
	root := a.Take(a.words())
	nat.SqrtTo(&a.Stack, root, square)
	z := a.ball(false, root, exp/2, units(1, exp/2))
	z.radius = z.radius.plus(radius.times(z.reciprocal()).scaled(-1))
	return z
}

// MaxRootDegree is the degree up to which Root beats a logarithm.
const MaxRootDegree = 256

// Root returns the k-th root of |x|, for k ≥ 2. Its relative error is less than that of x.
func (a *Arithmetic) Root(x *Ball, k int64) *Ball {
	if x.Vague() {
		return nil
	}
	a.Progress("root", a.Bits, 0, 1)
	spare := (x.exp%k + k) % k
	m := nat.ShiftedUp(&a.Stack, x.mid, uint(spare))
	scale := int64(a.Bits) - int64(nat.BitLen(m))/k
	exp := (x.exp-spare)/k - scale
	z := a.ball(false, nat.EstimateRoot(&a.Stack, m, uint(k), scale), exp, units(2, exp))
	z.radius = z.radius.plus(z.size().times(x.radius).scaled(2 - x.Top()))
	a.Progress("root", a.Bits, 1, 1)
	return z
}

// PowBits returns the bits that Pow may lose: each squaring doubles the relative error.
func PowBits(n uint64) int { return bits.Len64(n) + 3 }

// Pow returns x^n, for n ≥ 1.
func (a *Arithmetic) Pow(x *Ball, n uint64) *Ball {
	if x == nil {
		return nil
	}
	z := a.Variable(x)
	for bit, scope := bits.Len64(n)-2, a.Enter(); bit >= 0; bit-- {
		a.Progress("power", a.Bits, bits.Len64(n)-2-bit, bits.Len64(n)-1)
		next := a.Mul(z.Ball, z.Ball)
		if n>>bit&1 == 1 {
			next = a.Mul(next, x)
		}
		if next.Vague() {
			return nil
		}
		z.Set(next)
		a.Leave(scope)
	}
	return z.Ball
}

// Scale10 returns x·10^n.
func (a *Arithmetic) Scale10(x *Ball, n int64) *Ball {
	var power *Ball
	switch count := integer.Abs(n); {
	case n == 0:
		return x
	case count <= uint64(a.Bits): // short enough to have exactly
		power = a.ball(false, digits.Pow10(int(count)), 0, bound{})
	default:
		a.Bits += PowBits(count)
		power = a.Pow(a.Int(10), count)
		a.Bits -= PowBits(count)
	}
	if n > 0 {
		return a.Mul(x, power)
	}
	return a.Div(x, power)
}
