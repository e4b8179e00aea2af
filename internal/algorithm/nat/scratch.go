package nat

import (
	"slices"
	"sync"
	"sync/atomic"
	"weak"

	"github.com/bignum/bignum/internal/kernel/parallel"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Stack hands out temporary limbs, last in, first out. The zero Stack is
// ready. It has room of its own for short work, and borrows pooled memory only
// beyond that. One goroutine uses it, and calls Free at the end.
type Stack struct {
	arena *arena
	top   Mark
	local [localWords]uint64
}

// A Mark is a position on a Stack.
type Mark struct {
	local  int // words taken from the stack's own
	blocks int // entered so far
	free   int // words left at the end of the last of them
}

// An arena is a stack's memory. It grows by blocks, so nothing in use moves.
type arena struct{ blocks [][]uint64 }

const (
	// localWords is enough to divide, or take the root of, 1,024 bits for a result of 512.
	localWords = 80

	minBlockWords  = 1 << 12
	cacheLineWords = 8 // aligns every piece for vector loads

	// maxPooledWords (128 MiB) is the largest arena that goes back to the pool,
	// which lets go of it after two garbage collections without use.
	maxPooledWords = 1 << 24

	poison = 0xA5C3_96E1_5A3C_691E
)

var (
	arenas = sync.Pool{New: func() any { return new(arena) }}

	// giant is the last arena too large for the pool. The next collection frees
	// it; until then it saves the next giant product from faulting in new pages.
	giant atomic.Pointer[weak.Pointer[arena]]
)

// Take returns n limbs of arbitrary content, valid until a Release below them.
func Take[L limb.Type](s *Stack, n int) []L {
	start := s.top.local
	if end := start + vec.WordsFor[L](n); end <= localWords && !limb.Debug {
		s.top.local = end
		return vec.Storage[L](s.local[start:end])[:n:n]
	}
	return TakePooled[L](s, n)
}

// TakePooled is Take for limbs that a struct holds or another goroutine sees. Those of
// Take would force the whole Stack onto the heap.
func TakePooled[L limb.Type](s *Stack, n int) []L {
	return vec.Storage[L](s.words(vec.WordsFor[L](n)))[:n:n]
}

func (s *Stack) words(n int) []uint64 {
	padded := (n + cacheLineWords - 1) &^ (cacheLineWords - 1)
	if padded >= s.top.free {
		s.nextBlock(padded)
	}
	w := s.unused(s.top)[:n:n]
	s.top.free -= padded
	if limb.Debug {
		spoil(w)
	}
	return w
}

func (s *Stack) unused(at Mark) []uint64 {
	block := s.arena.blocks[at.blocks-1]
	return block[len(block)-at.free:]
}

// nextBlock moves on to an unused block of at least n words.
func (s *Stack) nextBlock(n int) {
	if s.arena == nil {
		s.arena = arenas.Get().(*arena)
	}
	a, i := s.arena, s.top.blocks
	if i == len(a.blocks) {
		a.blocks = append(a.blocks, nil)
	}
	if len(a.blocks[i]) < max(n, 1) {
		a.provide(i, n)
	}
	s.top.blocks, s.top.free = i+1, len(a.blocks[i])
}

// provide puts a block of at least n words in place i, above which none is in use.
func (a *arena) provide(i, n int) {
	if n > maxPooledWords/4 { // lesser work must not keep the giant alive
		if last := giant.Swap(nil); last != nil {
			if old := last.Value(); old != nil {
				a.blocks = append(a.blocks, old.blocks...)
			}
		}
	}
	for j := i + 1; j < len(a.blocks); j++ {
		if len(a.blocks[j]) >= max(n, 1) {
			a.blocks[i], a.blocks[j] = a.blocks[j], a.blocks[i]
			return
		}
	}
	a.blocks[i] = make([]uint64, max(minBlockWords<<min(i, 8), n+min(3*n, 1<<18)))
}

// Mark returns a position for Release.
func (s *Stack) Mark() Mark { return s.top }

// Release takes back everything handed out since the mark.
func (s *Stack) Release(mark Mark) {
	if limb.Debug && mark.blocks == s.top.blocks && mark.blocks > 0 {
		spoil(s.unused(mark)[:mark.free-s.top.free])
	}
	s.top = mark
}

// Fork runs f and g, at the same time if a processor is free. Each releases what it takes. Only a g that
// runs beside f gets memory of its own, or deep forks would each keep some for their longest product.
func (s *Stack) Fork(f, g func(*Stack)) {
	shared := &Stack{arena: s.arena, top: s.top} // s itself would escape to the heap
	defer func() { s.arena = shared.arena }()
	beside := func() {
		own := new(Stack)
		defer own.Free()
		g(own)
	}
	if !parallel.Try(func() { f(shared) }, beside) {
		f(shared)
		g(shared)
	}
}

// ForkHalves is Fork after much longer work, whose memory is free again. Each side gets half of it.
// Something must have been taken from s with TakePooled.
func (s *Stack) ForkHalves(f, g func(*Stack)) {
	spare := append([][]uint64{s.unused(s.top)}, s.arena.blocks[s.top.blocks:]...)
	slices.SortFunc(spare, func(a, b []uint64) int { return len(a) - len(b) }) // short pieces then spare the long blocks
	low, high := &Stack{arena: new(arena)}, &Stack{arena: new(arena)}
	for _, block := range spare {
		half := len(block) / 2 &^ (cacheLineWords - 1)
		low.arena.blocks = append(low.arena.blocks, block[:half])
		high.arena.blocks = append(high.arena.blocks, block[half:][:half])
	}
	if !parallel.Try(func() { f(low) }, func() { g(high) }) {
		s.Fork(f, g)
	}
}

// Free gives up the stack's memory.
func (s *Stack) Free() {
	if s.arena != nil {
		s.recycle()
	}
}

func (s *Stack) recycle() {
	size := 0
	for _, block := range s.arena.blocks {
		size += len(block)
	}
	if size <= maxPooledWords {
		arenas.Put(s.arena)
	} else {
		giant.Store(new(weak.Make(s.arena)))
	}
	s.arena, s.top = nil, Mark{}
}

func spoil(w []uint64) {
	for i := range w {
		w[i] = poison
	}
}
