package calc

import (
	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

// Gamma, lgamma, zeta and jn are not monotonic. Each says how it encloses an interval.

func (e *evaluation) gamma(x value) value {
	if x.isInteger() && x.exact.Sign() > 0 {
		return e.factorial(e.sub(x, integer(one)))
	}
	return e.derive(func(w *working, in []interval) interval { return w.gamma(in[0]) }, x)
}

// Between two poles, log |Γ| is convex. So it is greatest at an end, and least at an end too unless its slope ψ changes sign. Then it lies
// above its tangent at the low end. dip returns how far that tangent falls, and 0 if the ends suffice.
func (w *working) dip(x interval, name string) bfloat.Decimal {
	if pole := x.lo.Ceil(); pole.Sign() <= 0 && pole.Cmp(x.hi) <= 0 {
		reason := name + " is infinite at zero and the negative integers"
		if x.isPoint() {
			fail(here, "%s", reason)
		}
		panic(vague(reason + ", and its argument cannot be told from one"))
	}
	if x.isPoint() {
		return bfloat.Decimal{}
	}
	rough := w.down
	rough.Prec = 3
	slope := special.Digamma(&rough, x.lo)
	if slope.Sign() > 0 || special.Digamma(&rough, x.hi).Sign() < 0 {
		return bfloat.Decimal{}
	}
	return w.up.Mul(slope.Neg(), w.up.Sub(x.hi, x.lo))
}

// ends encloses the values of f at both ends.
func (w *working) ends(f unaryFunction, x interval) interval {
	return w.corners(func(c *decimalContext, d, _ bfloat.Decimal) bfloat.Decimal { return f(c, d) }, x, interval{})
}

func (w *working) lgamma(x interval) interval {
	dip := w.dip(x, "lgamma")
	z := w.ends(func(c *decimalContext, d bfloat.Decimal) bfloat.Decimal { log, _ := special.Lgamma(c, d); return log }, x)
	return interval{w.down.Sub(z.lo, dip), z.hi}
}

// gamma uses that e^−dip is above 1 − dip.
func (w *working) gamma(x interval) interval {
	dip, whole := w.dip(x, "gamma"), bfloat.NewDecimal(1, 0)
	z := w.ends(special.Gamma, x)
	if dip.IsZero() {
		return z
	}
	return w.mul(z, interval{w.down.Sub(whole, dip), whole})
}

func (w *working) erfc(x interval) interval {
	if x.hi.Sign() < 0 {
		w.saturates(x, 2)
	}
	return w.falling(special.Erfc, x)
}

// maxExactZeta is the depth to which ζ of a negative integer is a fraction, at a moment's cost.
const maxExactZeta = 10_000

func (e *evaluation) zeta(x value) value {
	if n, fits := x.exact.Num().Int64(); x.isInteger() && fits && -maxExactZeta <= n && n < 0 {
		return value{exact: special.Bernoulli(uint64(1 - n)).Div(rat.New(n-1, 1))}
	}
	return e.derive(func(w *working, in []interval) interval { return w.zeta(in[0]) }, x)
}

// zeta falls from −2.71 up, on either side of its pole. Below, it is 2·(2π)^(s−1)·sin(πs/2)·Γ(1 − s)·ζ(1 − s), whose factors have their own intervals.
func (w *working) zeta(s interval) interval {
	constant := func(mant, exp int64) interval { return pointAt(bfloat.NewDecimal(mant, exp)) }
	mirror := w.add(constant(1, 0), s.neg())
	mirror.avoidZero("zeta is infinite at 1")
	if s.lo.Sign() > 0 {
		w.saturates(s, 1)
	}
	switch {
	case s.isPoint() || s.lo.Cmp(bfloat.NewDecimal(-27, -1)) >= 0:
		return w.falling(special.Zeta, s)
	case s.hi.Sign() >= 0:
		panic(vague("the argument of zeta cannot be told"))
	}
	pi := w.point((*decimalContext).Pi)
	sine := w.wave((*decimalContext).Sin, w.mul(pi, w.mul(s, constant(5, -1))))
	power := w.pow(w.mul(pi, constant(2, 0)), mirror.neg())
	z := w.mul(w.mul(power, w.gamma(mirror)), w.mul(w.falling(special.Zeta, mirror), constant(2, 0)))
	w.span = max(w.span, z.hi.LeadingExp()) // which the sine may hide
	return w.mul(z, sine)
}

func (e *evaluation) bernoulli(x value) value {
	return value{exact: special.Bernoulli(count(e.wholeNumber(x, anyOperand), "the argument of bernoulli"))}
}

// jn is monotonic from 0 to its order at least, where it may be tiny. Elsewhere it is a wave.
func (e *evaluation) jn(order, x value) value {
	n, fits := sbig.To[int32](e.wholeNumber(order, "the order of jn"))
	if !fits {
		fail(here, "the order of jn is too large")
	}
	f := func(c *decimalContext, d bfloat.Decimal) bfloat.Decimal { return special.Jn(c, int(n), d) }
	return e.derive(func(w *working, in []interval) interval {
		x := in[0]
		switch size := x.abs(); {
		case size.hi.Cmp(bfloat.NewDecimal(int64(n), 0).Abs()) > 0:
			return w.wave(f, x)
		case n%2 == 0:
			return w.ends(f, size)
		}
		return w.ends(f, x)
	}, x)
}
