package interop

import (
	"database/sql"
	"database/sql/driver"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	_ "github.com/jackc/pgx/v5/stdlib"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func TestPostgres(t *testing.T) {
	db := open(t, "pgx", address(t, "BIGNUM_POSTGRES"))
	testkit.Must(db.Exec("CREATE TABLE numbers (exact NUMERIC, money NUMERIC(30, 2))"))

	roundTrip(t, db, "$1", ubig.Uint{}, ubig.New(7).Pow(100_000))
	roundTrip(t, db, "$1", sbig.New(math.MinInt64), sbig.New(-3).Pow(1001))
	roundTrip(t, db, "$1", d("1.50").Magnitude(), d("1e-300").Magnitude())
	roundTrip(t, db, "$1", literal.MustBinary("0x1.23456789abcdef0123p-200").Magnitude())
	roundTrip(t, db, "$1", d("-0.000"+strings.Repeat("123", 500)), d("19.90"), d("1").Sub(d("1.00")),
		bfloat.Inf[limb.Default, ufloat.Base10](-1), bfloat.NaN[limb.Default, ufloat.Base10]())
	roundTrip(t, db, "$1", bfloat.FromFloat64[limb.Default, ufloat.Base2](-0.1), literal.MustBinary("0x1p300"))

	roundTrip(t, db, "$1", fixed.New(0, 8), fixed.New(-1990, 2), fixed.New(12, 30))

	var whole sbig.Int
	var sum bfloat.Decimal
	var missing sql.Null[bfloat.Decimal]
	testkit.Must(db.Exec("TRUNCATE numbers"))
	testkit.Must(db.Exec("INSERT INTO numbers (money) VALUES ($1), ($2)", d("1e20"), sbig.New(-1)))
	testkit.Is(t, "query", db.QueryRow("SELECT min(money), sum(money), max(exact) FROM numbers").Scan(&whole, &sum, &missing), nil)
	testkit.Equal(t, "the server's arithmetic", fmt.Sprint(whole, sum, missing.Valid), "-1 99999999999999999999.00 false")
}

// Without database/sql, pgx sends numbers in PostgreSQL's binary form, which it makes from our text.
func TestPgxNatively(t *testing.T) {
	ctx := t.Context()
	conn := testkit.Must(pgx.Connect(ctx, address(t, "BIGNUM_POSTGRES")))
	defer func() { testkit.Is(t, "Close", conn.Close(ctx), nil) }()
	testkit.Must(conn.Exec(ctx, "CREATE TABLE copied (id INT, exact NUMERIC)"))

	cases := []struct {
		value driver.Valuer
		want  string
	}{
		{bfloat.Decimal64().Div(d("100"), d("0.5")), "200"}, {d("0.00000012"), "0.00000012"}, {d("0.00000000"), "0.00000000"},
		{d("0.00").Neg(), "0.00"}, {d("1e131071"), "1" + strings.Repeat("0", 131071)}, {d("-1e-16383"), "-0." + strings.Repeat("0", 16382) + "1"},
		{bfloat.Inf[limb.Default, ufloat.Base10](-1), "-Infinity"}, {bfloat.NaN[limb.Default, ufloat.Base10](), "NaN"},
		{bfloat.NewBinary(1, -24), "0.000000059604644775390625"}, {d("5e3").Magnitude(), "5000"},
		{fixed.New(0, 8), "0.00000000"}, {fixed.New(-12, 30), "-0." + strings.Repeat("0", 28) + "12"},
		{sbig.New(-10).Pow(41), "-1" + strings.Repeat("0", 41)}, {ubig.New(7).Pow(50), ubig.New(7).Pow(50).String()},
	}
	var rows [][]any
	for id, c := range cases {
		rows = append(rows, []any{id, c.value})
		testkit.Must(conn.Exec(ctx, "INSERT INTO copied VALUES ($1, $2)", id, c.value))
	}
	testkit.Must(conn.CopyFrom(ctx, pgx.Identifier{"copied"}, []string{"id", "exact"}, pgx.CopyFromRows(rows)))

	var id, seen int
	var text string
	var got bfloat.Decimal
	testkit.Must(pgx.ForEachRow(testkit.Must(conn.Query(ctx, "SELECT id, exact::text, exact FROM copied")), []any{&id, &text, &got}, func() error {
		testkit.Equal(t, "as the server holds it", text, cases[id].want)
		testkit.Equal(t, text+" read back", got.Cmp(testkit.Must(bfloat.ParseDecimal(text))), 0)
		seen++
		return nil
	}))
	testkit.Equal(t, "rows", seen, 2*len(cases))

	_, err := conn.Exec(ctx, "INSERT INTO copied VALUES (0, $1)", d("1e-16384"))
	testkit.Equal(t, "beyond the column's range", err != nil, true)
}
