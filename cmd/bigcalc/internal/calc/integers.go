package calc

import (
	"math"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
)

func onIntegers(arguments int, f func([]sbig.Int) sbig.Int) function {
	return function{arguments, func(e *evaluation, args []value) value {
		integers := make([]sbig.Int, len(args))
		for i, x := range args {
			integers[i] = e.wholeNumber(x, "each operand here")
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

func shiftLeft(x, n sbig.Int) sbig.Int {
	by := count(n, "a shift")
	if x.IsZero() {
		return x
	}
	checkSize(float64(x.BitLen()) + float64(by))
	return x.Lsh(uint(by))
}

func shiftRight(x, n sbig.Int) sbig.Int { return x.Rsh(uint(min(count(n, "a shift"), math.MaxUint))) }

func lcm(x, y sbig.Int) sbig.Int {
	checkSize(float64(x.BitLen()) + float64(y.BitLen()))
	return x.LCM(y)
}

func factorial(n []sbig.Int) sbig.Int {
	k := count(n[0], "the argument of a factorial")
	size, _ := math.Lgamma(float64(k) + 1)
	checkSize(size / math.Ln2)
	return sbig.FromUnsigned(ubig.Factorial[limb.Default](k))
}

func fibonacci(n []sbig.Int) sbig.Int {
	k := count(n[0], "the argument of fibonacci")
	checkSize(float64(k) * math.Log2(math.Phi))
	return sbig.FromUnsigned(ubig.Fibonacci[limb.Default](k))
}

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

func modulus(m sbig.Int) sbig.Int {
	if m.Sign() <= 0 {
		fail(here, "the modulus must be positive")
	}
	return m
}

func modExp(n []sbig.Int) sbig.Int { return n[0].ModExp(n[1], modulus(n[2])) }

func modInverse(x, m sbig.Int) sbig.Int {
	z, ok := x.ModInverse(modulus(m))
	if !ok {
		fail(here, "there is no inverse: the number shares a factor with the modulus")
	}
	return z
}

func modSqrt(x, p sbig.Int) sbig.Int {
	z, ok := x.ModSqrt(modulus(p))
	if !ok {
		fail(here, "there is no square root, or the modulus is not prime")
	}
	return z
}

func jacobi(x, m sbig.Int) sbig.Int { return sbig.New(int64(x.Jacobi(m))) }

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
