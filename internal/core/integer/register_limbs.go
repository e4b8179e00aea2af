package integer

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A register is a Register at its width. An operand may share its limbs.
type register[L limb.Type] struct {
	spare []L // for results that cannot be made in place
	twos.Int[L]
}

// room returns the register's limbs with capacity for n. It refuses before anything changes, and so
// may refuse a result that would just have fitted.
func (r *register[L]) room(n int) []L {
	if n > cap(r.Limbs) {
		r.grow(n)
	}
	return r.Limbs
}

func (r *register[L]) grow(n int) {
	grown := spareFor[L](n)[:len(r.Limbs)]
	vec.Copy(grown, r.Limbs)
	r.Limbs = grown
}

// spareRoom returns n spare limbs.
func (r *register[L]) spareRoom(n int) []L {
	if n > cap(r.spare) {
		r.spare = spareFor[L](n)
	}
	return r.spare[:n]
}

// spareFor returns no limbs, with room for n and more, though never for more than fault.MaxBits.
func spareFor[L limb.Type](n int) []L {
	twos.CheckLen[L](n)
	return nat.Make[L](min(n+n/4+2, fault.MaxBits/limb.Bits[L]()))[:0]
}

// become sets r to z, which starts where its limbs do.
func (r *register[L]) become(z twos.Int[L]) {
	r.Limbs = r.Limbs[:len(z.Limbs)]
	r.Fill = z.Fill
}

// becomeSpare sets r to z, which starts where its spare limbs do.
func (r *register[L]) becomeSpare(z twos.Int[L]) {
	r.Limbs, r.spare = r.spare, r.Limbs
	r.become(z)
}

func (r *register[L]) peek() Int {
	v := asSignedWords(r.Int)
	if z, ok := shortOf(v); ok {
		return z
	}
	return Int{abs: u128.Word(v.Fill), long: asString(v.Limbs)}
}

func (r *register[L]) set(x Int) {
	var buf Buffer
	v := viewOf[L](x, &buf)
	vec.Copy(r.room(len(v.Limbs) + 1)[:len(v.Limbs)], v.Limbs)
	r.become(v)
}

// term returns x for a sum, but of a short x the magnitude, which spares it the work of two's complement.
func term(x Int, buf *Buffer) twos.Int[uint64] {
	if x.isShort() {
		return twos.Int[uint64]{Limbs: buf.hold(x.abs)}
	}
	return longView(x)
}

// termIsNegated reports whether term returns −x.
func termIsNegated(x Int) bool { return x.sign() == 1 }

func (r *register[L]) add(x Int, subtract bool) {
	var buf Buffer
	r.addMultiple(asSignedLimbs[L](term(x, &buf)), 1, subtract != termIsNegated(x))
}

// pad gives r at least n limbs, and room for one more.
func (r *register[L]) pad(n int) {
	r.room(max(n, len(r.Limbs)) + 1)
	for len(r.Limbs) < n {
		r.Limbs = append(r.Limbs, r.Fill)
	}
}

// addMultiple adds or subtracts x·y, for y ≠ 0.
func (r *register[L]) addMultiple(x twos.Int[L], y L, subtract bool) {
	n := len(x.Limbs)
	if n > len(r.Limbs) || len(r.Limbs) == cap(r.Limbs) {
		r.pad(n)
	}
	var carry L
	switch z := r.Limbs[:n]; {
	case y == 1 && subtract:
		carry = vec.Sub(z, z, x.Limbs)
	case y == 1:
		carry = vec.Add(z, z, x.Limbs)
	case subtract:
		carry = vec.SubMulLimb(z, x.Limbs, y)
	default:
		carry = vec.AddMulLimb(z, x.Limbs, y)
	}
	if x.Fill != 0 { // x is its limbs less B^n, and the carry is at most y
		carry, subtract = y-carry, !subtract
	}
	r.become(twos.AddLimb(r.Int, n, carry, subtract))
}

// product returns x·y in the spare limbs.
func (r *register[L]) product(x, y twos.Int[L]) twos.Int[L] {
	return twos.Mul(r.spareRoom(twos.ProductLen(x, y)), x, y)
}

func (r *register[L]) mul(x Int) {
	if y := x.abs.Lo; x.isWord() && y <= uint64(^L(0)) {
		r.room(len(r.Limbs) + 1)
		r.become(twos.MulLimb(r.Int, L(y), x.sign() == 1))
		return
	}
	var buf Buffer
	r.becomeSpare(r.product(r.Int, viewOf[L](x, &buf)))
}

func (r *register[L]) addMul(x, y Int, subtract bool) {
	var xBuf, yBuf Buffer
	a, b := asSignedLimbs[L](term(x, &xBuf)), asSignedLimbs[L](term(y, &yBuf))
	subtract = subtract != (termIsNegated(x) != termIsNegated(y))
	switch {
	case len(b.Limbs) == 1:
		r.addMultiple(a, b.Limbs[0], subtract)
	case len(a.Limbs) == 1:
		r.addMultiple(b, a.Limbs[0], subtract)
	default:
		r.addMultiple(r.product(a, b), 1, subtract)
	}
}

func (r *register[L]) subMulUnsigned(x, y Int) {
	var xBuf, yBuf Buffer
	a, b := limbsOf[L](x.nat(), &xBuf), limbsOf[L](y.nat(), &yBuf)
	if len(r.Limbs) > len(a)+len(b) {
		r.addMul(x, y, true)
		return
	}
	product := r.product(twos.Int[L]{Limbs: a}, twos.Int[L]{Limbs: b})
	if nat.Cmp(r.Limbs, product.Limbs) < 0 {
		panic(ErrNegativeDifference)
	}
	r.addMultiple(product, 1, true)
}

func (r *register[L]) neg() {
	z := r.room(len(r.Limbs) + 1)
	r.become(twos.Neg(z, r.Int))
}

func (r *register[L]) lsh(n uint) {
	if len(r.Limbs) > 0 || r.Fill != 0 {
		z := r.room(twos.LshLen(r.Int, n))
		r.become(twos.Lsh(z, r.Int, n))
	}
}

func (r *register[L]) rsh(n uint) { r.become(twos.Rsh(r.Limbs, r.Int, n)) }

func (r *register[L]) div(y Int, rounding twos.Rounding) {
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	b := viewOf[L](y, &buf)
	r.becomeSpare(twos.Div(&s, r.spareRoom(twos.QuotientLen(r.Int, b)), r.Int, b, rounding))
}

func (r *register[L]) mod(y Int, rounding twos.Rounding) {
	var buf Buffer
	var s nat.Stack
	defer s.Free()
	b := viewOf[L](y, &buf)
	_, rest := twos.DivMod(&s, nat.Take[L](&s, twos.QuotientLen(r.Int, b)), r.spareRoom(len(b.Limbs)+1), r.Int, b, rounding)
	r.becomeSpare(rest)
}

func (r *register[L]) quoRemWord(y uint64, yNegative bool) uint64 {
	var rest uint64
	negative := r.Fill != 0
	if y > uint64(^L(0)) { // a word is several limbs
		divisor := Signed(Word(y), yNegative)
		rest = longhand[L]{}.modSigned(r.peek(), divisor, twos.Truncated).abs.Lo
		r.div(divisor, twos.Truncated)
	} else {
		q, low := twos.DivLimb(r.room(twos.NegLen(r.Int)), r.Int, L(y), yNegative, false)
		r.become(q)
		rest = uint64(low)
	}
	if negative {
		return -rest
	}
	return rest
}
