// Command calibrate measures the thresholds of the active kernel tier, and prints
// its row for internal/algorithm/nat/thresholds.go. docs/architecture.md says how to
// choose a lower tier.
//
// At each length it times an operation with the threshold just above, and with
// the threshold at that length, so that only the top level differs. It then picks
// the threshold that loses least over all lengths, which shrugs off noise.
package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"time"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/theory"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// A search finds one threshold. Later searches run with the earlier results.
type search struct {
	threshold *int
	from, to  int
	run       func(x, y []uint64, n int) // uses at most 2n limbs of x, and n of y
}

const never = 1 << 28

func main() {
	runtime.GOMAXPROCS(1)
	t := &nat.Limits
	mul := func(x, y []uint64, n int) { nat.Mul(x[:n], y[:n]) }
	sqr := func(x, _ []uint64, n int) { nat.Mul(x[:n], x[:n]) }
	var stack nat.Stack
	take := func(n int) []uint64 { return nat.Take[uint64](&stack, n) }
	div := func(x, y []uint64, n int) { nat.DivModTo(&stack, take(n+1), take(n), x[:2*n], y[:n]) }
	divisors := map[[2]int]*nat.Divisor[uint64]{}
	t.Transform, t.TransformSqr, t.NewtonDiv = never, never, never
	for _, s := range []search{
		{&t.Karatsuba, 8, vec.MaxMulLen, mul},
		{&t.KaratsubaSqr, 8, vec.MaxMulLen, sqr},
		{&t.Transform, 64, 6000, mul},
		{&t.TransformSqr, 64, 6000, sqr},
		{&t.RecursiveDiv, 6, 300, div},
		{&t.Reciprocal, 4, 600, func(_, y []uint64, n int) { nat.Reciprocal(&stack, take(n+1), y[:n]) }},
		{&t.NewtonDiv, 24, 12000, div},
		{&t.StoredDiv, 4, 4000, func(x, y []uint64, n int) {
			key := [2]int{n, t.StoredDiv}
			if divisors[key] == nil {
				divisors[key] = nat.NewDivisor(y[:n])
			}
			divisors[key].DivModTo(&stack, take(n+1), take(n), x[:2*n])
		}},
		{&t.SplitFormat, 8, 100, func(x, _ []uint64, n int) { digits.Append(&stack, nil, x[:n], false, 10) }},
		{&t.SplitParse, 20, 300, func(x, _ []uint64, n int) { digits.FromChunks(&stack, nat.Clone(x[:n]), 1<<64-1<<19) }},
		{&t.HalfGCD, 30, 1500, func(x, y []uint64, n int) { theory.GCD(&stack, x[:n], y[:n]) }},
	} {
		*s.threshold = s.find(&stack)
	}
	fmt.Printf("%v: %+v\n", vec.Active(), *t)
}

func (s search) find(stack *nat.Stack) int {
	// Rotating the inputs keeps the branch predictor from learning them.
	var inputs [8][]uint64
	source := rand.NewPCG(1, 2)
	for i := range inputs {
		for range 2 * s.to {
			inputs[i] = append(inputs[i], source.Uint64()>>2|1<<63)
		}
	}
	timeAt := func(n, threshold int) float64 {
		*s.threshold = threshold
		start, calls := time.Now(), 0
		for time.Since(start) < 400*time.Microsecond {
			for i := range inputs {
				s.run(inputs[i], inputs[(i+1)%len(inputs)], n)
				stack.Release(nat.Mark{})
			}
			calls++
		}
		return time.Since(start).Seconds() / float64(calls)
	}
	// loss is what the old algorithm costs, in log time, over the lengths so far.
	best, loss, leastLoss := s.from, 0.0, 0.0
	for n := s.from; n < s.to && loss < leastLoss+1.5; n += n/10 + 1 {
		before, after := math.Inf(1), math.Inf(1)
		for range 25 {
			before, after = min(before, timeAt(n, n+2)), min(after, timeAt(n, n))
		}
		loss += math.Log(before / after)
		if loss < leastLoss {
			best, leastLoss = min(n+n/10+1, s.to), loss
		}
	}
	return best
}
