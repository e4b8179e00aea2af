package interop

import (
	"database/sql/driver"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	sushi "github.com/BurntSushi/toml"
	jsonv2 "github.com/go-json-experiment/json"
	goccy "github.com/goccy/go-yaml"
	pelletier "github.com/pelletier/go-toml/v2"
	shop "github.com/shopspring/decimal"
	yaml "go.yaml.in/yaml/v3"
	kubernetes "sigs.k8s.io/yaml"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

type document[N any] struct {
	XMLName struct{} `xml:"doc" json:"-" toml:"-" yaml:"-"`
	V       N        `xml:"v" json:"v" toml:"v" yaml:"v"`
}

// A format is a package that calls our decoders, and the ways in which its files hold a number.
type format struct {
	marshal      func(any) ([]byte, error)
	unmarshal    func([]byte, any) error
	quoted, bare []string
}

var (
	quotedTOML, bareTOML = []string{`v = "%s"`, "v = '%s' # note\r\n", "v = \"\"\"\n%s\n\"\"\""}, []string{"v = %s", "v=%s\t# note\r\n"}
	quotedYAML, bareYAML = []string{`v: "%s"`, "v: ' %s '\r\n", "v: |\n  %s\n", "v: >-\n  %s\n"}, []string{"v: %s", "v:   %s  # note\r\n", "{v: %s}", "v: &name %s", "w: &name %s\nv: *name"}
	quotedJSON, bareJSON = []string{`{"v":"%s"}`, `{"v": " %s\n"}`}, []string{`{"v":%s}`, "{\r\n\t\"v\" : %s\r\n}"}
)

var formats = map[string]format{
	"XML":             {xml.Marshal, xml.Unmarshal, []string{"<doc><v>%s</v></doc>", "<doc>\r\n <v>\r\n\t%s\r\n </v></doc>", "<doc><v><![CDATA[ %s ]]></v></doc>"}, nil},
	"JSON":            {json.Marshal, json.Unmarshal, quotedJSON, bareJSON},
	"JSON v2":         {func(v any) ([]byte, error) { return jsonv2.Marshal(v) }, func(b []byte, v any) error { return jsonv2.Unmarshal(b, v) }, quotedJSON, bareJSON},
	"BurntSushi TOML": {sushi.Marshal, sushi.Unmarshal, quotedTOML, bareTOML},
	"pelletier TOML":  {pelletier.Marshal, pelletier.Unmarshal, quotedTOML, bareTOML},
	"YAML":            {yaml.Marshal, yaml.Unmarshal, quotedYAML, bareYAML},
	"goccy YAML":      {goccy.Marshal, goccy.Unmarshal, quotedYAML, bareYAML},
	// This one makes a float64 of a bare number and then JSON of that, which leaves no trace.
	"Kubernetes YAML": {kubernetes.Marshal, func(b []byte, v any) error { return kubernetes.Unmarshal(b, v) }, quotedYAML, nil},
}

var (
	wholes    = []string{"0", "12", "9007199254740993", "123456789012345678901234567890123456789012", "12.00", "1e3", "1e23"}
	fractions = []string{"19.90", "0.00000049", "1e-9", "0.1234567890123456789", "1234567890123456.78", "9007199254740993.0", "1.5e300"}
)

func TestDecoders(t *testing.T) {
	for name, f := range formats {
		t.Run(name, func(t *testing.T) {
			decodes[ubig.Uint](t, f, wholes)
			decodes[sbig.Int](t, f, append(wholes, "-9223372036854775809"))
			decodes[ufloat.Decimal](t, f, slices.Concat(wholes, fractions))
			decodes[bfloat.Decimal](t, f, slices.Concat(wholes, fractions, []string{"-0.00000049"}))
			decodes[fixed.Decimal](t, f, slices.Concat(wholes, fractions, []string{"-0.00000049"}))
			decodes[bfloat.Binary](t, f, []string{"12", "-0.000000059604644775390625", "0.0009765625", "9007199254740993"})
			for _, layout := range slices.Concat(f.quoted, f.bare) {
				err := f.unmarshal(fmt.Appendf(nil, layout, "1e-9"), new(document[sbig.Int]))
				testkit.Equal(t, "a fraction into an integer: "+layout, err != nil, true)
			}
		})
	}
}

// decodes wants each value from quoted text and from what the package itself writes. From a bare
// number it wants the value, or an error that says what to do.
func decodes[N driver.Valuer](t *testing.T, f format, texts []string) {
	t.Helper()
	for _, text := range texts {
		check := func(file []byte, mayRefuse bool) (doc document[N]) {
			t.Helper()
			err := f.unmarshal(file, &doc)
			// An integer beyond 64 bits is no valid TOML, and a parser may say so itself.
			if err != nil && mayRefuse && regexp.MustCompile(`quote|int64|64-bit`).MatchString(err.Error()) {
				return doc
			}
			if got := testkit.Must(doc.V.Value()).(string); err != nil || !d(got).Equal(d(text)) {
				t.Errorf("%q into a %T: got %s, with error %v", file, doc.V, got, err)
			}
			return doc
		}
		for _, layout := range f.quoted {
			doc := check(fmt.Appendf(nil, layout, text), false)
			again := check(testkit.Must(f.marshal(doc)), false)
			testkit.Equal(t, "written and read", fmt.Sprint(again.V), fmt.Sprint(doc.V))
		}
		for _, layout := range f.bare {
			check(fmt.Appendf(nil, layout, text), true)
		}
	}
}

func TestUnderscoresAreReadOrExplained(t *testing.T) {
	for name, f := range formats {
		if strings.Contains(name, "JSON") {
			continue
		}
		for _, layout := range f.bare {
			var doc document[bfloat.Decimal]
			err := f.unmarshal(fmt.Appendf(nil, layout, "1_000.5"), &doc)
			if !doc.V.Equal(d("1000.5")) && !strings.Contains(fmt.Sprint(err), "quote the number, without underscores") {
				t.Errorf("%s: got %v, with error %v", name, doc.V, err)
			}
		}
	}
}

func TestShortBareFloatsInTOML(t *testing.T) {
	var doc struct{ A, B, C bfloat.Decimal }
	testkit.Is(t, "decoding", sushi.Unmarshal([]byte("A = 19.90\nB = 0.00000049\nC = -inf"), &doc), nil)
	testkit.Equal(t, "values", fmt.Sprint(doc), "{19.900000 4.9e-7 -Inf}")
}

func TestFixedKeepsItsPlaces(t *testing.T) {
	for name, f := range formats {
		for _, layout := range slices.Concat(f.quoted, f.bare) {
			var doc document[fixed.Decimal]
			if err := f.unmarshal(fmt.Appendf(nil, layout, "19.90"), &doc); err == nil {
				testkit.Equal(t, name+" "+layout, doc.V.String(), "19.90")
			} else {
				testkit.Equal(t, err.Error(), name == "BurntSushi TOML" && strings.Contains(err.Error(), "quote it"), true)
			}
		}
	}
}

func TestFractions(t *testing.T) {
	for name, f := range formats {
		for _, layout := range f.quoted {
			var doc, again document[rat.Rat]
			testkit.Is(t, name, f.unmarshal(fmt.Appendf(nil, layout, "-0.1(6)"), &doc), nil)
			testkit.Is(t, name, f.unmarshal(testkit.Must(f.marshal(doc)), &again), nil)
			testkit.Equal(t, name, again.V.String(), "-1/6")
		}
		for _, layout := range f.bare {
			var doc document[rat.Rat]
			if err := f.unmarshal(fmt.Appendf(nil, layout, "1.00000000000000000001"), &doc); !strings.Contains(fmt.Sprint(err), "quote it") {
				testkit.Equal(t, name, doc.V, rat.MustParse("1.00000000000000000001"))
			}
		}
	}
}

func TestFixedReadsWhatShopspringWrote(t *testing.T) {
	defer func() { shop.MarshalJSONWithoutQuotes = false }()
	for _, shop.MarshalJSONWithoutQuotes = range []bool{false, true} {
		for _, x := range []shop.Decimal{{}, shop.New(-1990, -2), shop.New(12, 40), shop.New(1, -3000), shop.New(1, 0).Div(shop.New(3, 0))} {
			var z [4]fixed.Decimal
			testkit.Is(t, x.String(), errors.Join(json.Unmarshal(testkit.Must(json.Marshal(x)), &z[0]), z[1].UnmarshalText(testkit.Must(x.MarshalText())),
				z[2].Scan(testkit.Must(x.Value())), json.Unmarshal(testkit.Must(json.Marshal(shop.NewNullDecimal(x))), &z[3])), nil)
			testkit.Equal(t, "value", fmt.Sprint(z), fmt.Sprint([4]shop.Decimal{x, x, x, x}))
		}
	}
}

func TestYAMLShapes(t *testing.T) {
	for _, name := range []string{"YAML", "goccy YAML"} {
		var doc struct {
			Pointer *bfloat.Decimal
			List    []sbig.Int
			Missing bfloat.Decimal
		}
		testkit.Is(t, name, formats[name].unmarshal([]byte("pointer: ~\nlist: [0x1F, -7, '8']\nmissing:\n"), &doc), nil)
		testkit.Equal(t, name, fmt.Sprint(doc.Pointer == nil, doc.List, doc.Missing), "true [31 -7 8] 0")
		for _, bad := range []string{"missing: [1]", "missing: {a: 1}", "missing: true", "missing: 1 2"} {
			testkit.Equal(t, name+": "+bad, formats[name].unmarshal([]byte(bad), &doc) != nil, true)
		}
	}
}

func TestXMLAttributes(t *testing.T) {
	var doc struct {
		V bfloat.Decimal `xml:"v,attr"`
	}
	testkit.Is(t, "decoding", xml.Unmarshal([]byte(`<doc v=" 1.50 "/>`), &doc), nil)
	testkit.Equal(t, "value", doc.V.String(), "1.50")
}
