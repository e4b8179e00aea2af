// Package series computes exp, log, sin, cos, atan and constants in fixed point, each with a bound on
// its error. Its fixed-point numbers have 64-bit words whatever the caller's limbs are.
//
// Every function takes a simple number off its argument, sums a series in the little that is left, and
// puts the number back. Which numbers depends on the length: products of a few words whose logarithms
// and angles are in tables (factors.go), then products of small primes (primes.go), and at the greatest
// lengths a halving or a shorter result.
//
// In the error bounds, a unit is the last place of the numbers at hand.
package series

//go:generate go run ../../tools/relations

import (
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
)

// A Fixed is a number below 2^64: its last word is the whole part, and the words before
// it are the fraction, least significant first.
type Fixed []uint64

// A Result is within Error units of the truth. It may have more places than its argument.
//
// A bound adds the worst case of every rounding, all with one sign. True errors mostly cancel: in 200,000 sums at the limits of their series, none was
// off by 7 units, where the bounds are 24 and 46. That room hides the few units that later steps add for table entries, divisions or a
// correction. They are in the bounds because the proofs need them, and no test can tell if they are left out.
type Result struct {
	Fixed
	Error uint64
}

// Places returns the number of bits after the point.
func (x Fixed) Places() int { return 64 * x.words() }

func (x Fixed) words() int { return len(x) - 1 }

// top returns x truncated to n words after the point, which are no more than its own.
func (x Fixed) top(n int) Fixed { return x[x.words()-n:] }

// zeros returns z such that x < 2^−z, for x < 1.
func (x Fixed) zeros() int { return x.Places() - nat.BitLen(nat.Norm(x)) }

// MaxTableBits is the precision up to which the reductions use tables. Above it, a first call has to find the logarithms or angles of primes.
const MaxTableBits = 72 * 64

// maxTableWords and maxPrimeWords are the longest fractions that each reduction takes. They bound the
// caches, and beyond the second a first call would lose too much by filling its own.
var maxTableWords, maxPrimeWords = func() (int, int) {
	if limb.Debug {
		return roughWords, 12
	}
	return MaxTableBits / 64, 9000
}()

// A Work holds one evaluation's memory, and its line to the caller. Results live until they are released.
type Work struct {
	nat.Stack
	// Tick, if set, is called now and then during long work with the share of a stage
	// that is done. It may panic to abandon the work.
	Tick func(stage string, done float64)
	// Spare is how many low bits of a result, up to MaxSpare, the caller has no use for. A short series
	// is then cheaper, and its bound is that much greater.
	Spare int

	product [2 * maxShortLen]uint64
}

// MaxSpare keeps errors far below a word, which is what guard words and margins allow for.
const MaxSpare = 44

// maxShortLen is the length up to which a product is not worth trimming.
const maxShortLen = 10

// MinTickPlaces is the least precision at which work takes long enough to report.
const MinTickPlaces = 1 << 14

// Progress reports that `done` steps of a stage are done, if they are at enough places to be long.
func (w *Work) Progress(stage string, places, done, total int) {
	if w.Tick != nil && places >= MinTickPlaces {
		w.Tick(stage, float64(done)/float64(total))
	}
}

// Take returns n words of arbitrary content.
func (w *Work) Take(n int) []uint64 { return nat.Take[uint64](&w.Stack, n) }

// Words returns the words of v, in normal form, for reading only.
func (w *Work) Words(v integer.Nat) []uint64 {
	return v.Words((*integer.Buffer)(w.Take(len(integer.Buffer{}))))
}

// whole returns v with n words after the point.
func (w *Work) whole(v uint64, n int) Fixed {
	z := w.Take(n + 1)
	vec.Clear(z)
	z[n] = v
	return z
}

// padded returns a copy of x with n words after the point, which are no fewer than its own.
func (w *Work) padded(x Fixed, n int) Fixed {
	z := w.whole(0, n)
	vec.Copy(z.top(x.words()), x)
	return z
}

// SetScaled sets z to the integer ⌊x·2^shift⌋, which must fit.
func SetScaled(z, x []uint64, shift int64) {
	vec.Clear(z)
	x = nat.Norm(x)
	if len(x) == 0 || -shift >= 64*int64(len(x)) {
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

// mul sets z = x·y, less than 2 units too small. All have one length, and z may be x or y.
func (w *Work) mul(z, x, y Fixed) { w.mulHigh(z, x, y, z.words()) }

// mulHigh sets z to x·y without its `drop` low words, which must fit, less than 2 units too small.
// z may overlap x or y.
func (w *Work) mulHigh(z, x, y []uint64, drop int) {
	x, y = nat.Norm(x), nat.Norm(y)
	if len(x) < len(y) {
		x, y = y, x
	}
	kept := min(len(x)+len(y)-drop, len(z))
	switch {
	case len(y) == 0 || kept <= 0:
		kept = 0
	case len(x) <= maxShortLen:
		vec.Mul(w.product[:len(x)+len(y)], x, y)
		copy(z[:kept], w.product[drop:])
	default:
		nat.MulWindow(&w.Stack, z[:kept], x, y, drop)
	}
	vec.Clear(z[kept:])
}

// ratio returns x/y < 2^32 with n words after the point, for integers, to within 2 units. Flooring loses
// less than one, and the words of y below its top n + 2 move the result by less than (1 + x/y)·2^−64.
func (w *Work) ratio(n int, x, y []uint64) Fixed {
	z := w.whole(0, n)
	mark := w.Mark()
	x, y = nat.Norm(x), nat.Norm(y)
	cut := max(len(y)-n-2, 0)
	y = y[cut:]
	if len(x)+n-cut >= len(y) {
		u := w.Take(len(x) + n - cut)
		SetScaled(u, x, 64*int64(n-cut))
		q := w.Take(len(u) - len(y) + 1)
		nat.DivTo(&w.Stack, q, u, y)
		vec.Copy(z, q)
	}
	w.Release(mark)
	return z
}

// cosineOf returns the cosine √(1 − x²) that goes with a sine x < 1/3, or the hyperbolic one, √(1 + x²). An error e in x becomes less than
// e/2 + 3: the square is off by 2e/3 + 2, the root's slope is below 0.54, and flooring loses a unit.
func (w *Work) cosineOf(x Fixed, hyperbolic bool) Fixed {
	z := w.whole(0, x.words())
	defer w.Release(w.Mark())
	square := w.whole(1, 2*x.words())
	w.mul(z, x, x)
	if high := square.top(x.words()); hyperbolic {
		vec.Add(high, high, z)
	} else {
		vec.Sub(high, high, z)
	}
	vec.Clear(z)
	square = nat.Norm(square)
	nat.SqrtTo(&w.Stack, z[:(len(square)+1)/2], square)
	return z
}
