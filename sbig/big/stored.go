package big

import (
	"math"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/fault"
)

// These read the text and floats that BSON and CBOR hold. math/big has no such decoders, so they follow the rules
// of our values: an error is short, and leaves the receiver as it was.

func (z *Int) scanStored(src any) error {
	var x integer.Int
	err := codec.IntoInt(&x, integer.Default).SQL(src)
	if err == nil {
		setSigned(z, x)
	}
	return err
}

func (z *Rat) scanStored(src any) error {
	return codec.ScanSQL(src, false, func(text []byte) error {
		if _, ok := z.SetString(codec.Borrow(text)); !ok {
			return errStored(text, "Rat")
		}
		return nil
	})
}

// scanStored gives z the precision prec if it has none.
func (z *Float) scanStored(src any, prec uint) error {
	return codec.ScanSQL(src, true, func(text []byte) error {
		s := codec.Borrow(text)
		if negative, unsigned := inplace.CutSign(s); unsigned == "Infinity" { // as a Decimal128 has it
			s = "-Inf"
			if !negative {
				s = "Inf"
			}
		}
		x := new(Float).SetPrec(z.Prec()).SetMode(z.Mode())
		x.defaultPrec(prec)
		if _, ok := x.SetString(s); !ok {
			return errStored(text, "Float")
		}
		z.Copy(x)
		return nil
	})
}

// precisionFor returns a precision that holds any binary number which has so many bits to a byte of data.
func precisionFor(bitsPerByte int, data []byte) uint {
	return uint(max(bitsPerByte*min(len(data), math.MaxInt32/bitsPerByte), 64))
}

func errStored(text []byte, typeName string) error {
	return fault.With(fault.ErrSyntax, digits.Excerpt(codec.Borrow(text), 0)+" is not a number that a big."+typeName+" can hold")
}
