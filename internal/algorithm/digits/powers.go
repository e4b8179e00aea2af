// Package digits converts between limbs and digits in any base, and holds the
// one scanner for number text.
//
// Unless the base is a power of two, conversion goes by way of chunks: digits
// of the largest power of the base that fits a limb, written β here.
package digits

import (
	"math"
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

const (
	// maxCachedChunks bounds the powers that stay cached, and maxCachedBases the
	// bases. Together they hold the cache to about 24 MiB.
	maxCachedChunks = 1 << 15
	maxCachedBases  = 6
)

// A power is β^chunks, with what products by it and by its inverse need. It is
// safe for concurrent use.
type power[L limb.Type] struct {
	chunks int
	limbs  []L       // the value, without its low zero limbs
	zeros  int       // how many of those there are
	half   *power[L] // the square root, or nil for a leaf

	square     atomic.Pointer[power[L]]
	prepare    sync.Once
	prepared   nat.Factor[L]
	reciprocal func() []L // at the precision for any number below the square
}

// guardLimbs is the precision that fractions carry beyond their last chunk.
func guardLimbs[L limb.Type]() int { return (16 + limb.Bits[L]() - 1) / limb.Bits[L]() }

func (p *power[L]) size() int        { return len(p.limbs) + p.zeros }
func (p *power[L]) fractionLen() int { return p.size() + guardLimbs[L]() }

func newPower[L limb.Type](chunks int, value []L, zeros int, half *power[L]) *power[L] {
	for value[0] == 0 {
		value, zeros = value[1:], zeros+1
	}
	p := &power[L]{chunks: chunks, limbs: value, zeros: zeros, half: half}
	p.reciprocal = sync.OnceValue(func() []L {
		var s nat.Stack
		defer s.Free()
		v := nat.Make[L](reciprocalLen[L](2 * p.size()))
		p.invert(&s, v)
		return v
	})
	return p
}

// below returns the greatest power from p down that has fewer than n chunks, or nil.
func (p *power[L]) below(n int) *power[L] {
	for p != nil && p.chunks >= n {
		p = p.half
	}
	return p
}

// factor returns the power as prepared for products.
func (p *power[L]) factor(s *nat.Stack) *nat.Factor[L] {
	p.prepare.Do(func() {
		n := p.fractionLen() + len(p.limbs)
		p.prepared = nat.NewFactor(s, p.limbs, n, n)
	})
	return &p.prepared
}

// squared returns the next power, from the cache if it is small enough.
func (p *power[L]) squared(s *nat.Stack) *power[L] {
	next := p.square.Load()
	if next == nil {
		square := nat.Make[L](2 * len(p.limbs))
		nat.MulTo(s, square, p.limbs, p.limbs)
		next = newPower(2*p.chunks, nat.Norm(square), 2*p.zeros, p)
		if next.cached() {
			p.square.Store(next)
		}
	}
	return next
}

func (p *power[L]) cached() bool { return p.chunks <= maxCachedChunks }

// shift is how far the power moves left to set its top bit.
func (p *power[L]) shift() uint { return uint(limb.LeadingZeros(p.limbs[len(p.limbs)-1])) }

func (p *power[L]) invert(s *nat.Stack, v []L) {
	defer s.Release(s.Mark())
	d := nat.Take[L](s, len(p.limbs))
	vec.Lsh(d, p.limbs, p.shift())
	nat.Reciprocal(s, v, d)
}

// leafChunks returns the exponent of the smallest power. A product by β^c spans
// c·(2·log β − twos) bits once the factors of two are dropped; this puts that
// just under 32 limbs, and so each later one just under a transform's length.
func leafChunks[L limb.Type](chunkBase L) int {
	if limb.Debug {
		return 2
	}
	span := 2*math.Log2(float64(chunkBase)) - float64(bits.TrailingZeros64(uint64(chunkBase)))
	return int(31.9 * float64(limb.Bits[L]()) / span)
}

// leaves holds the smallest power of the most recently added bases.
var leaves struct {
	sync.Mutex
	entries [maxCachedBases]leafEntry
	oldest  int
}

type leafEntry struct {
	chunkBase uint64
	power     any // a *power[L], for the L that asked
}

// splitter returns the greatest power with fewer than n chunks, or the leaf.
func splitter[L limb.Type](s *nat.Stack, chunkBase L, n int) *power[L] {
	p := leaf(chunkBase)
	for 2*p.chunks < n {
		p = p.squared(s)
	}
	return p
}

func leaf[L limb.Type](chunkBase L) *power[L] {
	leaves.Lock()
	defer leaves.Unlock()
	for _, e := range leaves.entries {
		if p, ok := e.power.(*power[L]); ok && e.chunkBase == uint64(chunkBase) {
			return p
		}
	}
	n := leafChunks(chunkBase)
	p := newPower(n, nat.Pow([]L{chunkBase}, uint64(n)), 0, nil)
	leaves.entries[leaves.oldest] = leafEntry{uint64(chunkBase), p}
	leaves.oldest = (leaves.oldest + 1) % maxCachedBases
	return p
}
