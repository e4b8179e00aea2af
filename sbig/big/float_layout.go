package big

import (
	"encoding/binary"
	std "math/big"
	"reflect"
	"slices"
	"strings"
	"unsafe"

	"github.com/bignum/bignum/internal/core/inplace"
)

// A Float of math/big has no method that reaches its mantissa, so this file goes through its private fields. If they are not
// as we expect, math/big does the arithmetic, and the other methods get at the fields by way of the gob form.

// layoutKnown says whether unchecked may be used. Only tests change it.
var layoutKnown = hasLayout(reflect.TypeFor[std.Float]()) && fieldsMeanWhatWeThink()

func hasLayout(float reflect.Type) bool {
	ours := reflect.TypeFor[inplace.Float]()
	same := float.Size() == ours.Size() && float.NumField() == ours.NumField()
	for i := 0; same && i < ours.NumField(); i++ {
		a, b := float.Field(i), ours.Field(i)
		same = strings.EqualFold(a.Name, b.Name) && a.Offset == b.Offset && a.Type.Kind() == b.Type.Kind()
	}
	return same
}

func fieldsMeanWhatWeThink() bool {
	x, zero, infinity := new(Float).SetMode(ToZero).SetPrec(2).SetInt64(-13).unchecked(), new(Float).unchecked(), new(Float).SetInf(false).unchecked()
	return x.Prec == 2 && RoundingMode(x.Mode) == ToZero && Accuracy(x.Acc) == Above && x.Neg && slices.Equal(x.Mant, []word{3 << (wordBits - 2)}) && x.Exp == 4 &&
		x.Form == inplace.Finite && zero.Form == inplace.Zero && infinity.Form == inplace.Infinite
}

// unchecked returns the fields of x, if layoutKnown.
func (x *Float) unchecked() *inplace.Float { return (*inplace.Float)(unsafe.Pointer(x)) }

// fields returns the fields of x, or a copy. After a change to them, call setFields.
func (x *Float) fields() *inplace.Float {
	if layoutKnown {
		return x.unchecked()
	}
	gob, _ := x.GobEncode() //nolint:errcheck // it never fails
	f := &inplace.Float{Prec: uint32(x.Prec()), Mode: uint8(x.Mode()), Acc: int8(x.Acc()), Form: gob[1] >> 1 & 3, Neg: x.Signbit(), Exp: int32(x.MantExp(nil))}
	if f.Form == inplace.Finite {
		f.Mant = new(Int).SetBytes(gob[gobHeaderLen:]).words()
	}
	return f
}

// The gob form has a version; the mode, accuracy, form and sign in one byte; the precision; the exponent; and then the mantissa.
const gobHeaderLen = 10

func (z *Float) setFields(f *inplace.Float) *Float {
	if layoutKnown {
		return z
	}
	gob := []byte{1, f.Mode<<5 | byte(f.Acc+1)<<3 | f.Form<<1}
	if f.Neg {
		gob[1] |= 1
	}
	gob = binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(gob, f.Prec), uint32(f.Exp))
	*z = Float{}
	if err := z.GobDecode(append(gob, new(Int).keepPositive(f.Mant).Bytes()...)); err != nil {
		panic(err)
	}
	return z
}
