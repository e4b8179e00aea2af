// Package codec holds what the number types' Go interfaces share: the binary
// format, JSON and SQL framing, and fmt's verbs. docs/storing.md describes the formats.
package codec

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/vec"
)

// version is the first byte of the binary format. Every later release must go on
// reading every earlier version.
const version = 1

// A Kind is a family of number types, as the binary format names it.
type Kind byte

// The kinds.
const (
	Integer Kind = iota
	Binary
	Decimal
	Fraction
	Complex
	Interval
)

func (k Kind) isFloat() bool { return k == Binary || k == Decimal }

// A Class is a number's sign, or that it is not finite.
type Class byte

// The classes.
const (
	Positive Class = iota
	Negative
	PositiveInf
	NegativeInf
	NaN
)

// IsFinite reports whether the class is a sign.
func (c Class) IsFinite() bool { return c == Positive || c == Negative }

// PlacesPerByte is the rate at which bytes of a magnitude, if need be zeros, pay for a long exponent. It is
// more than the digits that a byte holds.
const PlacesPerByte = 3

// A Record is a number in the terms of the binary format.
type Record struct {
	Kind  Kind
	Class Class
	Exp   int64 // of floats only
	Mant  integer.Nat
	Denom integer.Nat // of fractions only
	// MinLen is the length to which zero bytes pad Mant. Decode gives the length that it found.
	MinLen int
}

// Append appends the binary form of r.
func (r Record) Append(b []byte) []byte {
	b = append(b, version, byte(r.Kind)<<4|byte(r.Class))
	if !r.Class.IsFinite() {
		return b
	}
	if r.Kind.isFloat() {
		b = binary.AppendVarint(b, r.Exp)
	}
	b = appendMagnitude(b, r.Mant, r.MinLen)
	if r.Kind == Fraction {
		return appendMagnitude(b, r.Denom, 0)
	}
	return b
}

func appendMagnitude(b []byte, m integer.Nat, minLen int) []byte {
	n := max(m.ByteLen(), minLen)
	b = vec.Grow(binary.AppendUvarint(b, uint64(n)), n)
	b = b[:len(b)+n]
	var buf integer.Buffer
	nat.PutBytes(b[len(b)-n:], m.Words(&buf), nat.BigEndian, 0)
	return b
}

// AppendPair appends the binary form of a complex number or an interval, given those of its two floats.
func AppendPair(b []byte, kind Kind, first, second []byte) []byte {
	b = binary.AppendUvarint(append(b, version, byte(kind)<<4), uint64(len(first)))
	return append(append(b, first...), second...)
}

// CutPair undoes AppendPair. It returns any other data as the first float, and nil for the second.
func CutPair(data []byte, kind Kind) (first, second []byte, err error) {
	if len(data) < 2 || data[0] != version || data[1] != byte(kind)<<4 {
		return data, nil, nil
	}
	return cutMagnitude(data[2:])
}

func malformed(format string, args ...any) error {
	return fault.With(fault.ErrSyntax, "binary data "+fmt.Sprintf(format, args...))
}

const foreign = "it may be the gob of math/big, which sbig/big reads, or come from another library or a later release"

// Decode reads all of data as a number of one of the kinds.
func Decode(data []byte, kinds ...Kind) (r Record, err error) {
	if len(data) < 2 {
		return r, malformed("is cut short")
	}
	if data[0] != version {
		return r, malformed("starts with byte %d, and this release reads version %d; %s", data[0], version, foreign)
	}
	r.Kind, r.Class, data = Kind(data[1]>>4), Class(data[1]&15), data[2:]
	names := [...]string{"an integer", "a binary float", "a decimal float", "a fraction", "a complex number", "an interval"}
	switch {
	case r.Kind > Interval || r.Class > NaN || !r.Kind.isFloat() && !r.Class.IsFinite():
		return r, malformed("has an unknown type byte; %s", foreign)
	case !slices.Contains(kinds, r.Kind):
		return r, malformed("holds %s, not %s", names[r.Kind], names[kinds[0]])
	case !r.Class.IsFinite() && len(data) > 0:
		return r, malformed("has %d bytes too many", len(data))
	case !r.Class.IsFinite():
		return r, nil
	}
	if r.Kind.isFloat() {
		var n int
		r.Exp, n = binary.Varint(data)
		if n <= 0 {
			return r, malformed("has a broken exponent")
		}
		data = data[n:]
	}
	var mant, denom []byte
	mant, data, err = cutMagnitude(data)
	if err == nil && r.Kind == Fraction {
		denom, data, err = cutMagnitude(data)
	}
	if err != nil || len(data) > 0 {
		return r, cmp.Or(err, errLength)
	}
	r.Mant, r.MinLen, r.Denom = integer.FromBytes(mant, nat.BigEndian), len(mant), integer.FromBytes(denom, nat.BigEndian)
	if r.Kind == Fraction && r.Denom.IsZero() {
		return r, fault.With(fault.ErrDivByZero, "binary data holds a zero denominator")
	}
	return r, nil
}

var errLength = malformed("does not have the length that it states")

// cutMagnitude reads a length, and returns that many bytes and the rest.
func cutMagnitude(data []byte) (magnitude, rest []byte, err error) {
	size, n := binary.Uvarint(data)
	if n <= 0 || size > uint64(len(data)-n) {
		return nil, nil, errLength
	}
	if size > fault.MaxBits/8 {
		return nil, nil, fault.With(fault.ErrTooLarge, "binary data holds more than MaxBits bits")
	}
	return data[n:][:size], data[n:][size:], nil
}
