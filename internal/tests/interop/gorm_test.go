package interop

import (
	"database/sql"
	"fmt"
	"path/filepath"
	"testing"

	"gorm.io/driver/sqlite"
	"gorm.io/gorm"
	"gorm.io/gorm/logger"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/bfloat/fixed"
	"github.com/bignum/bignum/internal/tests/testkit"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
)

type account struct {
	ID      int
	Balance fixed.Decimal
	Limit   sql.Null[fixed.Decimal] `gorm:"type:text"`
	Cap     *fixed.Decimal
	Wei     sbig.Int
	Share   rat.Rat
	Rate    bfloat.Decimal
}

// This checks the advice in docs/money.md, and that it is needed.
func TestGORM(t *testing.T) {
	db := testkit.Must(gorm.Open(sqlite.Open(filepath.Join(t.TempDir(), "gorm.db")), &gorm.Config{Logger: logger.Discard}))
	testkit.Is(t, "migration", db.AutoMigrate(&account{}), nil)
	load := func() (a account) {
		testkit.Is(t, "First", db.First(&a, 1).Error, nil)
		return a
	}
	price := fixed.MustParse("12345678901234567890.10")
	saved := account{1, fixed.New(5, 0), sql.Null[fixed.Decimal]{V: price, Valid: true}, &price, sbig.New(-3).Pow(99), rat.New(22, 7), d("1.50")}
	testkit.Is(t, "Create", db.Create(&saved).Error, nil)
	testkit.Equal(t, "round trip", load(), saved)

	nothing := saved.Balance.Sub(saved.Balance)
	testkit.Is(t, "Updates", db.Model(&account{ID: 1}).Updates(account{Balance: nothing}).Error, nil)
	testkit.Equal(t, "a struct's zero is skipped", load().Balance.String(), "5")
	testkit.Equal(t, "in a condition too", db.Where(&account{Balance: nothing}).Find(&[]account{}).RowsAffected, 1)
	testkit.Is(t, "Select", db.Model(&account{ID: 1}).Select("Balance").Updates(account{Balance: nothing}).Error, nil)
	testkit.Equal(t, "unless it is selected", load().Balance.String(), "0")
	testkit.Is(t, "a map", db.Model(&account{ID: 1}).Updates(map[string]any{"Cap": nothing}).Error, nil)
	testkit.Equal(t, "or in a map", fmt.Sprint(load().Cap), "0")

	logger.Default = logger.Discard // which GORM tells of the error too
	type untagged struct {
		ID    int
		Limit sql.Null[fixed.Decimal]
	}
	testkit.Equal(t, "sql.Null needs a type", db.AutoMigrate(&untagged{}) != nil, true)
}
