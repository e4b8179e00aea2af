package radix

import (
	"slices"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
)

// A Packed is a signed integer whose limbs each hold as many digits of a base as fit: in decimal, 4 in a uint16, 9 in a
// uint32 and 19 in a uint64. It suits work that is mostly reading and printing, because both take linear time.
//
// A Packed is an immutable value. The zero value is 0, and can be combined with a number of any base. Other operands
// must have the same base, or the operation panics with [ubig.ErrDomain]. The result has the receiver's alphabet.
type Packed[L limb.Type] struct {
	alphabet *Alphabet
	limbs    []L // the magnitude, least significant first, with no high zeros
	negative bool
}

func packed[L limb.Type](a *Alphabet, limbs []L, negative bool) Packed[L] {
	limbs = nat.Norm(limbs)
	if len(limbs) == 0 {
		return Packed[L]{alphabet: a}
	}
	return Packed[L]{a, limbs, negative}
}

func checkPackable[L limb.Type](a *Alphabet) error {
	if uint64(a.Base()) > uint64(^L(0)) {
		return invalid("a digit of base %d does not fit a %d-bit limb", a.Base(), limb.Bits[L]())
	}
	return nil
}

// ParsePacked is [Parse] in linear time. The error matches [ubig.ErrDomain] if the base
// does not fit a limb.
func ParsePacked[L limb.Type](s string, a *Alphabet) (Packed[L], error) {
	if err := checkPackable[L](a); err != nil {
		return Packed[L]{}, err
	}
	if text, negative := strings.CutPrefix(s, "-"); a.standard && digits.AllDigits(text, a.Base()) {
		chunks, _ := digits.ParseChunks[L](text, a.Base())
		return packed(a, chunks, negative), nil
	}
	n, err := a.scanAll(s, false)
	if err != nil {
		return Packed[L]{}, err
	}
	chunks, _ := gather(n.digits, n.count, L(a.Base()))
	return packed(a, chunks, n.negative), nil
}

// Pack returns x in the alphabet's base, in time O(M(n) log n). It panics with
// [ubig.ErrDomain] if the base does not fit a limb.
func Pack[L limb.Type](x sbig.SBig[L], a *Alphabet) Packed[L] {
	if err := checkPackable[L](a); err != nil {
		panic(err)
	}
	g := groupingOf[L](a)
	return packed(a, g.split(chunksOf(integer.Int(x), g.wordBase)), x.Sign() < 0)
}

// Int returns x as a binary integer, in time O(M(n) log n).
func (x Packed[L]) Int() sbig.SBig[L] {
	g := groupingOf[L](x.Alphabet())
	return sbig.SBig[L](integer.Signed(fromChunks(g.join(x.limbs), g.wordBase), x.negative))
}

// Alphabet returns the alphabet that x prints in; for the zero value that is Base(10).
func (x Packed[L]) Alphabet() *Alphabet {
	if x.alphabet == nil {
		return Base(10)
	}
	return x.alphabet
}

// String returns x in its alphabet, in linear time.
func (x Packed[L]) String() string {
	a := x.Alphabet()
	if a.standard && !x.IsZero() {
		return string(digits.AppendChunks(nil, x.limbs, x.negative, a.Base()))
	}
	perChunk, chunkBase := digits.Chunking(L(a.Base()))
	return a.text(numeralOfChunks(x.limbs, a.Base(), perChunk, chunkBase), x.negative, 0)
}

// Limbs returns a copy of the magnitude's limbs, least significant first.
func (x Packed[L]) Limbs() []L { return vec.Clone(x.limbs) }

// A grouping joins limbs into words, which are digits of a larger base.
type grouping[L limb.Type] struct{ limbBase, wordBase uint64 }

func groupingOf[L limb.Type](a *Alphabet) grouping[L] {
	_, limbBase := digits.Chunking(L(a.Base()))
	g := grouping[L]{uint64(limbBase), 1}
	for range vec.PerWord[L]() {
		g.wordBase *= g.limbBase
	}
	return g
}

func (g grouping[L]) join(limbs []L) []uint64 {
	words := make([]uint64, vec.WordsFor[L](len(limbs)))
	for i, v := range slices.Backward(limbs) {
		w := &words[i/vec.PerWord[L]()]
		*w = *w*g.limbBase + uint64(v)
	}
	return words
}

// split undoes join, in the words' own memory.
func (g grouping[L]) split(words []uint64) []L {
	limbs, per := vec.Storage[L](words), vec.PerWord[L]()
	for i := 0; i < len(words) && per > 1; i++ {
		for j, w := 0, words[i]; j < per; j, w = j+1, w/g.limbBase {
			limbs[i*per+j] = L(w % g.limbBase)
		}
	}
	return limbs
}
