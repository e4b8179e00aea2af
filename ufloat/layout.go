package ufloat

import (
	"strconv"
	"strings"

	"github.com/bignum/bignum/internal/rep"
)

// A digitString is the number 0.digits × base^point, ready to be laid out.
type digitString struct {
	digits []byte
	point  int64
}

// appendRange appends the digits at places [from, to), with zeros beyond either end.
func (d digitString) appendRange(text []byte, from, to int64) []byte {
	n := int64(len(d.digits))
	text = append(text, strings.Repeat("0", int(max(min(to, 0)-from, 0)))...)
	text = append(text, d.digits[min(max(from, 0), n):min(max(to, 0), n)]...)
	return append(text, strings.Repeat("0", int(max(to-max(from, n), 0)))...)
}

// appendFixed appends ddd.ddd with the given number of places.
func (d digitString) appendFixed(text []byte, places int) []byte {
	if d.point > 0 && d.digits[0] != '0' {
		text = d.appendRange(text, 0, d.point)
	} else {
		text = append(text, '0')
	}
	if places > 0 {
		text = d.appendRange(append(text, '.'), d.point, d.point+int64(places))
	}
	return text
}

// appendScientific appends d.ddde±dd with the given number of places.
func (d digitString) appendScientific(text []byte, letter byte, places, minExpDigits int) []byte {
	text = append(digitString{d.digits, 1}.appendFixed(text, places), letter, '+')
	if d.point < 1 {
		text[len(text)-1] = '-'
	}
	exp := rep.Abs(d.point - 1)
	if exp < 10 && minExpDigits > 1 {
		text = append(text, '0')
	}
	return strconv.AppendUint(text, exp, 10)
}

// general lays out all the digits, in either layout.
func (d digitString) general(letter byte, scientific bool) []byte {
	if scientific {
		return d.appendScientific(nil, letter, len(d.digits)-1, 2)
	}
	return d.appendFixed(nil, int(max(int64(len(d.digits))-d.point, 0)))
}
