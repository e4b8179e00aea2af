package main

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/special"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/sbig/big"
)

// Each program is written three times with the same operations: in place, on values, and in C for MPFR. So all three
// must agree to the last bit.

const (
	order, lorenzSteps          = 40, 8  // Lorenz's system, by Taylor series
	bodies, orbitSteps          = 4, 100 // bodies that attract each other, with a root and a quotient for each pair
	rank                        = 24     // Gaussian elimination of a Cauchy matrix, where nearly every difference cancels
	legendreDegree, newtonSteps = 40, 5  // roots of a Legendre polynomial, with short factors and divisors
	programVariables            = 3 + rank*rank
)

var floatProgramPrecs = []int{53, 100, 113, 167, 200, 256, 333, 500, 665, 1000, 2000, 3322, 4096}

var floatPrograms = []struct {
	name     string
	inPlace  func(v, whole []*big.Float) *big.Float
	onValues func(c *binaryContext, v, whole []bfloat.Binary) bfloat.Binary
}{
	{"Lorenz", lorenzInPlace, lorenzOnValues},
	{"Orbits", orbitsInPlace, orbitsOnValues},
	{"Elimination", eliminationInPlace, eliminationOnValues},
	{"Legendre", legendreInPlace, legendreOnValues},
}

// wholeNumbers is how many of them a program gets ready-made, where MPFR takes a machine integer.
const wholeNumbers = 5*rank + 1

func floatsInPlace() table { return floatProgramTable("floats in place", true) }
func floatValues() table   { return floatProgramTable("float values", false) }

func floatProgramTable(name string, inPlace bool) table {
	var rows []row
	for _, program := range floatPrograms {
		for _, prec := range floatProgramPrecs {
			rows = append(rows, row{program.name, sizeName(prec), 0, func() []contender {
				theirs := peer.NewVariables(programVariables, prec)
				us := inPlaceContender(program.inPlace, prec)
				if !inPlace {
					us = valuesContender(program.onValues, prec)
				}
				return []contender{us, {name: mpfr, run: func(n int) { theirs.Run(program.name, n) }, result: func() string { return textOf(theirs.Result()) }}}
			}})
		}
	}
	return table{name, rows}
}

func inPlaceContender(program func(v, whole []*big.Float) *big.Float, prec int) contender {
	v, whole := make([]*big.Float, programVariables), make([]*big.Float, wholeNumbers)
	for i := range v {
		v[i] = new(big.Float).SetPrec(uint(prec))
	}
	for i := range whole {
		whole[i] = big.NewFloat(float64(i))
	}
	var z *big.Float
	return contender{name: ours, run: repeat(func() { z = program(v, whole) }), result: func() string { return bfloat.BinaryFromBig(z.Std()).Text('x', -1) }}
}

func valuesContender(program func(c *binaryContext, v, whole []bfloat.Binary) bfloat.Binary, prec int) contender {
	c, v, whole := &binaryContext{Prec: prec}, make([]bfloat.Binary, programVariables), make([]bfloat.Binary, wholeNumbers)
	for i := range whole {
		whole[i] = bfloat.NewBinary(int64(i), 0)
	}
	var z bfloat.Binary
	return contender{name: ours, run: repeat(func() { z = program(c, v, whole) }), result: func() string { return z.Text('x', -1) }}
}

func dotTable() table {
	var rows []row
	for _, terms := range []int{8, 100} {
		for _, prec := range floatProgramPrecs {
			rows = append(rows, row{fmt.Sprint(terms, " terms"), sizeName(prec), 0, func() []contender { return dotContenders(terms, prec) }})
		}
	}
	return table{"dot", rows}
}

// The peers' results are not correctly rounded, so they are not compared.
func dotContenders(terms, prec int) []contender {
	// Short terms are too many for the processor to learn their signs, and long ones are few enough to stay in its cache.
	dotTerms := 4000
	if prec > 1000 {
		dotTerms = 400
	}
	source := rand.New(rand.NewPCG(1, 2))
	all := make([]bfloat.Binary, 2*dotTerms)
	for i := range all {
		if all[i] = peers.RandomBinary(prec, source.Int64N(20)-10, uint64(i)); source.IntN(2) == 0 {
			all[i] = all[i].Neg()
		}
	}
	c := &binaryContext{Prec: prec}
	x, y := all[:dotTerms], all[dotTerms:]
	contenders := []contender{
		{name: ours, run: repeat(func() {
			for i := 0; i < dotTerms; i += terms {
				special.Dot(c, x[i:i+terms], y[i:i+terms])
			}
		})},
		{name: mpfr, run: peer.Dots(mapped(x, peers.ToMPFR), mapped(y, peers.ToMPFR), terms, prec)},
	}
	if peer.FLINT != nil {
		contenders = append(contenders, contender{name: "Arb", run: peer.FLINT.Dots(mapped(x, peers.ToMPFR), mapped(y, peers.ToMPFR), terms, prec)})
	}
	return contenders
}

// gridWithMeans is a grid of a peer's time over ours, with the geometric mean of each precision and of all.
func gridWithMeans(timings []timing, column int) string {
	var sizes []string
	ratios := map[string][]float64{}
	for _, t := range timings {
		if !slices.Contains(sizes, t.size) {
			sizes = append(sizes, t.size)
		}
		ratios[t.size] = append(ratios[t.size], against(column)(t))
	}
	text := grid(timings, sizes, against(column)) + "| Mean |"
	for _, size := range sizes {
		text += fmt.Sprintf(" %.2f |", meanOf(ratios[size]))
	}
	return text + "\n" + geometricMean(timings, column)
}

func dotGrids(timings []timing) (text string) {
	for column := 1; column < len(timings[0].names); column++ {
		text += gridWithMeans(timings, column) + "\n"
	}
	return text
}
