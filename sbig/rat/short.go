package rat

import (
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/sbig"
)

// A short is a Rat whose parts fit a word each.
type short struct {
	num, den uint64
	sign     uint64 // 1 if negative
}

func (x *Rat) short() (short, bool) {
	num, sign, numFits := integer.Int(x.num).SignAndWord()
	den, _, denFits := integer.Int(x.den).SignAndWord()
	return short{num, max(den, 1), sign}, numFits && denFits
}

// The operations on shorts return the fields of a Rat, which apart stay in registers.

func denField(den u128.Uint) sbig.Int {
	if den == u128.Word(1) {
		den.Lo = 0
	}
	return sbig.Int(integer.Short(den).Int())
}

// add is Rat.combine on words.
func (x short) add(y short) (num, den sbig.Int) {
	b, d := x.den, y.den
	g := theory.GCD64(b, d)
	if g != 1 {
		b, d = b/g, d/g
	}
	left, right := u128.Product(x.num, d), u128.Product(y.num, b)
	t, carry := left.Add(right)
	if x.sign != y.sign {
		difference, borrow := left.Sub(right)
		t, carry, x.sign = difference.NegIf(borrow), 0, x.sign^borrow
	}
	if g != 1 { // then b and d are below 2^63, and there was no carry
		_, rest := t.DivModWord(g)
		if common := theory.GCD64(rest, g); common != 1 {
			t, _ = t.DivModWord(common)
			y.den /= common
		}
	}
	den = denField(u128.Product(b, y.den))
	if carry != 0 {
		return sbig.Int(integer.Signed(integer.Wide(u128.Wide{Lo: t, Hi: u128.Word(carry)}), x.sign == 1)), den
	}
	return sbig.Int(integer.SignedShort(t, x.sign)), den
}

func (x short) mul(y short) (num, den sbig.Int) {
	g, h := theory.TwoGCDs(x.num, y.den, y.num, x.den)
	if g|h != 1 {
		x.num, y.den, y.num, x.den = x.num/g, y.den/g, y.num/h, x.den/h
	}
	return sbig.Int(integer.SignedShort(u128.Product(x.num, y.num), x.sign^y.sign)), denField(u128.Product(x.den, y.den))
}
