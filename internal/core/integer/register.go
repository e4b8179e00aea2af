package integer

import (
	"unsafe"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Register is a signed integer that changes in place and allocates only to grow. It is the
// working part of both public accumulators, and is always used at one width.
//
// It has the layout of a register, whose type would be compiled again in every package that can
// see an accumulator. The commonest steps, which can only carry, work on its words directly.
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

// canCarry reports whether r is not negative, has at least n words, and has room for one more.
func (r *Register) canCarry(n int) bool {
	return tryShort && r.fill == 0 && n <= len(r.limbs) && len(r.limbs) < cap(r.limbs)
}

// extend puts a carry on top of a register that canCarry.
func (r *Register) extend(carry uint64) {
	if n := len(r.limbs); carry != 0 {
		r.limbs = r.limbs[:n+1]
		r.limbs[n] = carry
	}
}

// isWord reports whether x is from 1 to 2^64 − 1.
func (x Int) isWord() bool { return x.long == "" && x.abs.Hi == 0 && x.abs.Lo != 0 }

// wordsIfPositive returns the words of an x > 0, and none for any other.
func (x Int) wordsIfPositive(buf *Buffer) []uint64 {
	if x.Negative() {
		return nil
	}
	return x.nat().Words(buf)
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
func (r *Register) Add(w Width, x Int) {
	if x.isWord() && r.canCarry(1) {
		r.extend(vec.Inc(r.limbs, x.abs.Lo))
		return
	}
	var buf Buffer
	if words := x.wordsIfPositive(&buf); len(words) > 0 && r.canCarry(len(words)) {
		z, n := r.limbs, len(words)
		r.extend(vec.Inc(z[n:], vec.Add(z[:n], z, words)))
		return
	}
	inPlace(w, r).add(x)
}

// Sub subtracts x from r.
//
//go:noinline
func (r *Register) Sub(w Width, x Int) {
	if !r.subLesser(x) {
		inPlace(w, r).sub(x)
	}
}

// subLesser is Sub if r ≥ x > 0, and reports whether that is so.
func (r *Register) subLesser(x Int) bool {
	var buf Buffer
	z, words := r.limbs, x.wordsIfPositive(&buf)
	if !tryShort || r.fill != 0 || len(words) == 0 || nat.Cmp(z, words) < 0 {
		return false
	}
	if n := len(words); n == 1 {
		vec.Dec(z, words[0])
	} else {
		vec.Dec(z[n:], vec.Sub(z[:n], z, words))
	}
	r.limbs = r.limbs[:len(nat.Norm(z))]
	return true
}

// SubUnsigned is Sub, but panics if x > r.
func (r *Register) SubUnsigned(w Width, x Int) {
	if r.subLesser(x) {
		return
	}
	if r.Peek(w).Cmp(x) < 0 {
		panic(ErrNegativeDifference)
	}
	inPlace(w, r).sub(x)
}

// Mul multiplies r by x.
func (r *Register) Mul(w Width, x Int) {
	if x.isWord() && r.canCarry(0) {
		r.extend(vec.MulLimb(r.limbs, r.limbs, x.abs.Lo, 0))
		return
	}
	inPlace(w, r).mul(x)
}

// AddMul adds x·y to r.
func (r *Register) AddMul(w Width, x, y Int) {
	if x.isWord() {
		x, y = y, x
	}
	var xBuf, yBuf Buffer
	z, a, b := r.limbs, x.wordsIfPositive(&xBuf), y.wordsIfPositive(&yBuf)
	switch n := len(a); {
	case n == 0 || len(b) == 0 || !r.canCarry(n+len(b)-1):
		inPlace(w, r).addMul(x, y)
	case n == 1 && len(b) == 1:
		product := u128.Product(a[0], b[0])
		r.extend(vec.Inc(z[1:], product.Hi+vec.Inc(z[:1], product.Lo)))
	case len(b) == 1:
		r.extend(vec.Inc(z[n:], vec.AddMulLimb(z[:n], a, b[0])))
	case n+len(b) <= min(len(z), cap(r.spare)):
		n += len(b)
		nat.MulInto(r.spare[:n], a, b)
		r.extend(vec.Inc(z[n:], vec.Add(z[:n], z, r.spare[:n])))
	default:
		inPlace(w, r).addMul(x, y)
	}
}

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
