package literal_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/random/gen"
	"github.com/bignum/bignum/ubig"
)

type marks = literal.Separators

var none, english, german, french = marks{}, marks{Group: ','}, marks{Group: '.'}, marks{Group: ' ', Decimal: ','}

type reading struct {
	text  string
	marks marks
	want  string // the result, or a part of the error
}

func refusals(t *testing.T, read func(string, marks) error, cases []reading) {
	t.Helper()
	for _, c := range cases {
		err := read(c.text, c.marks)
		testkit.Is(t, c.text, err, ubig.ErrSyntax)
		if !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %q, want %q", c.text, err, c.want)
		}
	}
}

func TestAmount(t *testing.T) {
	for _, c := range []reading{
		{"$1,234.50", english, "1234.50 $"}, {"1.234,50 €", german, "1234.50 €"}, {"(12.00)", none, "-12.00 "}, {"12.00-", none, "-12.00 "}, {"12.5%", none, "12.5 %"},
		{"-$12", none, "-12 $"}, {"$-12", none, "-12 $"}, {"$ (1,200.00) ", english, "-1200.00 $"}, {"(12 EUR)", none, "-12 EUR"}, {"(5.5)%", none, "-5.5 %"},
		{"19.90EUR", none, "19.90 EUR"}, {"CHF 1’234.50", marks{Group: '\''}, "1234.50 CHF"}, {"1\u202F234,50\u00A0€", french, "1234.50 €"}, {"12 €", french, "12 €"},
		{"R$ 1.234,56", german, "1234.56 R$"}, {"kr. 12,50", german, "12.50 kr."}, {"₹12,34,567", english, "1234567 ₹"}, {"\uFEFF￥１２０", none, "120 ￥"}, {"120円", none, "120 円"},
		{"%12", none, "12 %"}, {"5k", none, "5 k"}, {"1.5E+3", none, "1500 "}, {"12,50- €", german, "-12.50 €"}, {"(0.00)", none, "0.00 "}, {"$.50", none, "0.50 $"}, {"+3 %", none, "3 %"},
		{"-.80", none, "-0.80 "}, {"$-.80", none, "-0.80 $"}, {"-£.80", none, "-0.80 £"}, {"−.5%", none, "-0.5 %"}, {"Fr. -0.80", none, "-0.80 Fr."}, {"kr. 12,50-", german, "-12.50 kr."},
		{"Rs.1660.25", none, "1660.25 Rs."}, {"Rs.1,660", english, "1660 Rs."}, {"Rs. 500/-", none, "500 Rs."}, {"Rs.500/–", none, "500 Rs."}, {"500 Rs/-", none, "500 Rs"}, {"Ksh 50/=", none, "50 Ksh"},
		{"£8.99+", none, "8.99 £"}, {"S/ 12.50", none, "12.50 S/"}, {"S/-12.50", none, "-12.50 S/"}, {"S/. 12.50", none, "12.50 S/."},
		{"12,00 $ US", french, "12.00 $ US"}, {"1 200 F CFA", french, "1200 F CFA"}, {"-US $ 5", none, "-5 US $"},
		{"\u061C-12\u202B \u2066$\u2069", none, "-12 $"}, {"١٢٫٥٠", none, "12.50 "}, {"۱٬۲۳۴٫۵۰۰", none, "1234.500 "}, {"١٫٢٣٤", none, "1.234 "}, {"₹१,२३४.५०", english, "1234.50 ₹"}, {"𝟡𝟘", none, "90 "},
	} {
		x, unit, err := literal.Amount(c.text, c.marks)
		testkit.Is(t, c.text, err, nil)
		testkit.Equal(t, c.text, x.String()+" "+unit, c.want)
	}
	refusals(t, func(text string, m marks) error {
		x, unit, err := literal.Amount(text, m)
		testkit.Equal(t, "beside an error", x.String()+unit, "0")
		return err
	}, []reading{
		{"$1,234.50", none, "ambiguous"}, {"€1.234", none, "ambiguous"}, {"1,50 €", english, "groups"}, {"$12 USD", none, "second unit"}, {"12.00 EUR CR", none, "second unit"},
		{"(-12)", none, "one sign"}, {"-12-", none, "one sign"}, {"(12", none, "closing bracket"}, {"12)", none, "follows"}, {"12,-", german, "no cents"},
		{"Rs.50", none, "may end the unit"}, {"", none, "missing"}, {"$", none, "missing"}, {"-", none, "missing"}, {"12 34", none, "follows"}, {"10-20", none, "follows"}, {"NaN", none, "missing"},
		{"105.–", none, "no cents"}, {"105. –", none, "no cents"}, {"1.899, -", german, "no cents"}, {"105.\u200E-", none, "no cents"}, {"20 Fr.–", none, "no cents"}, {"20 kr. -", german, "no cents"},
		{"Fr. –.80", none, "for zero"}, {"Fr. -.80", none, "for zero"}, {"CHF - .80", none, "for zero"}, {"EUR –,80", german, "for zero"}, {"-,80 €", german, "for zero"}, {"–.80", none, "for zero"},
		{"$ -", none, "spreadsheet's zero"}, {" - € ", none, "spreadsheet's zero"}, {"-8.99+", none, "one sign"}, {"12 $ €", none, "second unit"}, {"Rs/- 500", none, "not part"},
		{"١2", none, "one script"}, {"12.٥", none, "one script"}, {"1,२३४", english, "one script"}, {"١۲", none, "one script"}, {"12٫50", none, "follows"}, {"\u202E12", none, "not part"},
	})
}

// The step `amounts` of .ci/run has Node write the file, with testdata/intl.js.
func TestAmountsOfEveryLocale(t *testing.T) {
	path := os.Getenv("BIGNUM_AMOUNTS")
	if path == "" {
		t.Skip("BIGNUM_AMOUNTS does not name a file of amounts")
	}
	first := func(s string) rune { return append([]rune(s), 0)[0] }
	total, refused := 0, 0
	for line := range bytes.Lines(testkit.Must(os.ReadFile(path))) {
		var want struct{ Locale, Text, Group, Decimal, Number, Unit string }
		testkit.Is(t, "a line", json.Unmarshal(line, &want), nil)
		total++
		x, unit, err := literal.Amount(want.Text, marks{Group: first(want.Group), Decimal: first(want.Decimal)})
		if err != nil {
			if refused++; refused%20 == 1 {
				t.Logf("%s: %v", want.Locale, err)
			}
			continue
		}
		testkit.Equal(t, fmt.Sprintf("%q in %s", want.Text, want.Locale), x.String()+" "+unit, want.Number+" "+want.Unit)
	}
	t.Logf("%d of %d amounts are refused", refused, total)
	if total < 100_000 || refused > total/100 {
		t.Error("there must be 100,000 amounts, of which at most 1% are refused")
	}
}

func TestAmountReadsAnyLayout(t *testing.T) {
	testkit.Repeat(func(t *rapid.T) {
		want := gen.Fixed(45, 6).Draw(t, "amount")
		m := rapid.SampledFrom([]marks{{',', '.'}, {'.', ','}, {' ', ','}, {'\'', '.'}}).Draw(t, "marks")
		unit := rapid.SampledFrom([]string{"", "$", "€", "EUR", "zł", "%", "US$", "руб"}).Draw(t, "unit")
		layouts := []string{"UN", "U N", "NU", "N U", "+UN"}
		if want.Sign() < 0 {
			layouts = []string{"-UN", "U-N", "U −N", "-N U", "(UN)", "U (N)", "(N U)", "(N) U", "UN-", "N- U", "N U-"}
		}
		text := strings.NewReplacer("U", unit, "N", want.Abs().Grouped(string(m.Group), string(m.Decimal))).Replace(rapid.SampledFrom(layouts).Draw(t, "layout"))
		got, gotUnit, err := literal.Amount(text, m)
		testkit.Equal(t, text, fmt.Sprint(got, gotUnit, err), fmt.Sprint(want, unit, nil))
	})(t)
}

// Whatever Amount accepts has the digits of its text, and the unit is a part of that.
func FuzzAmount(f *testing.F) {
	f.Add("($1,234.50)", ',')
	f.Add("1 234.5 kr.", ' ')
	f.Fuzz(func(t *testing.T, s string, group rune) {
		if x, unit, err := literal.Amount(s, marks{Group: group}); err == nil && !strings.ContainsAny(s, "eEｅＥ") {
			testkit.Equal(t, s, strings.TrimLeft(onlyDigits(x.String()), "0"), strings.TrimLeft(onlyDigits(s), "0"))
			testkit.Equal(t, s+" has its unit", strings.Contains(s, unit), true)
		}
	})
}
