package peers

import (
	"math/big"
	"math/bits"
	"math/rand/v2"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/internal/tests/peers/peer"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ufloat"
)

// RandomBig returns a number of exactly n bits, the same for the same arguments.
func RandomBig(n int, seed uint64) *big.Int {
	source := rand.NewPCG(seed, uint64(n))
	words := make([]big.Word, n/bits.UintSize+1)
	for i := range words {
		words[i] = big.Word(source.Uint64())
	}
	v := new(big.Int).SetBits(words)
	v.Rsh(v, uint(len(words)*bits.UintSize-n))
	return v.SetBit(v, n-1, 1)
}

// RandomBinary returns prec random bits, with the leading one at 2^lead.
func RandomBinary(prec int, lead int64, seed uint64) bfloat.Binary {
	return bfloat.New[ufloat.Base2](sbig.FromBig[limb.Default](RandomBig(prec, seed)), lead+1-int64(prec))
}

// ParseBinary returns the number that a peer printed.
func ParseBinary(s string) bfloat.Binary {
	x, err := bfloat.Parse[limb.Default, ufloat.Base2](s)
	if err != nil {
		panic(err)
	}
	return x
}

// ToMPFR returns x exactly.
func ToMPFR(x bfloat.Binary) *peer.Float { return peer.NewFloat(x.Text('x', -1), max(x.Digits(), 2)) }

// ToMPC returns z exactly.
func ToMPC(z cmplx.Binary) peer.Complex {
	return peer.Complex{Re: ToMPFR(z.Real()), Im: ToMPFR(z.Imag())}
}

// NewMPC returns room for a result.
func NewMPC(prec int) peer.Complex {
	return peer.Complex{Re: peer.NewFloat("0", prec), Im: peer.NewFloat("0", prec)}
}
