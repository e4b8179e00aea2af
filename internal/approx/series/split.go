package series

import (
	"math"
	"sync"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/parallel"
)

// A hypergeometric series is the sum over k ≥ 0 of a(k)·r(0)·r(1)···r(k), where r(k) is
// p(k)/q(k), and for k > 0 also over 2^shift. It is summed by binary splitting, so that all the
// large products are balanced.
type hypergeometric struct {
	name  string
	term  func(k int64) (p, q, a integer.Int)
	terms int64
	shift int
	// powers, if not nil, says that p(k) is the same for all k > 0, and keeps its powers.
	powers *sync.Map
	// cancel, if not nil, may divide left.p and right.q by a common factor.
	cancel func(left, right *span)
	// gain, if not 0, says that the terms from k on are below 2^−(gain·k) of the sum, give or take a word.
	gain int
}

// A span of terms, without the r(k) before it, sums to t/(q·2^shift), and its own r(k) come to p/(q·2^shift).
// The last span needs no p.
type span struct {
	lo, hi  int64
	p, q, t integer.Int
	shift   int
	removed []int32 // for cancel
}

// sum returns the series with n words after the point, to within 2 units and the terms left out.
func (h *hypergeometric) sum(w *Work, n int) Fixed {
	all := h.all(w, 64*n)
	return w.quotient(n, all.t, all.q, all.shift)
}

// all returns the whole span, exactly or else to 64 more bits than the places.
func (h *hypergeometric) all(w *Work, places int) span {
	p, q, _ := h.term(h.terms - 1)
	s := splitting{h, w, places, max(leafBits/int64(p.BitLen()+q.BitLen()+h.shift), 1)}
	return s.split(0, h.terms)
}

const (
	// leafBits is the length up to which adding one term at a time, in place, beats splitting.
	leafBits = 8000

	// minForkedLeaves is the least span, in leaves, that is worth a second core.
	minForkedLeaves = 32

	// reports is into how many spans the work is cut for its reports. Within one, all is forked, and
	// nothing can be abandoned.
	reports = 16
)

type splitting struct {
	*hypergeometric
	work      *Work
	places    int
	leafTerms int64
}

func (s *splitting) split(lo, hi int64) span {
	if hi-lo <= s.leafTerms {
		return s.leaf(lo, hi)
	}
	var left, right span
	mid := lo + (hi-lo)/2
	reported, long := hi-lo > s.terms/reports+1, hi-lo >= minForkedLeaves*s.leafTerms
	both(long && !reported, func() { left = s.split(lo, mid) }, func() { right = s.split(mid, hi) })
	if reported {
		s.work.Progress(s.name, s.places, int(hi-1), int(s.terms))
	}
	if hi == s.terms && hi-lo > s.terms/3 {
		s.shorten(&right)
	} else if s.cancel != nil && hi-lo <= s.terms/3 {
		s.cancel(&left, &right)
	}

	z := span{lo: lo, hi: hi, shift: left.shift + right.shift, removed: left.removed}
	both(long, func() { z.t = joinedT(&left, &right) }, func() { z.p, z.q = s.productOfP(&left, &right), left.q.Mul(right.q) })
	return z
}

// joinedT returns left.t·right.q·2^right.shift + left.p·right.t, and allocates nothing else.
func joinedT(left, right *span) integer.Int {
	var s nat.Stack
	defer s.Free()
	product := func(x, y integer.Int) twos.Int[uint64] {
		var xBuf, yBuf integer.Buffer
		a, b := integer.View(x, &xBuf), integer.View(y, &yBuf)
		return twos.Mul(nat.TakePooled[uint64](&s, len(a.Limbs)+len(b.Limbs)+1), a, b)
	}
	first, second := product(left.t, right.q), product(left.p, right.t)
	z := nat.TakePooled[uint64](&s, max(twos.LshLen(first, uint(right.shift)), len(second.Limbs))+1)
	return integer.CopySigned(twos.Add(z, twos.Lsh(z, first, uint(right.shift)), second))
}

func both(fork bool, f, g func()) {
	if fork {
		parallel.Do(f, g)
		return
	}
	f()
	g()
}

// leafSums saves each leaf from growing its registers anew.
var leafSums = sync.Pool{New: func() any { return new([3]integer.Register) }}

func (s *splitting) leaf(lo, hi int64) span {
	sums := leafSums.Get().(*[3]integer.Register)
	defer leafSums.Put(sums)
	p, q, t, w := &sums[0], &sums[1], &sums[2], integer.Default
	p.Set(w, integer.SignedWord(1))
	q.Set(w, integer.SignedWord(1))
	t.Set(w, integer.Int{})
	for k := lo; k < hi; k++ {
		above, below, a := s.term(k)
		p.Mul(w, above)
		q.Mul(w, below)
		t.Mul(w, below)
		t.Lsh(w, uint(s.shift))
		t.AddMul(w, p.Peek(w), a, false)
	}
	return span{lo: lo, hi: hi, p: p.Value(w), q: q.Value(w), t: t.Value(w), shift: s.shift * int(hi-max(lo, 1))}
}

func (s *splitting) productOfP(left, right *span) (p integer.Int) {
	switch {
	case right.hi == s.terms:
		return p
	case s.powers == nil || left.lo == 0:
		return left.p.Mul(right.p)
	}
	known, ok := s.powers.Load(right.hi - left.lo)
	if !ok {
		known, _ = s.powers.LoadOrStore(right.hi-left.lo, left.p.Mul(right.p))
	}
	return known.(integer.Int)
}

// shorten drops the bits of a last span that the whole sum has no use for. Three words beyond those
// that count leave the sum's relative error far below 2^−64 of its last place.
func (s *splitting) shorten(z *span) {
	if s.gain == 0 {
		return
	}
	kept := max(s.places-s.gain*int(z.lo), 0) + 3*64
	fromQ := max(z.q.BitLen()-kept, 0)
	fromT := min(max(z.t.BitLen()-kept, 0), z.shift+fromQ)
	z.q, z.t, z.shift = z.q.Rsh(uint(fromQ)), z.t.Rsh(uint(fromT)), z.shift+fromQ-fromT
}

// wordsOf is Words for a v ≥ 0.
func (w *Work) wordsOf(v integer.Int) []uint64 { return w.Words(v.Magnitude()) }

// quotient returns x/(y·2^shift) with n words after the point, for positive x and y, to within 2 units.
func (w *Work) quotient(n int, x, y integer.Int, shift int) Fixed {
	// Bits of y far below the quotient's last cannot move it, nor then can those of x that the shift drops.
	excess := y.BitLen() - 64*(n+2)
	return w.ratio(n, w.wordsOf(shifted(x, -shift-excess)), w.wordsOf(shifted(y, -excess)))
}

// shifted returns ⌊x·2^n⌋.
func shifted(x integer.Int, n int) integer.Int {
	if n < 0 {
		return x.Rsh(uint(-n))
	}
	return x.Lsh(uint(n))
}

// arcOfReciprocal returns atanh(1/x), or atan(1/x) if alternating, with n words after the point, for x ≥ 2.
// The terms left out are below a unit, so it is within 3.
func (w *Work) arcOfReciprocal(n int, x int64, alternating bool) Fixed {
	square, one, sign := integer.SignedWord(x).Sqr(), integer.SignedWord(1), int64(1)
	if alternating {
		sign = -1
	}
	h := hypergeometric{name: "constants", terms: int64(float64(32*n)/math.Log2(float64(x))) + 2, term: func(k int64) (p, q, a integer.Int) {
		if k == 0 {
			return one, integer.SignedWord(x), one
		}
		return integer.SignedWord(sign * (2*k - 1)), square.MulWord(2*k + 1), one
	}}
	return h.sum(w, n)
}
