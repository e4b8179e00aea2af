package big

import (
	"fmt"
	std "math/big"
	"strings"
)

// corrected stands in for the methods of math/big that depart from its documentation, and for Divide.
var corrected = map[string]any{
	"Int.Exp": func(z, x, y, m *std.Int) *std.Int {
		if m != nil && m.Sign() != 0 {
			x = new(std.Int).Mod(x, m)
		}
		return z.Exp(x, y, m)
	},
	"Int.Binomial": func(z *std.Int, n, k int64) *std.Int {
		if k < 0 {
			return z.SetInt64(0)
		}
		return z.Binomial(n, k)
	},
	"Int.DivMod": func(z, x, y, m *std.Int) (*std.Int, *std.Int) { return z.DivMod(x, new(std.Int).Set(y), m) },
	"Int.GCD": func(z, x, y, a, b *std.Int) *std.Int {
		z.GCD(x, y, a, b)
		if x != nil && x.Sign() == 0 {
			x.SetInt64(0) // it may have a minus sign
		}
		return z
	},
	"Int.Divide": divide,
	"Rat.Float64": func(x *std.Rat) (float64, bool) {
		f, _ := x.Float64()
		exact := new(std.Rat).SetFloat64(f)
		return f, exact != nil && exact.Cmp(x) == 0
	},
	"Rat.Float32": func(x *std.Rat) (float32, bool) {
		f, _ := x.Float32()
		exact := new(std.Rat).SetFloat64(float64(f))
		return f, exact != nil && exact.Cmp(x) == 0
	},
	"Float.Uint64": func(x *std.Float) (uint64, Accuracy) {
		v, _ := x.Uint64()
		return v, Accuracy(new(std.Float).SetUint64(v).Cmp(x))
	},
	"Float.Sub": func(z, x, y *std.Float) *std.Float {
		negated := new(std.Float).Neg(y)
		if x.IsInf() || y.IsInf() {
			return z.Sub(x, y)
		}
		return z.Add(x, negated)
	},
	"Float.Sqrt":  sqrt,
	"Float.Parse": parse,
	"Float.SetString": func(z *std.Float, s string) (*std.Float, bool) {
		if _, _, err := parse(z, s, 0); err != nil {
			return nil, false
		}
		return z, true
	},
	"Float.UnmarshalText": func(z *std.Float, text []byte) error {
		if _, _, err := parse(z, string(text), 0); err != nil {
			return z.UnmarshalText(text)
		}
		return nil
	},
	"Float.Text":        text,
	"Float.Append":      func(x *std.Float, b []byte, format byte, prec int) []byte { return append(b, text(x, format, prec)...) },
	"Float.AppendText":  func(x *std.Float, b []byte) ([]byte, error) { return append(b, text(x, 'g', -1)...), nil },
	"Float.MarshalText": func(x *std.Float) ([]byte, error) { return []byte(text(x, 'g', -1)), nil },
}

func divide(z, x, y, r *std.Int, mode RoundingMode) (*std.Int, *std.Int) {
	exact := new(std.Rat).SetFrac(x, y)
	q := new(std.Int).Div(exact.Num(), exact.Denom())
	order := new(std.Rat).Sub(exact, new(std.Rat).SetInt(q)).Cmp(std.NewRat(1, 2))
	up, known := map[RoundingMode]bool{Floor: false, Ceil: true, Trunc: q.Sign() < 0, Round: order > 0 || order == 0 && q.Bit(0) == 1}[mode]
	if !exact.IsInt() && !known {
		panic("unsupported rounding mode")
	}
	if !exact.IsInt() && up {
		q.Add(q, std.NewInt(1))
	}
	rest := new(std.Int).Sub(x, new(std.Int).Mul(q, y))
	if z != nil {
		z.Set(q)
	}
	if r != nil {
		r.Set(rest)
	}
	return z, r
}

// sqrt rounds a far longer integer root, with a last bit that says whether it is exact.
func sqrt(z, x *std.Float) *std.Float {
	if x.Sign() <= 0 || x.IsInf() {
		return z.Sqrt(x)
	}
	if z.Prec() == 0 {
		z.SetPrec(x.Prec())
	}
	mant := new(std.Float)
	exp := x.MantExp(mant)
	size := 2*int(x.Prec()+z.Prec()+4) + exp&1
	square, _ := mant.SetMantExp(mant, size).Int(nil)
	root := new(std.Int).Sqrt(square)
	inexact := new(std.Int).Mul(root, root).Cmp(square) != 0
	if root.Lsh(root, 1); inexact {
		root.SetBit(root, 0, 1)
	}
	return z.Set(mant.SetMantExp(new(std.Float).SetInt(root), int((int64(exp)-int64(size))/2-1)))
}

// parse lets math/big check the syntax, and rounds the exact fraction if it can have that.
func parse(z *std.Float, s string, base int) (*std.Float, int, error) {
	f, found, err := z.Parse(s, base)
	if err != nil || z.IsInf() && strings.HasSuffix(s, "nf") {
		return f, found, err
	}
	if base != 0 {
		unsigned := strings.TrimLeft(s, "+-")
		s = s[:len(s)-len(unsigned)] + map[int]string{2: "0b", 8: "0o", 16: "0x"}[base] + unsigned
	}
	if exact, ok := new(std.Rat).SetString(s); ok && exact.Sign() != 0 {
		z.SetRat(exact)
	}
	return z, found, nil
}

// text searches for the shortest digits, where those of math/big do not read back or are not the fewest.
func text(x *std.Float, format byte, prec int) string {
	if prec >= 0 || x.Sign() == 0 || x.IsInf() || !strings.ContainsRune("eEfgG", rune(format)) {
		return x.Text(format, prec)
	}
	readsBack := func(s string) bool {
		y, _, _ := parse(new(std.Float).SetPrec(x.Prec()), s, 10) //nolint:errcheck // it is math/big's own text
		return y.Cmp(x) == 0
	}
	// candidate returns the decimal of so many digits that is nearest to x and reads back, or "".
	candidate := func(count int) string {
		nearest := x.Text('e', count-1)
		mantissa, exponent, _ := strings.Cut(nearest, "e")
		digits, _ := new(std.Int).SetString(strings.Replace(mantissa, ".", "", 1), 10)
		lead, _ := new(std.Int).SetString(exponent, 10)
		for _, offset := range []int64{0, 1, -1} {
			if s := fmt.Sprint(new(std.Int).Add(digits, std.NewInt(offset)), "e", lead.Int64()-int64(count-1)); readsBack(s) {
				return s
			}
		}
		return ""
	}
	usual := x.Text('e', -1)
	mantissa, _, _ := strings.Cut(usual, "e")
	count := len(strings.NewReplacer("-", "", ".", "").Replace(mantissa))
	if readsBack(usual) && (count == 1 || candidate(count-1) == "") {
		return x.Text(format, -1)
	}
	for count = max(count-2, 1); candidate(count) == ""; {
		count++
	}
	// With far more bits, those digits are the shortest beyond doubt.
	wide, _, _ := parse(new(std.Float).SetPrec(x.Prec()+200), candidate(count), 10) //nolint:errcheck // it has been read before
	return wide.Text(format, -1)
}
