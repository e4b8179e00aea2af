package u128

// MaxDigits is the most decimal digits that always fit a Uint.
const MaxDigits = 38

// powersOfTen holds all that fit a Wide, and byPowersOfTen divides by those that fit a Uint.
var powersOfTen, byPowersOfTen = func() (powers [2*MaxDigits + 2]Wide, divisors [MaxDigits + 1]Divisor) {
	power := Wide{Lo: Word(1)}
	for n := range powers {
		if powers[n] = power; n <= MaxDigits {
			divisors[n] = NewDivisor(power.Lo)
		}
		lo, carry := power.Lo.MulWord(10)
		hi, _ := power.Hi.MulWord(10)
		hi, _ = hi.Add(Word(carry))
		power = Wide{lo, hi}
	}
	return powers, divisors
}()

// Pow10 returns 10^n, for n ≤ MaxDigits.
func Pow10(n int) Uint { return powersOfTen[n].Lo }

// ByPow10 returns the Divisor for 10^n, for n ≤ MaxDigits.
func ByPow10(n int) *Divisor { return &byPowersOfTen[n] }

// fewestDigits returns the digits of a number of n ≤ 256 bits, or one less: ⌊n·log10 2⌋.
func fewestDigits(n int) int { return n * 1233 >> 12 }

// Digits returns the number of decimal digits in x; 0 has none.
func (x Uint) Digits() int {
	n := fewestDigits(x.BitLen())
	return n + 1 - int(x.Below(powersOfTen[n].Lo))
}

// Digits returns the number of decimal digits in x; 0 has none.
func (x Wide) Digits() int {
	n := fewestDigits(x.BitLen())
	if x.Less(powersOfTen[n]) {
		return n
	}
	return n + 1
}
