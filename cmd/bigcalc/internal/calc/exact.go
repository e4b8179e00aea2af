package calc

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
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

func checkSize(bits float64) {
	if bits > maxBits {
		fail(here, "the result is too large: it would have more than %d million digits", maxBits/3_321_929)
	}
}

func bothExact(x, y value) bool {
	exact := x.formula == nil && y.formula == nil
	if exact && (!x.isInteger() || !y.isInteger()) {
		checkSize(x.bits() + y.bits())
	}
	return exact
}

// number returns the value of a numeral. Leading zeros do not mean octal.
func (e *evaluation) number(text string) value {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return integer(sbig.New(n))
	}
	if baseSuffix(text) > 0 {
		n, err := literal.SuffixedInt[limb.Default](text)
		checkNumber(text, err)
		return integer(n)
	}
	for len(text) > 1 && text[0] == '0' && (isDigit(rune(text[1])) || text[1] == '_' && len(text) > 2 && isDigit(rune(text[2]))) {
		text = strings.TrimPrefix(text[1:], "_")
	}
	d, err := literal.Float[limb.Default, ufloat.Base10](text)
	checkNumber(text, err)
	if v, ok := exactly(d); ok {
		return v
	}
	return e.derive(func(w *working, _ []interval) interval { return interval{w.down.Round(d), w.up.Round(d)} })
}

func checkNumber(text string, err error) {
	if syntax, ok := errors.AsType[*ubig.SyntaxError](err); ok {
		fail(here, "%s is not a number: %s", quote(text), syntax.Reason)
	} else if err != nil {
		panic(err)
	}
}

// maxExactExponent is the exponent past which a decimal is not written out.
const maxExactExponent = 1_000_000

func exactly(d bfloat.Decimal) (v value, ok bool) {
	_, exp := d.MantExp()
	if !d.IsZero() && (exp > maxExactExponent || -exp > maxExactExponent+int64(d.Digits())) {
		return v, false
	}
	z, err := rat.FromFloat(d)
	return value{exact: z}, err == nil
}

func (e *evaluation) neg(x value) value {
	if x.formula == nil {
		return value{exact: x.exact.Neg()}
	}
	return e.derive(func(_ *working, in []interval) interval { return in[0].neg() }, x)
}

func (e *evaluation) add(x, y value) value {
	if bothExact(x, y) {
		return value{exact: x.exact.Add(y.exact)}
	}
	return e.derive(func(w *working, in []interval) interval { return w.add(in[0], in[1]) }, x, y)
}

func (e *evaluation) sub(x, y value) value { return e.add(x, e.neg(y)) }

func (e *evaluation) mul(x, y value) value {
	if bothExact(x, y) {
		checkSize(x.bits() + y.bits() - 1)
		return value{exact: x.exact.Mul(y.exact)}
	}
	return e.derive(func(w *working, in []interval) interval { return w.mul(in[0], in[1]) }, x, y)
}

func (e *evaluation) div(x, y value) value {
	if bothExact(x, y) {
		return value{exact: x.exact.Div(y.exact)}
	}
	return e.derive(func(w *working, in []interval) interval { return w.div(in[0], in[1]) }, x, y)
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
	return e.sub(x, e.mul(e.floorDiv(x, y), y))
}

func (e *evaluation) pow(x, y value) value {
	if y.formula != nil && x.formula == nil && x.exact.Sign() < 0 {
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
	return e.derive(func(w *working, in []interval) interval { return w.pow(in[0], in[1]) }, x, y)
}

func (e *evaluation) powInt(x value, n sbig.Int) value {
	if x.formula == nil {
		count, _ := n.Abs().Float64()
		size := count * log2(x.exact.Num().Abs().Or(one).Mul(x.exact.Denom()))
		if x.bits() == 1 { // 0, 1 or −1, for which only the sign and parity of n matter
			n, size = sbig.New(int64(n.Sign())*int64(2-n.Bit(0))), 0
		} else if x.isInteger() && n.Sign() > 0 {
			checkSize(count * log2(x.exact.Num().Abs()))
			size = 0
		}
		if k, _ := n.Int64(); size <= maxFractionBits {
			return value{exact: x.exact.Pow(k)}
		}
	}
	return e.derive(func(w *working, in []interval) interval { return w.powInt(in[0], n) }, x)
}

// log2 returns the logarithm of n > 0, roughly.
func log2(n sbig.Int) float64 {
	dropped := max(n.BitLen()-64, 0)
	top, _ := n.Rsh(uint(dropped)).Float64()
	return math.Log2(top) + float64(dropped)
}

// exactRoot returns the k-th root of a fraction x ≥ 0, if that is a fraction too.
func exactRoot(x value, k sbig.Int) (root value, ok bool) {
	n, fits := sbig.To[uint](k)
	if !fits || x.exact.Sign() < 0 {
		return root, false
	}
	num, den := x.exact.Num().Root(n), x.exact.Denom().Root(n)
	if !num.Pow(uint64(n)).Equal(x.exact.Num()) || !den.Pow(uint64(n)).Equal(x.exact.Denom()) {
		return root, false
	}
	return value{exact: rat.Ratio(num, den)}, true
}
