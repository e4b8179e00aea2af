package calc

import (
	"math"

	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

func (e *evaluation) gamma(x value) value {
	if x.isInteger() && x.exact.Sign() > 0 {
		return e.factorial(e.sub(x, integer(one)))
	}
	return e.derive(func(w *working, in []bounds) bounds { return w.gamma(in[0]) }, x)
}

func avoidGammaPoles(x bounds, name string) bounds {
	if pole := x.Lo().Ceil(); pole.Sign() <= 0 && pole.Cmp(x.Hi()) <= 0 {
		reason := name + " is infinite at zero and the negative integers"
		if x.IsPoint() {
			fail(here, "%s", reason)
		}
		panic(vague(reason + ", and its argument cannot be told from one"))
	}
	return x
}

func (w *working) gamma(x bounds) bounds  { return interval.Gamma(w.c, avoidGammaPoles(x, "gamma")) }
func (w *working) lgamma(x bounds) bounds { return interval.Lgamma(w.c, avoidGammaPoles(x, "lgamma")) }

func (w *working) erfc(x bounds) bounds {
	if x.Hi().Sign() < 0 {
		w.saturates(x, 2)
	}
	return interval.Erfc(w.c, x)
}

// maxExactZeta is the depth to which ζ of a negative integer is a fraction, at a moment's cost.
const maxExactZeta = 10_000

func (e *evaluation) zeta(x value) value {
	if n, fits := x.exact.Num().Int64(); x.isInteger() && fits && -maxExactZeta <= n && n < 0 {
		return value{exact: special.Bernoulli(uint64(1 - n)).Div(rat.New(n-1, 1))}
	}
	return e.derive(func(w *working, in []bounds) bounds { return w.zeta(in[0]) }, x)
}

func (w *working) zeta(s bounds) bounds {
	avoidZero(interval.Sub(w.c, s, interval.Int(w.c, 1)), "zeta is infinite at 1")
	low, _ := s.Lo().Float64()
	switch {
	case s.Lo().Sign() > 0:
		w.saturates(s, 1)
	case s.IsPoint() || low >= -2.7:
	case s.Hi().Sign() >= 0:
		panic(vague("the argument of zeta cannot be told"))
	default: // next to one of its zeros, the result hides the size Γ(1 − s)/(2π)^(1−s) of its waves
		mirror := 1 - max(low, -2*maxGuardDigits)
		logGamma, _ := math.Lgamma(mirror)
		w.span = max(w.span, int64((logGamma-mirror*math.Log(2*math.Pi))/math.Ln10))
	}
	return interval.Zeta(w.c, s)
}

func (e *evaluation) bernoulli(x value) value {
	return value{exact: special.Bernoulli(count(e.wholeNumber(x, anyOperand), "the argument of bernoulli"))}
}

func (e *evaluation) jn(order, x value) value {
	n, fits := sbig.To[int32](e.wholeNumber(order, "the order of jn"))
	if !fits {
		fail(here, "the order of jn is too large")
	}
	return e.derive(func(w *working, in []bounds) bounds { return interval.Jn(w.c, int(n), in[0]) }, x)
}
