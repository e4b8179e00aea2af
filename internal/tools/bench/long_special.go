package main

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/peers"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/ufloat"
)

// This table times a first call of each special function at thousands of digits, in a new process, and notes the peak of its memory.

var argumentKinds = []string{"whole", "short", "long"}

// The growth of our time is measured between these digits.
const growthFrom, growthTo = 3000, 30_000

// peaks has the MiB of each row's contenders.
var peaks = map[[2]string][2]float64{}

func longSpecialSize(digits int, kind string) string { return sizeName(digits) + " " + kind }

func longSpecial() table {
	var rows []row
	add := func(name, kind string, digits int) {
		size := longSpecialSize(digits, kind)
		rows = append(rows, row{name, size, 0, func() []contender { return longSpecialContenders(name, kind, size, int(float64(digits)*math.Log2(10))) }})
	}
	for _, name := range peers.HigherFunctions {
		for _, digits := range []int{growthFrom, 10_000, growthTo} {
			for _, kind := range argumentKinds {
				if kind != "whole" || peers.InMPFR(name) { // the inverses have no such argument
					add(name, kind, digits)
				}
			}
		}
	}
	add("Euler", "whole", 10_000)
	add("Euler", "whole", 300_000)
	if peer.FLINT == nil {
		rows = nil
	}
	return table{"long special", rows}
}

// longSpecialArguments are 3 and 5, or 3/4 and 11/8, or as long as the precision. A whole Gamma or Beta gets larger ones, which are not exact.
func longSpecialArguments(name, kind string, prec int) (x, y bfloat.Binary) {
	of := bfloat.NewBinary
	switch kind {
	case "whole":
		x, y = of(3, 0), of(5, 0)
		if name == "Li2" { // above 1, Arb has no real value
			x = x.Neg()
		}
		if name == "Gamma" || name == "Beta" {
			x, y = of(20_001, 0), of(303, 0)
		}
	case "short":
		x, y = of(3, -2), of(11, -3)
	default:
		x, y = peers.RandomBinary(prec, -1, 1), peers.RandomBinary(prec, 0, 2)
	}
	if name == "Jn" || name == "Yn" {
		y = of(20, 0)
	}
	return x, y
}

func longSpecialContenders(name, kind, size string, prec int) (all []contender) {
	for i, who := range []string{ours, arb} {
		var took time.Duration
		var result string
		all = append(all, contender{name: who, result: func() string { return result }, run: func(n int) {
			if took < time.Second { // a slower call is timed only once
				child := exec.Command(must(os.Executable()), "-first", fmt.Sprint(name, " ", prec, " ", i, " ", kind))
				child.Env = append(os.Environ(), "GOMAXPROCS=1")
				peak := peaks[[2]string{name, size}]
				must(fmt.Sscan(string(must(child.Output())), &took, &result, &peak[i]))
				peaks[[2]string{name, size}] = peak
			}
			ownTime = took * time.Duration(n)
		}})
	}
	return all
}

// firstLongCall prints the nanoseconds, the result to all but its last bits, and the peak of memory.
func firstLongCall(name, kind string, prec int, byArb bool) {
	x, y := longSpecialArguments(name, kind, prec)
	var z bfloat.Binary
	c, f := &binaryContext{Prec: prec}, peers.SpecialFunctions[ufloat.Base2]()[name]
	run, result := func(int) { z = f(c, x, y) }, func() bfloat.Binary { return z }
	if byArb {
		var midpoint func() *peer.Float
		run, midpoint = peer.FLINT.Arb(name, peers.ToMPFR(x), peers.ToMPFR(y), prec, 10)
		result = func() bfloat.Binary { return peers.ParseBinary(midpoint().Hex()) }
	}
	took := clock(contender{run: run}, 1)
	var kilobytes float64
	must(fmt.Sscan(regexp.MustCompile(`VmHWM:(.*)`).FindStringSubmatch(string(must(os.ReadFile("/proc/self/status"))))[1], &kilobytes))
	fmt.Println(int64(took), (&binaryContext{Prec: prec - 200}).Round(result()).Text('x', -1), kilobytes/1024)
}

func longSpecialSummary(timings []timing) string {
	growth := longSpecialGrowth(timings)
	timings = slices.DeleteFunc(slices.Clone(timings), func(t timing) bool { return strings.HasPrefix(t.size, sizeName(growthFrom)) })
	var sizes []string
	for _, t := range timings {
		if !slices.Contains(sizes, t.size) {
			sizes = append(sizes, t.size)
		}
	}
	excess := func(t timing) float64 { peak := peaks[[2]string{t.operation, t.size}]; return peak[0] - 3*peak[1] }
	worst := slices.MaxFunc(timings, func(s, t timing) int { return int(1000 * (excess(s) - excess(t))) })
	peak := peaks[[2]string{worst.operation, worst.size}]
	return strings.Replace(grid(timings, sizes, against(1)), "Bits", "Digits, argument", 1) + geometricMean(timings, 1) +
		fmt.Sprintf("\nBeside Arb's, our peak of memory is worst for %s at %s: %.0f MiB against %.0f.\n", worst.operation, worst.size, peak[0], peak[1]) + growth
}

// longSpecialGrowth has our time for the most digits, and the power of the precision by which it grew.
func longSpecialGrowth(timings []timing) string {
	seconds := map[[2]string]float64{}
	for _, t := range timings {
		seconds[[2]string{t.operation, t.size}] = t.seconds[0]
	}
	text := fmt.Sprintf("\nOur time at %s digits, and its growth from %s digits as a power of the precision p:\n\n", sizeName(growthTo), sizeName(growthFrom))
	text += "| Argument | " + strings.Join(argumentKinds, " | ") + " |\n|---|--:|--:|--:|\n"
	for _, name := range peers.HigherFunctions {
		text += "| " + name + " |"
		for _, kind := range argumentKinds {
			if from, to := seconds[[2]string{name, longSpecialSize(growthFrom, kind)}], seconds[[2]string{name, longSpecialSize(growthTo, kind)}]; from > 0 {
				text += fmt.Sprintf(" %s, p^%.1f", duration(to), math.Log(to/from)/math.Log(growthTo/growthFrom))
			}
			text += " |"
		}
		text += "\n"
	}
	return text
}
