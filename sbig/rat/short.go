package rat

import (
	"github.com/bignum/bignum/internal/integer"
	"github.com/bignum/bignum/internal/theory"
	"github.com/bignum/bignum/internal/u128"
	"github.com/bignum/bignum/sbig"
)

// A short is a Rat whose parts fit a word each.
type short struct {
	num, den uint64
	negative bool
}

func (x *Rat) short() (short, bool) {
	num, negative, numFits := integer.Int(x.num).SignAndWord()
	den, _, denFits := integer.Int(x.den).SignAndWord()
	return short{num, max(den, 1), negative}, numFits && denFits
}

func ofWords(num integer.Nat, negative bool, den u128.Uint) Rat {
	return lowest(sbig.Int(integer.Signed(num, negative)), sbig.Int(integer.Short(den).Int()))
}

// add is Rat.combine on words.
func (x short) add(y short) Rat {
	b, d := x.den, y.den
	g := theory.GCD64(b, d)
	if g != 1 {
		b, d = b/g, d/g
	}
	left, right := u128.Product(x.num, d), u128.Product(y.num, b)
	t, carry := left.Add(right)
	if x.negative != y.negative {
		difference, borrow := left.Sub(right)
		t, carry, x.negative = difference.NegIf(borrow), 0, x.negative != (borrow == 1)
	}
	if g != 1 { // then b and d are below 2^63, and there was no carry
		_, rest := t.DivModWord(g)
		if common := theory.GCD64(rest, g); common != 1 {
			t, _ = t.DivModWord(common)
			y.den /= common
		}
	}
	return ofWords(integer.Wide(u128.Wide{Lo: t, Hi: u128.Word(carry)}), x.negative, u128.Product(b, y.den))
}

func (x short) mul(y short) Rat {
	g, h := theory.TwoGCDs(x.num, y.den, y.num, x.den)
	if g|h != 1 {
		x.num, y.den, y.num, x.den = x.num/g, y.den/g, y.num/h, x.den/h
	}
	return ofWords(integer.Short(u128.Product(x.num, y.num)), x.negative != y.negative, u128.Product(x.den, y.den))
}
