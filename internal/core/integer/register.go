package integer

import (
	"math"
	"math/bits"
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

// Add adds x to r, or subtracts it. Where r is long enough for a short or medium x, this is the loop of sumMedium.
//
//go:noinline
func (r *Register) Add(w Width, x Int, subtract bool) {
	var buf Buffer
	z, v, mask := r.limbs, term(x, &buf), uint64(0)
	if !tryShort || len(v.Limbs) > min(len(z), maxMediumTerm) || len(z) == cap(z) {
		inPlace(w, r).add(x, subtract)
		return
	}
	if subtract != termIsNegated(x) {
		mask = math.MaxUint64
	}
	carry := mask & 1
	for i, word := range v.Limbs {
		z[i], carry = bits.Add64(z[i], word^mask, carry)
	}
	sum := twos.Int[uint64]{Limbs: z, Fill: r.fill}
	if rest := carry + (v.Fill ^ mask); rest != 0 {
		sum = twos.AddLimb(sum, len(v.Limbs), 1, rest != 1)
	}
	r.limbs = r.limbs[:len(twos.Norm(sum.Limbs, sum.Fill).Limbs)]
	r.fill = sum.Fill
}

// maxMediumTerm is the length up to which a loop in Go beats the call to a kernel.
const maxMediumTerm = 10

// SubUnsigned subtracts a natural number, and panics if x > r.
//
//go:noinline
func (r *Register) SubUnsigned(w Width, x Int) {
	if r.Peek(w).Cmp(x) < 0 {
		panic(ErrNegativeDifference)
	}
	r.Add(w, x, true)
}

// Mul multiplies r by x.
//
//go:noinline
func (r *Register) Mul(w Width, x Int) {
	n := len(r.limbs)
	if !tryShort || !x.isWord() || n == 0 || n > maxMediumTerm || n == cap(r.limbs) {
		inPlace(w, r).mul(x)
		return
	}
	z, y, mask := r.limbs[:n+1], x.abs.Lo, -x.sign()
	r.fill ^= mask
	z[n] = scaleWords(z, r.limbs, y, mask) - y&r.fill
	r.limbs = r.limbs[:len(twos.Norm(z, r.fill).Limbs)]
}

// AddMul adds x·y to r, or subtracts it.
//
//go:noinline
func (r *Register) AddMul(w Width, x, y Int, subtract bool) {
	if tryShort && x.isWord() && y.isWord() {
		r.Add(w, Int{abs: u128.Product(x.abs.Lo, y.abs.Lo)}, subtract != (x.sign() != y.sign()))
		return
	}
	inPlace(w, r).addMul(x, y, subtract)
}

// SubMulUnsigned subtracts a product of natural numbers, and panics if x·y > r.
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
