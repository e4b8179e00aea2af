// Package digits holds only the type behind ubig.SyntaxError. Programs and apidiff can see the path of a released
// type, so it stays here, apart from the scanner that makes it.
package digits

import (
	"fmt"

	"github.com/bignum/bignum/internal/fault"
)

// An Error is a fault at one place in a number's text. It matches
// fault.ErrSyntax, and holds no more of the text than it quotes.
type Error struct {
	Offset  int // in bytes, from the start of the text
	Reason  string
	excerpt string
}

// NewError returns an Error that quotes the excerpt.
func NewError(offset int, reason, excerpt string) *Error { return &Error{offset, reason, excerpt} }

func (e *Error) Error() string {
	return fmt.Sprintf("%v at byte %d of %s: %s", fault.ErrSyntax, e.Offset, e.excerpt, e.Reason)
}

func (e *Error) Unwrap() error { return fault.ErrSyntax }
