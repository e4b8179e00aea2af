package codec_test

import (
	"bytes"
	"database/sql"
	"database/sql/driver"
	"encoding"
	"encoding/gob"
	"encoding/hex"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"log/slog"
	"math/big"
	"os"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/cmplx"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/sbig"
	fast "github.com/bignum/bignum/sbig/big"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

type (
	base2  = ufloat.Base2
	base10 = ufloat.Base10
)

// number and decoder are the interfaces that all the number types promise.
type number[N any] interface {
	Cmp(N) int
	stored
}

type stored interface {
	fmt.Formatter
	fmt.Stringer
	encoding.TextMarshaler
	encoding.TextAppender
	encoding.BinaryMarshaler
	encoding.BinaryAppender
	json.Marshaler
	gob.GobEncoder
	driver.Valuer
}

type decoder[N any] interface {
	*N
	encoding.TextUnmarshaler
	encoding.BinaryUnmarshaler
	json.Unmarshaler
	gob.GobDecoder
	sql.Scanner
	UnmarshalTOML(any) error
	FmtScanner() fmt.Scanner
}

func identical[N number[N]](t testkit.T, what string, got, want N) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

// Floats, which are slow to compile, run at the default width: 64 bits, and 8 under debuglimb.
// Their mantissas go through the same code as the integers, which run at every width.
func TestRoundTrips(t *testing.T) {
	testkit.DebugProperties(t, roundTrips[testkit.U8], roundTrips[testkit.U16], roundTrips[testkit.U32], roundTrips[uint64])
}

func roundTrips[L limb.Type](t *rapid.T) {
	roundTrip(t, gen.Uint[L](400).Draw(t, "UBig"))
	roundTrip(t, gen.Int[L](400).Draw(t, "SBig"))
	roundTrip(t, gen.Rat(200).Draw(t, "Rat"))
	roundTrip(t, gen.Fixed(60, 50).Draw(t, "fixed"))
	roundTrip(t, gen.UFloat[limb.Default, base2](200, 300).Draw(t, "binary UFloat"))
	roundTrip(t, gen.UFloat[limb.Default, base10](70, 1e18).Draw(t, "decimal UFloat"))
	roundTrip(t, gen.Float[limb.Default, base2](200, 300).Draw(t, "binary BFloat"))
	roundTrip(t, gen.Float[limb.Default, base10](70, 1e17).Draw(t, "decimal BFloat"))
}

type holder[N any] struct {
	Field N
	List  []N
}

func roundTrip[N number[N], P decoder[N]](t *rapid.T, x N) {
	text := testkit.Must(x.MarshalText())
	testkit.Equal(t, "AppendText", string(testkit.Must(x.AppendText([]byte("a")))), "a"+string(text))
	for name, decode := range map[string]func(P) error{
		"text":   func(z P) error { return z.UnmarshalText(text) },
		"binary": func(z P) error { return z.UnmarshalBinary(testkit.Must(x.AppendBinary([]byte{9}))[1:]) },
		"padded": func(z P) error { return z.UnmarshalText([]byte("\r\n\t " + string(text) + " \n")) },
		"TOML":   func(z P) error { return z.UnmarshalTOML(string(text)) },
		"fmt":    func(z P) error { _, err := fmt.Sscanf(" "+string(text)+",1", " %v,1", z.FmtScanner()); return err },
		"flag": func(z P) error {
			flags := flag.NewFlagSet("", flag.ContinueOnError)
			flags.TextVar(z, "n", *new(N), "")
			return flags.Parse([]string{"-n=" + string(text)})
		},
	} {
		var z N
		testkit.Is(t, name, decode(&z), nil)
		identical(t, name, z, x)
	}

	// A column has no negative scale, so 2e+2 comes back as 200.
	var viaSQL N
	column := testkit.Must(x.Value())
	testkit.Is(t, "SQL", P(&viaSQL).Scan(column), nil)
	if testkit.Equal(t, "SQL", viaSQL.Cmp(x), 0); !bytes.Contains(text, []byte("e+")) || bytes.Contains(text, []byte("x")) {
		identical(t, "SQL", viaSQL, x)
	}

	var viaJSON, viaGob holder[N]
	var stream, logged bytes.Buffer
	testkit.Is(t, "JSON", json.Unmarshal(testkit.Must(json.Marshal(holder[N]{x, []N{x}})), &viaJSON), nil)
	testkit.Is(t, "gob", errors.Join(gob.NewEncoder(&stream).Encode(holder[N]{x, []N{x}}), gob.NewDecoder(&stream).Decode(&viaGob)), nil)
	for _, z := range []N{viaJSON.Field, viaJSON.List[0], viaGob.Field, viaGob.List[0]} {
		identical(t, "inside a struct", z, x)
	}
	slog.New(slog.NewJSONHandler(&logged, nil)).Info("", "n", x)
	testkit.Equal(t, "slog", strings.HasSuffix(logged.String(), `"n":"`+string(text)+"\"}\n"), true)
}

// The files in testdata hold what releases wrote. They are only ever added to.
func TestGoldenFiles(t *testing.T) {
	testkit.DebugWidths(t, golden[testkit.U8], golden[testkit.U16], golden[testkit.U32], golden[uint64])
}

func golden[L limb.Type](t *testing.T) {
	rows := 0
	for line := range strings.Lines(string(testkit.Must(os.ReadFile("testdata/v1.tsv")))) {
		if fields := strings.Split(strings.TrimSpace(line), "\t"); fields[0] != "type" {
			map[string]func(*testing.T, []string){
				"UBig": goldenRow[ubig.UBig[L]], "SBig": goldenRow[sbig.SBig[L]],
				"Rat": goldenRow[rat.Rat], "Fixed": goldenRow[fixed.Decimal],
				"Complex2": goldenRow[cmplx.Binary], "Complex10": goldenRow[cmplx.Decimal],
				"Interval2": goldenRow[interval.Binary], "Interval10": goldenRow[interval.Decimal],
				"UFloat2": goldenRow[ufloat.UFloat[limb.Default, base2]], "UFloat10": goldenRow[ufloat.UFloat[limb.Default, base10]],
				"BFloat2": goldenRow[bfloat.BFloat[limb.Default, base2]], "BFloat10": goldenRow[bfloat.BFloat[limb.Default, base10]],
			}[fields[0]](t, fields[1:])
			rows++
		}
	}
	testkit.Equal(t, "rows", rows >= 30, true)
}

func goldenRow[N stored, P decoder[N]](t *testing.T, fields []string) {
	var z [5]N
	binary, stream := testkit.Must(hex.DecodeString(fields[4])), testkit.Must(hex.DecodeString(fields[5]))
	testkit.Is(t, fields[0], errors.Join(P(&z[0]).UnmarshalText([]byte(fields[1])), json.Unmarshal([]byte(fields[2]), &z[1]),
		P(&z[2]).Scan(fields[3]), P(&z[3]).UnmarshalBinary(binary), gob.NewDecoder(bytes.NewReader(stream)).Decode(&z[4])), nil)
	for _, x := range z {
		testkit.Equal(t, "value", x.String(), fields[0])
		testkit.Equal(t, "bytes", testkit.Must(x.MarshalBinary()), binary)
	}
}

func TestWhatDecodersRead(t *testing.T) {
	var doc struct {
		U ubig.Uint
		S sbig.Int
		D bfloat.Decimal
		B ufloat.Binary
	}
	testkit.Is(t, "bare", json.Unmarshal([]byte(`{"U":123456789012345678901234567890,"S":-1.20e3,"D":1.50,"B":0.25}`), &doc), nil)
	testkit.Equal(t, "bare", fmt.Sprint(doc), "{123456789012345678901234567890 -1200 1.50 0.25}")
	testkit.Is(t, "quoted", json.Unmarshal([]byte(`{"U":"010","S":null,"D":"010e\u002B1","B":"010"}`), &doc), nil)
	testkit.Is(t, "SQL", errors.Join(doc.S.Scan(1e22), doc.D.Scan(0.1)), nil)
	testkit.Equal(t, "quoted and scanned", fmt.Sprint(doc), "{10 10000000000000000000000 0.1 10}")
	testkit.Must(fmt.Sscanf("ff:010 -inf", "%x:%v %g", doc.U.FmtScanner(), doc.S.FmtScanner(), doc.D.FmtScanner()))
	testkit.Equal(t, "fmt", fmt.Sprint(doc), "{255 10 -Inf 10}")

	for cause, errs := range map[error][]error{
		ubig.ErrNegative: {doc.U.Scan(int64(-1)), doc.U.UnmarshalBinary(testkit.Must(sbig.New(-1).MarshalBinary()))},
		ubig.ErrDomain:   {doc.U.Scan(nil), doc.S.Scan(1.5), doc.S.UnmarshalText([]byte("1e-999999999")), doc.B.Scan("0.1"), doc.D.Scan(true)},
		ubig.ErrTooLarge: {doc.S.UnmarshalJSON([]byte("1e999999999")), doc.B.UnmarshalText([]byte("1e999999999"))},
		ubig.ErrSyntax: {
			doc.U.UnmarshalJSON([]byte(`""`)), doc.U.UnmarshalBinary([]byte{2, 0, 0}), doc.U.UnmarshalBinary([]byte{1, 0, 2, 7}),
			doc.D.UnmarshalBinary(testkit.Must(doc.B.MarshalBinary())), doc.S.UnmarshalText([]byte("1_0")),
		},
	} {
		for i, err := range errs {
			testkit.Is(t, fmt.Sprint("decoder ", i), err, cause)
		}
	}
	testkit.Equal(t, "afterwards", fmt.Sprint(doc), "{255 10 -Inf 10}")
}

// Whatever the bytes, each decoder either leaves its receiver alone, or yields a value
// that survives both encodings.
func FuzzDecoders(f *testing.F) {
	for _, item := range []string{"c48221196ab3", "c59f20c25f4101ffff", "d81e820104", "f93e00"} {
		f.Add(testkit.Must(hex.DecodeString(item)))
	}
	for line := range strings.Lines(string(testkit.Must(os.ReadFile("testdata/v1.tsv")))) {
		for _, field := range strings.Fields(line)[2:6] {
			if data, err := hex.DecodeString(field); err == nil {
				f.Add(data)
			}
			f.Add([]byte(field))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		fuzzDecoder[ubig.UBig[uint8]](t, data)
		fuzzDecoder[sbig.SBig[uint64]](t, data)
		fuzzDecoder[ufloat.UFloat[limb.Default, base2]](t, data)
		fuzzDecoder[ufloat.UFloat[limb.Default, base10]](t, data)
		fuzzDecoder[bfloat.BFloat[limb.Default, base2]](t, data)
		fuzzDecoder[bfloat.BFloat[limb.Default, base10]](t, data)
	})
}

func fuzzDecoder[N number[N], P decoder[N]](t *testing.T, data []byte) {
	var seven N
	testkit.Is(t, "seven", P(&seven).UnmarshalText([]byte("7")), nil)
	for _, decode := range []func(P, []byte) error{
		P.UnmarshalText, P.UnmarshalJSON, P.GobDecode,
		func(z P, data []byte) error { return any(z).(cborNumber).UnmarshalCBOR(data) },
		func(z P, data []byte) error { return z.Scan(data) },
		func(z P, data []byte) error { _, err := fmt.Sscan(string(data), z.FmtScanner()); return err },
	} {
		x := seven
		if err := decode(&x, data); err != nil {
			identical(t, "after an error", x, seven)
			continue
		}
		var z N
		binary := testkit.Must(x.MarshalBinary())
		testkit.Is(t, "binary", P(&z).UnmarshalBinary(binary), nil)
		identical(t, "binary", z, x)
		if len(binary) < 1000 {
			testkit.Is(t, "text", P(&z).UnmarshalText(testkit.Must(x.MarshalText())), nil)
			identical(t, "text", z, x)
		}
	}
}

func TestValueIsPositionalWithinNumeric(t *testing.T) {
	for text, want := range map[string]string{
		"2.0e+2": "200", "1.2e-7": "0.00000012", "0e-8": "0.00000000", "-0e+999999": "-0",
		"1e131071": "1" + strings.Repeat("0", 131071), "1e131072": "1e+131072",
		"1e-16383": "0." + strings.Repeat("0", 16382) + "1", "1e-16384": "1e-16384",
	} {
		testkit.Equal(t, text, testkit.Must(testkit.Must(bfloat.ParseDecimal(text)).Value()), driver.Value(want))
	}
	testkit.Equal(t, "binary", testkit.Must(bfloat.NewBinary(1, -24).Value()), driver.Value("0.000000059604644775390625"))
}

func TestScanTakesWhatDriversGive(t *testing.T) {
	type cents int16
	for _, src := range []any{
		12, int8(12), uint(12), cents(12), json.Number("12"), sql.RawBytes("12"), "12   ", float32(12), 12.0,
		big.NewInt(12), *big.NewInt(12), fast.NewInt(12), big.NewRat(24, 2), big.NewFloat(12), fixed.New(12, 0), rat.New(12, 1), ubig.New(12), sql.NullInt64{Int64: 12, Valid: true},
	} {
		var x sbig.Int
		var y bfloat.Decimal
		testkit.Is(t, fmt.Sprintf("%T", src), errors.Join(x.Scan(src), y.Scan(src)), nil)
		testkit.Equal(t, fmt.Sprintf("%T", src), fmt.Sprint(x, y), "12 12")
	}
	var price fixed.Decimal
	for want, src := range map[string]any{"19.90": fixed.New(1990, 2), "-0.125": big.NewRat(-1, 8), "2.5": rat.New(5, 2), "100": big.NewRat(100, 1)} {
		testkit.Is(t, want, price.Scan(src), nil)
		testkit.Equal(t, "a decimal", price.String(), want)
	}
	var x ubig.Uint
	testkit.Is(t, "long float", x.Scan(1e23), nil)
	testkit.Equal(t, "long float", x.String(), "99999999999999991611392")
	for want, err := range map[string]error{
		`"12.5"`: new(sbig.Int).Scan(12.5), `"-12"`: x.Scan(-12.0), `"-0.1"`: new(ufloat.Binary).Scan(-0.1), "[]int": x.Scan([]int{1}),
		`"1/0"`: price.Scan(sql.NullString{String: "1/0", Valid: true}), `"x/2"`: price.Scan(sql.NullString{String: "x/2", Valid: true}),
		"do not end": price.Scan(big.NewRat(1, 3)), "NULL": price.Scan((*big.Int)(nil)), "sql.Null": price.Scan(sql.NullString{}),
		"gob of math/big": new(sbig.Int).GobDecode(testkit.Must(big.NewInt(-5).GobEncode())), "may be the gob": x.GobDecode(testkit.Must(big.NewInt(5).GobEncode())),
		"sbig/big reads":     new(bfloat.Binary).GobDecode(testkit.Must(big.NewFloat(5).GobEncode())),
		`byte 4 of "  12x "`: x.UnmarshalText([]byte("  12x ")),
	} {
		testkit.Equal(t, fmt.Sprint(err, " quotes ", want), strings.Contains(fmt.Sprint(err), want), true)
	}
}

func TestNilIsOneOfOurErrors(t *testing.T) {
	for i, call := range []func(){
		func() { sbig.IntFromBig(nil) }, func() { ubig.UintFromBig(nil) }, func() { rat.FromBig(nil) }, func() { bfloat.BinaryFromBig(nil) },
	} {
		testkit.Panics(t, fmt.Sprint("conversion ", i), ubig.ErrDomain, call)
	}
}
