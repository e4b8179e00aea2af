package literal_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/ubig"
)

func TestLenientRat(t *testing.T) {
	for _, c := range []reading{
		{"1 2/5", none, "7/5"}, {"-1 2/5", none, "-7/5"}, {"9¾", none, "39/4"}, {"1⁄2", none, "1/2"}, {"1 / 2", none, "1/2"}, {"3/-4", none, "-3/4"}, {"−3/−4", none, "3/4"},
		{"+1 1/2", none, "3/2"}, {"-0 1/2", none, "-1/2"}, {"-½", none, "-1/2"}, {"2 ⅓", none, "7/3"}, {"1²⁄₅", none, "7/5"}, {"⅟8", none, "1/8"}, {"１／２", none, "1/2"}, {"010/04", none, "5/2"},
		{"1,000 1/2", english, "2001/2"}, {"1 000 1/2", french, "2001/2"}, {"1 234/5", french, "1234/5"}, {"1,25", german, "5/4"}, {"0,1(6)", german, "1/6"}, {" 1e-2\r\n", none, "1/100"},
	} {
		x, err := literal.LenientRat(c.text, c.marks)
		testkit.Equal(t, c.text, fmt.Sprint(x, err), c.want+" <nil>")
	}
	refusals(t, func(text string, m marks) error {
		x, err := literal.LenientRat(text, m)
		testkit.Equal(t, "beside an error", x.String(), "0")
		return err
	}, []reading{
		{"1 7/5", none, "less than 1"}, {"1 000/7", none, "leading zero"}, {"1 234/567", french, "may separate"}, {"1-1/2", none, "dash"}, {"1 2/-5", none, "come first"},
		{"1.5/2", none, "whole numbers"}, {"1/2.5", none, "whole numbers"}, {"1.5½", none, "whole numbers"}, {"2²", none, "slash"}, {"1/", none, "missing"}, {"/2", none, "not part"},
		{"1-2", none, "only one sign"}, {"-+1/2", none, "only one sign"}, {"1/2 cup", none, "follows"}, {"1/2/3", none, "only one slash"}, {"1.234", none, "ambiguous"}, {"0.(3", none, "closing bracket"}, {"", none, "missing"},
	})
	for _, text := range []string{"1/0", "1 1/0", "¹⁄₀"} {
		_, err := literal.LenientRat(text, none)
		testkit.Is(t, text, err, ubig.ErrDivByZero)
	}
}

func TestMixedNumbers(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		whole, num := testkit.DrawBig(t, 200), rapid.Int64Range(1, 1e18).Draw(t, "numerator")
		den := num + rapid.Int64Range(1, 1e18).Draw(t, "gap")
		want := new(big.Rat).Add(new(big.Rat).SetInt(whole), big.NewRat(num, den))
		text := fmt.Sprintf(rapid.SampledFrom([]string{"%d %d/%d", "%d  %d / %d", "%d\u00A0%d⁄%d"}).Draw(t, "layout"), whole, num, den)
		testkit.Equal(t, text, testkit.Must(literal.LenientRat(text, none)).String(), want.String())
		testkit.Equal(t, "-"+text, testkit.Must(literal.LenientRat("-"+text, none)).String(), "-"+want.String())
	})(t)
}

// Whatever LenientRat accepts, it reads again as it prints, and a leading minus negates it.
func FuzzLenientRat(f *testing.F) {
	f.Add("1 2/5", ',')
	f.Add("1 000¾", ' ')
	f.Fuzz(func(t *testing.T, s string, group rune) {
		if len(s) > 5 && strings.ContainsAny(s, "eEｅＥ") {
			return // a long exponent takes time
		}
		if x, err := literal.LenientRat("+"+s, marks{Group: group}); err == nil {
			testkit.Equal(t, s, testkit.Must(literal.LenientRat("-"+s, marks{Group: group})), x.Neg())
			testkit.Equal(t, s, testkit.Must(literal.LenientRat(x.String(), none)), x)
		}
	})
}
