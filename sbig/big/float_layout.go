package big

import (
	"encoding/binary"
	std "math/big"
	"reflect"
	"slices"
	"unsafe"
)

// A Float of math/big has no method that reaches its mantissa, so this file goes through its private fields. If they are not
// as we expect, math/big does the arithmetic, and the other methods get at the fields by way of the gob form.

// fields has the layout of a Float.
type fields struct {
	prec uint32
	mode RoundingMode
	acc  Accuracy
	form byte
	neg  bool
	mant []word // a fraction whose top bit is set
	exp  int32
}

// The forms.
const zeroForm, finiteForm, infiniteForm = 0, 1, 2

// layoutKnown says whether unchecked may be used. Only tests change it.
var layoutKnown = hasLayout(reflect.TypeFor[std.Float]()) && fieldsMeanWhatWeThink()

func hasLayout(float reflect.Type) bool {
	ours := reflect.TypeFor[fields]()
	same := float.Size() == ours.Size() && float.NumField() == ours.NumField()
	for i := 0; same && i < ours.NumField(); i++ {
		a, b := float.Field(i), ours.Field(i)
		same = a.Name == b.Name && a.Offset == b.Offset && a.Type.Kind() == b.Type.Kind()
	}
	return same
}

func fieldsMeanWhatWeThink() bool {
	x, zero, infinity := new(Float).SetMode(ToZero).SetPrec(2).SetInt64(-13).unchecked(), new(Float).unchecked(), new(Float).SetInf(false).unchecked()
	return x.prec == 2 && x.mode == ToZero && x.acc == Above && x.neg && slices.Equal(x.mant, []word{3 << (wordBits - 2)}) && x.exp == 4 &&
		x.form == finiteForm && zero.form == zeroForm && infinity.form == infiniteForm
}

// unchecked returns the fields of x, if layoutKnown.
func (x *Float) unchecked() *fields { return (*fields)(unsafe.Pointer(x)) }

// fields returns the fields of x, or a copy. After a change to them, call setFields.
func (x *Float) fields() *fields {
	if layoutKnown {
		return x.unchecked()
	}
	gob, _ := x.GobEncode() //nolint:errcheck // it never fails
	f := &fields{prec: uint32(x.Prec()), mode: x.Mode(), acc: x.Acc(), form: gob[1] >> 1 & 3, neg: x.Signbit(), exp: int32(x.MantExp(nil))}
	if f.form == finiteForm {
		f.mant = new(Int).SetBytes(gob[gobHeaderLen:]).words()
	}
	return f
}

// The gob form has a version; the mode, accuracy, form and sign in one byte; the precision; the exponent; and then the mantissa.
const gobHeaderLen = 10

func (z *Float) setFields(f *fields) *Float {
	if layoutKnown {
		return z
	}
	gob := []byte{1, byte(f.mode)<<5 | byte(f.acc+1)<<3 | f.form<<1}
	if f.neg {
		gob[1] |= 1
	}
	gob = binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(gob, f.prec), uint32(f.exp))
	*z = Float{}
	if err := z.GobDecode(append(gob, new(Int).keepPositive(f.mant).Bytes()...)); err != nil {
		panic(err)
	}
	return z
}
