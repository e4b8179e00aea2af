package interop

import (
	"encoding/hex"
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	bson1 "go.mongodb.org/mongo-driver/bson" //nolint:staticcheck // programs still use version 1
	"go.mongodb.org/mongo-driver/v2/bson"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

type record[N any] struct{ D N }

func stored(x any) bson.RawValue {
	return bson.Raw(testkit.Must(bson.Marshal(record[any]{x}))).Lookup("d")
}

func TestBSONTypes(t *testing.T) {
	nines := strings.Repeat("9", 34)
	for want, values := range map[bson.Type][]any{
		bson.TypeDecimal128: {fixed.MustParse("19.90"), fixed.MustParse(nines), d("1e6111"), d("-0e-6176"), d("NaN"), ubig.New(math.MaxUint64)},
		bson.TypeString:     {fixed.MustParse(nines + ".0"), d("1e6112"), d("1e-6177"), sbig.New(10).Pow(34), rat.New(1, 2), bfloat.NewBinary(1<<53+1, 0)},
		bson.TypeInt64:      {sbig.New(math.MinInt64), ubig.New(1)},
		bson.TypeDouble:     {bfloat.NewBinary(3, -1074)},
	} {
		for _, x := range values {
			testkit.Equal(t, stored(x).String(), stored(x).Type, want)
		}
	}
	testkit.Equal(t, "as the driver reads it", stored(fixed.MustParse("-19.90")).Decimal128().String(), "-19.90")
}

func read[N any](stored any, x N) (N, error) {
	back := record[N]{x}
	err := bson.Unmarshal(testkit.Must(bson.Marshal(record[any]{stored})), &back)
	return back.D, err
}

func TestBSONThatOthersWrote(t *testing.T) {
	decimal128 := func(s string) bson.Decimal128 { return testkit.Must(bson.ParseDecimal128(s)) }
	for _, v := range []any{int32(12), int64(12), 12.0, "12", decimal128("1.20E+1")} {
		testkit.Equal(t, "an integer", testkit.Must(read(v, sbig.Int{})), sbig.New(12))
		testkit.Equal(t, "a fraction", testkit.Must(read(v, rat.Rat{})), rat.New(12, 1))
	}
	testkit.Equal(t, "a double", testkit.Must(read(19.9, fixed.Decimal{})).String(), "19.9")
	testkit.Equal(t, "many places", testkit.Must(read(decimal128("1E-6176"), fixed.Decimal{})), fixed.New(1, 6176))
	testkit.Equal(t, "null into a pointer", testkit.Must(read(nil, new(fixed.Decimal))), nil)
	for _, v := range []any{nil, bson.D{}, true, "x", math.NaN(), decimal128("-Infinity"), []int{1}} {
		x, err := read(v, fixed.New(5, 0))
		testkit.Equal(t, stored(v).String()+" is refused", err != nil && x.String() == "5", true)
	}
	_, err := read(decimal128("12.5"), sbig.Int{})
	testkit.Is(t, "a fraction into an integer", err, ubig.ErrDomain)
}

// Version 1 cannot call our methods, and must not read a number as 0 either.
func TestVersion1ReadsRightOrFails(t *testing.T) {
	for _, h := range holders {
		for _, v := range []any{"12", int64(12), 12.0, testkit.Must(bson.ParseDecimal128("12"))} {
			back := h.record()
			if bson1.Unmarshal(testkit.Must(bson.Marshal(bson.M{"value": v})), back.Interface()) == nil {
				testkit.Equal(t, h.String()+" from "+stored(v).String(), textOf(back.Elem().Field(0).Addr()), textOf(h.parse(t, "12")))
			}
		}
	}
}

// The corpus comes in the module of version 1.
func TestDecimal128Corpus(t *testing.T) {
	module := testkit.Must(exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "go.mongodb.org/mongo-driver").Output())
	count := 0
	for _, file := range testkit.Must(filepath.Glob(strings.TrimSpace(string(module)) + "/testdata/bson-corpus/decimal128-*.json")) {
		var corpus struct {
			Valid []struct {
				Description string
				BSON        string `json:"canonical_bson"`
				JSON        string `json:"canonical_extjson"`
				Lossy       bool
			}
		}
		testkit.Is(t, file, json.Unmarshal(testkit.Must(os.ReadFile(file)), &corpus), nil)
		for _, c := range corpus.Valid {
			var want record[map[string]string]
			var got record[bfloat.Decimal]
			data := testkit.Must(hex.DecodeString(c.BSON))
			testkit.Is(t, c.Description, json.Unmarshal([]byte(c.JSON), &want), nil)
			testkit.Is(t, c.Description, bson.Unmarshal(data, &got), nil)
			testkit.Equal(t, c.Description, got.D.String(), d(want.D["$numberDecimal"]).String())
			if !c.Lossy {
				testkit.Equal(t, c.Description, testkit.Must(bson.Marshal(got)), data)
			}
			count++
		}
	}
	testkit.Equal(t, "the corpus was found", count > 500, true)
}
