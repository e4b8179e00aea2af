package rebase

import (
	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
)

// Shortest returns the decimal with the fewest digits, and then the nearest, that
// rounds to the binary number m·2^exp ≠ 0, ties to even, in a format with prec bits
// and no bit below 2^minExp. The number must be one of that format's.
func Shortest(m integer.Nat, exp int64, prec int, minExp int64) (mant integer.Nat, exp10 int64) {
	// The exact decimal has d ≤ 0.31·size + 0.7·|exp| + 1 digits. Any other that is as short is more than
	// 10^−(d+1) of the number away, so from this precision on, the exact decimal is the result.
	prec = int(min(uint64(prec), 2*uint64(m.BitLen())+3*integer.Abs(exp)+16))

	// In quarters of the last place, the numbers that round to x lie within 2 of it,
	// or only 1 below where the spacing halves.
	ulp := max(exp+int64(m.BitLen()-prec), minExp)
	x, below := shifted(m, exp-ulp+2), uint64(2)
	if x.Int().OnesCount() == 1 && ulp > minExp {
		below = 1
	}
	inclusive := x.Int().Bit(2) == 0

	// In units of 10^exp10 that range is more than 10 wide.
	exp10 = digits.Log10Of2(ulp) - 3
	scale := func(v integer.Nat) (integer.Nat, bool) { return Floor(v, ulp-2-exp10, -exp10, x.BitLen()+20) }
	low, onEdge := scale(x.SubWord(below))
	if onEdge && inclusive {
		low = low.SubWord(1)
	}
	high, onEdge := scale(x.AddWord(2))
	if onEdge && !inclusive {
		high = high.SubWord(1)
	}
	x, exact := scale(x)

	// (low, high] holds a multiple of the place where the two first differ, and of
	// no higher one.
	highText, lowText := high.Append(nil, 10), low.Append(nil, 10)
	drop := len(highText) - 1
	for i := 0; len(lowText) == len(highText) && lowText[i] == highText[i]; i++ {
		drop--
	}
	if len(lowText) < len(highText) && x.Log(integer.Word(10)) < drop {
		drop-- // single digits below a power of ten are as short as it is
	}
	unit := integer.Word(10).Pow(uint64(drop))
	mant, rest := x.DivMod(unit)
	order := rest.Lsh(1).Cmp(unit)
	roundUp := order > 0 || order == 0 && (!exact || mant.Int().Bit(0) == 1)
	if down := mant.Mul(unit); down.Cmp(low) <= 0 || roundUp && down.Add(unit).Cmp(high) <= 0 {
		mant = mant.AddWord(1)
	}
	if mant.Equal(integer.Word(10)) {
		mant, drop = integer.Word(1), drop+1
	}
	return mant, exp10 + int64(drop)
}
