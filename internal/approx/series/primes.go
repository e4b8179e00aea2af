package series

import (
	"math"
	"math/bits"
	"sync/atomic"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Long arguments are reduced by a product of powers of small primes, whose logarithm, or for Gaussian primes
// whose angle, comes within 2^−80 to 2^−170 of the argument. See Johansson, "Computing elementary functions
// using multi-prime argument reduction" (2022). Which powers are chosen affects only the speed.

const (
	primeCount = 13

	// roughWords is the precision at which the powers are chosen.
	roughWords = 4
)

type exponents [primeCount]int32

// A primeFamily is real or Gaussian primes. A prime's value is its logarithm, or twice its angle.
type primeFamily struct {
	primes [primeCount][2]int64
	// Each value is a sum of multiples of atanh(1/x), or atan(1/x), for these x.
	arguments [primeCount]int64
	formula   [primeCount][primeCount]int64
	// relations have ever smaller positive sums, and ever larger products.
	relations []exponents

	known atomic.Pointer[primeValues]
}

type primeValues struct {
	values [primeCount]Fixed // each within 2 units
	sums   []Fixed           // of the relations, to roughWords
	sizes  []int             // of their products, in bits
}

// valuesOf returns a family's values with at least n words after the point.
func (w *Work) valuesOf(f *primeFamily, n int) *primeValues {
	known := f.known.Load()
	if known == nil || known.values[0].words() < n {
		known = w.newValues(f, n+n/16+roughWords) // spare words save starting again for a retry
		f.known.Store(known)
	}
	return known
}

// newValues computes with one more word. It takes the errors, which are 3 units times a row of the formula.
func (w *Work) newValues(f *primeFamily, n int) *primeValues {
	defer w.Release(w.Mark())
	v := new(primeValues)
	for i := range v.values {
		v.values[i] = make(Fixed, n+2)
	}
	for j, x := range f.arguments {
		mark := w.Mark()
		arc := w.arcOfReciprocal(n+1, x, f.primes[0][1] != 0)
		for i, value := range v.values {
			addMultiple(value, arc, f.formula[i][j])
		}
		w.Release(mark)
	}
	for i, value := range v.values {
		v.values[i] = value.top(n)
	}
	for _, relation := range f.relations {
		sum, size := make(Fixed, roughWords+1), 0.0
		v.addSum(sum, &relation, 1)
		for i, e := range relation {
			size += math.Abs(float64(e)) * math.Log2(math.Hypot(float64(f.primes[i][0]), float64(f.primes[i][1])))
		}
		v.sums, v.sizes = append(v.sums, sum), append(v.sizes, int(size))
	}
	return v
}

// addMultiple adds n·x to z, in two's complement.
func addMultiple(z, x Fixed, n int64) {
	if n > 0 {
		vec.AddMulLimb(z, x, uint64(n))
	} else if n < 0 {
		vec.SubMulLimb(z, x, uint64(-n))
	}
}

// addSum adds a multiple of the sum for these exponents to z, and returns the error that this adds.
func (v *primeValues) addSum(z Fixed, e *exponents, multiple int64) (err uint64) {
	for i, value := range v.values {
		n := multiple * int64(e[i])
		addMultiple(z, value.top(z.words()), n)
		err += 3 * integer.Abs(n) // a value that is cut short is within 3 units
	}
	return err
}

// productShare is the most that the finest relation's product may be of the precision, as one part in so many.
// The whole product is a few times longer.
const productShare = 6

// choose returns exponents whose sum is a little below an x < 2, of which rough is within 2^52 units, or else zeros.
// The sum is not negative, and for a result of these many places its product is not too long.
//
// It takes the nearest multiple of each relation in turn. Exponents stay below 2^28, so all errors are far
// below the margin of one word that it takes off first.
func (w *Work) choose(f *primeFamily, v *primeValues, rough Fixed, places int) (e exponents) {
	last := 0
	for last+1 < len(v.sums) && (v.sizes[last+1]*productShare <= places || v.sums[last].zeros() < 8) {
		last++
	}
	if rough.zeros()+3 > v.sums[last].zeros() {
		return e
	}
	defer w.Release(w.Mark())
	rest, sign := w.padded(rough, roughWords), int32(1)
	vec.Dec(rest[1:], 1)
	for k, sum := range v.sums[:last+1] {
		at := uint(sum.Places() - sum.zeros() - 32)
		unit := nat.Word(sum, at)
		multiple := (nat.Word(rest, at) + unit/2) / unit
		e.add(&f.relations[k], sign*int32(multiple))
		if vec.SubMulLimb(rest, sum, multiple) != 0 {
			vec.Neg(rest, rest)
			sign = -sign
		}
	}
	if sign < 0 {
		e.add(&f.relations[last], -1)
	}
	return e
}

func (e *exponents) add(relation *exponents, multiple int32) {
	for i := range e {
		e[i] += multiple * relation[i]
	}
}

// eachBit runs through the exponents' bits from the top, for powers by squaring.
func (e *exponents) eachBit(square func(), multiply func(prime int)) {
	var all uint64
	for _, n := range e {
		all |= integer.Abs(int64(n))
	}
	for bit := bits.Len64(all) - 1; bit >= 0; bit-- {
		square()
		for i, n := range e {
			if integer.Abs(int64(n))>>bit&1 == 1 {
				multiply(i)
			}
		}
	}
}

// realProduct returns the product of the real primes' powers as a fraction.
func (w *Work) realProduct(e *exponents) (above, below []uint64) {
	parts, factors := [2][]uint64{{1}, {1}}, [2]uint64{1, 1} // all the primes together fit a word
	flush := func() {
		for i := range parts {
			parts[i], factors[i] = nat.Product(&w.Stack, parts[i], factors[i:i+1]), 1
		}
	}
	e.eachBit(func() {
		flush()
		for i, part := range parts {
			parts[i] = nat.Product(&w.Stack, part, part)
		}
	}, func(prime int) { factors[uint32(e[prime])>>31] *= uint64(realPrimes.primes[prime][0]) })
	flush()
	return parts[0], parts[1]
}

// A gaussian is re + i·im.
type gaussian struct{ re, im integer.Int }

// gaussianProduct returns the product of the Gaussian primes' powers, with conjugates for the negative ones.
func gaussianProduct(e *exponents) gaussian {
	z, re, im := gaussian{re: integer.SignedWord(1)}, int64(1), int64(0) // all the primes together fit a word
	flush := func() {
		z = gaussian{z.re.MulWord(re).Sub(z.im.MulWord(im)), z.re.MulWord(im).Add(z.im.MulWord(re))}
		re, im = 1, 0
	}
	e.eachBit(func() {
		flush()
		z = gaussian{z.re.Add(z.im).Mul(z.re.Sub(z.im)), z.re.Mul(z.im).Lsh(1)}
	}, func(prime int) {
		a, b := gaussianPrimes.primes[prime][0], gaussianPrimes.primes[prime][1]
		if e[prime] < 0 {
			b = -b
		}
		re, im = re*a-im*b, re*b+im*a
	})
	flush()
	return z
}
