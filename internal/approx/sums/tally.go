package sums

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/approx/ball"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A tally is a signed integer that changes in place. The long sums work on tallies, and bound their errors once, at the end.
type tally struct {
	words, spare []uint64 // the first in normal form
	negative     bool
}

// newTally returns 0, with room for n words. It goes to the heap if it needs more.
func newTally(a *ball.Arithmetic, n int) tally { return tally{words: a.Take(n)[:0], spare: a.Take(n)} }

func (t *tally) mulWord(y uint64) {
	if carry := vec.MulLimb(t.words, t.words, y, 0); carry != 0 {
		t.words = append(t.words, carry)
	}
}

// divWord truncates.
func (t *tally) divWord(y uint64) {
	vec.DivLimb(t.words, t.words, y, 0)
	t.words = nat.Norm(t.words)
}

// addMul adds ±x·y.
func (t *tally) addMul(x []uint64, y uint64, negative bool) {
	t.words = append(t.words, 0)
	z := t.words
	for len(z) <= len(x) {
		z = append(z, 0)
	}
	if n := len(x); negative == t.negative {
		vec.Inc(z[n:], vec.AddMulLimb(z[:n], x, y))
	} else if vec.Dec(z[n:], vec.SubMulLimb(z[:n], x, y)) != 0 {
		vec.Neg(z, z)
		t.negative = negative
	}
	t.words = nat.Norm(z)
}

// mulHigh multiplies by y and drops low words, or adds some if `drop` is negative. It loses less than 2 units.
func (t *tally) mulHigh(s *nat.Stack, y []uint64, drop int) {
	x, pad := t.words, max(-drop, 0)
	n := len(x) + len(y) - drop
	if len(x) == 0 || len(y) == 0 || n <= 0 {
		t.words = x[:0]
		return
	}
	if cap(t.spare) < n+2 {
		t.spare = make([]uint64, 2*n+2)
	}
	z := t.spare[:n]
	clear(z[:pad])
	nat.MulWindow(s, z[pad:], x, y, drop+pad)
	t.words, t.spare = nat.Norm(z), x
}

// last returns the last n words of x, or all.
func last(x []uint64, n int) []uint64 { return x[max(len(x)-n, 0):] }
