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

func (r *register[L]) add(x Int) {
	var buf Buffer
	r.addLimbs(viewOf[L](x, &buf))
}

func (r *register[L]) addLimbs(x twos.Int[L]) {
	z := r.room(max(len(r.Limbs), len(x.Limbs)) + 1)
	r.become(twos.Add(z, r.Int, x))
}

func (r *register[L]) sub(x Int) {
	var buf Buffer
	r.subLimbs(viewOf[L](x, &buf))
}

func (r *register[L]) subLimbs(x twos.Int[L]) {
	z := r.room(max(len(r.Limbs), len(x.Limbs)) + 1)
	r.become(twos.Sub(z, r.Int, x))
}

// product returns x·y in the spare limbs.
func (r *register[L]) product(x, y twos.Int[L]) twos.Int[L] {
	return twos.Mul(r.spareRoom(len(x.Limbs)+len(y.Limbs)+1), x, y)
}

func (r *register[L]) mul(x Int) {
	if y := x.abs.Lo; x.isWord() && y <= uint64(^L(0)) {
		z := r.room(len(r.Limbs) + 1)
		r.become(twos.MulLimb(z, r.Int, L(y)))
		return
	}
	var buf Buffer
	r.becomeSpare(r.product(r.Int, viewOf[L](x, &buf)))
}

func (r *register[L]) addMul(x, y Int) {
	var xBuf, yBuf Buffer
	r.addLimbs(r.product(viewOf[L](x, &xBuf), viewOf[L](y, &yBuf)))
}

func (r *register[L]) subMul(x, y Int, unsigned bool) {
	var xBuf, yBuf Buffer
	product := r.product(viewOf[L](x, &xBuf), viewOf[L](y, &yBuf))
	if unsigned && twos.Cmp(r.Int, product) < 0 {
		panic(ErrNegativeDifference)
	}
	r.subLimbs(product)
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

func (r *register[L]) quoRemWord(y uint64, yNegative bool) (rest uint64) {
	negative := r.Fill != 0
	if negative {
		r.neg()
	}
	switch z := r.Limbs; {
	case y > uint64(^L(0)): // a word is several limbs
		rest = longhand[L]{}.modSigned(r.peek(), Word(y).Int(), twos.Truncated).abs.Lo
		r.div(Word(y).Int(), twos.Truncated)
	case len(z) == 1:
		rest, z[0] = uint64(z[0]%L(y)), z[0]/L(y)
	case len(z) > 1:
		rest = uint64(nat.DivLimb(z, z, L(y)))
	}
	r.become(twos.Norm(r.Limbs, 0))
	if negative != yNegative {
		r.neg()
	}
	if negative {
		return -rest
	}
	return rest
}
