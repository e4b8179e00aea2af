package radix

import (
	"fmt"
	"iter"
	"math"
	"math/bits"
	"slices"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/algorithm/twos"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/ubig"
)

// A numeral is a number's digits, gathered into word-sized chunks.
type numeral struct {
	base, perChunk int
	chunkBase      uint64
	count          int                // digits, without leading zeros
	chunk          func(i int) uint64 // counted from the least significant
}

// numeralOf converts |x|. For a power-of-two base it reads x in place, as it goes.
func numeralOf(x integer.Int, base int) numeral {
	n := numeral{base: base}
	n.perChunk, n.chunkBase = digits.Chunking(uint64(base))
	if base&(base-1) != 0 {
		return numeralOfChunks(chunksOf(x, n.chunkBase), base, n.perChunk, n.chunkBase)
	}
	v, width := integer.View(x, new(integer.Buffer)), bits.TrailingZeros(uint(base))
	lowestOne := uint(twos.TrailingZeros(v))
	n.count = (twos.BitLen(v) + width - 1) / width
	n.chunk = func(i int) uint64 {
		at := uint(i * n.perChunk * width)
		w := twos.Word(v, at) ^ v.Fill
		if at <= lowestOne {
			w += v.Fill & 1 // the carry of a negation reaches this far
		}
		return w & (n.chunkBase - 1)
	}
	return n
}

func chunksOf(x integer.Int, chunkBase uint64) []uint64 {
	var buf integer.Buffer
	var s nat.Stack
	defer s.Free()
	return vec.Clone(digits.ToChunks(&s, twos.Magnitude(&s, integer.View(x, &buf)), chunkBase))
}

// fromChunks overwrites the chunks.
func fromChunks(chunks []uint64, chunkBase uint64) integer.Nat {
	if chunkBase&(chunkBase-1) == 0 {
		width := bits.TrailingZeros64(chunkBase)
		fields := nat.NewFieldWriter(len(chunks), width)
		for _, chunk := range chunks {
			fields.Put(chunk, width)
		}
		return integer.Own(fields.Words)
	}
	var s nat.Stack
	defer s.Free()
	return integer.Own(digits.FromChunks(&s, chunks, chunkBase))
}

func numeralOfChunks[C limb.Type](chunks []C, base, perChunk int, chunkBase C) numeral {
	n := numeral{base, perChunk, uint64(chunkBase), 0, func(i int) uint64 { return uint64(chunks[i]) }}
	if len(chunks) > 0 {
		n.count = (len(chunks) - 1) * perChunk
		for top := chunks[len(chunks)-1]; top > 0; top /= C(base) {
			n.count++
		}
	}
	return n
}

// all yields the digits, most significant first, padded with zeros to at least count.
func (n numeral) all(count int) iter.Seq[uint32] {
	return func(yield func(uint32) bool) {
		for range count - n.count {
			if !yield(0) {
				return
			}
		}
		for i := (n.count+n.perChunk-1)/n.perChunk - 1; i >= 0; i-- {
			fraction := digits.ChunkFraction(n.chunk(i), n.chunkBase)
			for place := (i+1)*n.perChunk - 1; place >= i*n.perChunk; place-- {
				var digit uint64
				digit, fraction = bits.Mul64(fraction, uint64(n.base))
				if place < n.count && !yield(uint32(digit)) {
					return
				}
			}
		}
	}
}

// gather returns count digits, given most significant first, as chunks.
func gather[C limb.Type](all iter.Seq[uint32], count int, base C) (chunks []C, chunkBase C) {
	perChunk, chunkBase := digits.Chunking(base)
	chunks = nat.Make[C]((count + perChunk - 1) / perChunk)
	i, left := len(chunks)-1, (count+perChunk-1)%perChunk+1
	for digit := range all {
		chunks[i] = chunks[i]*base + C(digit)
		left--
		if left == 0 {
			i, left = i-1, perChunk
		}
	}
	return nat.Norm(chunks), chunkBase
}

func valueOf(all iter.Seq[uint32], count, base int) (integer.Nat, error) {
	if err := digits.CheckLen(count, base); err != nil {
		return integer.Nat{}, err
	}
	return fromChunks(gather(all, count, uint64(base))), nil
}

func checkDigitBase(base int) error {
	if base < 2 || base > math.MaxInt32 {
		return fault.With(fault.ErrDomain, fmt.Sprintf("base %d is not between 2 and 2^31 − 1", base))
	}
	return nil
}

// Digits returns the digit values of x, most significant first; 0 has one digit. It
// panics with [ubig.ErrDomain] unless the base is from 2 to 2^31 − 1.
func Digits[L limb.Type](x ubig.UBig[L], base int) []uint32 {
	if err := checkDigitBase(base); err != nil {
		panic(err)
	}
	n := numeralOf(integer.Nat(x).Int(), base)
	return slices.AppendSeq(make([]uint32, 0, n.count), n.all(1))
}

// FromDigits returns the number with these digit values, most significant first. The
// error matches [ubig.ErrDomain] for a bad base, or a digit that is not below it.
func FromDigits[L limb.Type](values []uint32, base int) (ubig.UBig[L], error) {
	if err := checkDigitBase(base); err != nil {
		return ubig.UBig[L]{}, err
	}
	if i := slices.IndexFunc(values, func(v uint32) bool { return v >= uint32(base) }); i >= 0 {
		return ubig.UBig[L]{}, fault.With(fault.ErrDomain, fmt.Sprintf("digit %d is %d, which is not below the base %d", i, values[i], base))
	}
	x, err := valueOf(slices.Values(values), len(values), base)
	return ubig.UBig[L](x), err
}
