package digits

import (
	"math"

	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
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
	divideInto(s, chunks, x, chunkBase, splitter(s, chunkBase, n), max(n/4, minDividedChunks()))
	return nat.Norm(chunks)
}

// minDividedChunks is the length from which memory counts for more than the last tenth of speed.
func minDividedChunks() int {
	if limb.Debug {
		return 40
	}
	return 3 << 17
}

// divideInto is splitInteger, after it has cut x into runs of at most `most` chunks by plain division.
// Scaling all of x would take a transform of twice its length, and a division takes one of half.
func divideInto[L limb.Type](s *nat.Stack, chunks, x []L, chunkBase L, p *power[L], most int) {
	p = p.below(len(chunks))
	if p == nil || len(chunks) <= most || len(x) < p.size() {
		splitInteger(s, chunks, x, chunkBase, p)
		return
	}
	defer s.Release(s.Mark())
	high, low := nat.TakePooled[L](s, len(x)-p.size()+1), nat.TakePooled[L](s, p.size())
	vec.Copy(low[:p.zeros], x)
	nat.DivModTo(s, high, low[p.zeros:], x[p.zeros:], p.limbs)
	divideInto(s, chunks[:p.chunks], nat.Norm(low), chunkBase, p, most)
	divideInto(s, chunks[p.chunks:], nat.Norm(high), chunkBase, p, most)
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

// splitInteger fills chunks from x < p². The whole part of x/p gives the high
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
	if p.cached() {
		v = p.reciprocal()
	} else {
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
