package calc

import (
	"math"

	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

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

// root returns the n-th root, exactly where it can. An odd root has the sign of x.
func (e *evaluation) root(x value, n int64) value {
	switch odd := n%2 != 0; {
	case n == 0:
		fail(here, "there is no root of degree 0")
	case n < 0:
		return e.div(integer(one), e.root(x, -n))
	case x.formula == nil && x.exact.Sign() < 0 && odd:
		return e.neg(e.root(e.neg(x), n))
	case x.formula == nil:
		if z, ok := exactRoot(x, sbig.New(n)); ok {
			return z
		}
	}
	return e.derive(func(w *working, in []bounds) bounds { return w.root(in[0], n) }, x)
}

func (w *working) root(x bounds, n int64) bounds {
	if n == 2 {
		return interval.Sqrt(w.c, w.atLeast(x, 0, false, "square root of a negative number"))
	}
	if n%2 == 0 {
		x = w.atLeast(x, 0, false, "even root of a negative number")
	}
	return interval.Root(w.c, x, n)
}

func (e *evaluation) rootOfDegree(x, degree value) value {
	n := e.wholeNumber(degree, "the degree of a root")
	k, fits := n.Int64()
	if !fits || k == math.MinInt64 {
		fail(here, "the degree of a root must be below 2^63; use a fractional power")
	}
	return e.root(x, k)
}

func fixedRoot(n int64) function {
	return function{1, func(e *evaluation, args []value) value { return e.root(args[0], n) }}
}

// maxExactHypotBits is the length of operands up to which hypot looks for an exact result.
const maxExactHypotBits = 1 << 22

func (e *evaluation) hypot(x, y value) value {
	if x.formula == nil && y.formula == nil && x.bits()+y.bits() <= maxExactHypotBits {
		if z, ok := exactRoot(e.add(e.mul(x, x), e.mul(y, y)), sbig.New(2)); ok {
			return z
		}
	}
	return e.derive(func(w *working, in []bounds) bounds { return interval.Hypot(w.c, in[0], in[1]) }, x, y)
}
