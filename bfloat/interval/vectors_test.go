package interval_test

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/interval"
	"github.com/bignum/bignum/internal/tests/testkit"
)

var (
	itlComment   = regexp.MustCompile(`(?s)/\*.*?\*/|//[^\n]*`)
	itlCase      = regexp.MustCompile(`(?m)^\s*(\w+) ([^=;{]*)= ([^;]*);`)
	itlOperand   = regexp.MustCompile(`\[[^]]*\]|\S+`)
	itlDecorated = regexp.MustCompile(`\]_|\[nai\]`)
)

// itlNames has our names for the operations that the standard calls otherwise, but for the first capital.
var itlNames = map[string]string{"fma": "FMA", "pos": "Round", "convexHull": "Hull", "intersection": "Intersect"}

// itlNumber reads the nearest binary64.
func itlNumber(text string) bfloat.Binary {
	return testkit.Must(bfloat.Binary64().Parse(strings.TrimSpace(text)))
}

func itlInterval(text string) interval.Binary {
	lo, hi, found := strings.Cut(strings.Trim(text, "[]"), ",")
	if !found {
		return testkit.Must(interval.Parse(bfloat.Binary64(), text))
	}
	return interval.New(itlNumber(lo), itlNumber(hi))
}

// itlResult gives an interval, a number or a truth as text, and "" for an operation that we lack.
func itlResult(op string, operands []string) string {
	c := bfloat.Binary64()
	var v [3]interval.Binary
	var n int64
	for i, text := range operands {
		if strings.HasPrefix(text, "[") {
			v[i] = itlInterval(text)
		} else {
			n = testkit.Must(strconv.ParseInt(text, 10, 64))
		}
	}
	name := strings.ToUpper(op[:1]) + op[1:]
	if other, ok := itlNames[op]; ok {
		name = other
	}
	if o, ok := operations[bfloat.Base2]()[name]; ok {
		return exactText(o.of(c, v, n))
	}
	x, y := v[0], v[1]
	return map[string]string{
		"Pown": exactText(interval.PowInt(c, x, n)), "Recip": exactText(interval.Div(c, interval.Int(c, 1), x)),
		"Hull": exactText(interval.Hull(x, y)), "Intersect": exactText(interval.Intersect(x, y)),
		"Inf": numberText(x.Lo()), "Sup": numberText(x.Hi()), "Mid": numberText(interval.Mid(c, x)), "Wid": numberText(interval.Width(c, x)),
		"IsEmpty": fmt.Sprint(x.IsEmpty()), "IsEntire": fmt.Sprint(x.Equal(itlInterval("[entire]"))), "Equal": fmt.Sprint(x.Equal(y)),
		"Subset": fmt.Sprint(interval.Subset(x, y)), "Interior": fmt.Sprint(interval.Interior(x, y)), "Disjoint": fmt.Sprint(interval.Intersect(x, y).IsEmpty()),
		"Precedes": fmt.Sprint(interval.CertainlyLessOrEqual(x, y)), "StrictPrecedes": fmt.Sprint(interval.CertainlyLess(x, y)),
	}[name]
}

func exactText(x interval.Binary) string { return string(testkit.Must(x.MarshalText())) }

// numberText drops the sign of a zero, which our ends do not have.
func numberText(x bfloat.Binary) string { return x.Add(bfloat.Binary{}).Text('x', -1) }

func TestITF1788Vectors(t *testing.T) {
	cases, decorated, lacking := 0, 0, map[string]int{}
	for _, file := range testkit.Vectors(t, "itf1788/*.itl") {
		text := itlComment.ReplaceAllString(string(testkit.Must(os.ReadFile(file))), "")
		for _, m := range itlCase.FindAllStringSubmatch(text, -1) {
			if itlDecorated.MatchString(m[0]) {
				decorated++
				continue
			}
			got, want := itlResult(m[1], itlOperand.FindAllString(m[2], -1)), m[3]
			switch {
			case got == "":
				lacking[m[1]]++
				continue
			case strings.HasPrefix(want, "["):
				want = exactText(itlInterval(want))
			case want != "true" && want != "false":
				want = numberText(itlNumber(want))
			}
			if cases++; got != want {
				t.Errorf("%s got %s", strings.TrimSpace(m[0]), got)
			}
		}
	}
	t.Log(cases, "cases; skipped", decorated, "with decorations, and of operations that we lack", lacking)
	testkit.Equal(t, "most cases ran", cases > 3000, true)
}
