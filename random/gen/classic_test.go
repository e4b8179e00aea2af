package gen_test

import (
	"math/big"
	"slices"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

// This file has arithmetic on four words as people write it, each piece with faults that can be switched on. B is the base of a word.

type word interface{ uint32 | uint64 }

type fault string

const (
	none fault = ""

	sumByComparison    fault = "Sum: the carry is taken to be `sum < x`"
	carryInDropped     fault = "Sum: the carry in is added last, and its own carry is lost"
	borrowAddedFirst   fault = "Difference: the borrow is added to y, which may wrap"
	rowCarryStops      fault = "Row product: the last carry moves on by only one word"
	columnCarryLost    fault = "Column product: adding the carry to the middle word may wrap"
	doubledCarryLost   fault = "Square: adding the carry to a doubled high word may wrap"
	modulusKept        fault = "Modular sum: `>` in place of `≥`"
	subtractsOnCarry   fault = "Montgomery product: m is subtracted only after a carry"
	topCarryLost       fault = "Montgomery reduction: the two carries of a row are added in one word"
	secondFoldWraps    fault = "Reduction modulo B⁴ − c: the second fold may wrap"
	notFullyReduced    fault = "Reduction modulo B⁴ − c: no last subtraction"
	guessWraps         fault = "Long division: a guess of B wraps to 0"
	addsBackOnce       fault = "Long division: a guess is not refined, and is corrected only once"
	neverAddsBack      fault = "Long division: the divisor is never added back"
	oneAdjustment      fault = "Division by a reciprocal: the second adjustment is missing"
	stickyFromOneWord  fault = "Shift that rounds up: only one of the dropped words is looked at"
	incrementInOneWord fault = "Shift that rounds up: the increment does not carry"
	sumRoundedTwice    fault = "Float sum: rounded to a word, and then again"
	productTieAway     fault = "Float product: a tie goes away from zero"
	productTwice       fault = "Float product: rounded to a word, and then again"
	quotientTwice      fault = "Float quotient: rounded to a word, and then again"
)

func bit[W word](set bool) W {
	if set {
		return 1
	}
	return 0
}

// add returns x + y with one more word.
func add[W word](f fault, x, y []W) []W {
	z := make([]W, len(x)+1)
	for i := range x {
		if z[i], z[i+1] = limb.Add(x[i], y[i], z[i]); f == sumByComparison {
			z[i+1] = bit[W](z[i] < x[i])
		}
	}
	return z
}

// addOne returns x + y + 1 with one more word.
func addOne[W word](f fault, x, y []W) []W {
	z := add(none, x, y)
	if f == carryInDropped {
		increment(z[:len(x)], 1)
	} else {
		increment(z, 1)
	}
	return z
}

// sub returns x − y, and the borrow as one more word.
func sub[W word](f fault, x, y []W) []W {
	z := make([]W, len(x)+1)
	for i := range x {
		borrow := z[i]
		if z[i], z[i+1] = limb.Sub(x[i], y[i], borrow); f == borrowAddedFirst {
			z[i+1] = bit[W](x[i] < y[i]+borrow)
		}
	}
	return z
}

// addRow adds x·y to the first words of z, and returns the carry.
func addRow[W word](z, x []W, y W) (carry W) {
	for i := range x {
		hi, lo := limb.Mul(x[i], y)
		lo, first := limb.Add(lo, carry, 0)
		lo, second := limb.Add(lo, z[i], 0)
		z[i], carry = lo, hi+first+second
	}
	return carry
}

func increment[W word](z []W, carry W) {
	for i := range z {
		z[i], carry = limb.Add(z[i], carry, 0)
	}
}

// mulAdd returns x·y + z by rows.
func mulAdd[W word](f fault, x, y, z []W) []W {
	z = append(slices.Clone(z), 0)
	for i := range y {
		carry, above := addRow(z[i:], x, y[i]), z[i+len(x):]
		if f == rowCarryStops {
			above = above[:2]
		}
		increment(above, carry)
	}
	return z
}

// comba returns x·y by columns. If they are one number, it doubles each product in place of repeating it.
func comba[W word](f fault, x, y []W) []W {
	z, squaring := make([]W, 2*len(x)+1), &x[0] == &y[0]
	for i := range x {
		for j := range y {
			if squaring && j < i {
				continue
			}
			hi, lo := limb.Mul(x[i], y[j])
			var top, carry W
			if squaring && j > i {
				top, hi, lo = hi>>(limb.Bits[W]()-1), hi<<1|lo>>(limb.Bits[W]()-1), lo<<1
			}
			column := z[i+j:]
			switch column[0], carry = limb.Add(column[0], lo, 0); f {
			case columnCarryLost:
				column[1], carry = limb.Add(column[1]+carry, hi, 0)
			case doubledCarryLost:
				column[1], carry = limb.Add(column[1], hi+carry, 0)
			default:
				column[1], carry = limb.Add(column[1], hi, carry)
			}
			increment(column[2:], top+carry)
		}
	}
	return z
}

// lessModulus returns x, which has one more word than m, less m if it is no smaller.
func lessModulus[W word](x, m []W) []W {
	if z := sub(none, x[:len(m)], m); z[len(m)] <= x[len(m)] {
		return z[:len(m)]
	}
	return x[:len(m)]
}

func modAdd[W word](f fault, x, y, m []W) []W {
	z := add(none, x, y)
	if f == modulusKept && z[len(m)] == 0 && slices.Equal(z[:len(m)], m) {
		return m
	}
	return lessModulus(z, m)
}

// montgomery returns x·y/B⁴ modulo m.
func montgomery[W word](f fault, x, y, m []W) []W {
	base := testkit.Pow2(limb.Bits[W](), 0)
	inverse, t, n := -W(new(big.Int).ModInverse(testkit.Big(m), base).Uint64()), comba(none, x, y), len(m)
	for i := range n {
		carry := addRow(t[i:], m, t[i]*inverse)
		if f == topCarryLost {
			t[i+n], t[2*n] = limb.Add(t[i+n], carry+t[2*n], 0)
		} else {
			t[i+n], t[2*n] = limb.Add(t[i+n], carry, t[2*n])
		}
	}
	if f == subtractsOnCarry && t[2*n] == 0 {
		return t[n:]
	}
	return lessModulus(t[n:], m)
}

// fold reduces eight words modulo m = B⁴ − c, for a c of one word.
func fold[W word](f fault, x, m []W) []W {
	c, z := -m[0], append(slices.Clone(x[:4]), 0)
	top := addRow(z, x[4:], c)
	increment(z[1:], addRow(z, []W{top}, c))
	switch f {
	case secondFoldWraps:
		z[4] = 0
	case notFullyReduced:
		if z[4] == 0 {
			return z
		}
	default:
	}
	return lessModulus(z, m)
}

// divide is Knuth's algorithm D.
func divide[W word](f fault, x, y []W) []W {
	n, shift := len(y), uint(limb.LeadingZeros(y[len(y)-1]))
	shifted := func(v []W, length int) []W { return testkit.Limbs[W](new(big.Int).Lsh(testkit.Big(v), shift), length) }
	u, v, q := shifted(x, len(x)+1), shifted(y, n+1), make([]W, len(x)-n+1)
	for j := len(q) - 1; j >= 0; j-- {
		window := u[j : j+n+1]
		q[j] = guess(f, window[n-2:], v[n-2:])
		product := make([]W, n+1)
		product[n] = addRow(product, v[:n], q[j])
		rest := sub(none, window, product)
		for corrections := 0; rest[n+1] != 0 && f != neverAddsBack && (f != addsBackOnce || corrections == 0); corrections++ {
			q[j]--
			rest = add(none, rest[:n+1], v)
			rest[n+1] ^= 1
		}
		copy(window, rest)
	}
	return q
}

// guess returns a digit from three words of the dividend and two of the divisor. It is at most 1 too large.
func guess[W word](f fault, u, v []W) W {
	var q, r, carry W
	switch {
	case u[2] < v[1]:
		q, r = limb.Div(u[2], u[1], v[1])
	case f == guessWraps:
		return 0
	default:
		q = ^W(0)
		r, carry = limb.Add(u[1], v[1], 0)
	}
	for carry == 0 && f != addsBackOnce {
		if hi, lo := limb.Mul(q, v[0]); hi < r || hi == r && lo <= u[0] {
			break
		}
		q--
		r, carry = limb.Add(r, v[1], 0)
	}
	return q
}

// divideByWord follows Möller and Granlund.
func divideByWord[W word](f fault, x []W, y W) []W {
	shift := uint(limb.LeadingZeros(y))
	u, d := testkit.Limbs[W](new(big.Int).Lsh(testkit.Big(x), shift), len(x)+1), y<<shift
	reciprocal, _ := limb.Div(^d, ^W(0), d)
	q, r := make([]W, len(x)), u[len(x)]
	for i := len(x) - 1; i >= 0; i-- {
		hi, lo := limb.Mul(reciprocal, r)
		lo, carry := limb.Add(lo, u[i], 0)
		q[i] = hi + r + carry + 1
		if r = u[i] - q[i]*d; r > lo {
			q[i], r = q[i]-1, r+d
		}
		if r >= d && f != oneAdjustment {
			q[i], r = q[i]+1, r-d
		}
	}
	return q
}

// shiftUp returns x/B², rounded up.
func shiftUp[W word](f fault, x []W) []W {
	z, dropped := append(slices.Clone(x[2:]), 0), bit[W](x[1] != 0 || x[0] != 0 && f != stickyFromOneWord)
	if f == incrementInOneWord {
		increment(z[:1], dropped)
	} else {
		increment(z, dropped)
	}
	return z
}

// floatOp returns the result of a method of big.Float with the precision of a machine float of this width.
func floatOp[W word](f fault, method func(z, x, y *big.Float) *big.Float, x, y *big.Float) *big.Float {
	z := new(big.Float).SetPrec(uint(floatPrec[W]()))
	switch f {
	case none:
		return method(z, x, y)
	case productTieAway:
		return method(z.SetMode(big.ToNearestAway), x, y)
	default:
		return z.Set(method(new(big.Float).SetPrec(uint(limb.Bits[W]())), x, y))
	}
}

func floatPrec[W word]() int { return map[int]int{32: 24, 64: 53}[limb.Bits[W]()] }
