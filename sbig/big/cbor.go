package big

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"github.com/bignum/bignum/internal/fault"
)

// CBOR libraries know only the Int of math/big, and would write any of these types as an empty map.

// CBOR's major types, and its tags for long integers.
const (
	cborUnsigned, cborNegative, cborBytes, cborTag = 0, 1, 2, 6
	tagUnsigned, tagNegative                       = 2, 3
	cborNull                                       = "\xf6"
)

var errCBOR = fault.With(fault.ErrSyntax, "the CBOR item is not the form of this kind of number")

// appendHead appends the start of a CBOR item, in its shortest form.
func appendHead(data []byte, major byte, argument uint64) []byte {
	if argument < 24 {
		return append(data, major<<5|byte(argument))
	}
	sizeLog := bits.Len(uint(bits.Len64(argument)-1) / 8)
	return append(append(data, major<<5|byte(24+sizeLog)), binary.BigEndian.AppendUint64(nil, argument)[8-1<<sizeLog:]...)
}

// cutHead undoes appendHead, for any form of definite length.
func cutHead(data []byte) (major byte, argument uint64, rest []byte, ok bool) {
	if len(data) == 0 || data[0]&31 > 27 {
		return 0, 0, nil, false
	}
	if data[0]&31 < 24 {
		return data[0] >> 5, uint64(data[0] & 31), data[1:], true
	}
	end := 1 + 1<<(data[0]&31-24)
	if end > len(data) {
		return 0, 0, nil, false
	}
	for _, b := range data[1:end] {
		argument = argument<<8 | uint64(b)
	}
	return data[0] >> 5, argument, data[end:], true
}

func (x *Int) appendCBOR(data []byte) []byte {
	major, tag, held := byte(cborUnsigned), uint64(tagUnsigned), x
	if x.negative() {
		major, tag, held = cborNegative, tagNegative, new(Int).Not(x)
	}
	if held.IsUint64() {
		return appendHead(data, major, held.Uint64())
	}
	magnitude := held.Bytes()
	return append(appendHead(appendHead(data, cborTag, tag), cborBytes, uint64(len(magnitude))), magnitude...)
}

// cutCBOR sets z to the integer that data starts with.
func (z *Int) cutCBOR(data []byte) (rest []byte, ok bool) {
	major, argument, rest, ok := cutHead(data)
	negative := major == cborNegative || major == cborTag && argument == tagNegative
	switch {
	case major == cborUnsigned || major == cborNegative:
		z.SetUint64(argument)
	case major == cborTag && (argument == tagUnsigned || negative):
		if major, argument, rest, ok = cutHead(rest); major != cborBytes || argument > uint64(len(rest)) {
			return nil, false
		}
		z.SetBytes(rest[:argument])
		rest = rest[argument:]
	default:
		return nil, false
	}
	if negative {
		z.Not(z)
	}
	return rest, ok
}

// MarshalCBOR writes an integer, with tag 2 or 3 if it is long, as CBOR libraries do for the Int of math/big.
func (x *Int) MarshalCBOR() ([]byte, error) { return x.appendCBOR(nil), nil }

// UnmarshalCBOR reads what [Int.MarshalCBOR] writes. A null changes nothing.
func (z *Int) UnmarshalCBOR(data []byte) error {
	var x Int
	if rest, ok := x.cutCBOR(data); ok && len(rest) == 0 {
		z.Set(&x)
		return nil
	}
	return unlessNull(data)
}

func unlessNull(data []byte) error {
	if string(data) == cborNull {
		return nil
	}
	return errCBOR
}

const cborFraction = "\xd8\x1e\x82" // tag 30, and an array of two

// MarshalCBOR writes a rational number, with tag 30.
func (x *Rat) MarshalCBOR() ([]byte, error) {
	return x.Denom().appendCBOR(x.Num().appendCBOR([]byte(cborFraction))), nil
}

// UnmarshalCBOR reads what [Rat.MarshalCBOR] writes. A null changes nothing.
func (z *Rat) UnmarshalCBOR(data []byte) error {
	var num, den Int
	parts, tagged := bytes.CutPrefix(data, []byte(cborFraction))
	parts, hasNum := num.cutCBOR(parts)
	if rest, hasDen := den.cutCBOR(parts); tagged && hasNum && hasDen && len(rest) == 0 && den.Sign() > 0 {
		z.SetFrac(&num, &den)
		return nil
	}
	return unlessNull(data)
}

// MarshalCBOR writes the gob form as a byte string, and so keeps the precision.
func (x *Float) MarshalCBOR() ([]byte, error) {
	form, err := x.GobEncode()
	return append(appendHead(nil, cborBytes, uint64(len(form))), form...), err
}

// UnmarshalCBOR reads what [Float.MarshalCBOR] writes, as [Float.GobDecode] does. A null changes nothing.
func (z *Float) UnmarshalCBOR(data []byte) error {
	if major, size, form, _ := cutHead(data); major == cborBytes && size == uint64(len(form)) && isGobFloat(form) {
		return z.GobDecode(form)
	}
	return unlessNull(data)
}

// isGobFloat reports whether form holds a valid Float. GobDecode alone spoils its receiver when it fails, and lets
// through bits beyond the precision, and a mode, an accuracy or a kind of number that does not exist.
func isGobFloat(form []byte) bool {
	var x Float
	if len(form) == 0 || x.GobDecode(form) != nil || x.Mode() > ToPositiveInf || x.Acc() > Above {
		return false
	}
	return x.Sign() == 0 || x.IsInf() || 0 < x.MinPrec() && x.MinPrec() <= x.Prec()
}
