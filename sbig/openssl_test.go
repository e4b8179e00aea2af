package sbig_test

import (
	"os"
	"strings"
	"testing"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
)

func TestOpenSSLVectors(t *testing.T) {
	testkit.DebugWidths(t, openSSL[testkit.U8], openSSL[testkit.U16], openSSL[testkit.U32], openSSL[uint64])
}

func openSSL[L limb.Type](t *testing.T) {
	cases := 0
	for _, file := range testkit.Vectors(t, "openssl-bn/bn*.txt") {
		for block := range strings.SplitSeq(string(testkit.Must(os.ReadFile(file))), "\n\n") {
			values := map[string]sbig.SBig[L]{}
			for line := range strings.Lines(strings.ToLower(block)) {
				key, text, found := strings.Cut(line, "=")
				if key = strings.TrimSpace(key); found && key != "title" && line[0] != '#' {
					values[key] = testkit.Must(sbig.Parse[L](strings.TrimSpace(text), 16))
				}
			}
			if len(values) > 0 {
				checkBlock(t, values)
				cases++
			}
		}
	}
	t.Log(cases, "cases")
}

func checkBlock[L limb.Type](t *testing.T, values map[string]sbig.SBig[L]) {
	a, b := values["a"], values["b"]
	n, _ := sbig.To[uint](values["n"])
	for key, want := range values {
		var got sbig.SBig[L]
		switch key {
		case "a", "b", "n":
			continue
		case "sum":
			got = a.Add(b)
			testkit.Equal(t, "difference", want.Sub(b), a)
		case "square":
			got = a.Sqr()
			testkit.Equal(t, "root", want.Sqrt(), a.Abs())
		case "product":
			got = a.Mul(b)
		case "quotient":
			got = a.Quo(b)
		case "remainder":
			_, got = a.QuoRem(b)
		case "lshift1":
			got = a.Lsh(1)
		case "lshift":
			got = a.Lsh(n)
		case "rshift": // of the magnitude
			got = a.Abs().Rsh(n).MulInt64(int64(a.Sign()))
		default:
			t.Fatalf("unknown key %q", key)
		}
		testkit.Equal(t, key, got, want)
	}
}
