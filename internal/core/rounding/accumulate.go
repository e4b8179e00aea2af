package rounding

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/core/scaled"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// This file takes a sum or a dot product through the fixed-point accumulator. A sum is a dot product whose y is nil.

var one = scaled.One()

func factor(y []number, i int) *number {
	if y == nil {
		return &one
	}
	return &y[i]
}

// accumulated returns the sum of the products of any x[i] and y[i]. It is not done if a term is not finite, if all are zero, if they lie
// far apart and the greatest do not decide the rounding, or if the result is not well inside the range.
func (c Rounder) accumulated(op string, x, y []number) (z number, done bool) {
	var exact bool
	switch {
	case c.Rejects(op, 0):
		return scaled.NaN(), true
	case c.Base == scaled.Binary:
		z, exact, done = c.binaryDot(x, y)
	default:
		z, exact, done = c.decimalDot(x, y)
	}
	if lead := c.Base.LeadingExp(z); !done || !c.Spans(lead, lead) || !exact && c.ExactOnly() {
		return z, false
	}
	return c.noted(z, exact), true
}

// A span holds the exponents between which the terms lie.
type span struct{ low, top int64 }

// binaryDot first keeps a word more than the precision, for the errors and for cancellation. Its window has three more, so that few terms
// fall out of it. If that leaves the sum undecided, it makes the exact sum, unless that would take far more words.
func (c *Settings) binaryDot(x, y []number) (z number, exact, done bool) {
	terms, longest := binarySpan(x, y)
	if longest == 0 || max(terms.top, -terms.low) > scaled.MaxExp/2 {
		return z, false, false
	}
	if c.ExactOnly() && terms.top-terms.low > digits.MaxGap { // the terms may lie too far apart for an exact sum
		return z, false, false
	}
	if limit := terms.top - int64(c.Precision()) - 64; terms.low < limit {
		z, exact, done = c.dotWithin(span{limit - 3*64, terms.top}, limit, x, y)
		if done || terms.top-terms.low > 4*(longest+terms.top-limit) {
			return z, exact, done
		}
	}
	terms.low -= 2 * 63 // for the padding of the factors
	return c.dotWithin(terms, terms.low, x, y)
}

// binarySpan also returns the bits of the longest product, or 0 if a term is not finite.
func binarySpan(x, y []number) (terms span, longest int64) {
	terms = span{math.MaxInt64, math.MinInt64}
	for i := range x {
		u, v := &x[i], factor(y, i)
		if !u.IsFinite() || !v.IsFinite() {
			return terms, 0
		}
		if uBits, vBits := u.Compact().PaddedBitLen(), v.Compact().PaddedBitLen(); uBits > 0 && vBits > 0 {
			exp, bits := u.Exp()+v.Exp(), int64(uBits)+int64(vBits)
			terms, longest = span{min(terms.low, exp), max(terms.top, exp+bits)}, max(longest, bits)
		}
	}
	return terms, longest
}

func (c *Settings) dotWithin(window span, limit int64, x, y []number) (z number, exact, done bool) {
	const fewWords = 32 // which are quicker to clear than a Stack
	n := binfloat.RoomFor[uint64](window.low, window.top)
	if n <= fewWords {
		var room [fewWords]uint64
		return c.dotIn(room[:n], window.low, limit, x, y)
	}
	var s nat.Stack
	defer s.Free()
	return c.dotIn(cleared(&s, n), window.low, limit, x, y)
}

func cleared(s *nat.Stack, n int) []uint64 {
	room := nat.Take[uint64](s, n)
	vec.Clear(room)
	return room
}

func (c *Settings) dotIn(room []uint64, low, limit int64, x, y []number) (z number, exact, done bool) {
	sum := binfloat.NewAccumulator(room, low, limit)
	for i := range x {
		u, v := &x[i], factor(y, i)
		m, uShort := u.Compact().Short()
		n, vShort := v.Compact().Short()
		exp, negative := u.Exp()+v.Exp(), u.SignBit() != v.SignBit()
		switch {
		case uShort != vShort:
			addMixedTerm(&sum, u, v)
		case !uShort:
			a, aBits := u.Compact().PaddedWords()
			b, bBits := v.Compact().PaddedWords()
			sum.AddProduct(a, b, exp-(-aBits&63)-(-bBits&63), negative)
		case m.IsZero() || n.IsZero():
		case m.Hi|n.Hi == 0:
			binfloat.AddPair(&sum, u128.Product(m.Lo, n.Lo), exp, negative)
		default:
			binfloat.AddWide(&sum, m.Mul(n), exp, negative)
		}
	}
	return c.total(&sum, scaled.Binary, low)
}

// addMixedTerm adds the product of a long number and a short one.
func addMixedTerm(sum *binfloat.Accumulator[uint64], u, v *number) {
	if u.IsShort() {
		u, v = v, u
	}
	var buf integer.Buffer
	long, short := u.Compact().Words(nil), v.Compact().Words(&buf)
	switch exp, negative := u.Exp()+v.Exp()-int64(u.Compact().Padding()), u.SignBit() != v.SignBit(); {
	case len(short) == 1 && short[0] == 1:
		sum.Add(long, exp, negative)
	case len(short) > 0:
		sum.AddProduct(long, short, exp, negative)
	}
}

// total rounds the sum, whose unit is b^exp.
func (c *Settings) total(sum *binfloat.Accumulator[uint64], b scaled.Base, exp int64) (z number, exact, done bool) {
	m, negative, decided := sum.Total(c.Precision())
	switch {
	case !decided:
		return z, false, false
	case len(m) == 0:
		return b.Cancelled(exp, c.Mode), true, true
	}
	z, exact = b.RoundWords(scaled.SignOf(negative), m, exp, false, c.Precision(), c.Mode)
	return z, exact, true
}

// maxDecimalGap bounds how far the exponents of decimal terms may lie apart. Each is multiplied by a power of ten up to that long.
const maxDecimalGap = 400

// decimalDot makes the exact sum, as an integer with the exponent of the lowest term.
func (c *Settings) decimalDot(x, y []number) (z number, exact, done bool) {
	exps, longest := span{math.MaxInt64, math.MinInt64}, int64(0)
	for i := range x {
		u, v := &x[i], factor(y, i)
		if !u.IsFinite() || !v.IsFinite() {
			return z, false, false
		}
		exps = span{min(exps.low, u.Exp()+v.Exp()), max(exps.top, u.Exp()+v.Exp())}
		if !u.IsZero() && !v.IsZero() {
			longest = max(longest, int64(u.BitLen())+int64(v.BitLen()))
		}
	}
	if longest == 0 || max(exps.top, -exps.low) > scaled.MaxExp/2 || exps.top-exps.low > maxDecimalGap {
		return z, false, false
	}
	var s nat.Stack
	defer s.Free()
	var uBuf, vBuf integer.Buffer
	sum := binfloat.NewAccumulator(cleared(&s, binfloat.RoomFor[uint64](0, longest+4*(exps.top-exps.low))), 0, 0)
	for i := range x {
		u, v, mark := &x[i], factor(y, i), s.Mark()
		term := nat.Product(&s, u.Compact().Words(&uBuf), v.Compact().Words(&vBuf))
		if zeros := u.Exp() + v.Exp() - exps.low; zeros > 0 {
			term = nat.Product(&s, term, digits.Pow10(int(zeros)))
		}
		sum.Add(term, 0, u.SignBit() != v.SignBit())
		s.Release(mark)
	}
	return c.total(&sum, scaled.Decimal, exps.low)
}
