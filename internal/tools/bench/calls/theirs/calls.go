// Code generated from package ours. DO NOT EDIT.

package theirs

import (
	"fmt"
	"io"
	"math/rand"
	"strings"

	"math/big"
)

// Operands are the variables of a call. Results are reused, as careful code does.
type Operands struct {
	x, y, minusX, odd, z, r, s *big.Int
	p, q, t                    *big.Rat
	f, g, h                    *big.Float

	bits   int
	text   string
	data   []byte
	source *rand.Rand
	answer int
}

// NewOperands prepares two integers, and fractions and floats as long as the second.
func NewOperands(x, y, other, another []byte) *Operands {
	o := &Operands{x: fromBytes(x), y: fromBytes(y), z: new(big.Int), r: new(big.Int), s: new(big.Int), source: rand.New(rand.NewSource(1))}
	o.bits, o.minusX, o.odd = o.y.BitLen(), new(big.Int).Neg(o.x), new(big.Int).SetBit(o.y, 0, 1)
	o.p, o.q, o.t = fraction(fromBytes(other), o.odd), fraction(o.y, fromBytes(another)), new(big.Rat)
	o.f, o.g, o.h = near(fromBytes(other), 1), near(o.odd, -2), new(big.Float).SetPrec(uint(o.bits))
	return o
}

func fromBytes(b []byte) *big.Int { return new(big.Int).SetBytes(b) }

// fraction takes no GCD, which would be most of the time of a row.
func fraction(num, den *big.Int) *big.Rat {
	z := new(big.Rat).SetInt(num)
	z.Denom().Set(den)
	return z
}

func near(mant *big.Int, exp int) *big.Float {
	z := new(big.Float).SetPrec(uint(mant.BitLen())).SetInt(mant)
	return z.SetMantExp(z, exp-mant.BitLen())
}

// Result returns all that a call may have set.
func (o *Operands) Result() string {
	return fmt.Sprintf("%x %x %x %x %x %s %d %s", o.z, o.r, o.s, o.t.Num(), o.t.Denom(), o.h.Text('p', 0), o.answer, o.text)
}

// Integer returns the first result, in big-endian order.
func (o *Operands) Integer() []byte { return o.z.Bytes() }

func (o *Operands) is(yes bool) {
	if yes {
		o.answer = 1
	}
}

// A Call is one use of a method. Prepare may be nil.
type Call struct{ Prepare, Run func(o *Operands) }

func run(f func(o *Operands)) Call { return Call{Run: f} }

// reading prepares the text and data for a decoder.
func reading(write func(o *Operands) ([]byte, error), read func(o *Operands) error) Call {
	return Call{
		func(o *Operands) { o.data = must(write(o)); o.text = string(o.data) },
		func(o *Operands) { o.is(read(o) == nil) },
	}
}

func must[V any](v V, err error) V {
	if err != nil {
		panic(err)
	}
	return v
}

func failUnless[V any](_ V, ok bool) error {
	if !ok {
		return io.ErrUnexpectedEOF
	}
	return nil
}

func scan(o *Operands, into fmt.Scanner) error {
	_, err := fmt.Fscan(strings.NewReader(o.text), into)
	return err
}

func intText(o *Operands) ([]byte, error)   { return o.y.MarshalText() }
func ratText(o *Operands) ([]byte, error)   { return o.p.MarshalText() }
func floatText(o *Operands) ([]byte, error) { return o.f.Append(nil, 'e', o.bits*3/10), nil }

// nextPrime raises the odd operand to a prime, and makes x a square modulo it.
func nextPrime(o *Operands) {
	for !o.odd.ProbablyPrime(0) {
		o.odd.Add(o.odd, big.NewInt(2))
	}
	o.x.Mod(o.x.Mul(o.x, o.x), o.odd)
}

// Calls has each method under its name, and further uses under a longer one.
var Calls = map[string]Call{
	"NewInt":               run(func(o *Operands) { o.z.Add(o.x, big.NewInt(int64(o.bits))) }),
	"Jacobi":               run(func(o *Operands) { o.answer = big.Jacobi(o.x, o.odd) }),
	"Int.Abs":              run(func(o *Operands) { o.z.Abs(o.minusX) }),
	"Int.Add":              run(func(o *Operands) { o.z.Add(o.x, o.y) }),
	"Int.And":              run(func(o *Operands) { o.z.And(o.x, o.y) }),
	"Int.AndNot":           run(func(o *Operands) { o.z.AndNot(o.x, o.y) }),
	"Int.Append":           run(func(o *Operands) { o.data = o.y.Append(o.data[:0], 10) }),
	"Int.AppendText":       run(func(o *Operands) { o.data = must(o.y.AppendText(o.data[:0])) }),
	"Int.Binomial":         run(func(o *Operands) { o.z.Binomial(int64(o.bits), int64(o.bits/2)) }),
	"Int.Binomial, of few": run(func(o *Operands) { o.z.Binomial(1<<30, int64(o.bits/30)) }),
	"Int.Bit":              run(func(o *Operands) { o.answer = int(o.x.Bit(o.bits / 2)) }),
	"Int.BitLen":           run(func(o *Operands) { o.answer = o.x.BitLen() }),
	"Int.Bits":             run(func(o *Operands) { o.answer = len(o.x.Bits()) }),
	"Int.Bytes":            run(func(o *Operands) { o.data = o.x.Bytes() }),
	"Int.Cmp":              run(func(o *Operands) { o.answer = o.odd.Cmp(o.y) }),
	"Int.CmpAbs":           run(func(o *Operands) { o.answer = o.x.CmpAbs(o.y) }),
	"Int.Div":              run(func(o *Operands) { o.z.Div(o.x, o.y) }),
	"Int.Div, negative":    run(func(o *Operands) { o.z.Div(o.minusX, o.y) }),
	"Int.DivMod":           run(func(o *Operands) { o.z.DivMod(o.x, o.y, o.r) }),
	"Int.DivMod, negative": run(func(o *Operands) { o.z.DivMod(o.minusX, o.y, o.r) }),
	"Int.Exp":              run(func(o *Operands) { o.z.Exp(o.x, o.y, o.odd) }),
	"Int.Exp, 65537":       run(func(o *Operands) { o.z.Exp(o.x, big.NewInt(65537), o.odd) }),
	"Int.Exp, cube":        run(func(o *Operands) { o.z.Exp(o.x, big.NewInt(3), o.odd) }),
	"Int.Exp, even":        run(func(o *Operands) { o.z.Exp(o.x, big.NewInt(65), o.r.Lsh(o.odd, 3)) }),
	"Int.Exp, no modulus":  run(func(o *Operands) { o.z.Exp(o.y, big.NewInt(5), nil) }),
	"Int.Exp, of ten":      run(func(o *Operands) { o.z.Exp(big.NewInt(10), big.NewInt(int64(o.bits*3/10)), nil) }),
	"Int.FillBytes":        {func(o *Operands) { o.data = o.x.Bytes() }, func(o *Operands) { o.x.FillBytes(o.data) }},
	"Int.Float64":          run(func(o *Operands) { _, side := o.x.Float64(); o.answer = int(side) }),
	"Int.Format":           run(func(o *Operands) { o.text = fmt.Sprintf("%+20d", o.y) }),
	"Int.GCD":              run(func(o *Operands) { o.z.GCD(nil, nil, o.x, o.y) }),
	"Int.GCD, extended":    run(func(o *Operands) { o.z.GCD(o.r, o.s, o.x, o.y) }),
	"Int.GobDecode":        reading(func(o *Operands) ([]byte, error) { return o.x.GobEncode() }, func(o *Operands) error { return o.z.GobDecode(o.data) }),
	"Int.GobEncode":        run(func(o *Operands) { o.data = must(o.x.GobEncode()) }),
	"Int.Int64":            run(func(o *Operands) { o.answer = int(o.x.Int64()) }),
	"Int.IsInt64":          run(func(o *Operands) { o.is(o.x.IsInt64()) }),
	"Int.IsUint64":         run(func(o *Operands) { o.is(o.x.IsUint64()) }),
	"Int.Lsh":              run(func(o *Operands) { o.z.Lsh(o.x, 77) }),
	"Int.MarshalJSON":      run(func(o *Operands) { o.data = must(o.y.MarshalJSON()) }),
	"Int.MarshalText":      run(func(o *Operands) { o.data = must(o.y.MarshalText()) }),
	"Int.Mod":              run(func(o *Operands) { o.z.Mod(o.x, o.y) }),
	"Int.Mod, negative":    run(func(o *Operands) { o.z.Mod(o.minusX, o.y) }),
	"Int.ModInverse":       run(func(o *Operands) { o.z.ModInverse(o.x, o.odd) }),
	"Int.ModSqrt":          {nextPrime, func(o *Operands) { o.z.ModSqrt(o.x, o.odd) }},
	"Int.Mul":              run(func(o *Operands) { o.z.Mul(o.x, o.y) }),
	"Int.Mul, in place":    run(func(o *Operands) { o.z.Mul(o.z.Set(o.x), o.y) }),
	"Int.Mul, square":      run(func(o *Operands) { o.z.Mul(o.x, o.x) }),
	"Int.MulRange":         run(func(o *Operands) { o.z.MulRange(1000, 1000+int64(o.bits/16)) }),
	"Int.MulRange, from 1": run(func(o *Operands) { o.z.MulRange(1, int64(o.bits/8)) }),
	"Int.Neg":              run(func(o *Operands) { o.z.Neg(o.x) }),
	"Int.Not":              run(func(o *Operands) { o.z.Not(o.x) }),
	"Int.Or":               run(func(o *Operands) { o.z.Or(o.x, o.y) }),
	"Int.ProbablyPrime":    {nextPrime, func(o *Operands) { o.is(o.odd.ProbablyPrime(5)) }},
	"Int.ProbablyPrime, odd numbers": run(func(o *Operands) {
		for o.z.Set(o.odd); o.r.Sub(o.z, o.odd).BitLen() < 6; o.z.Add(o.z, big.NewInt(2)) {
			o.is(o.z.ProbablyPrime(0))
		}
	}),
	"Int.Quo":              run(func(o *Operands) { o.z.Quo(o.x, o.y) }),
	"Int.QuoRem":           run(func(o *Operands) { o.z.QuoRem(o.x, o.y, o.r) }),
	"Int.Rand":             run(func(o *Operands) { o.y.Rand(o.source, o.x) }),
	"Int.Rem":              run(func(o *Operands) { o.z.Rem(o.x, o.y) }),
	"Int.Rsh":              run(func(o *Operands) { o.z.Rsh(o.x, 7) }),
	"Int.Scan":             reading(intText, func(o *Operands) error { return scan(o, o.z) }),
	"Int.Set":              run(func(o *Operands) { o.z.Set(o.x) }),
	"Int.SetBit":           run(func(o *Operands) { o.z.SetBit(o.x, 9, 1) }),
	"Int.SetBits":          run(func(o *Operands) { o.z.SetBits(o.x.Bits()) }),
	"Int.SetBytes":         {func(o *Operands) { o.data = o.x.Bytes() }, func(o *Operands) { o.z.SetBytes(o.data) }},
	"Int.SetInt64":         run(func(o *Operands) { o.z.SetInt64(int64(-o.bits)) }),
	"Int.SetString":        reading(intText, func(o *Operands) error { return failUnless(o.z.SetString(o.text, 10)) }),
	"Int.SetString, hex":   reading(func(o *Operands) ([]byte, error) { return o.y.Append(nil, 16), nil }, func(o *Operands) error { return failUnless(o.z.SetString(o.text, 16)) }),
	"Int.SetUint64":        run(func(o *Operands) { o.z.SetUint64(uint64(o.bits)) }),
	"Int.Sign":             run(func(o *Operands) { o.answer = o.x.Sign() }),
	"Int.Sqrt":             run(func(o *Operands) { o.z.Sqrt(o.x) }),
	"Int.String":           run(func(o *Operands) { o.text = o.y.String() }),
	"Int.Sub":              run(func(o *Operands) { o.z.Sub(o.x, o.y) }),
	"Int.Text":             run(func(o *Operands) { o.text = o.y.Text(62) }),
	"Int.Text, hex":        run(func(o *Operands) { o.text = o.y.Text(16) }),
	"Int.TrailingZeroBits": run(func(o *Operands) { o.answer = int(o.x.TrailingZeroBits()) }),
	"Int.Uint64":           run(func(o *Operands) { o.answer = int(o.x.Uint64()) }),
	"Int.UnmarshalJSON":    reading(intText, func(o *Operands) error { return o.z.UnmarshalJSON(o.data) }),
	"Int.UnmarshalText":    reading(intText, func(o *Operands) error { return o.z.UnmarshalText(o.data) }),
	"Int.Xor":              run(func(o *Operands) { o.z.Xor(o.x, o.y) }),

	"NewRat":             run(func(o *Operands) { o.t = big.NewRat(int64(o.bits), 360) }),
	"Rat.Abs":            run(func(o *Operands) { o.t.Abs(o.p) }),
	"Rat.Add":            run(func(o *Operands) { o.t.Add(o.p, o.q) }),
	"Rat.AppendText":     run(func(o *Operands) { o.data = must(o.p.AppendText(o.data[:0])) }),
	"Rat.Cmp":            run(func(o *Operands) { o.answer = o.p.Cmp(o.q) }),
	"Rat.Denom":          run(func(o *Operands) { o.answer = o.p.Denom().Sign() }),
	"Rat.Float32":        run(func(o *Operands) { _, exact := o.p.Float32(); o.is(exact) }),
	"Rat.Float64":        run(func(o *Operands) { _, exact := o.p.Float64(); o.is(exact) }),
	"Rat.FloatPrec":      run(func(o *Operands) { o.answer, _ = o.p.FloatPrec() }),
	"Rat.FloatString":    run(func(o *Operands) { o.text = o.p.FloatString(o.bits * 3 / 10) }),
	"Rat.GobDecode":      reading(func(o *Operands) ([]byte, error) { return o.p.GobEncode() }, func(o *Operands) error { return o.t.GobDecode(o.data) }),
	"Rat.GobEncode":      run(func(o *Operands) { o.data = must(o.p.GobEncode()) }),
	"Rat.Inv":            run(func(o *Operands) { o.t.Inv(o.p) }),
	"Rat.IsInt":          run(func(o *Operands) { o.is(o.p.IsInt()) }),
	"Rat.MarshalText":    run(func(o *Operands) { o.data = must(o.p.MarshalText()) }),
	"Rat.Mul":            run(func(o *Operands) { o.t.Mul(o.p, o.q) }),
	"Rat.Mul, square":    run(func(o *Operands) { o.t.Mul(o.p, o.p) }),
	"Rat.Neg":            run(func(o *Operands) { o.t.Neg(o.p) }),
	"Rat.Num":            run(func(o *Operands) { o.answer = o.p.Num().Sign() }),
	"Rat.Quo":            run(func(o *Operands) { o.t.Quo(o.p, o.q) }),
	"Rat.RatString":      run(func(o *Operands) { o.text = o.p.RatString() }),
	"Rat.Scan":           reading(ratText, func(o *Operands) error { return scan(o, o.t) }),
	"Rat.Set":            run(func(o *Operands) { o.t.Set(o.p) }),
	"Rat.SetFloat64":     run(func(o *Operands) { o.t.SetFloat64(1 / float64(o.bits)) }),
	"Rat.SetFrac":        run(func(o *Operands) { o.t.SetFrac(o.x, o.y) }),
	"Rat.SetFrac64":      run(func(o *Operands) { o.t.SetFrac64(o.x.Int64(), o.odd.Int64()) }),
	"Rat.SetInt":         run(func(o *Operands) { o.t.SetInt(o.x) }),
	"Rat.SetInt64":       run(func(o *Operands) { o.t.SetInt64(int64(o.bits)) }),
	"Rat.SetString":      reading(ratText, func(o *Operands) error { return failUnless(o.t.SetString(o.text)) }),
	"Rat.SetString, 1.5": reading(floatText, func(o *Operands) error { return failUnless(o.t.SetString(o.text)) }),
	"Rat.SetUint64":      run(func(o *Operands) { o.t.SetUint64(uint64(o.bits)) }),
	"Rat.Sign":           run(func(o *Operands) { o.answer = o.p.Sign() }),
	"Rat.String":         run(func(o *Operands) { o.text = o.p.String() }),
	"Rat.Sub":            run(func(o *Operands) { o.t.Sub(o.p, o.q) }),
	"Rat.UnmarshalText":  reading(ratText, func(o *Operands) error { return o.t.UnmarshalText(o.data) }),

	"NewFloat": run(func(o *Operands) { o.h.Add(o.f, big.NewFloat(1.5)) }),
	"ParseFloat": reading(floatText, func(o *Operands) (err error) {
		o.h, _, err = big.ParseFloat(o.text, 10, uint(o.bits), big.ToZero)
		return err
	}),
	"Float.Abs":            run(func(o *Operands) { o.h.Abs(o.f) }),
	"Float.Acc":            run(func(o *Operands) { o.answer = int(o.f.Acc()) }),
	"Float.Add":            run(func(o *Operands) { o.h.Add(o.f, o.g) }),
	"Float.Append":         run(func(o *Operands) { o.data = o.f.Append(o.data[:0], 'f', 6) }),
	"Float.AppendText":     run(func(o *Operands) { o.data = must(o.f.AppendText(o.data[:0])) }),
	"Float.Cmp":            run(func(o *Operands) { o.answer = o.f.Cmp(o.g) }),
	"Float.Copy":           run(func(o *Operands) { o.h.Copy(o.f) }),
	"Float.Float32":        run(func(o *Operands) { _, side := o.f.Float32(); o.answer = int(side) }),
	"Float.Float64":        run(func(o *Operands) { _, side := o.f.Float64(); o.answer = int(side) }),
	"Float.Format":         run(func(o *Operands) { o.text = fmt.Sprintf("%12.8e", o.f) }),
	"Float.GobDecode":      reading(func(o *Operands) ([]byte, error) { return o.f.GobEncode() }, func(o *Operands) error { return o.h.GobDecode(o.data) }),
	"Float.GobEncode":      run(func(o *Operands) { o.data = must(o.f.GobEncode()) }),
	"Float.Int":            run(func(o *Operands) { o.f.Int(o.z) }),
	"Float.Int64":          run(func(o *Operands) { v, _ := o.f.Int64(); o.answer = int(v) }),
	"Float.IsInf":          run(func(o *Operands) { o.is(o.f.IsInf()) }),
	"Float.IsInt":          run(func(o *Operands) { o.is(o.f.IsInt()) }),
	"Float.MantExp":        run(func(o *Operands) { o.answer = o.f.MantExp(o.h) }),
	"Float.MarshalText":    run(func(o *Operands) { o.data = must(o.f.MarshalText()) }),
	"Float.MinPrec":        run(func(o *Operands) { o.answer = int(o.f.MinPrec()) }),
	"Float.Mode":           run(func(o *Operands) { o.answer = int(o.f.Mode()) }),
	"Float.Mul":            run(func(o *Operands) { o.h.Mul(o.f, o.g) }),
	"Float.Mul, square":    run(func(o *Operands) { o.h.Mul(o.f, o.f) }),
	"Float.Neg":            run(func(o *Operands) { o.h.Neg(o.f) }),
	"Float.Parse":          reading(floatText, func(o *Operands) error { _, _, err := o.h.Parse(o.text, 10); return err }),
	"Float.Prec":           run(func(o *Operands) { o.answer = int(o.f.Prec()) }),
	"Float.Quo":            run(func(o *Operands) { o.h.Quo(o.f, o.g) }),
	"Float.Rat":            run(func(o *Operands) { o.f.Rat(o.t) }),
	"Float.Scan":           reading(floatText, func(o *Operands) error { return scan(o, o.h) }),
	"Float.Set":            run(func(o *Operands) { o.h.Set(o.f) }),
	"Float.SetFloat64":     run(func(o *Operands) { o.h.SetFloat64(1.5) }),
	"Float.SetInf":         run(func(o *Operands) { o.h.SetInf(true) }),
	"Float.SetInt":         run(func(o *Operands) { o.h.SetInt(o.x) }),
	"Float.SetInt64":       run(func(o *Operands) { o.h.SetInt64(int64(o.bits)) }),
	"Float.SetMantExp":     run(func(o *Operands) { o.h.SetMantExp(o.f, 5) }),
	"Float.SetMode":        run(func(o *Operands) { o.h.SetMode(big.ToZero) }),
	"Float.SetPrec":        run(func(o *Operands) { o.h.Copy(o.f).SetPrec(uint(o.bits / 2)) }),
	"Float.SetRat":         run(func(o *Operands) { o.h.SetRat(o.p) }),
	"Float.SetString":      run(func(o *Operands) { o.h.SetString("19.90") }),
	"Float.SetString, 100": run(func(o *Operands) { o.h.SetString("100") }),
	"Float.SetString, 2e9": run(func(o *Operands) { o.h.SetString("2e9") }),
	"Float.SetUint64":      run(func(o *Operands) { o.h.SetUint64(uint64(o.bits)) }),
	"Float.Sign":           run(func(o *Operands) { o.answer = o.f.Sign() }),
	"Float.Signbit":        run(func(o *Operands) { o.is(o.f.Signbit()) }),
	"Float.Sqrt":           run(func(o *Operands) { o.h.Sqrt(o.f) }),
	"Float.String":         run(func(o *Operands) { o.text = o.f.String() }),
	"Float.Sub":            run(func(o *Operands) { o.h.Sub(o.f, o.g) }),
	"Float.Text":           run(func(o *Operands) { o.text = o.f.Text('e', o.bits*3/10) }),
	"Float.Uint64":         run(func(o *Operands) { v, _ := o.f.Uint64(); o.answer = int(v) }),
	"Float.UnmarshalText":  reading(floatText, func(o *Operands) error { return o.h.UnmarshalText(o.data) }),
}
