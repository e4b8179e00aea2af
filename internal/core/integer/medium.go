package integer

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// Between two words and maxMediumWords, the calls from a core down to a kernel take longer than a linear operation does. So
// for natural numbers of those lengths, the commonest are plain loops here, straight into the result.

const maxMediumWords = 20

// medium returns the words of an x that takes this way.
func (x Nat) medium() (words []uint64, ok bool) {
	return asWords(x.long), tryShort && uint(len(x.long))-1 < 8*maxMediumWords
}

// trimmed is Own for words that have no room to spare, and so need none of its checks.
func trimmed(words []uint64) Nat {
	if words = nat.Norm(words); len(words) > shortWords {
		return Nat{long: asString(words)}
	}
	return Nat{short: lowPair(words, 0)}
}

// addMedium needs a y that is no longer than x.
func addMedium(x []uint64, y Nat) Nat {
	var buf Buffer
	var carry uint64
	z, low := make([]uint64, len(x)+1), y.Words(&buf)
	for i, w := range x[:len(low)] {
		z[i], carry = bits.Add64(w, low[i], carry)
	}
	for i := len(low); i < len(x); i++ {
		z[i], carry = bits.Add64(x[i], carry, 0)
	}
	z[len(x)] = carry
	return Nat{long: asString(z[:len(x)+int(carry)])}
}

// subMedium is CheckedSub for a difference that is likely to be long. It is not ok for any other.
func subMedium(x []uint64, y Nat) (difference Nat, ok bool) {
	var buf Buffer
	var borrow uint64
	low, top := y.Words(&buf), len(x)-1
	if len(low) > len(x) || x[top] == 1 || len(low) == len(x) && x[top]-1 <= low[top] {
		return difference, false
	}
	z := make([]uint64, len(x))
	for i, w := range low {
		z[i], borrow = bits.Sub64(x[i], w, borrow)
	}
	for i := len(low); i < len(x); i++ {
		z[i], borrow = bits.Sub64(x[i], borrow, 0)
	}
	return Nat{long: asString(z)}, true
}

// maxMediumFactor is the length up to which no vector kernel would be chosen, and a square is no faster.
const maxMediumFactor = 6

// mulMedium needs a y ≠ 0 that is no longer than x.
func mulMedium(x []uint64, y Nat) Nat {
	var buf Buffer
	factor := y.Words(&buf)
	z := make([]uint64, len(x)+len(factor))
	vec.MulWords(z, x, factor)
	return trimmed(z)
}

func mulMediumByWord(x []uint64, y uint64) Nat {
	var carry uint64
	z := make([]uint64, len(x)+1)
	for i, w := range x {
		hi, lo := bits.Mul64(w, y)
		lo, c := bits.Add64(lo, carry, 0)
		z[i], carry = lo, hi+c
	}
	z[len(x)] = carry
	return trimmed(z)
}

// lshMedium needs n < 64.
func lshMedium(x []uint64, n uint) Nat {
	var below uint64
	z := make([]uint64, len(x)+1)
	for i, w := range x {
		z[i], below = w<<(n%64)|below, w>>1>>(^n%64)
	}
	z[len(x)] = below
	return trimmed(z)
}

// rshMedium needs n < 64, and a result that is long.
func rshMedium(x []uint64, n uint) Nat {
	var above uint64
	z := make([]uint64, len(x))
	for i := len(x) - 1; i >= 0; i-- {
		z[i], above = x[i]>>(n%64)|above, x[i]<<1<<(^n%64)
	}
	return trimmed(z)
}

// bitwiseMedium needs operands of one length, and a result whose top word is not zero.
func bitwiseMedium(op vec.BitOp, x, y []uint64) Nat {
	onlyX, onlyY, both := vec.Apply(op, ^uint64(0), 0), vec.Apply(op, 0, ^uint64(0)), vec.Apply(op, ^uint64(0), ^uint64(0))
	both ^= onlyX ^ onlyY
	z, y := make([]uint64, len(x)), y[:len(x)]
	for i, w := range x {
		z[i] = w&onlyX ^ y[i]&(onlyY^w&both)
	}
	return Nat{long: asString(z)}
}
