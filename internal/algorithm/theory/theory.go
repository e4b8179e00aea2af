// Package theory is number theory on limb slices: common divisors, modular powers, primes and
// combinatorics. It keeps the conventions of package nat.
package theory

import (
	"sync"

	"github.com/bignum/bignum/internal/algorithm/nat"
)

// stacks holds the Stacks of work in a ring. One that passes through an interface cannot stay on
// the goroutine's stack, and nor can operands, so that work starts by copying them.
var stacks = sync.Pool{New: func() any { return new(nat.Stack) }}

func borrowStack() *nat.Stack { return stacks.Get().(*nat.Stack) }

func returnStack(s *nat.Stack) {
	s.Release(nat.Mark{})
	s.Free()
	stacks.Put(s)
}
