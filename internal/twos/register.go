package twos

import (
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// A Register is an Int that changes in place and allocates only to grow. It is
// the working part of both public accumulators.
type Register[L limb.Type] struct {
	Int[L]
	spare []L // for products
}

// room returns the register's limbs with capacity for n.
func (r *Register[L]) room(n int) []L {
	if n > cap(r.Limbs) {
		r.grow(n)
	}
	return r.Limbs
}

// grow refuses before anything changes, and so may refuse a result that would just have fitted.
func (r *Register[L]) grow(n int) { r.Limbs = append(spareFor[L](n), r.Limbs...) }

// spareFor returns no limbs, with room for n and more, though never for more than fault.MaxBits.
func spareFor[L limb.Type](n int) []L {
	CheckLen[L](n)
	return nat.Make[L](min(n+n/4+2, fault.MaxBits/limb.Bits[L]()))[:0]
}

// extend puts a carry on top of a register that is not negative, and has room for it.
func (r *Register[L]) extend(carry L) {
	if carry != 0 {
		r.Limbs = append(r.Limbs, carry)
	}
}

// Set sets r = x.
func (r *Register[L]) Set(x Int[L]) {
	z := r.room(len(x.Limbs) + 1)[:len(x.Limbs)]
	r.Limbs, r.Fill = z[:copy(z, x.Limbs)], x.Fill
}

// Add adds x to r.
func (r *Register[L]) Add(x Int[L]) {
	// A sum with no negative term, of which r is the longer, only ever carries.
	if z, n := r.Limbs, len(x.Limbs); r.Fill|x.Fill == 0 && n <= len(z) && len(z) < cap(z) {
		if n == 1 {
			r.extend(vec.Inc(z, x.Limbs[0]))
		} else {
			r.extend(vec.Inc(z[n:], vec.Add(z[:n], z, x.Limbs)))
		}
		return
	}
	z := r.room(max(len(r.Limbs), len(x.Limbs)) + 1)
	r.Int = Add(z, r.Int, x)
}

// Sub subtracts x from r.
func (r *Register[L]) Sub(x Int[L]) {
	z := r.room(max(len(r.Limbs), len(x.Limbs)) + 1)
	r.Int = Sub(z, r.Int, x)
}

// Product returns x·y, valid until the next product.
func (r *Register[L]) Product(x, y Int[L]) Int[L] {
	if n := len(x.Limbs) + len(y.Limbs) + 1; n > cap(r.spare) {
		r.spare = spareFor[L](n)
	}
	return Mul(r.spare, x, y)
}

// AddMul adds x·y to r.
func (r *Register[L]) AddMul(x, y Int[L]) {
	if len(x.Limbs) == 1 {
		x, y = y, x
	}
	z, n := r.Limbs, len(x.Limbs)
	switch {
	case r.Fill|x.Fill|y.Fill != 0 || len(y.Limbs) != 1 || n > len(z) || len(z) == cap(z):
		r.Add(r.Product(x, y))
	case n == 1:
		hi, lo := limb.Mul(x.Limbs[0], y.Limbs[0])
		r.extend(vec.Inc(z[1:], hi+vec.Inc(z[:1], lo)))
	default:
		r.extend(vec.Inc(z[n:], vec.AddMulLimb(z[:n], x.Limbs, y.Limbs[0])))
	}
}

// MulLimb multiplies r by y.
func (r *Register[L]) MulLimb(y L) {
	if r.Fill == 0 && y != 0 && len(r.Limbs) < cap(r.Limbs) {
		r.extend(vec.MulLimb(r.Limbs, r.Limbs, y, 0))
		return
	}
	z := r.room(len(r.Limbs) + 1)
	r.Int = MulLimb(z, r.Int, y)
}

// Mul multiplies r by x.
func (r *Register[L]) Mul(x Int[L]) {
	if len(x.Limbs) == 1 && x.Fill == 0 {
		r.MulLimb(x.Limbs[0])
		return
	}
	r.Int, r.spare = r.Product(r.Int, x), r.Limbs
}

// Neg negates r.
func (r *Register[L]) Neg() {
	z := r.room(len(r.Limbs) + 1)
	r.Int = Neg(z, r.Int)
}

// Lsh multiplies r by 2^n.
func (r *Register[L]) Lsh(n uint) {
	if len(r.Limbs) > 0 || r.Fill != 0 {
		z := r.room(LshLen(r.Int, n))
		r.Int = Lsh(z, r.Int, n)
	}
}

// LshLen returns the room that Lsh needs, and panics if the result is too large.
func LshLen[L limb.Type](x Int[L], n uint) int {
	fault.CheckBits(uint64(n))
	fault.CheckBits(uint64(n) + uint64(SignedLen(x)))
	whole, _ := nat.SplitBits[L](n)
	return len(x.Limbs) + whole + 1
}

// Rsh divides r by 2^n, rounding down.
func (r *Register[L]) Rsh(n uint) { r.Int = Rsh(r.Limbs, r.Int, n) }

// QuoRem divides r by ±y, for y ≠ 0 of at most 64 bits, truncating, and returns
// the magnitude of the remainder.
func (r *Register[L]) QuoRem(y []L, yNegative bool) (rest uint64) {
	negative := r.Fill != 0
	if negative {
		r.Neg()
	}
	z := r.Limbs
	switch {
	case len(z) < len(y):
		rest, z = nat.Word(z, 0), z[:0]
	case len(z) == 1:
		rest, z[0] = uint64(z[0]%y[0]), z[0]/y[0]
	case len(y) == 1:
		rest = uint64(nat.DivLimb(z, z, y[0]))
	default:
		var s nat.Stack
		remainder := nat.Take[L](&s, len(y))
		nat.DivModTo(&s, z[:len(z)-len(y)+1], remainder, z, y)
		rest, z = nat.Word(remainder, 0), z[:len(z)-len(y)+1]
		s.Free()
	}
	if r.Limbs = nat.Norm(z); negative != yNegative {
		r.Neg()
	}
	return rest
}

// NoCopy makes go vet report a copy of the struct that holds it.
type NoCopy struct{}

// Lock is for go vet alone.
func (*NoCopy) Lock() {}

// Unlock is for go vet alone.
func (*NoCopy) Unlock() {}
