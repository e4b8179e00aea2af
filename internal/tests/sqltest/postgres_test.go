// Package sqltest tries the SQL interfaces on a real PostgreSQL server. It is a module
// of its own, to keep the driver out of users' builds. The script run starts the server.
package sqltest

import (
	"database/sql"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	_ "github.com/jackc/pgx/v5/stdlib"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/literal"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

func roundTrip[N fmt.Stringer](t *testing.T, db *sql.DB, values ...N) {
	t.Helper()
	for _, want := range values {
		var got N
		testkit.Must(db.Exec("TRUNCATE numbers"))
		testkit.Must(db.Exec("INSERT INTO numbers (exact) VALUES ($1)", want))
		testkit.Is(t, want.String(), db.QueryRow("SELECT exact FROM numbers").Scan(&got), nil)
		testkit.Equal(t, "round trip", got.String(), want.String())
	}
}

func TestNumeric(t *testing.T) {
	address := os.Getenv("BIGNUM_POSTGRES")
	if address == "" {
		t.Skip("BIGNUM_POSTGRES is not set; use ./run")
	}
	db := testkit.Must(sql.Open("pgx", address))
	t.Cleanup(func() { testkit.Is(t, "Close", db.Close(), nil) })
	testkit.Must(db.Exec("CREATE TABLE numbers (exact NUMERIC, money NUMERIC(30, 2))"))

	d := literal.MustDecimal
	roundTrip(t, db, ubig.Uint{}, ubig.New(7).Pow(100_000))
	roundTrip(t, db, sbig.New(math.MinInt64), sbig.New(-3).Pow(1001))
	roundTrip(t, db, d("1.50").Magnitude(), d("1e-300").Magnitude())
	roundTrip(t, db, literal.MustBinary("0x1.23456789abcdef0123p-200").Magnitude())
	roundTrip(t, db, d("-0.000"+strings.Repeat("123", 500)), d("19.90"), d("1").Sub(d("1.00")),
		bfloat.Inf[limb.Default, ufloat.Base10](-1), bfloat.NaN[limb.Default, ufloat.Base10]())
	roundTrip(t, db, bfloat.FromFloat64[limb.Default, ufloat.Base2](-0.1), literal.MustBinary("0x1p300"))

	var whole sbig.Int
	var sum bfloat.Decimal
	var missing sql.Null[bfloat.Decimal]
	testkit.Must(db.Exec("TRUNCATE numbers"))
	testkit.Must(db.Exec("INSERT INTO numbers (money) VALUES ($1), ($2)", d("1e20"), sbig.New(-1)))
	testkit.Is(t, "query", db.QueryRow("SELECT min(money), sum(money), max(exact) FROM numbers").Scan(&whole, &sum, &missing), nil)
	testkit.Equal(t, "the server's arithmetic", fmt.Sprint(whole, sum, missing.Valid), "-1 99999999999999999999.00 false")
}
