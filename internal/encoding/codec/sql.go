package codec

import (
	"database/sql/driver"
	"fmt"
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/internal/fault"
)

// ScanSQL passes a column's value to unmarshalText. A float goes by its exact value if `exactly`,
// and otherwise by its shortest digits.
func ScanSQL(src any, exactly bool, unmarshalText func([]byte) error) error {
	switch v := reflect.ValueOf(src); {
	case src == nil || v.Kind() == reflect.Pointer && v.IsNil():
		return fault.With(fault.ErrDomain, "cannot scan NULL into a number; use sql.Null")
	case v.Kind() == reflect.String:
		return unmarshalText([]byte(v.String()))
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		return unmarshalText(v.Bytes())
	case v.CanInt():
		return unmarshalText(strconv.AppendInt(nil, v.Int(), 10))
	case v.CanUint():
		return unmarshalText(strconv.AppendUint(nil, v.Uint(), 10))
	case v.CanFloat():
		if exactly && unmarshalText(strconv.AppendFloat(nil, v.Float(), 'x', -1, 64)) == nil {
			return nil
		}
		// What fails exactly, for a sign or a fraction, fails this way too, and reads better.
		return unmarshalText(strconv.AppendFloat(nil, v.Float(), 'g', -1, v.Type().Bits()))
	}
	return scanNumber(src, exactly, unmarshalText)
}

// scanNumber is ScanSQL for the types that some drivers have of their own: numbers of math/big or of any library whose
// values go into SQL.
func scanNumber(src any, exactly bool, unmarshalText func([]byte) error) error {
	if x, ok := as[big.Int](src); ok {
		return unmarshalText(appendInt(nil, integer.FromBig(x)))
	}
	if x, ok := as[big.Rat](src); ok {
		return scanFraction(integer.FromBig(x.Num()), integer.FromBig(x.Denom()), unmarshalText)
	}
	if x, ok := as[big.Float](src); ok {
		if exactly && unmarshalText(x.Append(nil, 'x', -1)) == nil {
			return nil
		}
		return unmarshalText(x.Append(nil, 'g', -1))
	}
	if valuer, ok := src.(driver.Valuer); ok {
		value, err := valuer.Value()
		if err != nil {
			return err
		}
		if num, den, ok := asFraction(value); ok {
			return scanFraction(num, den, unmarshalText)
		}
		if _, again := value.(driver.Valuer); !again {
			return ScanSQL(value, exactly, unmarshalText)
		}
	}
	return fault.With(fault.ErrDomain, fmt.Sprintf("cannot scan a %T into a number", src))
}

// as returns src if it is, or points to, a V or a type that is defined on V.
func as[V big.Int | big.Rat | big.Float](src any) (*V, bool) {
	if v := reflect.Indirect(reflect.ValueOf(src)); v.CanConvert(reflect.TypeFor[V]()) {
		return new(v.Convert(reflect.TypeFor[V]()).Interface().(V)), true
	}
	return nil, false
}

func appendInt(text []byte, x integer.Int) []byte {
	return integer.Integers(integer.Default).Append(text, x, 10)
}

func asFraction(value driver.Value) (num, den integer.Int, ok bool) {
	text, _ := value.(string)
	above, below, found := strings.Cut(text, "/")
	if !found {
		return num, den, false
	}
	num, numErr := integer.Integers(integer.Default).Read(above, digits.Syntax{Base: 10})
	den, denErr := integer.Integers(integer.Default).Read(below, digits.Syntax{Base: 10})
	return num, den, numErr == nil && denErr == nil && den.Sign() > 0
}

// scanFraction tries num/den as it is, and then as a decimal, if that ends. It does so within the bits of den.
func scanFraction(num, den integer.Int, unmarshalText func([]byte) error) error {
	if unmarshalText(appendInt(append(appendInt(nil, num), '/'), den)) == nil {
		return nil
	}
	places := den.BitLen()
	units, rest := num.Magnitude().Mul(integer.Word(10).Pow(uint64(places))).DivMod(den.Magnitude())
	if !rest.IsZero() {
		return fault.With(fault.ErrDomain, "cannot scan a fraction whose digits do not end; round it first")
	}
	text := plainText(num.Negative(), string(units.Append(nil, 10)), places)
	return unmarshalText([]byte(strings.TrimSuffix(strings.TrimRight(text, "0"), ".")))
}

// plainText returns ±units × 10^−places, for places > 0.
func plainText(negative bool, units string, places int) string {
	units = strings.Repeat("0", max(places+1-len(units), 0)) + units
	text := units[:len(units)-places] + "." + units[len(units)-places:]
	if negative {
		return "-" + text
	}
	return text
}
