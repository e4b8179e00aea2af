package main

import (
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"slices"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/ubig"
)

const flint = "FLINT"

// byTier picks this tier's target from those for AVX2, AVX-512 and IFMA.
func byTier(name string, avx2, avx512, ifma float64) targets {
	return targets{name: map[vec.Tier]float64{vec.AVX2: avx2, vec.AVX512: avx512, vec.IFMA: ifma}[vec.Active()]}
}

// thisTier holds the rows that are run on every tier, against the peers in C.
func thisTier() table {
	rows := []row{productRow("Mul", 2048, byTier(gmp, 1, 1, 0)), productRow("Sqr", 2048, byTier(gmp, 1, 1, 0))}
	for _, n := range []int{4096, 1 << 13, 1 << 14} {
		rows = append(rows, productRow("Mul", n, byTier(gmp, 1, 1, 2.5)), productRow("Sqr", n, byTier(gmp, 1, 1, 2.5)))
	}
	for _, n := range []int{1 << 16, 1 << 18, 1 << 20, 1_300_000, 1 << 22, 1 << 24, 1 << 26} {
		rows = append(rows, productRow("Mul", n, byTier(flint, 1, 1.4, 2.5)))
	}
	for _, n := range []int{1 << 20, 1 << 24} {
		wanted := byTier(flint, 1.3, 1.7, 3)
		for _, r := range []row{opDivMod.row(n, nil), stringRow(n, nil), parseRow(n, nil)} {
			rows = append(rows, withoutMathBig(withFLINT(r, wanted)))
		}
	}
	for _, r := range []row{opSqrt.row(1<<20, byTier(gmp, 1.5, 2, 0)), opGCD.row(1<<20, byTier(gmp, 1.2, 1.4, 0)), modExpRow(2048, byTier(gmp, 1.1, 1.1, 0))} {
		rows = append(rows, withoutMathBig(r))
	}
	if vec.Active() == vec.AVX2 {
		rows = append(rows, functionRows(53, 113, 256, 1024, 4096, 1<<18)...)
		rows = append(rows, firstPiRow())
	}
	if vec.Active() < vec.AVX2 { // these tiers are for reference, and slow
		rows = slices.DeleteFunc(rows, func(r row) bool { return r.bits > 1<<20 })
	}
	return table{"tier " + vec.Active().String(), rows}
}

func productRow(name string, n int, wanted targets) row {
	operands := func() (X, Y *big.Int) {
		X = peers.RandomBig(n, 1)
		if name == "Sqr" {
			return X, X
		}
		return X, peers.RandomBig(n, 2)
	}
	r := row{name, sizeName(n), n, func() []contender {
		X, Y := operands()
		if X == Y {
			op := integerOp{ours: func(x, _ ubig.Uint) ubig.Uint { return x.Sqr() }}
			return withTargets(wanted, op.pair(X, X)[0], gmpContender(peer.Mul, X))
		}
		return withTargets(wanted, opMul.pair(X, Y)[0], gmpContender(peer.Mul, X, Y))
	}}
	return withFLINT(r, wanted)
}

func flintInteger(run func(int), result func() *big.Int) contender {
	return contender{name: flint, run: run, result: func() string { return digest(result()) }}
}

// withFLINT adds FLINT to a row of integers, if it is built in. Below a few thousand bits it only calls GMP.
func withFLINT(r row, wanted targets) row {
	others, n := r.contenders, r.bits
	if peer.FLINT == nil || n < 2048 {
		return r
	}
	r.contenders = func() []contender {
		var c contender
		switch X := peers.RandomBig(n, 1); r.operation {
		case "Mul":
			c = flintInteger(peer.FLINT.Call(peer.Mul, X, peers.RandomBig(n, 2)))
		case "Sqr":
			c = flintInteger(peer.FLINT.Call(peer.Mul, X, X))
		case "DivMod":
			c = flintInteger(peer.FLINT.Call(peer.DivMod, peers.RandomBig(2*n, 1), peers.RandomBig(n, 2)))
		case "String":
			c.name = flint
			c.run, c.result = peer.FLINT.String(X)
		case "Parse":
			c = flintInteger(peer.FLINT.Parse(ubig.UintFromBig(X).String()))
		default:
			return others()
		}
		return append(others(), withTargets(wanted, c)...)
	}
	return r
}

func withoutMathBig(r row) row {
	all := r.contenders
	r.contenders = func() []contender {
		return slices.DeleteFunc(all(), func(c contender) bool { return c.name == mathBig })
	}
	return r
}

// lowerTiers returns the tables of the tiers below this one, from runs with features off.
func lowerTiers(batch string) (text string, err error) {
	for _, lower := range []struct {
		tier vec.Tier
		off  string
	}{{vec.AVX512, "cpu.avx512ifma=off"}, {vec.AVX2, "cpu.avx512f=off"}, {vec.ADX, "cpu.avx512f=off,cpu.avx2=off"}, {vec.Generic, "cpu.avx512f=off,cpu.adx=off"}} {
		if lower.tier >= vec.Active() {
			continue
		}
		command := exec.Command(must(os.Executable()), "-run", "^tier ", "-batch", batch)
		command.Env = append(os.Environ(), "GODEBUG="+lower.off)
		out, err := command.Output()
		if err != nil {
			return "", fmt.Errorf("tier %v: %w", lower.tier, err)
		}
		text += fmt.Sprintf("### `%v`\n\n%s", lower.tier, withoutTargets(string(out)))
	}
	return text, nil
}
