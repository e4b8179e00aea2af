package scaled

import (
	"strconv"

	"github.com/bignum/bignum/internal/core/integer"
)

// A digitString is the number 0.digits × base^point, ready to be laid out.
type digitString struct {
	digits []byte
	point  int64
}

func appendZeros(text []byte, n int64) []byte {
	for range n {
		text = append(text, '0')
	}
	return text
}

// appendFixed appends ddd.ddd with the given number of places, which hold all the digits.
func (d digitString) appendFixed(text []byte, places int) []byte {
	n := int64(len(d.digits))
	whole := min(max(d.point, 0), n)
	if whole > 0 && d.digits[0] != '0' {
		text = appendZeros(append(text, d.digits[:whole]...), d.point-n)
	} else {
		text = append(text, '0')
	}
	if places <= 0 {
		return text
	}
	leading := max(-d.point, 0)
	text = append(appendZeros(append(text, '.'), leading), d.digits[whole:]...)
	return appendZeros(text, int64(places)-leading-(n-whole))
}

// appendScientific appends d.ddde±dd with the given number of places.
func (d digitString) appendScientific(text []byte, letter byte, places, minExpDigits int) []byte {
	text = append(digitString{d.digits, 1}.appendFixed(text, places), letter, '+')
	if d.point < 1 {
		text[len(text)-1] = '-'
	}
	exp := integer.Abs(d.point - 1)
	if exp < 10 && minExpDigits > 1 {
		text = append(text, '0')
	}
	return strconv.AppendUint(text, exp, 10)
}

// appendAll appends all the digits, in either layout.
func (d digitString) appendAll(text []byte, letter byte, scientific bool) []byte {
	if scientific {
		return d.appendScientific(text, letter, len(d.digits)-1, 2)
	}
	return d.appendFixed(text, int(max(int64(len(d.digits))-d.point, 0)))
}
