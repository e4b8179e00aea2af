package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/twos"
	"github.com/bignum/bignum/limb"
)

// A Register is a signed integer that changes in place and allocates only to grow. It is the
// working part of both public accumulators, and is always used at one width.
//
// Its fields only reserve the room of a register, whose type would be compiled again in every
// package that can see an accumulator.
type Register struct {
	_     noCopy
	spare []uint64
	limbs []uint64
	fill  uint64
}

// noCopy makes go vet report a copy of the struct that holds it.
type noCopy struct{}

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}

func registerAt[L limb.Type](r *Register) *register[L] {
	return (*register[L])(unsafe.Pointer(&r.spare))
}

// Peek returns the value of r, as an operand only: it may share r's limbs, and is good until r
// changes. It may be an operand of r's own next step.
//
//go:noinline
func (r *Register) Peek(w Width) Int { return inPlace(w, r).peek() }

// Value returns the value of r.
func (r *Register) Value(w Width) Int {
	var buf Buffer
	return CopySigned(View(r.Peek(w), &buf))
}

// NatValue returns the value of an r that is not negative.
func (r *Register) NatValue(w Width) Nat { return r.Value(w).nat() }

// Set sets r = x.
//
//go:noinline
func (r *Register) Set(w Width, x Int) { inPlace(w, r).set(x) }

// Add adds x to r.
//
//go:noinline
func (r *Register) Add(w Width, x Int) { inPlace(w, r).add(x) }

// Sub subtracts x from r.
//
//go:noinline
func (r *Register) Sub(w Width, x Int) { inPlace(w, r).sub(x) }

// SubUnsigned is Sub, but panics if x > r.
func (r *Register) SubUnsigned(w Width, x Int) {
	if r.Peek(w).Cmp(x) < 0 {
		panic(ErrNegativeDifference)
	}
	r.Sub(w, x)
}

// Mul multiplies r by x.
//
//go:noinline
func (r *Register) Mul(w Width, x Int) { inPlace(w, r).mul(x) }

// AddMul adds x·y to r.
//
//go:noinline
func (r *Register) AddMul(w Width, x, y Int) { inPlace(w, r).addMul(x, y) }

// SubMul subtracts x·y from r. With `unsigned`, it panics if that is more than r.
//
//go:noinline
func (r *Register) SubMul(w Width, x, y Int, unsigned bool) { inPlace(w, r).subMul(x, y, unsigned) }

// Neg negates r.
//
//go:noinline
func (r *Register) Neg(w Width) { inPlace(w, r).neg() }

// Lsh multiplies r by 2^n.
//
//go:noinline
func (r *Register) Lsh(w Width, n uint) { inPlace(w, r).lsh(n) }

// Rsh divides r by 2^n, rounding down.
//
//go:noinline
func (r *Register) Rsh(w Width, n uint) { inPlace(w, r).rsh(n) }

// Div sets r to its quotient by y.
//
//go:noinline
func (r *Register) Div(w Width, y Int, rounding twos.Rounding) {
	checkDivisor(y.IsZero())
	inPlace(w, r).div(y, rounding)
}

// Mod sets r to its remainder by y.
//
//go:noinline
func (r *Register) Mod(w Width, y Int, rounding twos.Rounding) {
	checkDivisor(y.IsZero())
	inPlace(w, r).mod(y, rounding)
}

// QuoRemWord divides r by ±y, truncating, and returns the remainder modulo 2^64.
//
//go:noinline
func (r *Register) QuoRemWord(w Width, y uint64, yNegative bool) uint64 {
	checkDivisor(y == 0)
	return inPlace(w, r).quoRemWord(y, yNegative)
}
