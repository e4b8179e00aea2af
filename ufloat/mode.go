package ufloat

import (
	"strconv"
	"strings"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/core/scaled"
)

// A Mode is a rounding mode. It says which of the two neighbouring numbers to use for a result that lies between them.
type Mode uint8

// The rounding modes. For unsigned numbers the last two equal the two before.
const (
	ToNearestEven Mode = iota // ties go to an even last digit
	ToNearestAway             // ties go away from zero
	ToNearestZero             // ties go towards zero
	ToZero
	AwayFromZero
	ToNegativeInf
	ToPositiveInf
)

// String returns the name of the mode's constant.
func (m Mode) String() string {
	names := [...]string{"ToNearestEven", "ToNearestAway", "ToNearestZero", "ToZero", "AwayFromZero", "ToNegativeInf", "ToPositiveInf"}
	if int(m) < len(names) {
		return names[m]
	}
	return "Mode(" + strconv.Itoa(int(m)) + ")"
}

// MarshalText returns the name of the mode's constant, so that a settings file holds a name and not a number.
func (m Mode) MarshalText() ([]byte, error) {
	if m > ToPositiveInf {
		return nil, scaled.ErrMode
	}
	return []byte(m.String()), nil
}

// UnmarshalText reads the name of a mode's constant, in any letter case.
func (m *Mode) UnmarshalText(text []byte) error {
	for mode := range ToPositiveInf + 1 {
		if strings.EqualFold(string(text), mode.String()) {
			*m = mode
			return nil
		}
	}
	return digits.SyntaxError(string(text), 0, "unknown rounding mode")
}
