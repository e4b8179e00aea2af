package inplace

import (
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/kernel/u128"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// maxScalarWords is the longer operand up to which no tier would choose a vector kernel.
const maxScalarWords = 11

// Mul returns x·y.
func Mul(z, x, y []Word) (product []Word, ok bool) {
	if len(x) < len(y) {
		x, y = y, x
	}
	n := len(x) + len(y)
	if WordBits < 64 || len(y) == 0 || len(x) > maxScalarWords || n > cap(z) {
		return mulAny(z, x, y)
	}
	switch product = z[:n]; {
	case len(y) == 1: // each word is read before it is written
		factor, carry := uint64(y[0]), uint64(0)
		for i, w := range x {
			hi, lo := bits.Mul64(uint64(w), factor)
			lo, c := bits.Add64(lo, carry, 0)
			product[i], carry = Word(lo), hi+c
		}
		product[len(x)] = Word(carry)
	case !vec.HasMulWords() || Shares(z, x) || Shares(z, y):
		return mulAny(z, x, y)
	case len(x) == 2:
		wide := u128.Uint{Lo: uint64(x[0]), Hi: uint64(x[1])}.Mul(u128.Uint{Lo: uint64(y[0]), Hi: uint64(y[1])})
		*(*[4]Word)(product) = [4]Word{Word(wide.Lo.Lo), Word(wide.Lo.Hi), Word(wide.Hi.Lo), Word(wide.Hi.Hi)}
	case len(y) >= vec.MinSqrLen && &x[0] == &y[0] && len(x) == len(y):
		vec.SqrWords(vec.Words(product), vec.Words(x))
	default:
		vec.MulWords(vec.Words(product), vec.Words(x), vec.Words(y))
	}
	return trimmed(product), true
}

// trimmed drops the top word of a product or a quotient, if it is zero.
func trimmed(z []Word) []Word { return z[:len(z)-1+int(min(z[len(z)-1], 1))] }

// mulAny is Mul for an x that is no shorter than y.
func mulAny(z, x, y []Word) (product []Word, ok bool) {
	switch n := len(x) + len(y); {
	case len(y) == 0:
		return z[:0], true
	case Theirs.Product.Holds(len(y)) || len(x) > MaxWords:
		return nil, false
	case len(y) == 1:
		product = Room(z, n)
		product[len(x)] = vec.MulLimb(product[:len(x)], x, y[0], 0)
	case n <= nat.MaxDirectLen:
		product = Room(apart(z, x, y), n)
		nat.MulDirectly(product, x, y)
	default:
		product = Room(apart(z, x, y), n)
		nat.MulInto(product, x, y)
	}
	return nat.Norm(product), true
}

// Pow returns x^y, for x ≥ 2 and y ≥ 1.
func Pow(z, x, y []Word) (power []Word, ok bool) {
	n := nat.Pair(y).Lo
	size := float64(nat.BitLen(x)) * float64(n)
	switch z = apart(z, x, y); {
	case nat.BitLen(y) > 64 || size > MaxWords*WordBits:
		return nil, false
	case n == 1:
		return Set(z, x), true
	case n == 2:
		return Mul(z, x, x)
	case size <= u128.Bits:
		short, _ := nat.Pair(x).Pow(n)
		return SetPair(z, short), true
	case Theirs.Product.Holds(int(size/WordBits) / 2):
		return nil, false
	}
	var s nat.Stack
	defer s.Free()
	twos := uint(nat.TrailingZeros(x))
	if twos == 0 {
		return Set(z, nat.Power(&s, x, n)), true
	}
	return Set(z, nat.ShiftedUp(&s, nat.Power(&s, nat.ShiftedDown(&s, x, twos), n), twos*uint(n))), true
}

// Sqrt returns ⌊√x⌋.
func Sqrt(z, x []Word) (root []Word, ok bool) {
	switch z = apart(z, x, nil); {
	case len(x) > MaxWords:
		return nil, false
	case len(x) <= PairWords:
		return SetPair(z, u128.Word(nat.Pair(x).Sqrt())), true
	}
	var s nat.Stack
	root = Room(z, (len(x)+1)/2)
	nat.SqrtTo(&s, root, x)
	s.Free()
	return root, true
}
