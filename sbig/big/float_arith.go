package big

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

func (z *Float) subFromZero(zero, y *Float) *Float {
	if z.Prec() == 0 || z.Prec() >= y.Prec() || !y.isOrdinary() { // nothing is rounded
		return FloatFromStd(z.Std().Sub(zero.Std(), y.Std()))
	}
	w := borrow()
	defer w.release()
	return z.Set(w.f.Neg(w.f.Copy(y)))
}

// Mul sets z to x·y, rounded. It panics with [ErrNaN] for a zero times an infinity.
func (z *Float) Mul(x, y *Float) *Float {
	if !theirs.floatProduct.holds(int(min(x.Prec(), y.Prec())/wordBits)) && x.isOrdinary() && y.isOrdinary() &&
		!theirs.floatProduct.holds(int(min(x.MinPrec(), y.MinPrec())/wordBits)) {
		return z.mulLong(x, y)
	}
	return FloatFromStd(z.Std().Mul(x.Std(), y.Std()))
}

func (z *Float) mulLong(x, y *Float) *Float {
	z.defaultPrec(max(x.Prec(), y.Prec()))
	w := borrow()
	defer w.release()
	var s nat.Stack
	defer s.Free()
	exp := w.split(&w.x, x)
	a, b := w.x.words(), w.x.words()
	if x == y {
		exp *= 2
	} else {
		exp, b = exp+w.split(&w.y, y), w.y.words()
	}
	dropped := max(len(a)+len(b)-z.workingWords()-1, 0)
	top, exact := nat.TopOfProduct(&s, a, b, dropped)
	return w.joinTruncated(z, top, x.Signbit() != y.Signbit(), exact, exp+int64(dropped)*wordBits)
}

// Quo sets z to x/y, rounded. It panics with [ErrNaN] if both are zeros, or both infinities.
func (z *Float) Quo(x, y *Float) *Float {
	if theirs.floatQuotient.holds(int(y.MinPrec()/wordBits)) || !x.isOrdinary() || !y.isOrdinary() || !z.takes(max(x.Prec(), y.Prec())) {
		return FloatFromStd(z.Std().Quo(x.Std(), y.Std()))
	}
	w := borrow()
	defer w.release()
	exp := w.split(&w.x, x) - w.split(&w.y, y)
	return w.quotient(z, w.x.words(), w.y.words(), x.Signbit() != y.Signbit(), exp)
}

// takes is defaultPrec, and reports whether the precision is short enough for our algorithms.
func (z *Float) takes(prec uint) bool {
	z.defaultPrec(prec)
	return z.Prec()/wordBits < maxMantissaWords
}

// quotient sets z to ±a/b × 2^exp, rounded.
func (w *workspace) quotient(z *Float, a, b []word, negative bool, exp int64) *Float {
	var s nat.Stack
	defer s.Free()
	q := nat.Take[word](&s, z.workingWords()+2)
	dividend, dropsNothing := resized(&s, a, len(q)+len(b)-1)
	exact := nat.DivTo(&s, q, dividend, b)
	return w.joinTruncated(z, q, negative, exact && dropsNothing, exp+int64(len(a)-len(dividend))*wordBits)
}

// resized returns the top n words of x, with zeros below if it has fewer, and whether those left out are all zero.
func resized(s *nat.Stack, x []word, n int) (top []word, exact bool) {
	if cut := len(x) - n; cut >= 0 {
		return x[cut:], len(nat.Norm(x[:cut])) == 0
	}
	top = nat.Take[word](s, n)
	vec.Clear(top[:n-len(x)])
	vec.Copy(top[n-len(x):], x)
	return top, true
}

// Sqrt sets z to √x, rounded, and sets its accuracy too. It panics with [ErrNaN] if x < 0.
//
// math/big can be off in the last place, and replaces the mode of z with that of x, against its documentation.
func (z *Float) Sqrt(x *Float) *Float {
	if x.Signbit() || !x.isOrdinary() || !z.takes(x.Prec()) {
		return FloatFromStd(z.Std().Sqrt(x.Std()))
	}
	w := borrow()
	defer w.release()
	var s nat.Stack
	defer s.Free()
	exp := w.split(&w.x, x)
	a := nat.ShiftedUp(&s, w.x.words(), uint(exp&1))
	root := nat.Take[word](&s, z.workingWords()+1)
	square, dropsNothing := resized(&s, a, 2*len(root))
	exact := nat.SqrtTo(&s, root, square)
	return w.joinTruncated(z, root, false, exact && dropsNothing, (exp&^1+int64(len(a)-len(square))*wordBits)/2)
}

// SetRat sets z to x, rounded. A precision of 0 becomes the length of the longer part of x, and at least 64.
func (z *Float) SetRat(x *Rat) *Float {
	num, den := x.parts()
	if x.IsInt() || len(num) == 0 || max(len(num), len(den)) >= maxMantissaWords || !z.takes(uint(max(nat.BitLen(num), nat.BitLen(den), 64))) {
		return FloatFromStd(z.Std().SetRat(x.Std()))
	}
	w := borrow()
	defer w.release()
	return w.quotient(z, num, den, x.Sign() < 0, 0)
}

// Rat returns x exactly, in z or else in a new Rat. For an infinity it returns nil, and on which side of x any
// fraction lies.
func (x *Float) Rat(z *Rat) (*Rat, Accuracy) {
	// math/big takes a GCD as long as the places after the point, even if those are zeros.
	const fewPlaces = 1 << 12
	top := int64(x.MantExp(nil))
	if !x.isOrdinary() || x.IsInt() && int64(x.Prec()) < top+fewPlaces || top < -maxMantissaWords*wordBits {
		result, accuracy := x.Std().Rat(z.Std())
		return RatFromStd(result), accuracy
	}
	if z == nil {
		z = new(Rat)
	}
	w := borrow()
	defer w.release()
	exp := w.split(&w.x, x)
	return z.setScaled(&w.x, exp, 0), Exact
}
