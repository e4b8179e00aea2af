package interop

import (
	"bytes"
	"encoding"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"log/slog"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/fxamacker/cbor/v2"
	"github.com/google/go-cmp/cmp"
	"github.com/vmihailenco/msgpack/v5"
	bson1 "go.mongodb.org/mongo-driver/bson" //nolint:staticcheck // programs still use version 1
	"go.mongodb.org/mongo-driver/v2/bson"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/radix"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/big"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// A holder is a type that holds a number, with the texts to try it on.
type holder struct {
	reflect.Type
	texts []string
}

func holding[T any](texts ...string) holder { return holder{reflect.TypeFor[T](), texts} }

var (
	naturals = []string{"19", "18446744073709551616", strings.Repeat("1234567890", 9)}
	integers = append([]string{"-7", "-9223372036854775809", "-" + naturals[2]}, naturals...)
	decimals = append([]string{"19.90", "0.00000000000000000000000000000000000001", naturals[2] + ".50"}, naturals...)
	binaries = []string{"0x1.8p+00", "0x1.000000000000001p-9000"}
	ratios   = append([]string{"-22/7", "1/" + naturals[2]}, integers...)
)

var holders = []holder{
	holding[ubig.Uint](naturals...), holding[ubig.UBig[uint8]](naturals...), holding[ubig.Key](naturals...), holding[ubig.Accumulator[uint64]](naturals...),
	holding[ubig.Divisor[uint64]](naturals...), holding[ubig.Modulus[uint32]](naturals...),
	holding[sbig.Int](integers...), holding[sbig.Key](integers...), holding[sbig.Accumulator[uint16]](integers...), holding[radix.Packed[uint64]](integers...),
	holding[rat.Rat](ratios...), holding[rat.Key](ratios...),
	holding[ufloat.Decimal](decimals...), holding[ufloat.Binary](binaries...),
	holding[bfloat.Decimal](append(decimals, "-1.5e+9000", "-0.0", "NaN", "-Inf")...), holding[bfloat.Binary](append(binaries, "-0", "NaN", "+Inf")...),
	holding[cmplx.Decimal]("(19.90-2i)", "(-Inf+NaNi)"), holding[cmplx.Binary]("(0x1.8p+00+0x1.000000000000001p-9000i)"),
	holding[interval.Decimal]("[19.90, +Inf]", "[empty]"), holding[interval.Binary]("[0x1.000000000000001p-9000, 0x1.8p+00]"),
	holding[fixed.Decimal](append(decimals, "-0.05")...), holding[fixed.JSONNumber](decimals...), holding[fixed.Key](decimals...),
	holding[big.Int](integers...), holding[big.Rat](ratios...), holding[big.Float]("-1.5", "0x1.000000000000001p-900", "-Inf"),
}

var withoutNumbers = []string{
	"limb.Type", "ufloat.Base", "ufloat.Base2", "ufloat.Base10", "ufloat.Mode", "bfloat.Context", "bfloat.Flags", "radix.Alphabet", "radix.Style", "literal.Separators",
	"gen.Pair", // its fields are exported, and encode themselves
}

// exportedTypes finds the types that the public packages define.
func exportedTypes(t *testing.T) (names []string) {
	testkit.Is(t, "walk", filepath.WalkDir("../../..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && slices.Contains([]string{"internal", "cmd", ".git"}, entry.Name()) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file := testkit.Must(parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution))
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.TypeSpec); ok && spec.Name.IsExported() && !spec.Assign.IsValid() {
				names = append(names, file.Name.Name+"."+spec.Name.Name)
			}
		}
		return nil
	}), nil)
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

func (h holder) name() string { return strings.Split(h.String(), "[")[0] }

func TestNoTypeIsForgotten(t *testing.T) {
	known := slices.Clone(withoutNumbers)
	for _, h := range holders {
		known = append(known, h.name())
	}
	testkit.Equal(t, "exported types", exportedTypes(t), slices.Compact(slices.Sorted(slices.Values(known))))
}

type encoder struct {
	name    string
	encode  func(any) ([]byte, error)
	decode  func([]byte, any) error
	mayFail bool
}

var encoders = []encoder{
	{name: "JSON", encode: json.Marshal, decode: json.Unmarshal},
	{name: "XML", encode: xml.Marshal, decode: xml.Unmarshal},
	{name: "CBOR", encode: cbor.Marshal, decode: cbor.Unmarshal},
	{name: "msgpack", encode: msgpack.Marshal, decode: msgpack.Unmarshal},
	{name: "BSON", encode: bson.Marshal, decode: bson.Unmarshal},
	{name: "BSON of driver 1", encode: bson1.Marshal, decode: bson1.Unmarshal, mayFail: true},
	{
		name: "gob",
		encode: func(v any) ([]byte, error) {
			var data bytes.Buffer
			err := gob.NewEncoder(&data).Encode(v)
			return data.Bytes(), err
		},
		decode: func(data []byte, v any) error { return gob.NewDecoder(bytes.NewReader(data)).Decode(v) },
	},
}

// parse returns a pointer to a new value.
func (h holder) parse(t *testing.T, text string) reflect.Value {
	p := reflect.New(h.Type)
	testkit.Is(t, text, p.Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(text)), nil)
	return p
}

func textOf(p reflect.Value) string {
	if f, ok := p.Interface().(*big.Float); ok {
		return f.Text('p', 0) // the decimal text depends on the precision
	}
	return string(testkit.Must(p.Interface().(encoding.TextMarshaler).MarshalText()))
}

// record returns a pointer to an empty struct with room for a value, a pointer and a list.
func (h holder) record() reflect.Value {
	return reflect.New(reflect.StructOf([]reflect.StructField{
		{Name: "Value", Type: h.Type}, {Name: "Pointer", Type: reflect.PointerTo(h.Type)}, {Name: "List", Type: reflect.SliceOf(h.Type)},
		{Name: "XMLName", Type: reflect.TypeFor[string](), Tag: `xml:"record"`},
	}))
}

// needsPointer reports whether an encoder finds the methods only if it can take an address, as with math/big.
func (h holder) needsPointer() bool { return strings.HasPrefix(h.name(), "big.") }

func TestEveryHolderSurvivesEveryEncoder(t *testing.T) {
	for _, h := range holders {
		for _, text := range h.texts {
			sent, x := h.record(), h.parse(t, text)
			sent.Elem().Field(0).Set(x.Elem())
			sent.Elem().Field(1).Set(x)
			sent.Elem().Field(2).Set(reflect.Append(sent.Elem().Field(2), x.Elem()))
			want := textOf(x)
			for _, f := range encoders {
				for _, v := range []reflect.Value{sent, sent.Elem()} {
					if v != sent && h.needsPointer() && !strings.Contains(f.name, "BSON") && f.name != "CBOR" {
						continue
					}
					what, back := fmt.Sprint(h, " ", text, " in ", f.name), h.record()
					data, err := f.encode(v.Interface())
					if err != nil && f.mayFail {
						continue
					}
					testkit.Is(t, what, err, nil)
					testkit.Is(t, what, f.decode(data, back.Interface()), nil)
					got := back.Elem()
					testkit.Equal(t, what, []string{textOf(got.Field(0).Addr()), textOf(got.Field(1)), textOf(got.Field(2).Index(0).Addr())}, []string{want, want, want})
				}
			}
		}
	}
}

func TestEveryHolderIsLogged(t *testing.T) {
	for _, h := range holders {
		p := h.parse(t, h.texts[0])
		for _, v := range []reflect.Value{p, p.Elem()} {
			if v != p && h.needsPointer() {
				continue
			}
			var log strings.Builder
			slog.New(slog.NewTextHandler(&log, nil)).Info("", "number", v.Interface())
			slog.New(slog.NewJSONHandler(&log, nil)).Info("", "number", v.Interface())
			want, lines := string(testkit.Must(p.Interface().(encoding.TextMarshaler).MarshalText())), strings.ReplaceAll(log.String(), `"`, "")
			testkit.Equal(t, lines, strings.Contains(lines, "number="+want+"\n") && strings.Contains(lines, "number:"+want+"}"), true)
		}
	}
}

func TestKeysAreMapKeys(t *testing.T) {
	testkit.Equal(t, "JSON", string(testkit.Must(json.Marshal(map[fixed.Key]int{fixed.New(190, 3).Key(): 1}))), `{"0.19":1}`)
	for _, h := range holders {
		if !strings.HasSuffix(h.name(), ".Key") {
			continue
		}
		sent, back := reflect.MakeMap(reflect.MapOf(h.Type, reflect.TypeFor[string]())), reflect.New(reflect.MapOf(h.Type, reflect.TypeFor[string]()))
		for _, text := range h.texts {
			sent.SetMapIndex(h.parse(t, text).Elem(), reflect.ValueOf(text))
			testkit.Equal(t, "go-cmp", cmp.Equal(h.parse(t, text).Elem().Interface(), h.parse(t, h.texts[0]).Elem().Interface()), text == h.texts[0])
		}
		for _, f := range encoders {
			if f.name != "XML" && !f.mayFail {
				back.Elem().SetZero()
				testkit.Is(t, f.name, f.decode(testkit.Must(f.encode(sent.Interface())), back.Interface()), nil)
				testkit.Equal(t, fmt.Sprint(h, " in ", f.name), back.Elem().Interface(), sent.Interface())
			}
		}
	}
}

func TestCBOROfMathBigIsOurs(t *testing.T) {
	for _, text := range append(integers, "0", "23", "24", "255", "256", "65536", "4294967296", "-18446744073709551616", "-18446744073709551617") {
		x, _ := new(big.Int).SetString(text, 10)
		data := testkit.Must(cbor.Marshal(x))
		testkit.Equal(t, text, data, testkit.Must(cbor.Marshal(x.Std())))
		for cut := range data {
			testkit.Is(t, "cut short", x.UnmarshalCBOR(data[:cut]), ubig.ErrSyntax)
		}
		testkit.Equal(t, "the receiver", x.String(), text)
	}
}
