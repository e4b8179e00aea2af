package ubig

import "github.com/bignum/bignum/internal/core/integer"

//go:generate go run ../internal/tools/holders

// A Key stands for an unsigned integer where == is needed, as in a map. Two keys are equal if and only if their numbers
// are equal, whatever their limb widths. The zero Key stands for 0.
type Key struct{ key integer.Key }

// Key returns the key for x. It copies nothing.
func (x UBig[L]) Key() Key { return Key{integer.Nat(x).Int().Key()} }

// FromKey returns the number whose key is k.
func FromKey(k Key) Uint { return Uint(k.key.Int().Magnitude()) }

// String returns the key's number in decimal.
//
//go:noinline
func (k Key) String() string { return FromKey(k).String() }

// Equal reports whether k == other. It lets go-cmp compare keys.
func (k Key) Equal(other Key) bool { return k == other }
