package digits

import (
	"math"
	"sync/atomic"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// Printing uses Bernstein's scaled remainder tree. A run V of c chunks is held
// as the fraction f = (V + θ)/β^c. The same f, truncated, serves for the high
// half of the run, and the fractional part of f·β^(c/2) for the low half: one
// middle product a node, and no division.
//
// The digits are exact as long as 0 < θ < 1. The low half inherits θ. For the
// high half θ is the low half's fraction, which may be as near 0 or 1 as the
// digits please, so it is nudged by 1/8 to 1/4 towards the middle. That leaves
// a margin of 1/8 for rounding errors, of which there are fewer than 2^8 on any
// path, each below 2^−16 thanks to the guard limbs.

// ToChunks returns the digits of x in chunkBase, least significant first and
// without high zeros, on the stack. It costs O(M(n) log n).
func ToChunks[L limb.Type](s *nat.Stack, x []L, chunkBase L) []L {
	n := len(x)*limb.Bits[L]()/(limb.Len(chunkBase)-1) + 1
	if len(x) < nat.Limits.SplitFormat {
		chunks := nat.Take[L](s, n)
		return chunks[:divideDown(s, chunks, x, chunkBase)]
	}
	n = int(float64(nat.BitLen(x))/math.Log2(float64(chunkBase))*(1+1e-12)) + 1
	chunks := nat.TakePooled[L](s, n)
	if p := splitter(s, chunkBase, n); n < minDividedChunks() {
		splitInteger(s, chunks, x, chunkBase, p)
	} else {
		nat.Assign(chunks, x)
		splitInRuns(s, chunks, chunkBase, p)
	}
	return nat.Norm(chunks)
}

// minDividedChunks is the length from which memory and a second core count for more than the last
// tenth of speed.
func minDividedChunks() int {
	if limb.Debug {
		return 40
	}
	return 3 << 17
}

// splitInRuns turns z < p² into its chunks, after it has cut it into five to eight runs by plain division.
// Scaling all of z would take a transform of twice its length, and a division takes one of half.
func splitInRuns[L limb.Type](s *nat.Stack, z []L, chunkBase L, p *power[L]) {
	half, quarter := p.half, p.half.half
	p.divide(s, z)
	if len(z) <= p.chunks+half.chunks { // the high part is short already, and the low one can have all the scratch
		half.divide(s, z[:p.chunks])
	} else {
		eachRun(s, z, p.chunks, half.divide)
	}
	eachRun(s, z, half.chunks, quarter.divide)
	eachRun(s, z, quarter.chunks, func(s *nat.Stack, run []L) { splitInteger(s, run, nat.Norm(run), chunkBase, quarter) })
}

// eachRun shares out the runs of n limbs in z between two goroutines.
func eachRun[L limb.Type](s *nat.Stack, z []L, n int, do func(s *nat.Stack, run []L)) {
	var taken atomic.Int64
	work := func(s *nat.Stack) {
		for at := int(taken.Add(1)-1) * n; at < len(z); at = int(taken.Add(1)-1) * n {
			do(s, z[at:min(at+n, len(z))])
		}
	}
	s.ForkHalves(work, work)
}

// divide leaves the remainder of z < p² by p in its low p.chunks limbs, and the quotient in the rest.
func (p *power[L]) divide(s *nat.Stack, z []L) {
	x := nat.Norm(z)
	if len(x) < p.size() || len(z) <= p.chunks {
		return
	}
	defer s.Release(s.Mark())
	high, low := nat.Take[L](s, len(x)-p.size()+1), nat.Take[L](s, len(p.limbs))
	nat.DivModTo(s, high, low, x[p.zeros:], p.limbs)
	nat.Assign(z[p.zeros:p.chunks], low)
	nat.Assign(z[p.chunks:], high)
}

// divideDown is the quadratic conversion. It returns the number of chunks.
func divideDown[L limb.Type](s *nat.Stack, chunks, x []L, chunkBase L) (n int) {
	defer s.Release(s.Mark())
	rest := nat.Take[L](s, len(x))
	for vec.Copy(rest, x); len(rest) > 0; rest, n = nat.Norm(rest), n+1 {
		chunks[n] = nat.DivLimb(rest, rest, chunkBase)
	}
	return n
}

// reciprocalLen is the length of the reciprocal that scales xLen limbs.
func reciprocalLen[L limb.Type](xLen int) int { return xLen + guardLimbs[L]() + 2 }

// worthForking reports whether to print so many chunks on a goroutine of their own. Longer runs have
// products that share out their own work, and a second helping of scratch would raise the peak by a third.
func worthForking(chunks int) bool { return minForkedChunks <= chunks && chunks <= 1<<15 }

// splitInteger fills chunks from x < p², which they may hold. The whole part of x/p gives the high
// chunks, and the fraction the low ones.
func splitInteger[L limb.Type](s *nat.Stack, chunks, x []L, chunkBase L, p *power[L]) {
	p = p.below(len(chunks))
	if p == nil || len(x) < nat.Limits.SplitFormat {
		vec.Clear(chunks[divideDown(s, chunks, x, chunkBase):])
		return
	}
	defer s.Release(s.Mark())
	scaled := p.scale(s, x)
	vec.Inc(p.atNudge(scaled))
	low, fraction := chunks[:p.chunks], scaled[:p.fractionLen()]
	high, whole, top := chunks[p.chunks:], nat.Norm(scaled[p.fractionLen():]), p
	if worthForking(len(high)) && worthForking(len(low)) {
		s.Fork(func(s *nat.Stack) { splitFraction(s, low, fraction, chunkBase, top) },
			func(s *nat.Stack) { splitInteger(s, high, whole, chunkBase, top) })
		return
	}
	splitFraction(s, low, fraction, chunkBase, p)
	splitInteger(s, high, whole, chunkBase, p)
}

// scale returns x/p in fixed point, at most 7 units too small, on the stack.
func (p *power[L]) scale(s *nat.Stack, x []L) []L {
	n := reciprocalLen[L](len(x))
	scaled := nat.TakePooled[L](s, max(n, p.fractionLen()))
	defer s.Release(s.Mark())
	var v []L
	if p.cached() || 4*len(x) > 7*p.size() {
		v = p.reciprocal()
	} else { // a much shorter one will do, and no other number is likely to need it
		v = nat.Take[L](s, n)
		p.invert(s, v)
	}
	shifted := nat.Take[L](s, len(x)+1)
	shifted[len(x)] = vec.Lsh(shifted[:len(x)], x, p.shift())
	nat.MulWindow(s, scaled[:n], shifted, v[len(v)-n:], len(shifted))
	vec.Clear(scaled[n:])
	return scaled
}

// atNudge returns the limbs of f from where the nudge applies, and its size: the
// power of two that moves θ by 1/8 to 1/4.
func (p *power[L]) atNudge(f []L) ([]L, L) {
	at, bit := nat.SplitBits[L](uint(guardLimbs[L]()*limb.Bits[L]()) + p.shift() - 3)
	return f[at:], 1 << bit
}

// splitFraction fills p.chunks chunks from their fraction f, which it overwrites.
func splitFraction[L limb.Type](s *nat.Stack, chunks, f []L, chunkBase L, p *power[L]) {
	half := p.half
	if half == nil {
		for i := len(chunks) - 1; i >= 0; i-- {
			chunks[i] = vec.MulLimb(f, f, chunkBase, 0)
			f = f[max(len(f)-i-guardLimbs[L](), 0):]
		}
		return
	}
	defer s.Release(s.Mark())
	n := half.fractionLen()
	low, high := nat.TakePooled[L](s, n), f[len(f)-n:]
	half.factor(s).Middle(s, low, f[:len(f)-half.zeros])
	if limb.LeadingZeros(low[n-1]) > 0 {
		vec.Inc(half.atNudge(high))
	} else {
		vec.Dec(half.atNudge(high))
	}
	lowChunks, highChunks := chunks[:half.chunks], chunks[half.chunks:]
	if worthForking(half.chunks) {
		s.Fork(func(s *nat.Stack) { splitFraction(s, lowChunks, low, chunkBase, half) },
			func(s *nat.Stack) { splitFraction(s, highChunks, high, chunkBase, half) })
		return
	}
	splitFraction(s, lowChunks, low, chunkBase, half)
	splitFraction(s, highChunks, high, chunkBase, half)
}
