package theory

import (
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// ShortFibonacci holds the Fibonacci numbers that fit two words, from F(0) = 0.
var ShortFibonacci = func() (f [187]u128.Uint) {
	f[1] = u128.Word(1)
	for n := 2; n < len(f); n++ {
		f[n], _ = f[n-1].Add(f[n-2])
	}
	return f
}()

var bitsPerFibonacci = math.Log2(math.Phi)

// Fibonacci returns F(n). With f = F(k) and e = F(k−1), F(2k) = f·(f + 2e), and F(2k+1) = (2f + e)·(2f − e) + 2·(−1)^k.
func Fibonacci[L limb.Type](n uint64) []L {
	nat.CheckLog2(float64(n) * bitsPerFibonacci)
	var s nat.Stack
	defer s.Free()
	if n < uint64(len(ShortFibonacci)) {
		return nat.Clone(nat.OfPair[L](&s, ShortFibonacci[n]))
	}
	before, f := fibonacciPair[L](&s, n/2)
	if n%2 == 0 {
		return nat.Mul(f, nat.Sum(&s, f, nat.ShiftedUp(&s, before, 1)))
	}
	double := nat.ShiftedUp(&s, f, 1)
	sum, difference := nat.Sum(&s, double, before), nat.Difference(&s, double, before)
	z := nat.Make[L](len(sum) + len(difference))
	nat.MulTo(&s, z, sum, difference)
	addCassini(z, n/2)
	return nat.Norm(z)
}

// Lucas returns L(n), which is F(n) + 2·F(n−1). Each two in n takes only one square: L(2k) = L(k)² − 2·(−1)^k.
func Lucas[L limb.Type](n uint64) []L {
	nat.CheckLog2(float64(n) * bitsPerFibonacci)
	var s nat.Stack
	defer s.Free()
	twos := min(bits.TrailingZeros64(n), max(bits.Len64(n)-7, 0))
	k := n >> twos
	if k == 0 {
		return nat.FromUint64[L](2)
	}
	before, f := fibonacciPair[L](&s, k)
	z := nat.Sum(&s, f, nat.ShiftedUp(&s, before, 1))
	for ; k < n; k *= 2 {
		square := nat.Take[L](&s, 2*len(z))
		nat.MulTo(&s, square, z, z)
		addCassini(square, k+1)
		z = nat.Norm(square)
	}
	return nat.Clone(z)
}

// fibonacciPair returns F(n−1) and F(n), for n ≥ 1, with two squarings for each bit of n:
// F(2k−1) = F(k)² + F(k−1)², and F(2k+1) = 4·F(k)² − F(k−1)² + 2·(−1)^k.
func fibonacciPair[L limb.Type](s *nat.Stack, n uint64) (before, f []L) {
	steps := max(bits.Len64(n)-7, 0)
	if steps > 0 && n>>(steps-1) < uint64(len(ShortFibonacci)) {
		steps--
	}
	before, f = nat.OfPair[L](s, ShortFibonacci[n>>steps-1]), nat.OfPair[L](s, ShortFibonacci[n>>steps])
	if steps == 0 {
		return before, f
	}
	room := nat.LimbsFor[L](uint64(float64(n)*bitsPerFibonacci)) + 4
	below, above := nat.Take[L](s, room), nat.Take[L](s, room)
	for mark := s.Mark(); steps > 0; steps-- {
		low, high := nat.Product(s, before, before), nat.Product(s, f, f)
		before, f = nat.SumIn(below[:len(high)+1], high, low), above[:len(high)+1]
		f[len(high)] = vec.Lsh(f[:len(high)], high, 2)
		vec.SubFrom(f, low)
		addCassini(f, n>>steps)
		if n>>(steps-1)%2 == 0 {
			f = nat.DifferenceIn(f, f, before)
		} else {
			before, f = nat.DifferenceIn(below[:len(f)], f, before), nat.Norm(f)
		}
		s.Release(mark)
	}
	return before, f
}

// addCassini adds 2·(−1)^k.
func addCassini[L limb.Type](z []L, k uint64) {
	if k%2 == 0 {
		vec.Inc(z, 2)
	} else {
		vec.Dec(z, 2)
	}
}
