package nat

import (
	"unsafe"

	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// The algorithms are generic, but outside a debuglimb build they run only on 64-bit words, and
// narrow limbs are repacked here. That is faster. It also means that each algorithm is compiled
// once, behind a function that is not generic and is never inlined, and not again in every
// package that names a number type. Each function here is documented at its algorithm.

// SqrtRem is rootAndRem.
func SqrtRem[L limb.Type](x []L) (root, rem []L) {
	if limb.Debug {
		return rootAndRem(x)
	}
	a, b := rootAndRemWide(vec.Words(x))
	return Narrow[L](a), Narrow[L](b)
}

//go:noinline
func rootAndRemWide(x []uint64) (root, rem []uint64) { return rootAndRem(x) }

// GCD is gcd.
func GCD[L limb.Type](x, y []L) []L {
	if limb.Debug {
		return gcd(x, y)
	}
	return Narrow[L](gcdWide(vec.Words(x), vec.Words(y)))
}

//go:noinline
func gcdWide(x, y []uint64) []uint64 { return gcd(x, y) }

// Cofactor is cofactor.
func Cofactor[L limb.Type](x, y []L) (g, u, period []L) {
	if limb.Debug {
		return cofactor(x, y)
	}
	a, b, c := cofactorWide(vec.Words(x), vec.Words(y))
	return Narrow[L](a), Narrow[L](b), Narrow[L](c)
}

//go:noinline
func cofactorWide(x, y []uint64) (g, u, period []uint64) { return cofactor(x, y) }

// Jacobi is jacobi.
func Jacobi[L limb.Type](x, m []L) int {
	if limb.Debug {
		return jacobi(x, m)
	}
	return jacobiWide(vec.Words(x), vec.Words(m))
}

//go:noinline
func jacobiWide(x, m []uint64) int { return jacobi(x, m) }

// ModSqrt is modSqrt.
func ModSqrt[L limb.Type](x, p []L) (root []L, ok bool) {
	if limb.Debug {
		return modSqrt(x, p)
	}
	a, ok := modSqrtWide(vec.Words(x), vec.Words(p))
	return Narrow[L](a), ok
}

//go:noinline
func modSqrtWide(x, p []uint64) (root []uint64, ok bool) { return modSqrt(x, p) }

// IsPrime is isPrime.
func IsPrime[L limb.Type](x []L) bool {
	if limb.Debug {
		return isPrime(x)
	}
	return isPrimeWide(vec.Words(x))
}

//go:noinline
func isPrimeWide(x []uint64) bool { return isPrime(x) }

// NextPrime is nextPrime.
func NextPrime[L limb.Type](x []L) []L {
	if limb.Debug {
		return nextPrime(x)
	}
	return Narrow[L](nextPrimeWide(vec.Words(x)))
}

//go:noinline
func nextPrimeWide(x []uint64) []uint64 { return nextPrime(x) }

// Pow is pow.
func Pow[L limb.Type](x []L, n uint64) []L {
	if limb.Debug {
		return pow(x, n)
	}
	return Narrow[L](powWide(vec.Words(x), n))
}

//go:noinline
func powWide(x []uint64, n uint64) []uint64 { return pow(x, n) }

// Root is kthRoot.
func Root[L limb.Type](x []L, k uint) []L {
	if limb.Debug {
		return kthRoot(x, k)
	}
	return Narrow[L](kthRootWide(vec.Words(x), k))
}

//go:noinline
func kthRootWide(x []uint64, k uint) []uint64 { return kthRoot(x, k) }

// Factorial is factorial.
func Factorial[L limb.Type](n uint64) []L {
	if limb.Debug {
		return factorial[L](n)
	}
	return Narrow[L](factorialWide(n))
}

//go:noinline
func factorialWide(n uint64) []uint64 { return factorial[uint64](n) }

// Binomial is binomial.
func Binomial[L limb.Type](n, k uint64) []L {
	if limb.Debug {
		return binomial[L](n, k)
	}
	return Narrow[L](binomialWide(n, k))
}

//go:noinline
func binomialWide(n, k uint64) []uint64 { return binomial[uint64](n, k) }

// Fibonacci is fibonacci.
func Fibonacci[L limb.Type](n uint64) []L {
	if limb.Debug {
		return fibonacci[L](n)
	}
	return Narrow[L](fibonacciWide(n))
}

//go:noinline
func fibonacciWide(n uint64) []uint64 { return fibonacci[uint64](n) }

// NewDivisor prepares y ≠ 0, and returns its divMod.
func NewDivisor[L limb.Type](y []L) func(x []L) (q, r []L) {
	if limb.Debug {
		return newDivisor(y).divMod
	}
	divMod := newDivisorWide(vec.Words(y))
	return func(x []L) (q, r []L) {
		a, b := divMod(vec.Words(x))
		return Narrow[L](a), Narrow[L](b)
	}
}

//go:noinline
func newDivisorWide(y []uint64) func(x []uint64) (q, r []uint64) { return newDivisor(y).divMod }

// NewModulus prepares m ≠ 0, and returns its exp.
func NewModulus[L limb.Type](m []L) func(x, e []L) []L {
	if limb.Debug {
		return newModulus(m).exp
	}
	exp := newModulusWide(vec.Words(m))
	return func(x, e []L) []L { return Narrow[L](exp(vec.Words(x), vec.Words(e))) }
}

//go:noinline
func newModulusWide(m []uint64) func(x, e []uint64) []uint64 { return newModulus(m).exp }

// MulTo is mulTo.
func MulTo[L limb.Type](s *Stack, z, x, y []L) {
	if limb.Debug {
		mulTo(s, z, x, y)
	} else if !Repacks[L]() {
		mulToWide(s, sameWords(z), sameWords(x), sameWords(y))
	} else {
		mark := s.Mark()
		a, b := packed(s, x), packed(s, y)
		wide := s.words(len(a) + len(b))
		mulToWide(s, wide, a, b)
		copy(z, vec.Unpack[L](wide))
		s.Release(mark)
	}
}

//go:noinline
func mulToWide(s *Stack, z, x, y []uint64) { mulTo(s, z, x, y) }

// DivModTo is divModTo.
func DivModTo[L limb.Type](s *Stack, q, r, x, y []L) {
	if limb.Debug {
		divModTo(s, q, r, x, y)
	} else if !Repacks[L]() {
		divModToWide(s, sameWords(q), sameWords(r), sameWords(x), sameWords(y))
	} else {
		mark := s.Mark()
		a, b := packed(s, x), packed(s, y)
		wide := s.words(len(a) - len(b) + 1)
		divModToWide(s, wide, a[:len(b)], a, b)
		assign(q, vec.Unpack[L](wide))
		assign(r, vec.Unpack[L](a[:len(b)]))
		s.Release(mark)
	}
}

//go:noinline
func divModToWide(s *Stack, q, r, x, y []uint64) { divModTo(s, q, r, x, y) }

// DivTo is divTo.
func DivTo[L limb.Type](s *Stack, q, x, y []L) (exact bool) {
	if limb.Debug {
		return divTo(s, q, x, y)
	}
	if !Repacks[L]() {
		return divToWide(s, sameWords(q), sameWords(x), sameWords(y))
	}
	mark := s.Mark()
	a, b := packed(s, x), packed(s, y)
	wide := s.words(len(a) - len(b) + 1)
	exact = divToWide(s, wide, a, b)
	assign(q, vec.Unpack[L](wide))
	s.Release(mark)
	return exact
}

//go:noinline
func divToWide(s *Stack, q, x, y []uint64) bool { return divTo(s, q, x, y) }

// SqrtTo is sqrtTo.
func SqrtTo[L limb.Type](s *Stack, root, x []L) (exact bool) {
	if limb.Debug {
		return sqrtTo(s, root, x)
	}
	if !Repacks[L]() {
		return sqrtToWide(s, sameWords(root), sameWords(x))
	}
	mark := s.Mark()
	a := packed(s, x)
	wide := s.words((len(a) + 1) / 2)
	exact = sqrtToWide(s, wide, a)
	assign(root, vec.Unpack[L](wide))
	s.Release(mark)
	return exact
}

//go:noinline
func sqrtToWide(s *Stack, root, x []uint64) bool { return sqrtTo(s, root, x) }

// sameWords returns limbs that are 64 bits wide as what they are.
func sameWords[L limb.Type](x []L) []uint64 { return *(*[]uint64)(unsafe.Pointer(&x)) }
