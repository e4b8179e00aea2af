package ball

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
)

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
	exp := max(min(x.exp, y.exp), top-64*int64(a.Len()+1))
	n := int(top-exp)/64 + 1
	z, xRadius := a.InUnits(x, exp, n)
	other, yRadius := a.InUnits(y, exp, n)
	negative := x.negative
	if negative == (y.negative != subtract) {
		vec.Add(z, z, other)
	} else if vec.Sub(z, z, other) != 0 {
		vec.Neg(z, z)
		negative = !negative
	}
	return a.New(negative, z, exp, xRadius.Plus(yRadius))
}

// minDropped is the count of low words from which it pays to leave them out of a product.
const minDropped = 12

// Mul returns x·y. Each factor's error is multiplied by the size of the other.
func (a *Arithmetic) Mul(x, y *Ball) *Ball {
	if x == nil || y == nil {
		return nil
	}
	exp, radius := exponentSum(x.exp, y.exp), x.Size().Times(y.radius).Plus(y.Size().Times(x.radius))
	if drop := len(x.mid) + len(y.mid) - a.Len() - 2; drop >= minDropped && min(len(x.mid), len(y.mid)) >= minDropped {
		z, exp := a.Take(a.Len()+2), exp+64*int64(drop)
		nat.MulWindow(&a.Stack, z, x.mid, y.mid, drop)
		return a.New(x.negative != y.negative, z, exp, radius.Plus(Units(2, exp)))
	}
	return a.New(x.negative != y.negative, nat.Product(&a.Stack, x.mid, y.mid), exp, radius)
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
	dividend, exp := a.widened(x, a.Len()+1+len(y.mid))
	exp = exponentSum(exp, -y.exp)
	z := a.ball(x.negative != y.negative, nat.Quotient(&a.Stack, dividend, y.mid), exp, Units(1, exp))
	return a.settle(z.WidenBy(x.radius.Plus(z.Size().Times(y.radius)).Times(y.Reciprocal())))
}

// Inv returns 1/x.
func (a *Arithmetic) Inv(x *Ball) *Ball { return a.Div(a.Int(1), x) }

// Reciprocal bounds 1/|x|, for an x that is not vague, within 1/32. A looser bound would compound in a chain of quotients.
func (x *Ball) Reciprocal() Bound {
	length := nat.BitLen(x.mid)
	high := nat.Word(x.mid, uint(max(length-8, 0))) << max(8-length, 0) // the radius is at most a unit of this
	return Units(uint64(1<<24/uint32(high-1)+1), -16-x.Top())
}

// Sqrt returns √x, for x > 0. For a mid m, |√x − √m| = |x − m|/(√x + √m) is at most 1.002·|x − m|/2√m, and
// the reciprocal's bound has that much to spare.
func (a *Arithmetic) Sqrt(x *Ball) *Ball {
	if x.Vague() {
		return nil
	}
	Require(!x.negative, "the root of a negative number")
	exp := (x.Top() - 128*int64(a.Len()) + 1) &^ 1
	square, radius := a.InUnits(x, exp, 2*a.Len())
	root := a.Take(a.Len())
	nat.SqrtTo(&a.Stack, root, square)
	z := a.ball(false, root, exp/2, Units(1, exp/2))
	return z.WidenBy(radius.Times(z.Reciprocal()).Scaled(-1))
}

// MaxRootDegree is the degree up to which Root beats a logarithm.
const MaxRootDegree = 256

// Root returns the k-th root of |x|, for k ≥ 2. Its relative error is less than that of x.
func (a *Arithmetic) Root(x *Ball, k int64) *Ball {
	if x.Vague() {
		return nil
	}
	Require(k >= 2, "a root of a degree below 2")
	a.Progress("root", a.Bits, 0, 1)
	spare := (x.exp%k + k) % k
	m := nat.ShiftedUp(&a.Stack, x.mid, uint(spare))
	scale := int64(a.Bits) - int64(nat.BitLen(m))/k
	exp := (x.exp-spare)/k - scale
	z := a.ball(false, nat.EstimateRoot(&a.Stack, m, uint(k), scale), exp, Units(2, exp))
	a.Progress("root", a.Bits, 1, 1)
	return z.WidenBy(z.Size().Times(x.radius).Scaled(2 - x.Top()))
}

// PowBits returns the bits that Pow may lose: each squaring doubles the relative error.
func PowBits(n uint64) int { return bits.Len64(n) + 3 }

// Pow returns x^n, for n ≥ 1.
func (a *Arithmetic) Pow(x *Ball, n uint64) *Ball {
	if x == nil {
		return nil
	}
	Require(n >= 1, "a power of 0")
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
		power = a.ball(false, digits.Pow10(int(count)), 0, Bound{})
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
