// Package big is math/big, made faster. It has every exported name of that package in Go 1.26 and 1.27. To use it,
// change
//
//	import "math/big"
//
// to this package's path. Then check the places where a number is passed as an interface, because a type switch does
// not take one package's Int for the other's.
//
// The documentation of math/big applies here too. That includes its rules for receivers, aliasing, nil arguments,
// panics, text, JSON and gob. Where math/big departs from its own documentation, this package follows the
// documentation, and the method's comment says so.
//
// [Int], [Rat] and [Float] are defined on the types of math/big, so converting a pointer in either direction copies
// nothing. Use [Int.Std] and [IntFromStd] to call code that takes or returns a *big.Int of the standard library.
//
// Like math/big, it is not constant-time. Work on millions of bits may use more than one processor.
package big

import std "math/big"

// These are the types of math/big itself.
type (
	// A Word is one digit of a magnitude, as wide as a uint.
	Word = std.Word
	// An Accuracy says on which side of the true value a result lies.
	Accuracy = std.Accuracy
	// A RoundingMode says which neighbour stands for a result that cannot be held exactly.
	RoundingMode = std.RoundingMode
	// An ErrNaN is the panic of a [Float] operation that has no result.
	ErrNaN = std.ErrNaN
)

// MaxBase is the greatest base of text: ten digits, and the alphabet in two cases.
const MaxBase = std.MaxBase

// The limits of a [Float].
const (
	MaxExp  = std.MaxExp
	MinExp  = std.MinExp
	MaxPrec = std.MaxPrec
)

// The accuracies.
const (
	Below = std.Below
	Exact = std.Exact
	Above = std.Above
)

// The rounding modes.
const (
	ToNearestEven = std.ToNearestEven
	ToNearestAway = std.ToNearestAway
	ToZero        = std.ToZero
	AwayFromZero  = std.AwayFromZero
	ToNegativeInf = std.ToNegativeInf
	ToPositiveInf = std.ToPositiveInf
)

// The modes that [Int.Divide] takes.
const (
	Trunc = ToZero
	Floor = ToNegativeInf
	Round = ToNearestEven
	Ceil  = ToPositiveInf
)

// Std returns x as a type of math/big. It is the same variable, not a copy.
func (x *Int) Std() *std.Int { return (*std.Int)(x) }

// Std returns x as a type of math/big. It is the same variable, not a copy.
func (x *Rat) Std() *std.Rat { return (*std.Rat)(x) }

// Std returns x as a type of math/big. It is the same variable, not a copy.
func (x *Float) Std() *std.Float { return (*std.Float)(x) }

// IntFromStd undoes [Int.Std].
func IntFromStd(x *std.Int) *Int { return (*Int)(x) }

// RatFromStd undoes [Rat.Std].
func RatFromStd(x *std.Rat) *Rat { return (*Rat)(x) }

// FloatFromStd undoes [Float.Std].
func FloatFromStd(x *std.Float) *Float { return (*Float)(x) }
