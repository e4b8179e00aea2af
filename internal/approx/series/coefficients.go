package series

import (
	"math"
	"math/bits"
	"sync/atomic"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A series is the sum over k of c(k)·(±x)^k, where c(0) = 1, c never increases, and c(2) ≤ 1/2.
//
// Its terms go in blocks over a common denominator that fits a word, so that a term costs one
// product by a word, and only a block takes a division. Blocks begin at even k.
type series struct {
	// divisor gives c(k − 1)/c(k), for k ≥ 1, in a series of factorials. Otherwise it gives 1/c(k).
	divisor    func(k uint64) uint64
	factorials bool
	known      atomic.Pointer[coefficients]
}

type coefficients struct {
	terms     []term
	fractions [maxHornerTerms]vec.Coefficient // each c(k) modulo 1, rounded down
}

// A term is c(k) = scale·weight/denominator, where its block has the scale and the denominator. Among
// factorials the scale is the c before the block, and otherwise it is 1.
type term struct {
	weight uint64
	// The first term of a block has its denominator, and the multiplier that then takes a sum into the
	// terms of the block before. The others have zeros.
	denominator, multiplier uint64
	gain                    int // c(k) ≤ 2^−gain
}

var (
	expSeries = series{divisor: func(k uint64) uint64 { return k }, factorials: true}
	sinSeries = series{divisor: func(k uint64) uint64 { return 2 * k * (2*k + 1) }, factorials: true} // sin x/x, in x²
	cosSeries = series{divisor: func(k uint64) uint64 { return 2 * k * (2*k - 1) }, factorials: true} // cos x, in x²
	logSeries = series{divisor: func(k uint64) uint64 { return k + 1 }}                               // log(1 + x)/x
	arcSeries = series{divisor: func(k uint64) uint64 { return 2*k + 1 }}                             // atan x/x, in x²
)

// terms returns enough terms that the next is below 2^−places, for x < 2^−zeros.
func (s *series) terms(zeros, places int) []term {
	n := (places + zeros - 1) / zeros
	known := s.known.Load()
	if known == nil || len(known.terms) < n {
		known = s.tabulate(max(2*n, maxHornerTerms))
		s.known.Store(known)
	}
	for n > 1 && zeros*(n-1)+known.terms[n-1].gain >= places {
		n--
	}
	return known.terms[:n]
}

// tabulate returns at least n terms, in whole blocks. Two divisors fit a word for k below 2^14, and the
// reductions leave no series as long as that.
func (s *series) tabulate(n int) *coefficients {
	divisor := func(k int) uint64 {
		if k == 0 {
			return 1
		}
		return s.divisor(uint64(k))
	}
	terms, gain, before := make([]term, 0, n+20), 0.0, uint64(0)
	for len(terms) < n {
		first, end, denominator := len(terms), len(terms), uint64(1)
		for ; ; end += 2 {
			over, product := bits.Mul64(denominator, divisor(end)*divisor(end+1))
			if over != 0 || product >= 1<<63 {
				break
			}
			denominator = product
		}
		for k, rest := first, denominator; k < end; k++ {
			if !s.factorials {
				rest, gain = denominator, 0
			}
			rest /= divisor(k)
			gain += math.Log2(float64(divisor(k))) * (1 - 1e-9) // lowered by more than all rounding adds
			terms = append(terms, term{weight: rest, gain: int(gain)})
		}
		terms[first].denominator, terms[first].multiplier = denominator, before
		if !s.factorials {
			before = denominator
		}
	}
	known, value := &coefficients{terms: terms}, make(Fixed, maxHornerWords+1)
	for k := range known.fractions {
		if k == 0 || !s.factorials {
			clear(value)
			value[maxHornerWords] = 1
		}
		nat.DivLimb(value, value, divisor(k))
		known.fractions[k] = vec.Coefficient(value)
	}
	return known
}
