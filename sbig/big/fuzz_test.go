package big

import (
	std "math/big"
	"regexp"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
)

func FuzzSequencesOfCalls(f *testing.F) { testkit.Fuzz(f, sequence(methods(), 1500, 3)) }

// vastExponent matches text for which math/big would build a very long power.
var vastExponent = regexp.MustCompile(`[eEpP][+-]?[0-9_]{5}`)

func FuzzParse(f *testing.F) {
	for _, s := range []string{"-0x_1f.8p-3", "0b101/0o17", "017", "1_000.5e+28", ".5E-400", "+Inf", "Zz", "1__0", "340282366920938463463374607431768211456"} {
		f.Add(s, uint8(0), uint8(53), uint8(0))
		f.Add(s, uint8(16), uint8(0), uint8(5))
	}
	calls := methods()
	f.Fuzz(func(t *testing.T, s string, base, prec, mode uint8) {
		if len(s) > 2000 || vastExponent.MatchString(s) {
			t.Skip()
		}
		parsers := map[string][]any{
			"Int.SetString": {s, int(base % 64)}, "Int.UnmarshalJSON": {[]byte(s)}, "Rat.SetString": {s}, "Float.Parse": {s, int(base % 17)},
		}
		for _, c := range calls {
			arguments, found := parsers[c.name]
			if !found {
				continue
			}
			var worlds [2]world
			for i := range worlds {
				worlds[i].floats[2].SetPrec(uint(prec)).SetMode(std.RoundingMode(mode % 6))
			}
			c.arguments = append([]any{index(2)}, arguments...)
			c.compare(t, &worlds)
		}
	})
}

type decodable interface {
	MarshalCBOR() ([]byte, error)
	UnmarshalCBOR([]byte) error
	MarshalBSONValue() (byte, []byte, error)
	UnmarshalBSONValue(byte, []byte) error
}

// Bad data must leave the receiver as it was, and what is read must survive being stored again.
func FuzzDecoders(f *testing.F) {
	long := new(Int).Lsh(NewInt(-3), 200)
	for _, x := range []decodable{NewInt(1000), long, NewRat(-2, 3), NewFloat(0.1), new(Float).SetPrec(100).SetRat(NewRat(1, 3))} {
		item := testkit.Must(x.MarshalCBOR())
		f.Add(byte(0), item)
		kind, data, err := x.MarshalBSONValue()
		f.Add(kind, testkit.Must(data, err))
	}
	f.Add(byte(2), []byte("\x03\x00\x00\x001x\x00"))       // a BSON string that is no number
	f.Add(byte(0), []byte("\x46\x01\x0a\x00\x00\x00\x35")) // a finite Float with no mantissa
	f.Fuzz(func(t *testing.T, kind byte, data []byte) {
		if vastExponent.Match(data) {
			t.Skip()
		}
		for _, fresh := range []func() decodable{
			func() decodable { return NewInt(7) }, func() decodable { return NewRat(7, 2) },
			func() decodable { return NewFloat(7) }, func() decodable { return new(Float) },
		} {
			for _, decode := range []func(decodable) error{
				func(z decodable) error { return z.UnmarshalCBOR(data) },
				func(z decodable) error { return z.UnmarshalBSONValue(kind, data) },
			} {
				z, again := fresh(), fresh()
				if decode(z) != nil {
					testkit.Equal(t, "the receiver after an error", show(z), show(again))
					continue
				}
				testkit.Is(t, "reading it again", again.UnmarshalCBOR(testkit.Must(z.MarshalCBOR())), nil)
				testkit.Equal(t, "the value read again", exactly(again), exactly(z))
			}
		}
	})
}

// exactly shows a value, without a Float's accuracy, which rounding it again resets.
func exactly(z decodable) string {
	if x, isFloat := z.(*Float); isFloat {
		return x.Text('p', 0)
	}
	return show(z)
}
