package main

import (
	std "math/big"
	"slices"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/sbig/big"
)

// shortProducts has lengths on both sides of each change of kernel or method.
func shortProducts() table {
	var rows []row
	for _, name := range []string{"Mul", "Sqr"} {
		for _, n := range shortProductSizes {
			rows = append(rows, row{name, sizeName(n), 0, func() []contender {
				X, Y := peers.RandomBig(n, 1), peers.RandomBig(n, 2)
				if name == "Sqr" {
					Y = X
				}
				x, y, z := big.IntFromStd(X), big.IntFromStd(Y), new(big.Int)
				all := []contender{{name: dropIn, result: func() string { return digest(z.Std()) }, run: func(n int) {
					for range n {
						z.Mul(x, y)
					}
				}}}
				if all = append(all, gmpContender(peer.Mul, slices.Compact([]*std.Int{X, Y})...)); peer.FLINT != nil {
					all = append(all, flintInteger(peer.FLINT.Call(peer.Mul, X, Y)))
				}
				return all
			}})
		}
	}
	return table{"short products", rows}
}

var shortProductSizes = []int{512, 640, 768, 1024, 1280, 1536, 2048, 2560, 3072, 4096, 6000, 1 << 13, 12_000, 1 << 14, 24_000, 1 << 15}
