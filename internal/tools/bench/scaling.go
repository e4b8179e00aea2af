package main

import (
	"fmt"
	"runtime"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// narrowContender does one operation at one limb width.
func narrowContender[L limb.Type](operation string, n int) contender {
	x, y, double := ubig.FromBig[L](peers.RandomBig(n, 1)), ubig.FromBig[L](peers.RandomBig(n, 2)), ubig.FromBig[L](peers.RandomBig(2*n, 3))
	z, text := x, x.String()
	step := map[string]func(){
		"Mul":    func() { z = x.Mul(y) },
		"DivMod": func() { z, _ = double.DivMod(y) },
		"String": func() { text = x.String() },
		"Parse":  func() { z, _ = ubig.Parse[L](text, 10) },
	}[operation]
	return contender{fmt.Sprint("uint", limb.Bits[L]()), repeat(step), func() string { return text + digest(z.Big()) }, 1 / 1.3}
}

func narrowLimbs() table {
	var rows []row
	for _, operation := range []string{"Mul", "DivMod", "String", "Parse"} {
		for _, n := range []int{4096, 1 << 20} {
			rows = append(rows, row{operation, sizeName(n), 0, func() []contender {
				return []contender{narrowContender[uint32](operation, n), narrowContender[uint64](operation, n)}
			}})
		}
	}
	return table{"narrow", rows}
}

func onCores(cores int, c contender) contender {
	run := c.run
	c.run = func(n int) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		run(n)
	}
	return c
}

func scaling() table {
	var rows []row
	for _, operation := range []string{"Mul", "String", "Parse"} {
		rows = append(rows, row{operation + " on two cores", "2^26", 0, func() []contender {
			two, one := onCores(2, narrowContender[uint64](operation, 1<<26)), narrowContender[uint64](operation, 1<<26)
			two.name, one.name, one.target = ours, "one core", 1.6
			return []contender{two, one}
		}})
	}
	for _, n := range []int{1 << 22, 1 << 24, 1 << 25, 1 << 26, 1 << 30 / 10} {
		rows = append(rows, row{"Mul", sizeName(10 * n), 0, func() []contender {
			large, small := opMul.pair(peers.RandomBig(10*n, 1), peers.RandomBig(10*n, 2))[0], opMul.pair(peers.RandomBig(n, 1), peers.RandomBig(n, 2))[0]
			small.name, small.result, small.target = "a tenth the size", nil, 1.0/16
			return []contender{large, small}
		}})
	}
	return table{"scaling", rows}
}
