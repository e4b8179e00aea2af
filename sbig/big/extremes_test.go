package big

import (
	"fmt"
	std "math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/core/inplace"
	"github.com/bignum/bignum/internal/encoding/codec"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestTheLayoutCheck(t *testing.T) {
	testkit.Equal(t, "this Go", layoutKnown, true)
	for name, change := range map[string]func(fields []reflect.StructField){
		"nothing":       func([]reflect.StructField) {},
		"another name":  func(fields []reflect.StructField) { fields[4].Name = "Positive" },
		"a wider field": func(fields []reflect.StructField) { fields[6].Type = reflect.TypeFor[int64]() },
		"another order": func(fields []reflect.StructField) { fields[1], fields[3] = fields[3], fields[1] },
	} {
		fields := slices.Collect(reflect.TypeFor[inplace.Float]().Fields())
		change(fields)
		testkit.Equal(t, name, hasLayout(reflect.StructOf(fields)), name == "nothing")
	}
}

func TestAnUnusedPrecisionCostsNothing(t *testing.T) {
	for _, prec := range []uint{1e8, MaxPrec} {
		for _, text := range []string{"1", "1.5", "-9.5367431640625e-07", "1.099511627776e+12"} {
			x, _ := new(Float).SetString(text)
			x.SetPrec(prec)
			bytes := testkit.Allocated(func() { testkit.Equal(t, "the shortest text", string(testkit.Must(x.MarshalText())), text) })
			testkit.Equal(t, "little memory", bytes < 1<<20, true)
		}
	}
}

func TestTheGreatestPrecisionsAreStoredWhole(t *testing.T) {
	for _, below := range []uint{0, 30, 31, 62, 63} {
		x := new(Float).SetPrec(200).SetRat(NewRat(-1, 3)).SetPrec(MaxPrec - below)
		var fromGob, fromCBOR Float
		testkit.Is(t, "math/big reads our gob", fromGob.Std().GobDecode(testkit.Must(x.GobEncode())), nil)
		testkit.Is(t, "CBOR", fromCBOR.UnmarshalCBOR(testkit.Must(x.MarshalCBOR())), nil)
		for _, z := range []*Float{&fromGob, &fromCBOR} {
			testkit.Equal(t, "value and precision", fmt.Sprint(z.Text('p', 0), z.Prec()), fmt.Sprint(x.Text('p', 0), x.Prec()))
		}
	}
}

// math/big takes quadratic time to find these faults, and grows its mantissa again and again while it does.
func TestLongBadTextFailsQuickly(t *testing.T) {
	for _, end := range []string{"x", "_", "__9", "e", "e9999999999", "e99999999999999999999", ".9.9"} {
		short, long := "999"+end, strings.Repeat("9", 300_000)+end
		_, _, want := new(std.Float).Parse(short, 0)
		for name, read := range map[string]func(string) error{
			"Parse":         func(s string) error { _, _, err := new(Float).Parse(s, 0); return err },
			"UnmarshalText": func(s string) error { return new(Float).UnmarshalText([]byte(s)) },
			"Float.Scan":    func(s string) error { _, err := fmt.Sscan(s, new(Float)); return err },
			"Int.Scan":      func(s string) error { _, err := fmt.Sscan(s, new(Int)); return err },
		} {
			var err error
			bytes := testkit.Allocated(func() { err = read(long) })
			testkit.Equal(t, name+" "+end+": little memory", bytes < 40<<20, true)
			testkit.Equal(t, name+" "+end+": fails", err != nil, read(short) != nil)
			if name == "Parse" {
				testkit.Equal(t, end, err.Error(), want.Error())
			}
		}
	}
}

func TestBadBSONText(t *testing.T) {
	f, r, n := NewFloat(7), NewRat(7, 1), NewInt(7)
	for _, text := range []string{"5inity", "infinityinity", strings.Repeat("x", 1<<20)} {
		kind, data, _ := codec.BSONString([]byte(text)) //nolint:errcheck // it is short enough
		for _, err := range []error{f.UnmarshalBSONValue(kind, data), r.UnmarshalBSONValue(kind, data), n.UnmarshalBSONValue(kind, data)} {
			testkit.Is(t, text[:6], err, fault.ErrSyntax)
			testkit.Equal(t, "a short error", len(err.Error()) < 200, true)
		}
	}
	testkit.Equal(t, "the receivers", fmt.Sprint(f, r, n), "7 7/1 7")
}

func TestThePoolDropsALargeWorkspace(t *testing.T) {
	y := new(Int).Lsh(NewInt(3), 8*maxPooledBytes)
	y.Mod(new(Int).Neg(new(Int).Lsh(y, 1)), y)
	w := borrow()
	testkit.Equal(t, "words kept", cap(w.x.words())+cap(w.y.words())+cap(w.z.words()) <= maxPooledBytes/(wordBits/8), true)
}

func TestTheEndsOfTheExponentRange(t *testing.T) {
	at := func(mant float64, exp int) *Float { return new(Float).SetMantExp(NewFloat(mant), exp) }
	operands := []*Float{at(0.5, MinExp), at(-0.75, MinExp), at(0.99, MinExp), at(0.999, MaxExp), at(-0.5, MaxExp), at(0.999, 0), at(0.5, 2), at(-0.501, 1)}
	for _, name := range []string{"Add", "Sub", "Mul", "Quo"} {
		for _, x := range operands {
			for _, y := range operands {
				if gap := int64(x.MantExp(nil)) - int64(y.MantExp(nil)); (name == "Add" || name == "Sub") && gap*gap > 100 || gap < -MaxExp || gap > MaxExp {
					continue // math/big would fill the gap
				}
				for mode := range ToPositiveInf + 1 {
					got, want := new(Float).SetPrec(4).SetMode(mode), new(std.Float).SetPrec(4).SetMode(mode)
					reflect.ValueOf(got).MethodByName(name).Call([]reflect.Value{reflect.ValueOf(x), reflect.ValueOf(y)})
					reflect.ValueOf(want).MethodByName(name).Call([]reflect.Value{reflect.ValueOf(x.Std()), reflect.ValueOf(y.Std())})
					testkit.Equal(t, fmt.Sprint(name, x.Text('p', 0), " ", y.Text('p', 0), mode), show(got), show(want))
				}
			}
		}
	}
}

func TestANilResultIsLeftOut(t *testing.T) {
	var none *Int
	q, r := new(Int).QuoRem(NewInt(7), NewInt(2), nil)
	testkit.Equal(t, "results", fmt.Sprint(q, r, none.Quo(q, q), none.Mod(q, q)), "3 <nil> <nil> <nil>")
}
