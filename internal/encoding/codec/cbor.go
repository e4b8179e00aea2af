package codec

import (
	"strconv"

	"github.com/bignum/bignum/internal/algorithm/nat"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
)

// AppendCBORInteger appends x, with tag 2 or 3 if it is long.
func AppendCBORInteger(data []byte, x integer.Int) []byte {
	major, tag, stored := byte(cborUnsigned), uint64(tagUnsigned), x.Magnitude()
	if x.Negative() {
		major, tag, stored = cborNegative, tagNegative, stored.SubWord(1)
	}
	if v, short := stored.Short(); short && v.Hi == 0 {
		return appendHead(data, major, v.Lo)
	}
	var buf integer.Buffer
	magnitude := make([]byte, stored.ByteLen())
	nat.PutBytes(magnitude, stored.Words(&buf), nat.BigEndian, 0)
	return AppendCBORBytes(appendHead(data, cborTag, tag), magnitude)
}

// AppendCBORFraction appends num/den, with tag 30.
func AppendCBORFraction(data []byte, num, den integer.Int) []byte {
	data = appendHead(appendHead(data, cborTag, tagFraction), cborArray, 2)
	return AppendCBORInteger(AppendCBORInteger(data, num), den)
}

// AppendCBORBytes appends a byte string.
func AppendCBORBytes(data, content []byte) []byte {
	return append(appendHead(data, cborBytes, uint64(len(content))), content...)
}

// CBORReaders are the decoders of one variable, to which CBOR passes what it finds.
type CBORReaders struct {
	// Bytes reads a byte string, in which CBOR libraries put a type's own binary form.
	Bytes func(data []byte) error
	// Scan reads text or a float64.
	Scan func(src any) error
	// Integer and Fraction may be nil. Scan then gets those numbers as text.
	Integer  func(x integer.Int) error
	Fraction func(num, den integer.Int) error
}

// UnmarshalCBOR is CBORReaders.Read for a type's UnmarshalBinary and Scan.
//
//go:noinline
func UnmarshalCBOR(data []byte, unmarshalBinary func([]byte) error, scan func(any) error) error {
	return CBORReaders{Bytes: unmarshalBinary, Scan: scan}.Read(data)
}

// Read reads one item: a byte string, text, an integer, a float, or a number with tag 2, 3, 4, 5 or 30. A null changes nothing.
func (to CBORReaders) Read(data []byte) error {
	r := itemReader{data: data}
	store := to.item(&r)
	if len(r.data) > 0 {
		r.fail("is followed by more data")
	}
	if r.err != nil {
		return r.err
	}
	return store()
}

// item reads a number, and returns what stores it. That must wait until all of the data is known to be sound.
func (to CBORReaders) item(r *itemReader) (store func() error) {
	h, tagged := r.head(), false
	for h.major == cborTag && !h.isInteger() && h.argument != tagDecimal && h.argument != tagBinary && h.argument != tagFraction {
		h, tagged = r.head(), true
	}
	switch {
	case h.major == cborBytes: // an application may have given the type a tag of its own
		content := r.content(h)
		return func() error { return to.Bytes(content) }
	case h.major == cborSimple && (h.info == nullInfo || h.info == undefinedInfo):
		return func() error { return nil }
	case tagged:
		r.fail("has an unknown tag, which may change what its number means")
	case h.major == cborText:
		text := r.content(h)
		return func() error { return to.Scan(text) }
	case h.major == cborSimple && h.info >= halfInfo:
		return func() error { return to.Scan(h.float()) }
	case h.isInteger():
		x := r.integer(h)
		return func() error { return to.integer(x) }
	case h.major == cborTag && h.argument == tagFraction:
		num, den := r.pair()
		if den.Sign() <= 0 {
			r.fail("has a denominator that is not positive")
		}
		return func() error { return to.fraction(num, den) }
	case h.major == cborTag:
		exp, mant := r.pair()
		return func() error { return to.scaled(mant, exp, h.argument) }
	}
	r.fail("is no number")
	return nil
}

func (to CBORReaders) text(text []byte) error { return to.Scan(text) }

func (to CBORReaders) integer(x integer.Int) error {
	if to.Integer != nil {
		return to.Integer(x)
	}
	return to.text(appendInt(nil, x))
}

func (to CBORReaders) fraction(num, den integer.Int) error {
	if to.Fraction != nil {
		return to.Fraction(num, den)
	}
	return scanFraction(num, den, to.text)
}

// maxExpandedExp is the exponent of two up to which a type that reads no hexadecimal gets the decimal digits.
const maxExpandedExp = 1100

// scaled stores mant × 10^exp or mant × 2^exp, as the tag says.
func (to CBORReaders) scaled(mant, exponent integer.Int, tag uint64) error {
	exp, fits := exponent.Int64()
	if !fits {
		return fault.With(fault.ErrTooLarge, "the exponent of the CBOR item is out of range")
	}
	if tag == tagDecimal {
		return to.text(strconv.AppendInt(append(appendInt(nil, mant), 'e'), exp, 10))
	}
	hex := []byte("-0x")
	if !mant.Negative() {
		hex = hex[1:]
	}
	err := to.text(strconv.AppendInt(append(mant.Magnitude().Append(hex, 16), 'p'), exp, 10))
	switch {
	case err == nil || integer.Abs(exp) > maxExpandedExp:
		return err
	case exp >= 0:
		return to.integer(integer.Signed(mant.Magnitude().Lsh(uint(exp)), mant.Negative()))
	}
	return to.fraction(mant, integer.Word(1).Lsh(uint(-exp)).Int())
}
