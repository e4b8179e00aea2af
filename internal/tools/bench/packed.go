package main

import (
	"math/big"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/ubig"
)

// packedDecimals reads two decimals, multiplies them, and prints the product.
func packedDecimals() table {
	const size = 2_000_000
	return table{"packed", []row{{"Parse, Parse, Mul, String", sizeName(size) + " digits", 0, func() []contender {
		text := func(seed uint64) string {
			return ubig.FromBig[limb.Default](peers.RandomBig(size*10/3, seed)).String()[:size]
		}
		a, b, ten := text(1), text(2), radix.Base(10)
		var out [3]string
		x, y := peer.NewInt(new(big.Int)), peer.NewInt(new(big.Int))
		product := peer.NewCallOn(peer.Mul, x, y)
		return []contender{
			{"radix.Packed", repeat(func() {
				out[0] = must(radix.ParsePacked[limb.Default](a, ten)).Mul(must(radix.ParsePacked[limb.Default](b, ten))).String()
			}), func() string { return out[0] }, 0},
			{"ubig", repeat(func() {
				out[1] = must(ubig.Parse[limb.Default](a, 10)).Mul(must(ubig.Parse[limb.Default](b, 10))).String()
			}), func() string { return out[1] }, 0},
			{gmp, repeat(func() {
				x.Parse(1, a, 10)
				y.Parse(1, b, 10)
				product.Run(1)
				out[2] = product.First.Text(1, 10)
			}), func() string { return out[2] }, 10},
		}
	}}}}
}
