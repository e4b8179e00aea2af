package main

import "iter"

// Layouts shared with internal/kernel/ntt, in words.
const (
	blockWords, factorWords = 8, 2

	modulusP, modulusInverse, modulusC              = 0, 1, 2
	modulusFloatP, modulusFloatC, modulusReciprocal = 3, 4, 5

	garnerPrimes, garnerFirstTwo, garnerReciprocals = 12, 15, 17
)

// An address is a place in memory, in one instruction set's terms.
type address[M any] interface{ Offset(bytes int) M }

func wordAt[M address[M]](at M, i int) M { return at.Offset(8 * i) }

// A move says how many words a pointer goes on by in each turn of a loop.
type move[M any] struct {
	pointer M
	words   int
}

// A machine is one instruction set's way to write the frame and the loops of a kernel.
type machine[M any] interface {
	begin(name, signature string)
	end()
	// pointer returns the address that an argument holds.
	pointer(name string) M
	// repeat runs body once for each `step` in the argument n.
	repeat(step int, moves []move[M], body func())
	// eachNode is the loop of a pass. It calls node with the roots of a node and, for radix 4, of its
	// children, and then the result with each group of vectors that make a butterfly.
	eachNode(radix, lanes int, node func(roots []M) (butterfly func(parts []M)))
}

// A factor is a constant multiplier with its companion, broadcast to all lanes.
type factor[V any] struct{ value, companion V }

// An arithmetic is one way to compute modulo a prime. Its methods read and write coefficients in
// memory, in its own form and ranges.
type arithmetic[V, M any] interface {
	factor(at M) factor[V]
	// reducer returns the way from any words at x to coefficients at a and twin.
	reducer() func(a, twin, x M)
	forward2(at []M, w []factor[V])
	forward4(at []M, w []factor[V])
	inverse2(at []M, w []factor[V])
	inverse4(at []M, w []factor[V])
	mix(z, x, y M, cx, cy factor[V])
	// blockMultiplier returns the way to multiply the block at a by the one at b, modulo x^8 ∓ root.
	blockMultiplier() func(a, b, root M, negate bool, pause func())
}

// A transform describes one set of kernels.
type transform[V any, M address[M]] struct {
	machine[M]
	suffix string
	lanes  int
	turns  int // the most bodies of a loop that the registers allow to take turns
	field  func(modulus M) arithmetic[V, M]
	// recombiner returns Garner's way from three planes of residues to three of words.
	recombiner func(constants M) func(planes []M, pause func())
}

func (t transform[V, M]) write() {
	t.pass("forward2", 2, arithmetic[V, M].forward2)
	t.pass("forward4", 4, arithmetic[V, M].forward4)
	t.pass("inverse2", 2, arithmetic[V, M].inverse2)
	t.pass("inverse4", 4, arithmetic[V, M].inverse4)

	t.begin("reduce"+t.suffix, "func(a, twin, x *uint64, n int, m *[6]uint64)")
	reduce := t.field(t.pointer("m")).reducer()
	t.eachVector([]string{"a", "twin", "x"}, func(at []M) { reduce(at[0], at[1], at[2]) })

	t.begin("mix"+t.suffix, "func(z, x, y *uint64, n int, factors *[2][2]uint64, m *[6]uint64)")
	f, factors := t.field(t.pointer("m")), t.pointer("factors")
	cx, cy := f.factor(factors), f.factor(wordAt(factors, factorWords))
	t.eachVector([]string{"z", "x", "y"}, func(at []M) { f.mix(at[0], at[1], at[2], cx, cy) })

	t.begin("recombine"+t.suffix, "func(r0, r1, r2 *uint64, n int, constants *[20]uint64)")
	recombine, r0, r1, r2 := t.recombiner(t.pointer("constants")), t.pointer("r0"), t.pointer("r1"), t.pointer("r2")
	step := t.turns * t.lanes
	t.repeat(step, []move[M]{{r0, step}, {r1, step}, {r2, step}}, func() {
		t.inTurn(t.turns, func(i int, pause func()) {
			recombine([]M{wordAt(r0, i*t.lanes), wordAt(r1, i*t.lanes), wordAt(r2, i*t.lanes)}, pause)
		})
	})
	t.end()

	t.begin("pointwise"+t.suffix, "func(a, b *uint64, n int, roots *[2]uint64, m *[6]uint64)")
	a, b, roots, multiply := t.pointer("a"), t.pointer("b"), t.pointer("roots"), t.field(t.pointer("m")).blockMultiplier()
	t.repeat(2*blockWords, []move[M]{{a, 2 * blockWords}, {b, 2 * blockWords}, {roots, factorWords}}, func() {
		t.inTurn(2, func(i int, pause func()) {
			multiply(wordAt(a, i*blockWords), wordAt(b, i*blockWords), roots, i == 1, pause)
		})
	})
	t.end()
}

// inTurn writes n independent bodies, and goes on to the next wherever one pauses. A whole body is one
// chain, longer than the processor looks ahead, so it would leave most units idle.
func (t transform[V, M]) inTurn(n int, body func(i int, pause func())) {
	var waiting []func() (struct{}, bool)
	for i := range n {
		resume, stop := iter.Pull(func(yield func(struct{}) bool) {
			body(i, func() {
				if t.turns > 1 {
					yield(struct{}{})
				}
			})
		})
		defer stop()
		waiting = append(waiting, resume)
	}
	for ; len(waiting) > 0; waiting = waiting[1:] {
		if _, paused := waiting[0](); paused {
			waiting = append(waiting, waiting[0])
		}
	}
}

// eachVector ends a kernel with a loop through n words at each of the pointers.
func (t transform[V, M]) eachVector(pointers []string, body func(at []M)) {
	var at []M
	var moves []move[M]
	for _, name := range pointers {
		p := t.pointer(name)
		at, moves = append(at, p), append(moves, move[M]{p, t.lanes})
	}
	t.repeat(t.lanes, moves, func() { body(at) })
	t.end()
}

// pass writes a butterfly pass over `nodes` consecutive nodes, each of `radix`
// parts that lie `stride` words apart, of which it visits the first `width`.
func (t transform[V, M]) pass(name string, radix int, butterfly func(arithmetic[V, M], []M, []factor[V])) {
	t.begin(name+t.suffix, "func(a *uint64, stride, width, nodes int, roots *[2]uint64, node int, m *[6]uint64)")
	f := t.field(t.pointer("m"))
	t.eachNode(radix, t.lanes, func(roots []M) func([]M) {
		var w []factor[V]
		for _, root := range roots {
			w = append(w, f.factor(root))
		}
		return func(parts []M) { butterfly(f, parts, w) }
	})
	t.end()
}
