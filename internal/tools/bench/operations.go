package main

import (
	"maps"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strings"

	"github.com/bignum/bignum/bfloat"
	"github.com/bignum/bignum/limb"
	"github.com/bignum/bignum/sbig"
	"github.com/bignum/bignum/sbig/rat"
	"github.com/bignum/bignum/ubig"
	"github.com/bignum/bignum/ufloat"
)

// This file lists the public operations, with the twin and the operands of each.

// An operation is a public function or method.
type operation struct {
	name string
	f    reflect.Value
	spec
}

// A spec names a twin in package peer, and makes operands for a size in bits.
type spec struct {
	twin     string
	operands operandShape
}

// An operandShape returns the operands for a size, or none if that does not apply.
type operandShape func(n int) []*big.Rat

// A family maps the names of a type's methods to their specs.
type family map[string]spec

// with adds methods, as "Name" if the twin is prefix + Name, and otherwise as "Name=Twin".
func (f family) with(prefix string, operands operandShape, names string) family {
	for name := range strings.FieldsSeq(names) {
		method, twin, renamed := strings.Cut(name, "=")
		if !renamed {
			twin = method
		}
		f[method] = spec{prefix + twin, operands}
	}
	return f
}

var integerMethods = family{}.
	with("", whole(1), "Abs Magnitude=Abs Neg Not Sqr BitLen OnesCount TrailingZeroBits Float64 Float32=Float64 String=Text Bytes BytesLE=Bytes Big=Set Limbs=Set").
	with("", whole(1, 1), "Add Sub CheckedSub=Sub Mul And Or Xor AndNot Cmp CmpAbs Equal GCD LCM ExtendedGCD Jacobi ModInverse Set=Assign").
	with("", whole(2, 1), "Div Mod DivMod Quo Rem QuoRem FloorDiv=Div FloorMod=Mod FloorDivMod=DivMod").
	with("", and(whole(1), 1<<59+12345), `AddUint64=AddWord AddInt64=AddWord SubUint64=SubWord SubInt64=SubWord MulUint64=MulWord MulInt64=MulWord
		CmpUint64=CmpWord CmpInt64=CmpWord ModUint64=ModWord ModInt64=ModWord DivModUint64=DivModWord DivModInt64=DivModWord QuoRemInt64=QuoRemWord`).
	with("", whole(3, 1, 1), "AddMul SubMul").
	with("", and(whole(1), 5), "Lsh Rsh Pow Root").
	with("", and(whole(1), 10), "Text").
	with("", halfway, "Bit LowBits Wrap").
	with("", func(n int) []*big.Rat { return and(whole(1), int64(n)+1, 1)(n) }, "SetBit").
	with("", positive(whole(2)), "Sqrt SqrtRem").
	with("", positive(and(whole(1), 10)), "Log").
	with("", upTo(4000, whole(1, 1, 1)), "ModExp").
	with("", positive(upTo(1000, whole(1))), "NextPrime").
	with("", positive(upTo(1000, func(n int) []*big.Rat { return fractionsOf(prime(n)) })), "IsPrime").
	with("", positive(upTo(1000, func(n int) []*big.Rat { return fractionsOf(big.NewInt(4), prime(n)) })), "ModSqrt")

var preparedMethods = family{}.
	with("Into", whole(1, 2), "Div Mod DivMod Reduce=Mod").
	with("Mod", whole(1, 1, 1), "Add Sub Mul").
	with("Mod", upTo(4000, whole(1, 1, 1)), "Exp=Pow")

var fractionMethods = family{}.
	with("Rat", ratios(1), "Abs Neg Inv Float64 Float32=Float64 String=Text").
	with("Rat", ratios(1, 1), "Add Sub Mul Div Cmp Equal Max Min").
	with("Rat", ratios(2), "Floor Ceil Trunc").
	with("Rat", and(ratios(1), 5), "Pow").
	with("Rat", and(ratios(1), 5, int64(ufloat.ToPositiveInf)), "Round Fixed").
	with("Rat", ratios(1), "ContinuedFraction=Terms").
	with("Rat", func(n int) []*big.Rat { return append(ratios(1)(n), whole(1)(n - 8)[0].Abs(whole(1)(n - 8)[0])) }, "Nearest=Terms")

var exactFloatMethods = family{}.
	with("Float", floats(1), "Abs Neg Magnitude=Abs Reduce=Round IsInt Float64 Float32=Float64 String=Text").
	with("Float", floats(1, -2), "Add=ExactAdd Sub=ExactSub Mul=ExactMul Cmp CmpTotal=Cmp CmpAbs Equal Max Min CopySign").
	with("Float", func(n int) []*big.Rat { return floats(n / 2)(n) }, "Floor Ceil Trunc Int Uint=Int").
	with("Float", and(floats(1), 2), "Scale Pow=ExactPow").
	with("Float", withPrec(floats(1, -2)), "AddRound=Add SubRound=Sub MulRound=Mul Div").
	with("Float", withPrec(floats(1)), "Sqrt Inv").
	with("Float", withPrec(twice(floats(1))), "Round").
	with("Float", func(n int) []*big.Rat { return and(floats(n/2), -5, 0)(n) }, "RoundAt")

var contextMethods = family{}.
	with("Float", floats(), "Pi E Ln2").
	with("Float", floats(1), "Sqrt Cbrt NextUp NextDown Parse Shortest=Text").
	with("Float", upTo(16_000, floats(1)), "Exp Exp2 Expm1 Log Log2 Log10 Log1p Sin Cos Tan Atan Sinh Cosh Tanh Asinh Acosh").
	with("Float", upTo(16_000, floats(-2)), "Asin Acos Atanh").
	with("Float", upTo(16_000, floats(1, -2)), "Pow Atan2").
	with("Float", floats(1, -2), "Add Sub Mul Div Rem Remainder Hypot").
	with("Float", floats(1, -2, 0), "FMA").
	with("Float", twice(floats(1)), "Round").
	with("Float", func(n int) []*big.Rat { return floats(n / 2)(n) }, "RoundToInt").
	with("Float", func(n int) []*big.Rat { return and(floats(n/2), 5)(n) }, "Quantize").
	with("Float", func(n int) []*big.Rat { return and(floats(n/2, 1), 5)(n) }, "DivQuantize").
	with("Float", and(floats(1), power), "PowInt").
	with("Float", and(floats(1), degree), "Root")

// A subject is a type whose methods are timed.
type subject struct {
	name    string
	methods family
}

var subjects = map[reflect.Type]subject{
	reflect.TypeFor[ubig.Uint]():             {"Uint", integerMethods},
	reflect.TypeFor[sbig.Int]():              {"Int", integerMethods},
	reflect.TypeFor[*unsignedAccumulator]():  {"ubig.Accumulator", integerMethods},
	reflect.TypeFor[*signedAccumulator]():    {"sbig.Accumulator", integerMethods},
	reflect.TypeFor[*divisor]():              {"Divisor", preparedMethods},
	reflect.TypeFor[*modulus]():              {"Modulus", preparedMethods},
	reflect.TypeFor[rat.Rat]():               {"Rat", fractionMethods},
	reflect.TypeFor[unsignedFloat]():         {"UFloat", exactFloatMethods},
	reflect.TypeFor[bfloat.Binary]():         {"Binary", exactFloatMethods},
	reflect.TypeFor[*bfloat.BinaryContext](): {"BinaryContext", contextMethods},
}

func (s subject) spec(method string) (spec, bool) {
	found, ok := s.methods[strings.TrimSuffix(method, "Acc")]
	return found, ok
}

// operations returns all that are timed, by name.
func operations() map[string]operation {
	all := map[string]operation{}
	add := func(name string, f any, twin string, operands operandShape) {
		all[name] = operation{name, reflect.ValueOf(f), spec{twin, operands}}
	}
	for number, subject := range subjects {
		for method := range number.Methods() {
			if spec, ok := subject.spec(method.Name); ok {
				add(subject.name+"."+method.Name, method.Func.Interface(), spec.twin, spec.operands)
			}
		}
	}
	add("ubig.Factorial", ubig.Factorial[limb.Default], "Factorial", func(n int) []*big.Rat { return words(int64(4 + float64(n)/math.Log2(float64(n)/8))) })
	add("ubig.Binomial", ubig.Binomial[limb.Default], "Binomial", func(n int) []*big.Rat { return words(int64(n), int64(n/2)) })
	add("ubig.Fibonacci", ubig.Fibonacci[limb.Default], "Fibonacci", func(n int) []*big.Rat { return words(int64(n) * 13 / 9) })
	add("ubig.Lucas", ubig.Lucas[limb.Default], "Lucas", func(n int) []*big.Rat { return words(int64(n) * 13 / 9) })
	add("ubig.DoubleFactorial", ubig.DoubleFactorial[limb.Default], "DoubleFactorial", func(n int) []*big.Rat { return words(2*int64(float64(n)/math.Log2(float64(n)/4)) + 1) })
	add("ubig.Primorial", ubig.Primorial[limb.Default], "Primorial", func(n int) []*big.Rat { return words(int64(n) * 9 / 13) })
	add("ubig.PrevPrime", ubig.PrevPrime[limb.Default], "PrevPrime", upTo(1000, whole(1)))
	add("ubig.PerfectPower", ubig.PerfectPower[limb.Default], "NoPower", whole(1))
	add("ubig.PerfectPower, of a power", ubig.PerfectPower[limb.Default], "SeventhPower", func(n int) []*big.Rat { return fractionsOf(raised(odd(n/7, 1), 7)) })
	add("ubig.RemoveFactor", ubig.RemoveFactor[limb.Default], "RemoveFactor", withFactor(func(int) int { return 4 }))
	add("ubig.RemoveFactor, a long one", ubig.RemoveFactor[limb.Default], "RemoveFactor", withFactor(func(n int) int { return n / 6 }))
	add("sbig.Kronecker", sbig.Kronecker[limb.Default], "Kronecker", func(n int) []*big.Rat { return fractionsOf(odd(n, 1), new(big.Int).Lsh(odd(n-3, 2), 3)) })
	add("sbig.DivRound, up", sbig.DivRound[limb.Default], "CeilDivMod", and(whole(2, 1), int64(ufloat.ToPositiveInf)))
	add("sbig.DivRound, to nearest", sbig.DivRound[limb.Default], "NearDivMod", and(whole(2, 1), int64(ufloat.ToNearestEven)))
	add("sbig.ChineseRemainder", twoCongruences, "TwoCongruences", positive(coprime))
	add("ubig.FromBytes", ubig.FromBytes[limb.Default], "FromBytes", whole(1))
	add("ubig.ParseUint", ubig.ParseUint, "Parse", and(whole(1), 10))
	add("sbig.ParseInt", sbig.ParseInt, "Parse", and(whole(1), 10))
	add("sbig.IntFromBig", sbig.IntFromBig, "Set", whole(1))
	add("rat.Ratio", rat.Ratio, "RatRatio", whole(1, 1))
	add("rat.Parse", rat.Parse, "RatParse", ratios(1))
	add("rat.ToFloat", rat.ToFloat[limb.Default, bfloat.Base2], "RatToFloat", ratios(1))
	return all
}

// twoCongruences returns the multiple of m that leaves x modulo n.
func twoCongruences(x, m, n sbig.Int) sbig.Int {
	z, _, _ := sbig.ChineseRemainder([]sbig.Int{{}, x}, []sbig.Int{m, n})
	return z
}

// variants returns the operation, and its kin with a negative operand or with operands of unlike lengths.
func (op operation) variants() []operation {
	all := []operation{op}
	add := func(suffix string, operands operandShape) {
		all = append(all, operation{op.name + ", " + suffix, op.f, spec{op.twin, operands}})
	}
	subject, _, _ := strings.Cut(op.name, ".")
	isInteger, isSigned := slices.Contains([]string{"Uint", "Int"}, subject), subject == "Int" || subject == "sbig"
	if isSigned && op.operands(-1) != nil {
		add("negative", negated(op.operands))
	}
	if isInteger && slices.Contains(strings.Fields("Add Mul Div Mod DivMod QuoRem GCD ExtendedGCD ModInverse Jacobi"), op.twin) {
		add("by a word", by(func(int) int { return 60 }))
		add("by two words", by(func(int) int { return 120 }))
		add("by nearly as long", by(func(n int) int { return n - 100 }))
	}
	return all
}

func sortedOperations() (all []operation) {
	byName := operations()
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		all = append(all, byName[name].variants()...)
	}
	return all
}
