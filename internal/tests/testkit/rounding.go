package testkit

import "math/big"

// Power returns base^exp.
func Power(base, exp int64) *big.Rat {
	z := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(base), big.NewInt(max(exp, -exp)), nil))
	if exp < 0 {
		z.Inv(z)
	}
	return z
}

// RoundToUnit rounds v to a multiple of unit, straight from the definition of a ufloat.Mode.
func RoundToUnit(v, unit *big.Rat, mode uint8) *big.Rat {
	scaled := new(big.Rat).Quo(v, unit)
	floor, rest := new(big.Int).DivMod(scaled.Num(), scaled.Denom(), new(big.Int))
	inexact, negative := rest.Sign() != 0, v.Sign() < 0
	order := rest.Lsh(rest, 1).Cmp(scaled.Denom())
	roundsUp := [...]bool{
		order > 0 || order == 0 && floor.Bit(0) == 1, // ToNearestEven
		order > 0 || order == 0 && !negative,         // ToNearestAway
		order > 0 || order == 0 && negative,          // ToNearestZero
		negative,                                     // ToZero
		!negative,                                    // AwayFromZero
		false,                                        // ToNegativeInf
		true,                                         // ToPositiveInf
	}
	if inexact && roundsUp[mode] {
		floor.Add(floor, big.NewInt(1))
	}
	return scaled.Mul(scaled.SetInt(floor), unit)
}
