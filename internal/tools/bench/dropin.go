package main

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/tests/peers/peer"
	calls "github.com/bignum/bignum/internal/tools/bench/calls/ours"
	"github.com/bignum/bignum/internal/tools/bench/calls/theirs"
	"github.com/bignum/bignum/ubig"
)

// These tables time sbig/big. Every contender works in place.

const dropIn = "sbig/big"

// bothPackages returns a call in sbig/big and in math/big, and the first integer result of ours.
func bothPackages(name string, xBits, yBits int) (all []contender, result func() string) {
	operand := func(n int, seed uint64) []byte { return peers.RandomBig(n, seed).Bytes() }
	x, y, other, another := operand(xBits, 1), operand(yBits, 2), operand(yBits, 3), operand(yBits, 4)
	us, them := calls.NewOperands(x, y, other, another), theirs.NewOperands(x, y, other, another)
	all = []contender{
		callContender(dropIn, us, calls.Calls[name].Prepare, calls.Calls[name].Run, us.Result),
		callContender(mathBig, them, theirs.Calls[name].Prepare, theirs.Calls[name].Run, them.Result),
	}
	return all, func() string { return digest(new(big.Int).SetBytes(us.Integer())) }
}

func callContender[O any](name string, operands *O, prepare, call func(*O), result func() string) contender {
	if prepare != nil {
		prepare(operands)
	}
	return contender{name: name, result: result, run: func(n int) {
		for range n {
			call(operands)
		}
	}}
}

// A sizedCall is an integer operation with the lengths of its operands.
type sizedCall struct {
	call         string
	xBits, yBits int
}

var gmpTwins = map[string]peer.Op{
	"Int.Add": peer.Add, "Int.Mul": peer.Mul, "Int.Mul, square": peer.Mul, "Int.Quo": peer.Div, "Int.QuoRem": peer.DivMod, "Int.Mod": peer.Mod,
	"Int.GCD": peer.GCD, "Int.GCD, extended": peer.BothCofactors, "Int.Exp": peer.ModExp, "Int.Sqrt": peer.Sqrt,
}

func (s sizedCall) size() string {
	if s.xBits == s.yBits {
		return sizeName(s.xBits)
	}
	return sizeName(s.xBits) + " by " + sizeName(s.yBits)
}

func (s sizedCall) row(wanted targets) row {
	return row{s.call, s.size(), 0, func() []contender {
		all, result := bothPackages(s.call, s.xBits, s.yBits)
		op, hasTwin := gmpTwins[s.call]
		if !hasTwin {
			return withTargets(wanted, all...)
		}
		x, y := peers.RandomBig(s.xBits, 1), peers.RandomBig(s.yBits, 2)
		twin := peer.NewCall(op, x, y, new(big.Int).SetBit(y, 0, 1))
		if s.call == "Int.Mul, square" {
			twin = peer.NewCall(op, x)
		}
		return withTargets(wanted, append(all, contender{name: gmp, run: twin.Run, result: func() string {
			if digest(twin.First.Big()) != result() {
				return "another number"
			}
			return all[0].result()
		}})...)
	}}
}

func shapes(call string, lengths ...int) (all []sizedCall) {
	for pair := range slices.Chunk(lengths, 2) {
		all = append(all, sizedCall{call, pair[0], pair[1]})
	}
	return all
}

func balanced(call string, lengths ...int) (all []sizedCall) {
	for _, n := range lengths {
		all = append(all, sizedCall{call, n, n})
	}
	return all
}

// everyday has the sizes of hashes, fields and token amounts.
func everyday() table {
	var rows []row
	for _, s := range slices.Concat(
		balanced("Int.Add", 60, 250, 1000),
		balanced("Int.Mul", 60, 190, 250, 380, 750), shapes("Int.Mul", 250, 60, 3000, 60), balanced("Int.Mul, square", 250),
		shapes("Int.QuoRem", 120, 60, 250, 60, 250, 120, 500, 250, 760, 380, 2000, 1000), shapes("Int.Mod", 510, 255),
		balanced("Int.GCD", 250), balanced("Int.GCD, extended", 250), balanced("Int.Exp", 255, 381), balanced("Int.Sqrt", 250, 1000),
	) {
		rows = append(rows, s.row(targets{mathBig: 1}))
	}
	return table{"everyday", rows}
}

// gmpBench has the integer shapes of GMP's own benchmark.
func gmpBench() table {
	var rows []row
	for _, s := range slices.Concat(
		balanced("Int.Mul, square", 128, 512, 1<<13, 1<<17, 1<<21), balanced("Int.Mul", 128, 512, 1<<13, 1<<17, 1<<21),
		shapes("Int.Mul", 15_000, 10_000, 20_000, 10_000, 30_000, 10_000, 1<<24, 512, 1<<24, 1<<18),
		shapes("Int.Quo", 8192, 32, 8192, 64, 8192, 128, 8192, 4096, 8192, 8064, 1<<17, 1<<16, 1<<23, 1<<22, 1<<24, 1<<18),
		balanced("Int.GCD", 128, 512, 1<<13, 1<<17, 1<<20), balanced("Int.GCD, extended", 128, 512, 1<<13, 1<<17, 1<<20),
		balanced("Int.Exp", 256, 512, 1024),
	) {
		rows = append(rows, s.row(nil))
	}
	return table{"GMPbench", rows}
}

// dropInHeadlines has the other rows that have targets.
func dropInHeadlines() table {
	var rows []row
	add := func(ratio float64, all ...[]sizedCall) {
		for _, s := range slices.Concat(all...) {
			rows = append(rows, s.row(targets{mathBig: ratio}))
		}
	}
	add(1.8, balanced("Int.Mul", 1000))
	for _, s := range balanced("Int.Exp", 2048, 3072, 4096) {
		rows = append(rows, s.row(targets{gmp: 1.7}))
	}
	rows = append(rows, besideValues("Int.Mul", opMul, 1<<20), besideValues("Int.QuoRem", opDivMod, 1<<20))
	for _, call := range []string{"Rat.Add", "Rat.Mul"} {
		add(2, balanced(call, 20, 60))
		add(5, balanced(call, 1<<16))
	}
	add(3, balanced("Float.Mul", 1<<14), balanced("Float.Quo", 1<<14), balanced("Float.Sqrt", 1<<14))
	add(10, balanced("Float.Text", 1<<18), balanced("Float.Parse", 1<<18))
	return table{"dropin", append(rows, dropInCompileRow())}
}

func besideValues(call string, op integerOp, n int) row {
	r := sizedCall{call, op.xBits * n, n}.row(nil)
	others := r.contenders
	r.contenders = func() []contender {
		x, y := ubig.UintFromBig(peers.RandomBig(op.xBits*n, 1)), ubig.UintFromBig(peers.RandomBig(n, 2))
		return append(others()[:1], contender{name: "ubig.Uint", run: repeat(func() { op.ours(x, y) }), target: 0.95})
	}
	return r
}

// longestFor stops a sweep where math/big takes many seconds.
func longestFor(call string) int {
	for limit, prefixes := range map[int][]string{
		2000:   {"Int.ModSqrt", "Int.ProbablyPrime"},
		12_000: {"Int.Exp"},
		70_000: {"Int.Binomial", "Jacobi", "Float.Append", "Float.Format", "Float.MarshalText", "Float.String", "Float.Text"},
	} {
		if slices.ContainsFunc(prefixes, func(p string) bool { return strings.HasPrefix(call, p) }) && !strings.HasPrefix(call, "Int.Exp, ") {
			return limit
		}
	}
	return 1 << 20
}

// dropInSweep sets every method against math/big, at sizes that avoid round numbers.
func dropInSweep() table {
	var rows []row
	add := func(operation string, s sizedCall) {
		rows = append(rows, row{operation, s.size(), 0, func() []contender {
			all, _ := bothPackages(s.call, s.xBits, s.yBits)
			return all
		}})
	}
	for _, call := range slices.Sorted(maps.Keys(calls.Calls)) {
		name, _, _ := strings.Cut(strings.TrimPrefix(call, "Int."), ",")
		divides := slices.Contains([]string{"Quo", "Rem", "QuoRem", "Div", "Mod", "DivMod"}, name)
		for _, n := range []int{30, 64, 100, 128, 190, 300, 500, 830, 1400, 3000, 7000, 20_000, 65_000, 250_000, 1 << 20} {
			if divides {
				add(call, sizedCall{call, 2 * n, n})
			} else if n <= longestFor(call) {
				add(call, sizedCall{call, n, n})
			}
		}
		if !divides && !slices.Contains([]string{"Int.Mul", "Int.GCD", "Int.ModInverse", "Jacobi"}, call) {
			continue
		}
		for _, n := range []int{300, 3000, 100_000} {
			for short := 60; short < n/2; short *= 3 {
				add(call+", lopsided", sizedCall{call, n, short})
				add(call+", lopsided", sizedCall{call, n, n - short})
			}
		}
	}
	return table{"every method", rows}
}

// dropInSummary names every row that loses by more than the noise.
func dropInSummary(timings []timing) string {
	const noise = 0.93
	ratio := against(1)
	var ratios []float64
	losses := map[string][]float64{}
	for _, t := range timings {
		if ratios = append(ratios, ratio(t)); ratio(t) < noise {
			losses[t.operation] = append(losses[t.operation], ratio(t))
		}
	}
	slices.Sort(ratios)
	slower, _ := slices.BinarySearch(ratios, noise)
	faster, _ := slices.BinarySearch(ratios, 1/noise)
	text := fmt.Sprintf("Of %d rows, %d are faster than `math/big` by more than 7%%, and %d slower", len(ratios), len(ratios)-faster, slower)
	if len(losses) == 0 {
		return text + ".\n"
	}
	var methods []string
	for _, name := range slices.Sorted(maps.Keys(losses)) {
		methods = append(methods, fmt.Sprintf("`%s` (%d, %.2f×)", name, len(losses[name]), slices.Min(losses[name])))
	}
	return text + ". Those are, with their number and the worst: " + strings.Join(methods, ", ") + ".\n"
}
