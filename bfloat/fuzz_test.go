package bfloat_test

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
)

// Binary64 reads what strconv.ParseFloat does, to the same bits, and nothing makes a
// parser or the printing of its result panic.
func FuzzParse(f *testing.F) {
	for s := range strings.FieldsSeq("0 -1.5e3 .5 5. 0x1.8p-3 1e400 -4.9e-324 2.4703282292062327e-324 Infinity -inf NaN 1e99999999999999999999 0x1p-4600000000000000000 1e 1_0 0b11 ++1") {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		x, err := bfloat.Binary64().Parse(s)
		want, wantErr := strconv.ParseFloat(s, 64)
		if !errors.Is(wantErr, strconv.ErrSyntax) && !strings.Contains(s, "_") {
			got, _ := x.Float64()
			testkit.Equal(t, s, fmt.Sprint(got, err), fmt.Sprint(want, nil))
		}
		wide, wideErr := (&bfloat.DecimalContext{Prec: 20, Mode: bfloat.AwayFromZero}).Parse(s)
		testkit.Equal(t, "both bases accept it", wideErr == nil, err == nil)
		testkit.Equal(t, "decimal", testkit.Must(bfloat.Parse[limb.Default, base10](wide.String())).CmpTotal(wide), 0)
	})
}
