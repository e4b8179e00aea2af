// Package interop tries the stored forms on real databases and on the decoders that call us. It is a
// module of its own, to keep those out of users' builds. The script run starts the servers.
package interop

import (
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	_ "github.com/go-sql-driver/mysql"
	_ "github.com/mattn/go-sqlite3"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
)

func d(s string) bfloat.Decimal { return testkit.Must(bfloat.ParseDecimal(s)) }

func address(t *testing.T, variable string) string {
	t.Helper()
	if os.Getenv(variable) == "" {
		t.Skip(variable, "is not set; use ./run")
	}
	return os.Getenv(variable)
}

func open(t *testing.T, driver, address string) *sql.DB {
	t.Helper()
	db := testkit.Must(sql.Open(driver, address))
	t.Cleanup(func() { testkit.Is(t, "Close", db.Close(), nil) })
	return db
}

// roundTrip stores each value in the column numbers.exact, and wants it back as it was.
func roundTrip[N fmt.Stringer](t *testing.T, db *sql.DB, placeholder string, values ...N) {
	t.Helper()
	for _, want := range values {
		testkit.Must(db.Exec("DELETE FROM numbers"))
		testkit.Must(db.Exec("INSERT INTO numbers (exact) VALUES ("+placeholder+")", want))
		testkit.Equal(t, "round trip", query[N](t, db, "SELECT exact FROM numbers").String(), want.String())
	}
}

func query[N any](t *testing.T, db *sql.DB, statement string, arguments ...any) (result N) {
	t.Helper()
	testkit.Is(t, statement, db.QueryRow(statement, arguments...).Scan(&result), nil)
	return result
}

// These two check the advice in docs/storing.md, and that it is needed.

func TestMariaDB(t *testing.T) {
	db := open(t, "mysql", address(t, "BIGNUM_MARIADB"))
	testkit.Must(db.Exec("CREATE TABLE numbers (exact DECIMAL(65, 30))"))
	long := d("-12345678901234567890123456789012345.123456789012345678901234567890")
	roundTrip(t, db, "?", sbig.New(-3).Pow(71))
	roundTrip(t, db, "?", fixed.New(-12, 30))
	roundTrip(t, db, "?", d("0.000000000000000000000000000001"), d("0e-30"), long)

	step := d("1e-30")
	testkit.Must(db.Exec("UPDATE numbers SET exact = exact + CAST(? AS DECIMAL(65, 30))", step))
	testkit.Equal(t, "with the cast", query[bfloat.Decimal](t, db, "SELECT exact FROM numbers"), long.Add(step))
	testkit.Must(db.Exec("UPDATE numbers SET exact = exact + ?", step.Neg()))
	testkit.Equal(t, "without it", query[bfloat.Decimal](t, db, "SELECT exact FROM numbers").Equal(long), false)
}

func TestSQLite(t *testing.T) {
	db := open(t, "sqlite3", filepath.Join(t.TempDir(), "db"))
	testkit.Must(db.Exec("CREATE TABLE numbers (exact TEXT, rough NUMERIC)"))
	long := d("12345678901234567890.1234567890")
	roundTrip(t, db, "?", ubig.New(7).Pow(1000))
	roundTrip(t, db, "?", fixed.New(0, 8), fixed.New(1990, 2))
	roundTrip(t, db, "?", rat.New(-22, 7), rat.New(3, 1))
	roundTrip(t, db, "?", bfloat.BinaryFromFloat64(0.1))
	roundTrip(t, db, "?", d("0.00000000"), d("1e-99999"), d("19.90"), long)

	testkit.Must(db.Exec("UPDATE numbers SET rough = ?", long))
	testkit.Equal(t, "a NUMERIC column", query[bfloat.Decimal](t, db, "SELECT rough FROM numbers").Equal(long), false)
}
