package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Register is a signed integer that changes in place and allocates only to grow. It is the
// working part of both public accumulators, and is always used at one width.
//
// It has the layout of a register, whose type would be compiled again in every package that can
// see an accumulator.
type Register struct {
	spare []uint64
	limbs []uint64
	fill  uint64
}

// NoCopy makes go vet report a copy of the struct that holds it.
type NoCopy struct{}

// Lock does nothing.
func (*NoCopy) Lock() {}

// Unlock does nothing.
func (*NoCopy) Unlock() {}

func registerAt[L limb.Type](r *Register) *register[L] {
	return (*register[L])(unsafe.Pointer(&r.spare))
}

// Peek returns the value of r, as an operand only: it may share r's limbs, and is good until r
// changes. It may be an operand of r's own next step.
//
//go:noinline
func (r *Register) Peek(w Width) Int {
	if tryShort && len(r.limbs) > shortWords {
		return Int{abs: u128.Word(r.fill), long: asString(r.limbs)}
	}
	return inPlace(w, r).peek()
}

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
func (r *Register) Set(w Width, x Int) {
	switch n := len(x.long) / 8; {
	case !tryShort || max(n, shortWords) >= cap(r.limbs) || len(x.long) == 1:
		inPlace(w, r).set(x)
	case n == 0:
		r.limbs = r.limbs[:len((*Buffer)(r.limbs[:shortWords]).hold(x.abs))]
		r.fill = 0
	default:
		r.limbs = r.limbs[:n]
		r.fill = x.abs.Lo
		vec.Copy(r.limbs, asWords(x.long))
	}
}

// Add adds x to r.
//
//go:noinline
func (r *Register) Add(w Width, x Int) { inPlace(w, r).add(x, false) }

// Sub subtracts x from r.
//
//go:noinline
func (r *Register) Sub(w Width, x Int) { inPlace(w, r).add(x, true) }

// SubUnsigned is Sub for natural numbers, and panics if x > r.
//
//go:noinline
func (r *Register) SubUnsigned(w Width, x Int) { inPlace(w, r).subUnsigned(x) }

// Mul multiplies r by x.
//
//go:noinline
func (r *Register) Mul(w Width, x Int) { inPlace(w, r).mul(x) }

// AddMul adds x·y to r.
//
//go:noinline
func (r *Register) AddMul(w Width, x, y Int) { inPlace(w, r).addMul(x, y, false) }

// SubMul subtracts x·y from r.
//
//go:noinline
func (r *Register) SubMul(w Width, x, y Int) { inPlace(w, r).addMul(x, y, true) }

// SubMulUnsigned is SubMul for natural numbers, and panics if x·y > r.
//
//go:noinline
func (r *Register) SubMulUnsigned(w Width, x, y Int) { inPlace(w, r).subMulUnsigned(x, y) }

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
