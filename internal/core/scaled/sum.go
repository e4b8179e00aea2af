package scaled

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A span holds the exponents between which the terms of a sum lie. A sum is a dot product whose y is nil.
type span struct{ low, top int64 }

var one = One()

func factor(y []Float, i int) *Float {
	if y == nil {
		return &one
	}
	return &y[i]
}

// Dot returns the sum of the products of any x[i] and y[i] to prec digits, or that of x if y is nil. It is not done if a term is not finite,
// if all are zero, or if they lie far apart and the greatest of them do not decide the rounding.
func (b Base) Dot(x, y []Float, prec int, mode Mode) (z Float, exact, done bool) {
	if b == Decimal {
		return decimalDot(x, y, prec, mode)
	}
	terms, size, ok := binarySpan(x, y)
	if !ok {
		return z, false, false
	}
	// The first try keeps a word more than the precision, for the errors and for cancellation. Its window has four more, so
	// that few terms fall out of it. If the sum is undecided, it is made exactly unless that would take far more words.
	if limit := terms.top - int64(min(prec, MaxPrec)) - 64; terms.low < limit {
		z, exact, done = dotWithin(span{limit - 4*64, terms.top}, limit, x, y, prec, mode)
		if done || terms.top-terms.low > 4*(size+terms.top-limit) {
			return z, exact, done
		}
	}
	terms.low -= 2 * 63 // for the padding of the factors
	return dotWithin(terms, terms.low, x, y, prec, mode)
}

// binarySpan also returns the bits of the longest product.
func binarySpan(x, y []Float) (terms span, size int64, ok bool) {
	terms = span{math.MaxInt64, math.MinInt64}
	for i := range x {
		u, v := &x[i], factor(y, i)
		if max(u.packed, v.packed) >= infinity {
			return terms, 0, false
		}
		if uBits, vBits := u.mant.PaddedBitLen(), v.mant.PaddedBitLen(); uBits > 0 && vBits > 0 {
			exp, bits := u.Exp()+v.Exp(), int64(uBits)+int64(vBits)
			terms, size = span{min(terms.low, exp), max(terms.top, exp+bits)}, max(size, bits)
		}
	}
	return terms, size, size > 0 && max(terms.top, -terms.low) < MaxExp/2
}

func dotWithin(window span, limit int64, x, y []Float, prec int, mode Mode) (z Float, exact, done bool) {
	var local [40]uint64
	room := local[:]
	if n := binfloat.RoomFor[uint64](window.low, window.top); n > len(local) {
		var s nat.Stack
		defer s.Free()
		room = nat.Take[uint64](&s, n)
		vec.Clear(room)
	} else {
		room = room[:n]
	}
	sum := binfloat.NewAccumulator(room, window.low, limit)
	for i := range x {
		u, v := &x[i], factor(y, i)
		m, uShort := u.mant.Short()
		n, vShort := v.mant.Short()
		exp, negative := u.Exp()+v.Exp(), (u.packed^v.packed)&1 != 0
		switch {
		case !uShort && !vShort:
			a, aBits := u.mant.PaddedWords()
			b, bBits := v.mant.PaddedWords()
			sum.AddProduct(a, b, exp-(-aBits&63)-(-bBits&63), negative)
		case u.mant.IsZero() || v.mant.IsZero():
		case uShort && vShort && m.Hi|n.Hi == 0:
			binfloat.AddPair(&sum, u128.Product(m.Lo, n.Lo), exp, negative)
		case uShort && vShort:
			binfloat.AddWide(&sum, m.Mul(n), exp, negative)
		case y == nil:
			sum.Add(u.mant.Words(nil), exp-int64(u.mant.Padding()), negative)
		default:
			var buf integer.Buffer
			sum.AddProduct(u.mant.Words(&buf), v.mant.Words(&buf), exp-int64(u.mant.Padding()+v.mant.Padding()), negative)
		}
	}
	m, negative, decided := sum.Total(prec)
	switch {
	case !decided:
		return z, false, false
	case len(m) == 0:
		return Binary.cancelled(0, mode), true, true
	}
	z, exact = roundBinary(SignOf(negative), m, window.low, false, prec, mode)
	return z, exact, true
}

// maxDecimalGap bounds how far the exponents of decimal terms may lie apart. Each is multiplied by a power of ten that long.
const maxDecimalGap = 400

// decimalDot makes the exact sum, as an integer with the exponent of the lowest term.
func decimalDot(x, y []Float, prec int, mode Mode) (z Float, exact, done bool) {
	exps, size := span{math.MaxInt64, math.MinInt64}, 0
	for i, u := range x {
		v := factor(y, i)
		if !u.IsFinite() || !v.IsFinite() {
			return z, false, false
		}
		exps = span{min(exps.low, u.Exp()+v.Exp()), max(exps.top, u.Exp()+v.Exp())}
		if !u.mant.IsZero() && !v.mant.IsZero() {
			size = max(size, u.BitLen()+v.BitLen())
		}
	}
	if size == 0 || exps.top-exps.low > maxDecimalGap || integer.Abs(exps.low) > MaxExp/2 {
		return z, false, false
	}
	var s nat.Stack
	defer s.Free()
	var uBuf, vBuf integer.Buffer
	room := nat.Take[piece](&s, binfloat.RoomFor[piece](0, int64(size)+4*(exps.top-exps.low)))
	vec.Clear(room)
	sum := binfloat.NewAccumulator(room, 0, 0)
	for i, u := range x {
		v, mark := factor(y, i), s.Mark()
		product := nat.Product(&s, u.limbs(&uBuf), v.limbs(&vBuf))
		sum.Add(Decimal.scaledUp(&s, product, u.Exp()+v.Exp()-exps.low), 0, u.SignBit() != v.SignBit())
		s.Release(mark)
	}
	m, negative, _ := sum.Total(prec)
	if len(m) == 0 {
		return Decimal.cancelled(exps.low, mode), true, true
	}
	z, exact = Decimal.round(&s, SignOf(negative), m, exps.low, false, prec, mode)
	return z, exact, true
}
