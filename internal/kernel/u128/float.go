package u128

import "math/bits"

// A Float is Mant·2^Exp. It is normal if the top bit of Mant is set. It serves estimates, which keep their own account of errors.
type Float struct {
	Mant Uint
	Exp  int64
}

// Normalized returns x ≠ 0 in normal form.
func (x Float) Normalized() Float {
	zeros := Bits - x.Mant.BitLen()
	return Float{x.Mant.Lsh(uint(zeros)), x.Exp - int64(zeros)}
}

// Top returns the least n for which a normal x is below 2^n.
func (x Float) Top() int64 { return x.Exp + Bits }

// Mul returns the product of normal operands, rounded down. That loses less than one part in 2^127.
func (x Float) Mul(y Float) Float {
	low, lowTop := x.Mant.MulWord(y.Mant.Lo)
	high, top := x.Mant.MulWord(y.Mant.Hi)
	below, carry := bits.Add64(high.Lo, low.Hi, 0)
	next, carry := bits.Add64(high.Hi, lowTop, carry)
	if top += carry; top>>63 == 0 {
		return Float{Uint{Lo: next<<1 | below>>63, Hi: top<<1 | next>>63}, x.Exp + y.Exp + Bits - 1}
	}
	return Float{Uint{Lo: next, Hi: top}, x.Exp + y.Exp + Bits}
}
