package calc

import (
	"math"

	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

const anyOperand = "each operand here"

func onIntegers(arguments int, f func([]sbig.Int) sbig.Int) function {
	return function{arguments, func(e *evaluation, args []value) value {
		integers := make([]sbig.Int, len(args))
		for i, x := range args {
			integers[i] = e.wholeNumber(x, anyOperand)
		}
		return integer(f(integers))
	}}
}

func onTwoIntegers(f func(x, y sbig.Int) sbig.Int) function {
	return onIntegers(2, func(n []sbig.Int) sbig.Int { return f(n[0], n[1]) })
}

func folding(f func(x, y sbig.Int) sbig.Int) function {
	return onIntegers(many, func(n []sbig.Int) sbig.Int {
		for _, x := range n[1:] {
			n[0] = f(n[0], x)
		}
		return n[0]
	})
}

// count returns n ≥ 0, or the largest word if it is larger.
func count(n sbig.Int, role string) uint64 {
	if n.Sign() < 0 {
		fail(here, "%s cannot be negative", role)
	}
	if v, ok := n.Uint64(); ok {
		return v
	}
	return math.MaxUint64
}

func (e *evaluation) shiftLeft(x, y value) value {
	n, by := e.wholeNumber(x, anyOperand), e.wholeNumber(y, anyOperand)
	switch bits := count(by, "a shift"); {
	case n.IsZero():
		return integer(n)
	case float64(n.BitLen())+float64(bits) <= maxBits:
		return integer(n.Lsh(uint(bits)))
	}
	return unwritable(e.combine(func(w *working, in []bounds) bounds { return interval.Mul(w.c, in[0], w.powInt(in[1], by)) }, integer(n), integer(sbig.New(2))))
}

func shiftRight(x, n sbig.Int) sbig.Int { return x.Rsh(uint(min(count(n, "a shift"), math.MaxUint))) }

func lcm(x, y sbig.Int) sbig.Int {
	checkSize(float64(x.BitLen()) + float64(y.BitLen()))
	return x.LCM(y)
}

func (e *evaluation) factorial(x value) value {
	n := e.wholeNumber(x, anyOperand)
	k := count(n, "the argument of a factorial")
	if size, _ := math.Lgamma(float64(k) + 1); size/math.Ln2 > maxBits {
		return unwritable(e.derive(func(w *working, in []bounds) bounds { return w.gamma(in[0]) }, integer(n.AddInt64(1))))
	}
	return integer(sbig.FromUnsigned(ubig.Factorial[limb.Default](k)))
}

// sequence returns the n-th term, for terms that have up to bits(n) bits.
func sequence(term func(uint64) ubig.Uint, name string, bits func(n float64) float64) func([]sbig.Int) sbig.Int {
	return func(n []sbig.Int) sbig.Int {
		k := count(n[0], "the argument of "+name)
		checkSize(bits(float64(k)))
		return sbig.FromUnsigned(term(k))
	}
}

func goldenBits(n float64) float64 { return n * math.Log2(math.Phi) }

var (
	fibonacci       = sequence(ubig.Fibonacci[limb.Default], "fibonacci", goldenBits)
	lucas           = sequence(ubig.Lucas[limb.Default], "lucas", goldenBits)
	primorial       = sequence(ubig.Primorial[limb.Default], "primorial", func(n float64) float64 { return n * math.Log2E })
	doubleFactorial = sequence(ubig.DoubleFactorial[limb.Default], "doublefactorial", func(n float64) float64 {
		size, _ := math.Lgamma(n + 1)
		return size / math.Ln2 / 2
	})
)

func binomial(n, k sbig.Int) sbig.Int {
	const role = "an argument of binomial"
	count(n, role)
	if k.Cmp(n) > 0 {
		return sbig.Int{}
	}
	fewer := min(count(k, role), count(n.Sub(k), role))
	if fewer > 0 {
		checkSize(float64(fewer) * (log2(n) - math.Log2(float64(fewer)) + 1))
	}
	if all, fits := n.Int64(); fits {
		return sbig.FromUnsigned(ubig.Binomial[limb.Default](uint64(all), fewer))
	}
	return falling(n, int64(fewer)).Quo(sbig.FromUnsigned(ubig.Factorial[limb.Default](fewer)))
}

// falling returns n·(n − 1)···(n − k + 1), by halves.
func falling(n sbig.Int, k int64) sbig.Int {
	switch k {
	case 0:
		return one
	case 1:
		return n
	}
	return falling(n, k/2).Mul(falling(n.SubInt64(k/2), k-k/2))
}

func truth(holds bool) sbig.Int {
	if holds {
		return one
	}
	return sbig.Int{}
}

func integerRoot(x, k sbig.Int) sbig.Int {
	// A degree past any length matters only by its parity.
	return x.Root(uint(min(count(k, "the degree of a root"), ubig.MaxBits+uint64(k.Bit(0)))))
}

func integerLog(x, base sbig.Int) sbig.Int { return sbig.New(int64(x.Log(base))) }

func (e *evaluation) divRound(x, y value) value {
	q, _ := sbig.DivRound(e.wholeNumber(x, anyOperand), e.wholeNumber(y, anyOperand), e.options.Mode)
	return integer(q)
}
