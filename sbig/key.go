package sbig

import "github.com/bignum/bignum/internal/core/integer"

//go:generate go run ../internal/tools/holders

// A Key stands for a signed integer where == is needed, as in a map. Two keys are equal if and only if their numbers
// are equal, whatever their limb widths. The zero Key stands for 0.
type Key struct{ key integer.Key }

// Key returns the key for x. It copies nothing.
func (x SBig[L]) Key() Key { return Key{integer.Int(x).Key()} }

// FromKey returns the number whose key is k.
func FromKey(k Key) Int { return Int(k.key.Int()) }

// String returns the key's number in decimal.
//
//go:noinline
func (k Key) String() string { return FromKey(k).String() }

// Equal reports whether k == other. It lets go-cmp compare keys.
func (k Key) Equal(other Key) bool { return k == other }
