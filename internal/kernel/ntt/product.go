package ntt

import (
	"math/bits"

	"github.com/bignum/bignum/internal/kernel/parallel"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A Product is the residues of a product's coefficients, one step below the root. Each of its methods
// uses it up.
type Product struct {
	plan Plan
	work []uint64
}

// pieceLen coefficients from each half of each plane stay in the L2 cache from that step to their sum.
const pieceLen = grain / 8

// Coefficients returns the low, middle and high word of every coefficient, for
// a caller that carries in a base of its own.
func (r Product) Coefficients() (low, middle, high []uint64) {
	r.eachPiece(func(lo, hi int) { r.recombine(lo, hi) })
	return r.planes(0, r.plan.used)
}

// eachPiece finishes the residues, and yields each range of them when it is ready.
func (r Product) eachPiece(yield func(lo, hi int)) {
	half := r.plan.size / 2
	parallel.Range(0, half, pieceLen, func(lo, hi int) {
		r.joinHalves(lo, hi)
		yield(lo, hi)
		if half+lo < r.plan.used {
			yield(half+lo, min(half+hi, r.plan.used))
		}
	})
}

// joinHalves takes the last step up for the places from lo to hi of each half.
func (r Product) joinHalves(lo, hi int) {
	half := r.plan.size / 2
	width := min(hi, r.plan.used-half) - lo
	for prime := 0; prime < len(primes) && width > 0; prime++ {
		f := cachedField(prime, 1)
		f.inverse2(r.work[r.plan.planeAt(prime)+lo:][:half+width], half, width, 0, f.inverseRoots, f.m)
	}
}

func (r Product) planes(lo, hi int) (r0, r1, r2 []uint64) {
	return r.work[lo:hi], r.work[r.plan.planeAt(1):][lo:hi], r.work[r.plan.planeAt(2):][lo:hi]
}

func (r Product) recombine(lo, hi int) (low, middle, high []uint64) {
	low, middle, high = r.planes(lo, hi)
	active.recombine(low, middle, high, &active.garners()[bits.TrailingZeros(uint(r.plan.size))])
	return low, middle, high
}

// Sum sets z to the low words of the product. A Cyclic plan's product wraps if z
// has the plan's length, and may then give all ones for zero.
func (r Product) Sum(z []uint64) {
	if r.plan.used <= minSharedWords || len(z) <= minSharedWords {
		r.joinHalves(0, r.plan.size/2)
		r.finish(z, r.sumRange(z, 0, r.plan.used))
		return
	}
	// Each piece is summed while it is in the cache; the carries follow.
	shared, carries := parallel.Untracked(z), make([][2]uint64, (r.plan.used+pieceLen-1)/pieceLen)
	r.eachPiece(func(lo, hi int) { carries[lo/pieceLen] = r.sumRange(shared, lo, hi) })
	r.finish(z, carries[len(carries)-1])
	for i, carry := range carries[:len(carries)-1] {
		r.carryInto(z, r.plan.wordsIn((i+1)*pieceLen), carry)
	}
}

// finish clears z above the coefficients' own words, and adds the last carry.
func (r Product) finish(z []uint64, carry [2]uint64) {
	at := r.plan.wordsIn(r.plan.used)
	vec.Clear(z[min(at, len(z)):])
	r.carryInto(z, at, carry)
}

func (r Product) carryInto(z []uint64, at int, carry [2]uint64) {
	rest := z[min(at, len(z)):]
	n := min(len(rest), len(carry))
	overflow := vec.AddInto(rest, carry[:n])
	if r.plan.cyclic && len(z) == r.plan.size {
		if n == 0 {
			overflow = vec.AddInto(z, carry[:])
		}
		vec.Inc(z, vec.Inc(z, overflow))
	}
}

// sumRange writes the sum of the coefficients in [lo, hi) to their place in z,
// as far as z goes, and returns what carries out of that place.
func (r Product) sumRange(z []uint64, lo, hi int) (carry [2]uint64) {
	low, middle, high := r.recombine(lo, hi)
	if r.plan.width < 64 {
		carry = join(low, middle, high, r.plan.width)
		copy(z[min(r.plan.wordsIn(lo), len(z)):], low[:r.plan.wordsIn(len(low))])
		return carry
	}
	n, z := len(low), z[min(lo, len(z)):min(hi, len(z))]
	carry = [2]uint64{middle[n-1], high[n-1]}
	vec.Inc(carry[:], high[n-2])
	vec.Inc(carry[:], vec.Add(low[1:], low[1:], middle))
	if copy(z, low[:2]) == 2 {
		vec.Inc(carry[:], vec.Add(z[2:], low[2:], high))
	}
	return carry
}

// join adds up a multiple of 64 coefficients that lie `width` < 64 bits apart.
// It writes the sum over their low words, behind the place where it reads them,
// and returns the carry.
func join(low, middle, high []uint64, width uint) [2]uint64 {
	var sum0, sum1, held uint64 // the carry so far, and bits not yet written
	var count uint
	mask, out := uint64(1)<<width-1, 0
	middle, high = middle[:len(low)], high[:len(low)]
	for i := range low {
		var carry uint64
		sum0, carry = bits.Add64(sum0, low[i], 0)
		sum1, carry = bits.Add64(sum1, middle[i], carry)
		digit := sum0 & mask
		sum0, sum1 = sum0>>(width%64)|sum1<<(-width%64), sum1>>(width%64)|(high[i]+carry)<<(-width%64)
		held |= digit << (count % 64)
		count += width
		if count >= 64 {
			count -= 64
			low[out], held = held, digit>>((width-count)%64)
			out++
		}
	}
	return [2]uint64{sum0, sum1}
}
