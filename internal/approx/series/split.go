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
	// slope, if not nil, makes each q(k) into q(k) + slope(k)·ε, where ε² = 0. What the sum then has of ε is its derivative.
	slope func(k int64) integer.Int
	// powers, if not nil, says that p(k) is the same for all k > 0, and keeps its powers.
	powers *sync.Map
	// cancel, if not nil, may divide left.P and right.Q by a common factor.
	cancel func(left, right *Span)
	// gain, if not 0, says that the terms from k on are below 2^−(gain·k) of the sum, give or take a word.
	gain int
	// backwards says that the spans are asked for from the last to the first, which matters to the reports of progress.
	backwards bool
}

// A Span of terms, without the r(k) before it, sums to T/(Q·2^Shift), and its own r(k) come to P/(Q·2^Shift).
// The last span of a series has no P. In a series with slopes, T and Q also have those multiples of ε.
type Span struct {
	P, Q, T        integer.Int
	QSlope, TSlope integer.Int
	Shift          int
	lo, hi         int64
	removed        []int32 // for cancel
}

// Ratios describes a series that starts with 1, and in which term k is the one before times p/(q·2^Shift).
type Ratios struct {
	Terms int64
	Shift int
	Ratio func(k int64) (p, q integer.Int)
	Slope func(k int64) integer.Int // may be nil
}

// Span returns the terms from lo to below hi exactly. Their length should be about that many places.
func (w *Work) Span(r Ratios, lo, hi int64, places int) Span {
	one := integer.SignedWord(1)
	h := hypergeometric{name: "series", terms: r.Terms, shift: r.Shift, slope: r.Slope, backwards: true}
	h.term = func(k int64) (p, q, a integer.Int) {
		if p, q = one, one; k > 0 {
			p, q = r.Ratio(k)
		}
		return p, q, one
	}
	return h.splitting(w, places, hi).split(lo, hi)
}

// sum returns the series with n words after the point, to within 2 units and the terms left out.
func (h *hypergeometric) sum(w *Work, n int) Fixed {
	all := h.all(w, 64*n)
	return w.quotient(n, all.T, all.Q, all.Shift)
}

// all returns the whole span, exactly or else to 64 more bits than the places.
func (h *hypergeometric) all(w *Work, places int) Span {
	return h.splitting(w, places, h.terms).split(0, h.terms)
}

// splitting prepares for the terms below `end`.
func (h *hypergeometric) splitting(w *Work, places int, end int64) *splitting {
	p, q, _ := h.term(end - 1)
	termBits := int64(p.BitLen() + q.BitLen() + h.shift)
	return &splitting{h, w, places, end, max(leafBits/termBits, 1), int64(places)/termBits/reportShare + 1}
}

const (
	// leafBits is the length up to which adding one term at a time, in place, beats splitting.
	leafBits = 4000

	// minForkedLeaves is the least span, in leaves, that is worth a second core.
	minForkedLeaves = 32

	// reportShare says that a span of one part in so many of the precision goes without a report. Within one, all is forked, and
	// nothing can be abandoned.
	reportShare = 4
)

type splitting struct {
	*hypergeometric
	work            *Work
	places          int
	end             int64
	leafTerms       int64
	unreportedTerms int64
}

func (s *splitting) split(lo, hi int64) Span {
	if hi-lo <= s.leafTerms {
		return s.leaf(lo, hi)
	}
	var left, right Span
	mid := lo + (hi-lo)/2
	reported, long := hi-lo > s.unreportedTerms, hi-lo >= minForkedLeaves*s.leafTerms
	both(long && !reported, func() { left = s.split(lo, mid) }, func() { right = s.split(mid, hi) })
	if reported && s.backwards {
		s.work.Progress(s.name, s.places, int(s.terms-s.end), int(s.terms))
	} else if reported {
		s.work.Progress(s.name, s.places, int(hi-1), int(s.terms))
	}
	if hi == s.terms && hi-lo > s.terms/3 {
		s.shorten(&right)
	} else if s.cancel != nil && hi-lo <= s.terms/3 {
		s.cancel(&left, &right)
	}

	z := Span{lo: lo, hi: hi, Shift: left.Shift + right.Shift, removed: left.removed}
	both(long, func() { z.T = joinedT(&left, &right) }, func() { z.P, z.Q = s.productOfP(&left, &right), left.Q.Mul(right.Q) })
	if s.slope != nil {
		both(long, func() {
			z.TSlope = left.TSlope.Mul(right.Q).Add(left.T.Mul(right.QSlope)).Lsh(uint(right.Shift)).Add(left.P.Mul(right.TSlope))
		}, func() { z.QSlope = left.QSlope.Mul(right.Q).Add(left.Q.Mul(right.QSlope)) })
	}
	return z
}

// joinedT returns left.T·right.Q·2^right.Shift + left.P·right.T, and allocates nothing else.
func joinedT(left, right *Span) integer.Int {
	var s nat.Stack
	defer s.Free()
	product := func(x, y integer.Int) twos.Int[uint64] {
		var xBuf, yBuf integer.Buffer
		a, b := integer.View(x, &xBuf), integer.View(y, &yBuf)
		return twos.Mul(nat.TakePooled[uint64](&s, len(a.Limbs)+len(b.Limbs)+1), a, b)
	}
	first, second := product(left.T, right.Q), product(left.P, right.T)
	z := nat.TakePooled[uint64](&s, max(twos.LshLen(first, uint(right.Shift)), len(second.Limbs))+1)
	return integer.CopySigned(twos.Add(z, twos.Lsh(z, first, uint(right.Shift)), second))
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
var leafSums = sync.Pool{New: func() any { return new([5]integer.Register) }}

func (s *splitting) leaf(lo, hi int64) Span {
	sums := leafSums.Get().(*[5]integer.Register)
	defer leafSums.Put(sums)
	p, q, t, qSlope, tSlope, w := &sums[0], &sums[1], &sums[2], &sums[3], &sums[4], integer.Default
	for i, start := range [...]int64{1, 1, 0, 0, 0} {
		sums[i].Set(w, integer.SignedWord(start))
	}
	for k := lo; k < hi; k++ {
		above, below, a := s.term(k)
		if s.slope != nil && k > 0 {
			slope := s.slope(k)
			qSlope.Mul(w, below)
			qSlope.AddMul(w, q.Peek(w), slope, false)
			tSlope.Mul(w, below)
			tSlope.AddMul(w, t.Peek(w), slope, false)
			tSlope.Lsh(w, uint(s.shift))
		}
		p.Mul(w, above)
		q.Mul(w, below)
		if t.Mul(w, below); s.shift != 0 {
			t.Lsh(w, uint(s.shift))
		}
		t.AddMul(w, p.Peek(w), a, false)
	}
	return Span{P: p.Value(w), Q: q.Value(w), T: t.Value(w), QSlope: qSlope.Value(w), TSlope: tSlope.Value(w), Shift: s.shift * int(hi-max(lo, 1)), lo: lo, hi: hi}
}

func (s *splitting) productOfP(left, right *Span) (p integer.Int) {
	switch {
	case right.hi == s.terms:
		return p
	case s.powers == nil || left.lo == 0:
		return left.P.Mul(right.P)
	}
	known, ok := s.powers.Load(right.hi - left.lo)
	if !ok {
		known, _ = s.powers.LoadOrStore(right.hi-left.lo, left.P.Mul(right.P))
	}
	return known.(integer.Int)
}

// shorten drops the bits of a last span that the whole sum has no use for. Three words beyond those
// that count leave the sum's relative error far below 2^−64 of its last place.
func (s *splitting) shorten(z *Span) {
	if s.gain == 0 {
		return
	}
	kept := max(s.places-s.gain*int(z.lo), 0) + 3*64
	fromQ := max(z.Q.BitLen()-kept, 0)
	fromT := min(max(z.T.BitLen()-kept, 0), z.Shift+fromQ)
	z.Q, z.T, z.Shift = z.Q.Rsh(uint(fromQ)), z.T.Rsh(uint(fromT)), z.Shift+fromQ-fromT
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
