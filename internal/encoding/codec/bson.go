package codec

import (
	"encoding/binary"
	"fmt"
	"math"
	"strconv"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/kernel/u128"
)

// The types of BSON values.
const (
	bsonDouble     = 0x01
	bsonString     = 0x02
	bsonDocument   = 0x03
	bsonNull       = 0x0A
	bsonInt32      = 0x10
	bsonInt64      = 0x12
	bsonDecimal128 = 0x13
)

// ErrBSONDocument is the error of every MarshalBSON. Version 2 of MongoDB's driver prefers MarshalBSONValue. Version 1
// cannot call that, and without this error would write an empty document.
var ErrBSONDocument = fault.With(fault.ErrDomain, "a number is no BSON document; store it as a field, with version 2 of mongo-driver")

// BSONString returns text as a BSON value.
func BSONString(text []byte) (kind byte, data []byte, err error) {
	if len(text) >= math.MaxInt32-4 {
		return 0, nil, fault.With(fault.ErrTooLarge, "the text does not fit a BSON string")
	}
	data = binary.LittleEndian.AppendUint32(make([]byte, 0, len(text)+5), uint32(len(text)+1))
	return bsonString, append(append(data, text...), 0), nil
}

// BSONDouble returns f as a BSON value.
func BSONDouble(f float64) (kind byte, data []byte, err error) {
	return bsonDouble, binary.LittleEndian.AppendUint64(nil, math.Float64bits(f)), nil
}

// BSONInteger returns x as the first BSON value that holds it: an int64, a Decimal128 or a string.
//
//go:noinline
func BSONInteger(x integer.Int) (kind byte, data []byte, err error) {
	if v, fits := x.Int64(); fits {
		return bsonInt64, binary.LittleEndian.AppendUint64(nil, uint64(v)), nil
	}
	r := Record{Mant: x.Magnitude()}
	if x.Negative() {
		r.Class = Negative
	}
	return BSONDecimal(r, func() []byte { return appendInt(nil, x) })
}

// A Decimal128 is IEEE 754's format with a binary coefficient. From the top, its high word has the sign, the
// exponent plus its bias, and the top of the coefficient; or after the sign, one of the special patterns.
const (
	decimalDigits                = 34
	minDecimalExp, maxDecimalExp = -6176, 6111
	coefficientBits              = 49 // in the high word
	exponentMask                 = 1<<14 - 1

	shiftedExponent = 0b11 << 61 // stands before the exponent of a coefficient that is too great, and so counts as 0
	decimalInfinity = 0b11110 << 58
	decimalNaN      = 0b11111 << 58
)

// BSONDecimal returns a Decimal128 if that holds r with its scale, and otherwise a string of the text.
func BSONDecimal(r Record, text func() []byte) (kind byte, data []byte, err error) {
	v, short := r.Mant.Short()
	switch {
	case r.Class == NaN:
		v = u128.Uint{Hi: decimalNaN}
	case !r.Class.IsFinite():
		v = u128.Uint{Hi: decimalInfinity}
	case short && v.Digits() <= decimalDigits && minDecimalExp <= r.Exp && r.Exp <= maxDecimalExp:
		v.Hi |= uint64(r.Exp-minDecimalExp) << coefficientBits
	default:
		return BSONString(text())
	}
	v.Hi |= uint64(r.Class&Negative) << 63
	return bsonDecimal128, binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(nil, v.Lo), v.Hi), nil
}

// decimal128Text writes out all places, since some readers limit the exponent that may stand for them.
func decimal128Text(v u128.Uint) string {
	sign, high := "", v.Hi
	if high>>63 == 1 {
		sign = "-"
	}
	v.Hi &= 1<<coefficientBits - 1
	switch {
	case high&decimalNaN == decimalNaN:
		return "NaN"
	case high&decimalNaN == decimalInfinity:
		return sign + "Infinity"
	case high&shiftedExponent == shiftedExponent:
		v, high = u128.Uint{}, high<<2
	case v.Digits() > decimalDigits:
		v = u128.Uint{}
	}
	var buf digits.ShortBuffer
	text, exp := string(digits.FormatShort(&buf, v)), int(high>>coefficientBits&exponentMask)+minDecimalExp
	switch {
	case exp == 0:
		return sign + text
	case exp > 0:
		return sign + text + "e" + strconv.Itoa(exp)
	}
	return plainText(sign != "", text, -exp)
}

// UnmarshalBSON passes a BSON value to the Scan method of a number.
func UnmarshalBSON(kind byte, data []byte, scan func(src any) error) error {
	order := binary.LittleEndian
	switch {
	case kind == bsonDouble && len(data) == 8:
		return scan(math.Float64frombits(order.Uint64(data)))
	case kind == bsonInt32 && len(data) == 4:
		return scan(int32(order.Uint32(data)))
	case kind == bsonInt64 && len(data) == 8:
		return scan(int64(order.Uint64(data)))
	case kind == bsonDecimal128 && len(data) == 16:
		return scan(decimal128Text(u128.Uint{Lo: order.Uint64(data), Hi: order.Uint64(data[8:])}))
	case kind == bsonString && len(data) > 4 && uint64(order.Uint32(data)) == uint64(len(data)-4) && data[len(data)-1] == 0:
		return scan(data[4 : len(data)-1])
	}
	switch kind {
	case bsonDouble, bsonInt32, bsonInt64, bsonDecimal128, bsonString:
		return fault.With(fault.ErrSyntax, "a BSON value does not have the length of its type")
	case bsonNull:
		return fault.With(fault.ErrDomain, "cannot read a BSON null as a number; use a pointer")
	case bsonDocument:
		return fault.With(fault.ErrDomain, "cannot read a BSON document as a number; an empty one is what a type without MarshalBSONValue stores")
	}
	return fault.With(fault.ErrDomain, fmt.Sprintf("cannot read a BSON value of type %#02x as a number", kind))
}
