package calc

import (
	"fmt"
	"math"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

// maxBits bounds exact results, well below the library's limit, so that a slip of the finger is
// refused before it fills the memory. It is about 323 million digits.
const maxBits = min(1<<30, ubig.MaxBits/4)

// maxFractionBits is the size past which a power that is no integer is left to intervals.
const maxFractionBits = 1 << 20

// A value is an exact fraction, unless it has a formula.
type value struct {
	exact   rat.Rat
	formula *formula
}

var one = sbig.New(1)

func integer(n sbig.Int) value { return value{exact: rat.FromInt(n)} }

func (v value) isInteger() bool { return v.formula == nil && v.exact.IsInt() }

func (v value) bits() float64 { return float64(max(v.exact.Num().BitLen(), v.exact.Denom().BitLen())) }

// tooLarge lacks its subject.
var tooLarge = refusal{here, fmt.Sprintf(" is too large: it would have more than %d million digits", maxBits/3_321_929)}

func checkSize(bits float64) {
	if bits > maxBits {
		panic(tooLarge)
	}
}

// unwritable marks the formula for an integer that is too long to be exact. It serves as a step, but not as a result.
func unwritable(x value) value {
	x.formula.unwritable = true
	return x
}

func (e *evaluation) checkWritable(x value, hint string) {
	if x.formula == nil || !x.formula.unwritable {
		return
	}
	if x.formula.origin == e {
		e.at = x.formula.at
	}
	fail(here, "%s%s; %s", subject(x.formula != e.result), tooLarge.reason, hint)
}

func bothExact(x, y value) bool {
	exact := x.formula == nil && y.formula == nil
	if exact && (!x.isInteger() || !y.isInteger()) {
		checkSize(x.bits() + y.bits())
	}
	return exact
}

func (e *evaluation) neg(x value) value {
	if x.formula == nil {
		return value{exact: x.exact.Neg()}
	}
	return e.combine(func(_ *working, in []bounds) bounds { return interval.Neg(in[0]) }, x)
}

func (e *evaluation) add(x, y value) value {
	if bothExact(x, y) {
		return value{exact: x.exact.Add(y.exact)}
	}
	return e.combine(func(w *working, in []bounds) bounds { return interval.Add(w.c, in[0], in[1]) }, x, y)
}

func (e *evaluation) sub(x, y value) value { return e.add(x, e.neg(y)) }

func (e *evaluation) mul(x, y value) value {
	if bothExact(x, y) {
		checkSize(x.bits() + y.bits() - 1)
		return value{exact: x.exact.Mul(y.exact)}
	}
	return e.combine(func(w *working, in []bounds) bounds { return interval.Mul(w.c, in[0], in[1]) }, x, y)
}

func (e *evaluation) div(x, y value) value {
	if bothExact(x, y) {
		return value{exact: x.exact.Div(y.exact)}
	}
	return e.combine(func(w *working, in []bounds) bounds { return w.div(in[0], in[1]) }, x, y)
}

func (e *evaluation) floorDiv(x, y value) value {
	if bothExact(x, y) { // a quotient that is only floored needs no GCD
		return integer(x.exact.Num().Mul(y.exact.Denom()).FloorDiv(x.exact.Denom().Mul(y.exact.Num())))
	}
	n, _ := e.roundToInteger(e.div(x, y), bfloat.ToNegativeInf)
	return integer(n)
}

func (e *evaluation) mod(x, y value) value {
	if bothExact(x, y) {
		a, b := x.exact, y.exact
		return value{exact: rat.Ratio(a.Num().Mul(b.Denom()).FloorMod(a.Denom().Mul(b.Num())), a.Denom().Mul(b.Denom()))}
	}
	if z, ok := e.modOfLongInteger(x, y); ok {
		return z
	}
	e.checkWritable(x, "for a remainder, use modexp(a, b, m)")
	return e.sub(x, e.mul(e.floorDiv(x, y), y))
}

// modOfLongInteger finds a remainder such as that of 1e1000001 by a modular power, without writing the number out.
func (e *evaluation) modOfLongInteger(x, y value) (z value, ok bool) {
	if y.formula != nil || y.exact.IsZero() {
		return z, false
	}
	v, doubt := e.enclose(x.formula, e.options.Prec+firstGuardDigits, false)
	if doubt != nil || !v.IsPoint() {
		return z, false
	}
	mant, exp := v.Lo().MantExp()
	if exp <= 0 {
		return z, false
	}
	power := sbig.New(10).ModExp(sbig.New(exp), y.exact.Num().Abs())
	return e.mod(integer(mant.Mul(power)), y), true
}

func (e *evaluation) pow(x, y value) value {
	if y.formula != nil && (x.formula == nil || e.mayBeWhole(y.formula)) && e.compare(x, value{}) < 0 {
		y = integer(e.wholeNumber(y, "the exponent of a negative number"))
	}
	if y.isInteger() {
		return e.powInt(x, y.exact.Num())
	}
	if x.formula == nil && y.formula == nil {
		if root, ok := exactRoot(x, y.exact.Denom()); ok {
			return e.powInt(root, y.exact.Num())
		}
	}
	return e.derive(func(w *working, in []bounds) bounds { return w.pow(in[0], in[1]) }, x, y)
}

func (e *evaluation) powInt(x value, n sbig.Int) value {
	byIntervals := func(w *working, in []bounds) bounds { return w.powInt(in[0], n) }
	if x.formula == nil {
		count, _ := n.Abs().Float64()
		size := count * log2(x.exact.Num().Abs().Or(one).Mul(x.exact.Denom()))
		if x.bits() == 1 { // 0, 1 or −1, for which only the sign and parity of n matter
			n, size = sbig.New(int64(n.Sign())*int64(2-n.Bit(0))), 0
		} else if x.isInteger() && n.Sign() > 0 {
			if count*log2(x.exact.Num().Abs()) > maxBits {
				return unwritable(e.combine(byIntervals, x))
			}
			size = 0
		}
		if k, fits := n.Int64(); fits && size <= maxFractionBits {
			return value{exact: x.exact.Pow(k)}
		}
	}
	return e.combine(byIntervals, x)
}

// log2 returns the logarithm of n > 0, roughly.
func log2(n sbig.Int) float64 {
	dropped := max(n.BitLen()-64, 0)
	top, _ := n.Rsh(uint(dropped)).Float64()
	return math.Log2(top) + float64(dropped)
}

// exp2 is 2^x. Unlike that, it leaves to intervals an integer that is too long to be exact.
func (e *evaluation) exp2(x value) value {
	if x.isInteger() && x.exact.Sign() >= 0 && x.exact.Num().CmpInt64(maxBits) < 0 {
		return e.powInt(integer(sbig.New(2)), x.exact.Num())
	}
	return e.derive(func(w *working, in []bounds) bounds { return interval.Exp2(w.c, in[0]) }, x)
}
