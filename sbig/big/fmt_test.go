package big

import (
	"errors"
	"fmt"
	"io"
	std "math/big"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
)

func TestFormat(t *testing.T) {
	withEachHandover(t, func(t *rapid.T) {
		flags := strings.Join(rapid.SliceOfN(rapid.SampledFrom([]string{"+", "-", " ", "0", "#"}), 0, 3).Draw(t, "flags"), "")
		verb := pick(t, []rune("bdoOxXsveEfFgGpq")...)
		format := fmt.Sprintf("%%%s%s%s%c", flags, pick(t, "", "", "3", "60"), pick(t, "", "", ".", ".0", ".4", ".50"), verb)
		if verb == 'p' { // fmt prints a pointer itself
			return
		}
		x, f := drawInt(t, 700), drawFloat(t, 700)
		testkit.Equal(t, format, fmt.Sprintf(format, IntFromStd(x)), fmt.Sprintf(format, x))
		testkit.Equal(t, format, fmt.Sprintf(format, (*Int)(nil)), fmt.Sprintf(format, (*std.Int)(nil)))
		if text(f, 'g', -1) == f.Text('g', -1) {
			testkit.Equal(t, format, fmt.Sprintf(format, FloatFromStd(f)), fmt.Sprintf(format, f))
		}
	})
}

// scanned returns the error of a scan, and what it left unread.
func scanned(input, format string, fails bool, z any) (err, rest string) {
	source := strings.NewReader(input)
	var reader io.Reader = source
	if fails {
		reader = io.MultiReader(source, iotest.ErrReader(errors.New("broken")))
	}
	_, failure := fmt.Fscanf(reader, format, z)
	return fmt.Sprint(failure), string(testkit.Must(io.ReadAll(source)))
}

func TestScan(t *testing.T) {
	withEachHandover(t, func(t *rapid.T) {
		input := pick(t, "", " ") + drawText(t, 700) + pick(t, "", "", " 1", "\n", "x", "é")
		format, fails := fmt.Sprintf("%%%s%c", pick(t, "", "", "", "5"), pick(t, []rune("vvvvsbodxXOefgq")...)), pick(t, false, false, true)
		prec := drawPrec(t, 700)
		for _, pair := range [][2]any{{new(Int), new(std.Int)}, {new(Rat), new(std.Rat)}, {new(Float).SetPrec(prec), new(std.Float).SetPrec(prec)}} {
			if strings.Contains(strings.ToLower(input), "e") && len(input) > 12 && !strings.ContainsAny(input[1:], "+-") {
				continue // a letter among the digits of another base can start a vast exponent
			}
			got, gotRest := scanned(input, format, fails, pair[0])
			want, wantRest := scanned(input, format, fails, pair[1])
			what := fmt.Sprintf("%T %s %q", pair[0], format, input)
			testkit.Equal(t, what, [2]string{got, gotRest}, [2]string{want, wantRest})
			if f, isFloat := pair[1].(*std.Float); isFloat && want == "<nil>" { // math/big may be off in the last place
				gap := new(std.Float).Sub(f, pair[0].(*Float).Std())
				testkit.Equal(t, what, gap.Sign() == 0 || gap.MantExp(nil) <= f.MantExp(nil)-int(f.Prec())+1, true)
			} else if want == "<nil>" {
				testkit.Equal(t, what, show(pair[0]), show(pair[1]))
			}
		}
	})
}
