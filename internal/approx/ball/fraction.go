package ball

import (
	"github.com/bignum/bignum/internal/core/integer"
)

// Fraction finds whether |x| is very near to a fraction whose parts have at most so many bits. If so, it returns that fraction in lowest
// terms, and |x| less the fraction. Otherwise the rest is nil. A decimal of a few digits is such a fraction, and so are its powers and its inverse.
//
// The fraction is a convergent of the continued fraction of x, and is the first one whose remainder is all but zero.
func (a *Arithmetic) Fraction(x *Ball, mostBits int) (num, den integer.Nat, rest *Ball) {
	if x.Vague() || integer.Abs(x.Top()) > uint64(mostBits) {
		return num, den, nil
	}
	places := 2*mostBits + 64
	u, v := a.Floor(a.Copy(x).Scale(int64(places))), integer.Word(1).Lsh(uint(places))
	num, earlierNum, earlierDen := integer.Word(1), integer.Nat{}, integer.Word(1)
	for v.BitLen() > mostBits+16 {
		q, r := u.DivMod(v)
		num, earlierNum = q.Mul(num).Add(earlierNum), num
		den, earlierDen = q.Mul(den).Add(earlierDen), den
		if u, v = v, r; max(num.BitLen(), den.BitLen()) > mostBits {
			return num, den, nil
		}
	}
	below := a.Exact(false, den, 0)
	return num, den, a.Div(a.Sub(a.Mul(a.Copy(x).WithSign(false), below), a.Exact(false, num, 0)), below)
}
