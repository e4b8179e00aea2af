// Package theory is number theory on limb slices: common divisors, modular powers, primes and
// combinatorics. It keeps the conventions of package nat.
package theory

import (
	"sync"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// stacks holds the Stacks of work in a ring. One that passes through an interface cannot stay on
// the goroutine's stack.
var stacks = sync.Pool{New: func() any { return new(nat.Stack) }}

func borrowStack() *nat.Stack { return stacks.Get().(*nat.Stack) }

func returnStack(s *nat.Stack) {
	s.Release(nat.Mark{})
	s.Free()
	stacks.Put(s)
}

// copyOn returns a copy of x on the stack, so that x itself does not escape to the heap.
func copyOn[L limb.Type](s *nat.Stack, x []L) []L {
	z := nat.Take[L](s, len(x))
	vec.Copy(z, x)
	return z
}
