package main

import (
	"maps"
	"slices"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/peers"
)

var (
	intervalPrecs      = []int{53, 113, 167, 256, 512, 1024, 4096}
	intervalOperations = []string{"Add", "Sub", "Mul", "Sqr", "Div", "Sqrt"}
)

func intervalArithmetic() table { return intervalTable("interval arithmetic", intervalOperations) }

func intervalFunctions() table {
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(peers.IntervalFunctions())), func(name string) bool { return slices.Contains(intervalOperations, name) })
	return intervalTable("interval functions", names)
}

func intervalTable(title string, names []string) table {
	var rows []row
	for _, name := range names {
		for _, prec := range intervalPrecs {
			rows = append(rows, row{name, sizeName(prec), 0, func() []contender { return intervalContenders(name, prec) }})
		}
	}
	return table{title, rows}
}

// intervalOperand is a thousand last places wide, and of a size from 1/4 to 4 as far as the domain allows. Only arithmetic gets both signs.
func intervalOperand(name string, prec, i int) interval.Binary {
	lead := 1 - int64(i%4)
	switch name {
	case "Asin", "Acos", "Atanh":
		lead = -1 - int64(i%2)
	case "Acosh":
		lead = int64(i % 2)
	}
	lo := peers.RandomBinary(prec, lead, uint64(i+1))
	x := interval.New(lo, (&binaryContext{Prec: prec}).Add(lo, bfloat.NewBinary(1000, lead+1-int64(prec))))
	if name != "Sqrt" && slices.Contains(intervalOperations, name) && i%3 == 0 {
		return interval.Neg(x)
	}
	return x
}

func intervalContenders(name string, prec int) []contender {
	const count = 16
	c, f, result := &binaryContext{Prec: prec}, peers.IntervalFunctions()[name], peers.ToMPFI(interval.Binary{}, prec)
	var xs, ys [count]interval.Binary
	var byMPFI []contender
	for i := range count {
		xs[i], ys[i] = intervalOperand(name, prec, i), intervalOperand(name, prec, count+i/2)
		x, y := peers.ToMPFI(xs[i], prec), peers.ToMPFI(ys[i], prec)
		byMPFI = append(byMPFI, contender{run: func(n int) { result.Apply(name, n, x, y) }, result: func() string {
			result.Apply(name, 1, x, y)
			z, _ := peers.FromMPFI(result)
			return z.Text('e', 12)
		}})
	}
	operation := slices.Index(intervalOperations, name)
	us := contender{name: ours, result: func() string { return f(c, xs[0], ys[0]).Text('e', 12) }, run: func(n int) {
		for i := range n {
			switch x, y := &xs[i%count], &ys[i%count]; operation { // a call through f would copy the operands twice more
			case 0:
				interval.Add(c, *x, *y)
			case 1:
				interval.Sub(c, *x, *y)
			case 2:
				interval.Mul(c, *x, *y)
			case 3:
				interval.Sqr(c, *x)
			case 4:
				interval.Div(c, *x, *y)
			case 5:
				interval.Sqrt(c, *x)
			default:
				f(c, *x, *y)
			}
		}
	}}
	return []contender{us, inShares("MPFI", byMPFI)}
}
