package big

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/fault"
)

// CBOR libraries know only the Int of math/big, and would write any of these types as an empty map.

var errCBORBytes = fault.With(fault.ErrSyntax, "the CBOR item is a byte string that is not the form of this kind of number")

func refuseBytes([]byte) error { return errCBORBytes }

// MarshalCBOR writes an integer, with tag 2 or 3 if it is long, as CBOR libraries do for the Int of math/big.
func (x *Int) MarshalCBOR() ([]byte, error) { return codec.AppendCBORInteger(nil, signedOf(x)), nil }

// UnmarshalCBOR reads any of CBOR's numbers whose value is whole. A null changes nothing.
func (z *Int) UnmarshalCBOR(data []byte) error {
	set := func(x integer.Int) error {
		setSigned(z, x)
		return nil
	}
	return codec.CBORReaders{Bytes: refuseBytes, Scan: z.scanStored, Integer: set}.Read(data)
}

// MarshalCBOR writes a rational number, with tag 30.
func (x *Rat) MarshalCBOR() ([]byte, error) {
	return codec.AppendCBORFraction(nil, signedOf(x.Num()), signedOf(x.Denom())), nil
}

// UnmarshalCBOR reads any of CBOR's finite numbers. It reads a float by its shortest digits. A null changes nothing.
func (z *Rat) UnmarshalCBOR(data []byte) error {
	set := func(num, den integer.Int) error {
		z.SetFrac(setSigned(new(Int), num), setSigned(new(Int), den))
		return nil
	}
	return codec.CBORReaders{Bytes: refuseBytes, Scan: z.scanStored, Fraction: set}.Read(data)
}

// MarshalCBOR writes the gob form as a byte string, and so keeps the precision.
func (x *Float) MarshalCBOR() ([]byte, error) {
	form, err := x.GobEncode()
	return codec.AppendCBORBytes(nil, form), err
}

// UnmarshalCBOR reads what [Float.MarshalCBOR] writes, as [Float.GobDecode] does. It also reads CBOR's own numbers,
// and rounds them to the precision of z. A precision of 0 then becomes at least 64, and enough to hold an integer, a
// float or a number with tag 5 exactly. A null changes nothing.
func (z *Float) UnmarshalCBOR(data []byte) error {
	prec := precisionFor(8, data)
	return codec.CBORReaders{
		Bytes: z.decodeValidGob,
		Scan:  func(src any) error { return z.scanStored(src, prec) },
		Fraction: func(num, den integer.Int) error {
			z.defaultPrec(prec)
			z.SetRat(new(Rat).SetFrac(setSigned(new(Int), num), setSigned(new(Int), den)))
			return nil
		},
	}.Read(data)
}

// decodeValidGob is GobDecode after a check. GobDecode alone spoils its receiver when it fails, and lets
// through bits beyond the precision, and a mode, an accuracy or a kind of number that does not exist.
func (z *Float) decodeValidGob(form []byte) error {
	var x Float
	if len(form) == 0 || x.GobDecode(form) != nil || x.Mode() > ToPositiveInf || x.Acc() > Above {
		return errCBORBytes
	}
	if x.Sign() != 0 && !x.IsInf() && (x.MinPrec() == 0 || x.MinPrec() > x.Prec()) {
		return errCBORBytes
	}
	return z.GobDecode(form)
}
