package nat

import (
	"sync"

	"github.com/bignum/bignum/internal/vec"
	"github.com/bignum/bignum/limb"
)

// A Stack hands out temporary limbs, last in, first out. The zero Stack is
// ready, and borrows pooled memory only when first asked for some. One
// goroutine uses it, and calls Free at the end.
type Stack struct {
	arena *arena
	top   int
}

type arena struct{ words []uint64 }

const (
	minArenaWords = 1 << 12

	// maxPooledWords (128 MiB) is the largest arena worth keeping. The pool lets
	// go of smaller ones too, after two garbage collections without use.
	maxPooledWords = 1 << 24

	// cacheLineWords aligns every piece for vector loads.
	cacheLineWords = 8

	poison = 0xA5C3_96E1_5A3C_691E
)

var arenas = sync.Pool{New: func() any { return new(arena) }}

// Take returns n limbs of arbitrary content, valid until a Release below them.
func Take[L limb.Type](s *Stack, n int) []L {
	return vec.Storage[L](s.words(vec.WordsFor[L](n)))[:n:n]
}

func (s *Stack) words(n int) []uint64 {
	start := s.top
	s.top += (n + cacheLineWords - 1) &^ (cacheLineWords - 1)
	if s.arena == nil || s.top > len(s.arena.words) {
		s.grow()
	}
	w := s.arena.words[start : start+n : start+n]
	if limb.Debug {
		spoil(w)
	}
	return w
}

// grow replaces the arena's memory. Pieces in use keep the old memory alive.
func (s *Stack) grow() {
	if s.arena == nil {
		s.arena = arenas.Get().(*arena)
	}
	if s.top > len(s.arena.words) {
		s.arena.words = make([]uint64, max(minArenaWords, s.top+min(s.top, 1<<20)))
	}
}

// Mark returns a position for Release.
func (s *Stack) Mark() int { return s.top }

// Release takes back everything handed out since the mark.
func (s *Stack) Release(mark int) {
	if limb.Debug && s.arena != nil {
		spoil(s.arena.words[mark:s.top])
	}
	s.top = mark
}

// Free returns the stack's memory to the pool.
func (s *Stack) Free() {
	if s.arena != nil {
		s.recycle()
	}
}

func (s *Stack) recycle() {
	if len(s.arena.words) <= maxPooledWords {
		arenas.Put(s.arena)
	}
	*s = Stack{}
}

func spoil(w []uint64) {
	for i := range w {
		w[i] = poison
	}
}
