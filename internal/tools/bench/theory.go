package main

import (
	"math/big"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

var opGCD = integerOp{"GCD", ubig.Uint.GCD, func(z, x, y *big.Int) *big.Int { return z.GCD(nil, nil, x, y) }, peer.GCD, 1}

func modExpRow(n int, wanted targets) row {
	return row{"ModExp", sizeName(n), 0, func() []contender {
		X, E, M := peers.RandomBig(n-1, 1), peers.RandomBig(n, 2), peers.RandomBig(n, 3)
		m := ubig.FromBig[limb.Default](M.SetBit(M, 0, 1))
		op := integerOp{
			ours: func(x, e ubig.Uint) ubig.Uint { return x.ModExp(e, m) },
			big:  func(z, x, e *big.Int) *big.Int { return z.Exp(x, e, M) },
		}
		return withTargets(wanted, append(op.pair(X, E), gmpContender(peer.ModExp, X, E, M))...)
	}}
}

func sequenceRow(name string, n int, f func(uint64) ubig.Uint, op peer.Op, wanted targets) row {
	return row{name, "n = " + sizeName(n), 0, func() []contender {
		var z ubig.Uint
		us := contender{name: ours, run: repeat(func() { z = f(uint64(n)) }), result: func() string { return digest(z.Big()) }}
		return withTargets(wanted, us, gmpContender(op, big.NewInt(int64(n))))
	}}
}

func jacobiRow(n int) row {
	return row{"Jacobi", sizeName(n), 0, func() []contender {
		X, M, symbol := peers.RandomBig(n, 1), peers.RandomBig(n, 2), 0
		x, m := ubig.UintFromBig(X), ubig.UintFromBig(M.SetBit(M, 0, 1))
		us := contender{name: ours, run: repeat(func() { symbol = x.Jacobi(m) }), result: func() string { return digest(big.NewInt(int64(symbol))) }}
		return []contender{us, gmpContender(peer.Jacobi, X, M)}
	}}
}

func theory() table {
	isPrime := integerOp{
		ours: func(x, _ ubig.Uint) ubig.Uint { return ubig.New(map[bool]uint64{true: 1}[x.IsPrime()]) },
		big:  func(z, x, _ *big.Int) *big.Int { return z.SetInt64(map[bool]int64{true: 1}[x.ProbablyPrime(0)]) },
	}
	return table{"theory", []row{
		modExpRow(256, targets{mathBig: 2}), modExpRow(1024, nil), modExpRow(2048, targets{gmp: 2}), modExpRow(4096, targets{gmp: 2}),
		opGCD.row(256, nil), opGCD.row(4096, targets{gmp: 0.9}), opGCD.row(1<<16, nil), opGCD.row(1<<20, targets{gmp: 2}),
		jacobiRow(4096), jacobiRow(1 << 20),
		{"IsPrime, of a prime", "2,048", 0, func() []contender {
			P := ubig.FromBig[limb.Default](peers.RandomBig(2048, 1)).NextPrime().Big()
			return append(isPrime.pair(P, P), gmpContender(peer.IsPrime, P))
		}},
		sequenceRow("Factorial", 1_000_000, ubig.Factorial[limb.Default], peer.Factorial, targets{gmp: 2}),
		sequenceRow("Fibonacci", 10_000_000, ubig.Fibonacci[limb.Default], peer.Fibonacci, nil),
	}}
}
