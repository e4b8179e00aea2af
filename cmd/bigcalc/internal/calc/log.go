package calc

import (
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

func logarithm(f unaryFunction, bound int64) function {
	return real1(func(w *working, x bounds) bounds {
		return f(w.c, w.atLeast(x, bound, true, "logarithm of zero or a negative number"))
	})
}

// log is natural, unless a second argument gives a base.
func (e *evaluation) log(args []value) value {
	const badBase = "the base of a logarithm must be positive, and not 1"
	x, natural := args[:1], logarithm(interval.Log, 0)
	if len(args) == 1 {
		return natural.call(e, x)
	}
	switch base := args[1]; {
	case base.formula != nil:
	case base.exact.Sign() <= 0 || base.exact.Equal(rat.New(1, 1)):
		fail(here, badBase)
	case x[0].formula == nil && x[0].exact.Sign() > 0:
		if z, ok := exactLog(x[0].exact, base.exact); ok {
			return value{exact: z}
		}
	case base.exact.Equal(rat.New(10, 1)): // which is exact for a number such as 1e1000000000
		return logarithm(interval.Log10, 0).call(e, x)
	}
	logOfBase := e.derive(func(w *working, in []bounds) bounds {
		z := interval.Log(w.c, w.atLeast(in[0], 0, true, badBase))
		avoidZero(z, badBase)
		return z
	}, args[1])
	return e.div(natural.call(e, x), logOfBase)
}

// maxExactBaseBits is the length of a base up to which its least root is sought.
const maxExactBaseBits = 1 << 20

// exactLog returns a logarithm that is a fraction. Then x and the base are whole powers of the least root of the base.
func exactLog(x, base rat.Rat) (z rat.Rat, ok bool) {
	sign := int64(1)
	if x.Num().Cmp(x.Denom()) < 0 {
		x, sign = x.Inv(), -sign
	}
	if base.Num().Cmp(base.Denom()) < 0 {
		base, sign = base.Inv(), -sign
	}
	if base.Num().BitLen() > maxExactBaseBits {
		return z, false
	}
	_, degree := ubig.PerfectPower(base.Num().Magnitude())
	if !base.IsInt() {
		_, below := ubig.PerfectPower(base.Denom().Magnitude())
		degree, _ = ubig.New(degree).GCD(ubig.New(below)).Uint64()
	}
	root := rat.Ratio(base.Num().Root(uint(degree)), base.Denom().Root(uint(degree)))
	n := int64(x.Num().Log(root.Num()))
	return rat.New(sign*n, int64(degree)), root.Pow(n).Equal(x)
}
