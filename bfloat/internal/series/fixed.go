// Package series computes exp, log, sin, cos, atan and constants in fixed point, to a
// stated absolute error. It works in 64-bit words whatever the caller's limbs are.
//
// In the error bounds, a unit is the last place of the numbers at hand.
package series

import (
	"github.com/bignum/bignum/internal/nat"
	"github.com/bignum/bignum/internal/vec"
)

// A Fixed is a number below 2^64: its last word is the whole part, and the words before
// it are the fraction, least significant first.
type Fixed []uint64

// Places returns the number of bits after the point.
func (x Fixed) Places() int { return 64 * (len(x) - 1) }

// top returns x truncated to the places of like, which are no more than its own.
func (x Fixed) top(like Fixed) Fixed { return x[len(x)-len(like):] }

// zeros returns z such that x < 2^−z, for x < 1.
func (x Fixed) zeros() int { return x.Places() - nat.BitLen(nat.Norm(x)) }

// A Work holds one evaluation's memory, and its line to the caller. Results live until Free.
type Work struct {
	nat.Stack
	// Tick, if set, is called now and then during long work with the share of a stage
	// that is done. It may panic to abandon the work.
	Tick func(stage string, done float64)
}

// MinTickPlaces is the least precision at which work takes long enough to report.
const MinTickPlaces = 1 << 14

// Progress reports that `done` steps of a stage are done, if they are at enough places to be long.
func (w *Work) Progress(stage string, places, done, total int) {
	if w.Tick != nil && places >= MinTickPlaces {
		w.Tick(stage, float64(done)/float64(total))
	}
}

// Zero returns 0 with at least the given places.
func (w *Work) Zero(places int) Fixed {
	z := nat.Take[uint64](&w.Stack, (places+63)/64+1)
	vec.Clear(z)
	return z
}

func (w *Work) one(places int) Fixed {
	z := w.Zero(places)
	z[len(z)-1] = 1
	return z
}

// SetScaled sets z to the integer ⌊x·2^shift⌋, which must fit.
func SetScaled(z, x []uint64, shift int64) {
	vec.Clear(z)
	if x = nat.Norm(x); len(x) == 0 || -shift >= 64*int64(len(x)) {
		return
	}
	if shift < 0 {
		x = x[-shift/64:]
		vec.Rsh(z[:min(len(x), len(z))], x, uint(-shift%64))
		return
	}
	z = z[shift/64:]
	if out := vec.Lsh(z[:len(x)], x, uint(shift%64)); out != 0 {
		z[len(x)] = out
	}
}

// halved returns x/2^n with at least the given places, less than a unit too small.
func (w *Work) halved(x Fixed, n, places int) Fixed {
	z := w.Zero(places)
	SetScaled(z, x, int64(z.Places()-x.Places()-n))
	return z
}

// mul sets z = x·y, less than 2 units too small. All have one length, and z may be x or y.
func (w *Work) mul(z, x, y Fixed) {
	a, b, n := nat.Norm(x), nat.Norm(y), len(z)-1
	kept := min(max(len(a)+len(b)-n, 0), len(z))
	switch {
	case len(a) == 0 || len(b) == 0:
		kept = 0
	case len(z) <= maxShortLen:
		var product [2 * maxShortLen]uint64
		nat.MulInto(product[:len(a)+len(b)], a, b)
		vec.Copy(z, product[n:])
		return
	case kept > 0:
		nat.MulWindow(&w.Stack, z[:kept], a, b, n)
	}
	vec.Clear(z[kept:])
}

const maxShortLen = 8

// div sets z = x/y, less than a unit too small, for y ≥ 1/2. All have one length.
func (w *Work) div(z, x, y Fixed) {
	defer w.Release(w.Mark())
	u := nat.Take[uint64](&w.Stack, 2*len(x)-1)
	SetScaled(u, x, int64(x.Places()))
	w.quotient(z, u, y)
}

// quotient sets z to the integer ⌊x/y⌋, which must fit.
func (w *Work) quotient(z, x, y []uint64) {
	defer w.Release(w.Mark())
	x, y = nat.Norm(x), nat.Norm(y)
	q := nat.Take[uint64](&w.Stack, max(len(x)-len(y)+1, 0))
	if len(q) > 0 {
		nat.DivTo(&w.Stack, q, x, y)
	}
	vec.Clear(z[vec.Copy(z, q):])
}
