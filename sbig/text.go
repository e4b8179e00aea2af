package sbig

import (
	"github.com/bignum/bignum/internal/core/integer"
	"github.com/bignum/bignum/limb"
)

// Parse is [ubig.Parse] with an optional sign, + or -.
func Parse[L limb.Type](s string, base int) (SBig[L], error) {
	x, err := integers[L]().Parse(s, base)
	return SBig[L](x), err
}

// ParseInt is [Parse] for an [Int].
func ParseInt(s string, base int) (Int, error) { return Parse[limb.Default](s, base) }

// Text is [ubig.UBig.Text], with a minus sign if x < 0.
func (x SBig[L]) Text(base int) string { return integers[L]().Text(integer.Int(x), base) }

// Append appends x.Text(base) to dst.
func (x SBig[L]) Append(dst []byte, base int) []byte {
	return integers[L]().Append(dst, integer.Int(x), base)
}

// String returns x in decimal.
func (x SBig[L]) String() string { return integers[L]().Text(integer.Int(x), 10) }
