package scaled

import (
	"github.com/bignum/bignum/internal/algorithm/binfloat"
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Add returns x + y to prec digits. Operands that cancel give +0, or −0 under ToNegativeInf. At an
// Unlimited precision it panics if more than 10,000,000 digits lie between the two.
func (b Base) Add(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	if x.Exp() < y.Exp() {
		x, y = y, x
	}
	m, xShort := x.mant.Short()
	n, yShort := y.mant.Short()
	switch short := xShort && yShort && tryShort; {
	case b == Binary && !short:
		return addBinary(x, y, prec, mode)
	case b == Binary:
		return b.addWide(x, y, prec, mode)
	case !short:
		return b.addLong(x, y, prec, mode)
	}
	// Most sums of decimals, such as prices, fit two words and need no rounding.
	m, fits := m.Scaled(uint64(x.Exp() - y.Exp()))
	sum, carry := m.Add(n)
	packed := y.packed
	if x.SignBit() != y.SignBit() {
		difference, borrow := n.Sub(m)
		sum, packed, carry = difference.NegIf(borrow), packed^int64(borrow), 0
		fits = fits && m != n
	}
	if fits && carry == 0 && holdsDigits(sum, prec) {
		return Float{mant: integer.ShortCompact(sum), packed: packed}, true
	}
	return b.addWide(x, y, prec, mode)
}

// addWide is Add for a short x whose exponent is not below that of the short y.
func (b Base) addWide(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	high, ok := b.widened(x, x.Exp()-y.Exp())
	if !ok {
		return b.addLong(x, y, prec, mode)
	}
	low, _ := y.mant.Short()
	sign, m := x.SignBit(), high.Add(low)
	if sign != y.SignBit() {
		distance, below := high.Distance(low)
		if distance == (u128.Wide{}) {
			return b.Cancelled(y.Exp(), mode), true
		}
		sign, m = sign^Form(below), distance
	}
	if b == Binary && (prec < u128.Bits || m.Hi.IsZero()) {
		odd, exp, exact := binfloat.RoundShort(m, y.Exp(), uint64(sign), false, prec, binfloat.Mode(mode))
		return assemble(sign, integer.ShortCompact(odd), exp), exact
	}
	return b.RoundWide(sign, m, y.Exp(), false, prec, mode)
}

// Cancelled returns the zero that operands of opposite signs leave.
func (b Base) Cancelled(exp int64, mode Mode) Float {
	return b.Zero(SignOf(mode == ToNegativeInf), exp)
}

// A term is a decimal operand of a long sum or quotient. Unlike a Float's, its words may be on a stack.
type term struct {
	sign  Form
	words []uint64
	exp   int64
}

func (x Float) term(buf *integer.Buffer) term { return term{x.SignBit(), x.mant.Words(buf), x.Exp()} }

// addLong is Add for an x whose exponent is not below that of y.
func (b Base) addLong(x, y Float, prec int, mode Mode) (z Float, exact bool) {
	if b == Binary {
		return addBinary(x, y, prec, mode)
	}
	var xBuf, yBuf integer.Buffer
	return addTerms(x.term(&xBuf), y.term(&yBuf), prec, mode)
}

// nearGap is a difference of exponents that is always cheap to align.
const nearGap = 64

// addTerms is Add for any terms.
func addTerms(x, y term, prec int, mode Mode) (z Float, exact bool) {
	if x.exp < y.exp {
		x, y = y, x
	}
	if x.exp-y.exp > nearGap {
		y = standIn(x, y, prec)
	}
	high, low, subtract := integer.AsLimbs[piece](x.words), integer.AsLimbs[piece](y.words), x.sign != y.sign
	var s nat.Stack
	defer s.Free()
	m, flip := accumulate(scaledWithRoom(&s, high, x.exp-y.exp, len(low)), low, subtract)
	if len(m) == 0 && subtract {
		return Decimal.Cancelled(y.exp, mode), true
	}
	return roundDecimal(&s, x.sign^flip, m, y.exp, false, prec, mode)
}

// accumulate returns |z ± y| in z, which has room for it, and Minus if it changed sign.
func accumulate(z, y []piece, subtract bool) (m []piece, flip Form) {
	if n := len(y); !subtract {
		vec.Inc(z[n:], vec.Add(z[:n], z, y))
	} else if vec.Dec(z[n:], vec.Sub(z[:n], z, y)) != 0 {
		vec.Neg(z, z)
		flip = Minus
	}
	return nat.Norm(z), flip
}

// standIn returns the term with the lower exponent, or one near enough to align cheaply that
// rounds the sum the same way.
func standIn(high, low term, prec int) term {
	if len(high.words) == 0 {
		return low
	}
	lowEnd := low.exp + int64(digits.Count(low.words))
	if prec == Unlimited {
		if high.exp-lowEnd > digits.MaxGap {
			panic(errGap)
		}
		return low
	}
	// Every rounding boundary, even after a borrow, is a multiple of 10^floor, and so
	// is the high term. Anything below that only says which side the sum is on.
	floor := min(high.exp, high.exp+int64(digits.Count(high.words))-int64(prec)-2)
	switch {
	case lowEnd > floor:
		return low
	case len(low.words) == 0:
		return term{low.sign, nil, max(floor-1, low.exp)}
	}
	return term{low.sign, digits.Pow10(0), floor - 1}
}
