package radix

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/bignum/bignum/internal/algorithm/digits"
	"github.com/bignum/bignum/internal/fault"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
)

// ParsePasted is [Parse] for a constant that is laid out as in an RFC, or as openssl prints it. Any white space may stand around
// the number and between its digits, and so may a backslash at the end of a line. A colon may stand between digits. In base 16, the number may start with 0x.
//
// The groups between colons must be equally long, except that the first may be shorter. Otherwise a group has probably lost a leading zero, and that is an error.
// A character that the alphabet has as a digit always counts as that digit.
func ParsePasted[L limb.Type](s string, a *Alphabet) (sbig.SBig[L], error) {
	n := scan{a: fault.NotNil(a)}
	start := a.skipLayout(s, 0)
	if a.Base() == 16 && a.canStartWith('x') {
		n.a = new(*a)
		n.a.prefix = "0x"
	}
	if err := n.readPasted(s, start+n.readLead(s[start:])); err != nil {
		return sbig.SBig[L]{}, err
	}
	return integerOf[L](n)
}

// skipLayout returns where the white space and the continued lines from s[at] on end.
func (a *Alphabet) skipLayout(s string, at int) int {
	for {
		c, size := utf8.DecodeRuneInString(s[at:])
		continues := strings.HasPrefix(s[at:], "\\\n") || strings.HasPrefix(s[at:], "\\\r\n")
		if !blank(c) && !continues || a.value(c) >= 0 {
			return at
		}
		at += size
	}
}

// readPasted counts the digits from s[start] to the end.
func (n *scan) readPasted(s string, start int) error {
	a := n.a
	n.body = s[start:]
	first, groupLen := 0, 0 // the digits of the first group, and of each later one
	for at := start; ; at++ {
		groupStart, before := a.skipLayout(s, at), n.count
		for at = groupStart; a.startsWithDigit(s[at:]); {
			at = a.skipLayout(s, n.readBody(s, at, false))
		}
		length := n.count - before
		switch {
		case length == 0 || at < len(s) && s[at] != ':':
			return a.unexpected(s, at)
		case first == 0:
			first = length
		case groupLen == 0 && length >= first:
			groupLen = length
		case length != groupLen:
			return digits.SyntaxError(s, groupStart, fmt.Sprintf("this group has a length of %d, and the one before it has %d", length, max(first, groupLen)))
		}
		if at == len(s) {
			return nil
		}
	}
}
