package codec

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
)

// This file reads and writes the items of RFC 8949 from which numbers are made.

// The major types.
const (
	cborUnsigned = iota
	cborNegative
	cborBytes
	cborText
	cborArray
	cborMap
	cborTag
	cborSimple
)

// The tags of numbers.
const (
	tagUnsigned = 2
	tagNegative = 3
	tagDecimal  = 4  // an exponent of ten, and a mantissa
	tagBinary   = 5  // an exponent of two, and a mantissa
	tagFraction = 30 // a numerator and a denominator
)

// The low five bits of an item's first byte, where they are not its argument.
const (
	nullInfo, undefinedInfo          = 22, 23
	oneByteInfo                      = 24 // the next three stand for an argument of 2, 4 and 8 bytes
	halfInfo, singleInfo, doubleInfo = 25, 26, 27
	indefiniteInfo                   = 31

	cborBreak = 0xFF // ends an item of indefinite length
)

// A head is the start of an item.
type head struct {
	major, info byte
	argument    uint64
}

// appendHead appends a head in its shortest form.
func appendHead(data []byte, major byte, argument uint64) []byte {
	if argument < oneByteInfo {
		return append(data, major<<5|byte(argument))
	}
	sizeLog := bits.Len(uint(bits.Len64(argument)-1) / 8)
	data = append(data, major<<5|byte(oneByteInfo+sizeLog))
	return append(data, binary.BigEndian.AppendUint64(nil, argument)[8-1<<sizeLog:]...)
}

// float returns the value of a float of any of the three sizes.
func (h head) float() float64 {
	switch h.info {
	case doubleInfo:
		return math.Float64frombits(h.argument)
	case singleInfo:
		return float64(math.Float32frombits(uint32(h.argument)))
	}
	sign, exp, fraction := h.argument>>15, int(h.argument>>10&31), h.argument&1023
	switch exp {
	case 31:
		return math.Float64frombits(sign<<63 | 2047<<52 | fraction)
	case 0:
		exp = 1
	default:
		fraction += 1024
	}
	return math.Copysign(math.Ldexp(float64(fraction), exp-25), 0.5-float64(sign))
}

// An itemReader keeps its first error. After that it has no data, and so returns zeros.
type itemReader struct {
	data []byte
	err  error
}

func (r *itemReader) fail(reason string) {
	if r.err == nil {
		r.data, r.err = nil, fault.With(fault.ErrSyntax, "the CBOR item "+reason)
	}
}

func (r *itemReader) take(n uint64) (taken []byte) {
	if n > uint64(len(r.data)) {
		r.fail("is cut short")
		return nil
	}
	taken, r.data = r.data[:n], r.data[n:]
	return taken
}

func (r *itemReader) head() (h head) {
	for _, first := range r.take(1) {
		h.major, h.info = first>>5, first&31
	}
	switch {
	case h.info < oneByteInfo:
		h.argument = uint64(h.info)
	case h.info <= doubleInfo:
		for _, b := range r.take(1 << (h.info - oneByteInfo)) {
			h.argument = h.argument<<8 | uint64(b)
		}
	case h.info != indefiniteInfo || h.major < cborBytes || h.major > cborMap:
		r.fail("is malformed")
	}
	return h
}

func (r *itemReader) acceptBreak() bool {
	found := len(r.data) > 0 && r.data[0] == cborBreak
	if found {
		r.data = r.data[1:]
	}
	return found
}

// content returns the bytes of the string that starts with h. One of indefinite length comes in chunks.
func (r *itemReader) content(h head) (joined []byte) {
	if h.info != indefiniteInfo {
		return r.take(h.argument)
	}
	for r.err == nil && !r.acceptBreak() {
		chunk := r.head()
		if chunk.major != h.major || chunk.info == indefiniteInfo {
			r.fail("has a chunk of another type in a string")
		}
		joined = append(joined, r.take(chunk.argument)...)
	}
	return joined
}

func (h head) isInteger() bool {
	return h.major <= cborNegative || h.major == cborTag && (h.argument == tagUnsigned || h.argument == tagNegative)
}

// integer returns the integer that starts with h. A negative one is stored as its complement.
func (r *itemReader) integer(h head) integer.Int {
	stored := integer.Word(h.argument)
	switch {
	case !h.isInteger():
		r.fail("has a part that is no integer")
	case h.major == cborTag:
		inner := r.head()
		if inner.major != cborBytes {
			r.fail("has no byte string after the tag of a long integer")
		}
		magnitude := r.content(inner)
		if uint64(len(magnitude)) >= fault.MaxBits/8 {
			r.err, magnitude = fault.With(fault.ErrTooLarge, "the CBOR item holds more than MaxBits bits"), nil
		}
		stored = integer.FromBytes(magnitude, nat.BigEndian)
	}
	if h.major == cborNegative || h.major == cborTag && h.argument == tagNegative {
		return integer.Signed(stored.AddWord(1), true)
	}
	return stored.Int()
}

// pair reads an array of two integers.
func (r *itemReader) pair() (first, second integer.Int) {
	h := r.head()
	if h.major != cborArray || h.argument != 2 && h.info != indefiniteInfo {
		r.fail("has no array of two integers after its tag")
	}
	first, second = r.integer(r.head()), r.integer(r.head())
	if h.info == indefiniteInfo && !r.acceptBreak() {
		r.fail("has no array of two integers after its tag")
	}
	return first, second
}
