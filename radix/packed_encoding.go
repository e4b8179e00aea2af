package radix

import (
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/sbig"
)

// MarshalText returns x in plain decimal, whatever its alphabet, as [sbig.SBig] does.
func (x Packed[L]) MarshalText() ([]byte, error) {
	if x.Alphabet().Base() == 10 {
		return []byte(packed(Base(10), x.limbs, x.negative).String()), nil
	}
	return x.Int().MarshalText()
}

// UnmarshalText reads plain decimal into the receiver's alphabet.
func (x *Packed[L]) UnmarshalText(text []byte) error {
	z, err := ParsePacked[L](string(text), Base(10))
	switch a := x.Alphabet(); {
	case err != nil:
		return err
	case a.Base() == 10:
		*x = packed(a, z.limbs, z.negative)
	default:
		*x = Pack(z.Int(), a)
	}
	return nil
}

// MarshalBinary returns the text form, which for a decimal takes linear time.
func (x Packed[L]) MarshalBinary() ([]byte, error) { return x.MarshalText() }

// UnmarshalBinary reads the text form.
func (x *Packed[L]) UnmarshalBinary(data []byte) error { return x.UnmarshalText(data) }

// MarshalBSONValue is that of [sbig.SBig].
func (x Packed[L]) MarshalBSONValue() (kind byte, data []byte, err error) {
	return x.Int().MarshalBSONValue()
}

// UnmarshalBSONValue reads the same values as [sbig.SBig.UnmarshalBSONValue]. The result has the receiver's alphabet.
func (x *Packed[L]) UnmarshalBSONValue(kind byte, data []byte) error {
	var n sbig.SBig[L]
	err := n.UnmarshalBSONValue(kind, data)
	if err == nil {
		*x = Pack(n, x.Alphabet())
	}
	return err
}

// MarshalBSON always fails, so that version 1 of mongo-driver does not write an empty document.
func (Packed[L]) MarshalBSON() ([]byte, error) { return nil, codec.ErrBSONDocument }

// UnmarshalCBOR reads the binary form, or one of CBOR's own numbers into the receiver's alphabet. A null changes nothing.
func (x *Packed[L]) UnmarshalCBOR(data []byte) error {
	return codec.UnmarshalCBOR(data, x.UnmarshalBinary, func(src any) error {
		var n sbig.SBig[L]
		err := n.Scan(src)
		if err == nil {
			*x = Pack(n, x.Alphabet())
		}
		return err
	})
}
