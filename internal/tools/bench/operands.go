package main

import (
	"math/big"
	"slices"

	"github.com/bignum/bignum/internal/tests/peers"

	"github.com/bignum/bignum/ubig"
)

// These are the shapes of operands. For the size −1, a shape returns some if its first operand may be negated.

func fractionsOf(all ...*big.Int) []*big.Rat {
	return mapped(all, func(v *big.Int) *big.Rat { return new(big.Rat).SetInt(v) })
}

func words(all ...int64) []*big.Rat { return fractionsOf(mapped(all, big.NewInt)...) }

func odd(n int, seed int) *big.Int {
	v := peers.RandomBig(max(n, 2), uint64(seed))
	return v.SetBit(v, 0, 1)
}

// whole makes odd numbers of these multiples of the size. Of two that are as long, the first is the greater.
func whole(lengths ...int) operandShape {
	return func(n int) []*big.Rat {
		var all []*big.Int
		for i, length := range lengths {
			all = append(all, odd(length*n, i+1))
		}
		slices.SortStableFunc(all, func(x, y *big.Int) int {
			if x.BitLen() != y.BitLen() {
				return 0
			}
			return y.Cmp(x)
		})
		return fractionsOf(all...)
	}
}

// by makes a number of the size, and one of a length that follows from it.
func by(length func(n int) int) operandShape {
	return func(n int) []*big.Rat {
		if n < 250 {
			return nil
		}
		return fractionsOf(odd(n, 1), odd(length(n), 2))
	}
}

// ratios makes fractions whose numerators have these multiples of the size.
func ratios(lengths ...int) operandShape {
	return func(n int) (all []*big.Rat) {
		for i, length := range lengths {
			all = append(all, new(big.Rat).SetFrac(odd(length*n, 2*i+1), odd(n, 2*i+2)))
		}
		return all
	}
}

// floats makes binary fractions that fill the size, and lie just below these powers of two.
func floats(tops ...int) operandShape {
	return func(n int) []*big.Rat {
		all := []*big.Rat{}
		for i, top := range tops {
			all = append(all, new(big.Rat).SetFrac(odd(n, i+1), new(big.Int).Lsh(big.NewInt(1), uint(n-top))))
		}
		return all
	}
}

func and(first operandShape, rest ...int64) operandShape {
	return func(n int) []*big.Rat { return append(first(n), words(rest...)...) }
}

func halfway(n int) []*big.Rat { return and(whole(1), int64(n/2))(n) }

// withPrec adds the size as a precision, and the mode ToNearestEven.
func withPrec(s operandShape) operandShape {
	return func(n int) []*big.Rat { return and(s, int64(n), 0)(n) }
}

func twice(s operandShape) operandShape { return func(n int) []*big.Rat { return s(2 * n) } }

func upTo(limit int, s operandShape) operandShape {
	return func(n int) []*big.Rat {
		if n > limit {
			return nil
		}
		return s(n)
	}
}

func positive(s operandShape) operandShape {
	return func(n int) []*big.Rat {
		if n < 0 {
			return nil
		}
		return s(n)
	}
}

func negated(s operandShape) operandShape {
	return func(n int) []*big.Rat {
		all := s(n)
		if all != nil {
			all[0].Neg(all[0])
		}
		return all
	}
}

// prime returns one of n bits that is 3 modulo 4.
func prime(n int) *big.Int {
	p := ubig.UintFromBig(odd(n, 1)).NextPrime()
	for p.Bit(1) == 0 {
		p = p.NextPrime()
	}
	return p.Big()
}

func raised(x *big.Int, n int) *big.Int { return new(big.Int).Exp(x, big.NewInt(int64(n)), nil) }

// withFactor makes a number of the size, half of which is a power of the second, whose length follows from the size.
func withFactor(length func(n int) int) operandShape {
	return func(n int) []*big.Rat {
		f, x := odd(length(n), 2), odd(n/2, 1)
		return fractionsOf(x.Mul(x, raised(f, n/2/length(n))), f)
	}
}

// coprime makes three numbers of the size, of which the last two have no common factor.
func coprime(n int) []*big.Rat {
	x, y := odd(n, 2), odd(n, 3)
	for new(big.Int).GCD(nil, nil, x, y).BitLen() > 1 {
		y.Add(y, big.NewInt(2))
	}
	return fractionsOf(odd(n-1, 1), x, y)
}
