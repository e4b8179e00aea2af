package main

// A takeover is a statement that goes at the top of a function of math/big. In it, $0 is the first of the function's
// receiver and parameters, $1 the second, and so on. The functions that it calls are in glue.go.txt. Its variables start with "hook", so that they hide no parameter.
type takeover struct{ function, statement string }

var takeovers = []takeover{
	{"nat.mul", "if hookProduct, hookDone := hookNatMul($0, $2, $3); hookDone { return hookProduct }"},
	{"nat.sqr", "if len($2) > 1 { if hookSquare, hookDone := hookNatMul($0, $2, $2); hookDone { return hookSquare } }"}, // math/big squares one word in less time than a call takes
	{"nat.div", "if hookQuotient, hookRest, hookDone := hookNatDiv($0, $2, $3, $4); hookDone { return hookQuotient, hookRest }"},
	{"nat.expNN", "if !$5 { if hookPower, hookDone := hookNatExp($0, $2, $3, $4); hookDone { return hookPower } }"},
	{"nat.sqrt", "if hookRoot, hookDone := hookNatSqrt($0, $2); hookDone { return hookRoot }"},
	{"nat.itoa", "if hookText, hookDone := hookNatItoa($0, $1, $2); hookDone { return hookText }"},
	{"nat.scan", "if hookAbs, hookCount, hookDone := hookNatScan($0, $1, $2, $3); hookDone { return hookAbs, 10, hookCount, nil }"},

	// These would get there by way of the above, but with more calls, or with a result that nobody wants.
	{"Int.mul", "if ($2 != $3 || len($2.abs) > 1) && hookIntMul($0, $2, $3) { return }"},
	{"Int.Quo", "if hookIntQuo($0, $1, $2) { return $0 }"},
	{"Int.Rem", "if hookIntRem($0, $1, $2) { return $0 }"},
	{"Int.QuoRem", "if hookIntQuoRem($0, $1, $2, $3) { return $0, $3 }"},
	{"Int.Div", "if !$1.neg && hookIntQuo($0, $1, $2) { return $0 }"},
	{"Int.Mod", "if !$1.neg && hookIntRem($0, $1, $2) { return $0 }"},
	{"Int.Sqrt", "if !$1.neg { if hookRoot, hookDone := hookNatSqrt($0.abs, $1.abs); hookDone { $0.abs, $0.neg = hookRoot, false; return $0 } }"},
	{"Int.Text", "if hookText, hookDone := hookIntText($0, $1); hookDone { return hookText }"},
	{"Int.Append", "if hookText, hookDone := hookIntAppend($0, $1, $2); hookDone { return hookText }"},
	{"Int.SetString", "if hookIntSetString($0, $1, $2) { return $0, true }"},
	{"Int.UnmarshalText", "if hookIntUnmarshalText($0, $1) { return nil }"},

	{"Int.lehmerGCD", "if hookIntGCD($0, $1, $2, $3, $4) { return $0 }"},
	{"Int.ModInverse", "if hookInverse, hookDone := hookIntModInverse($0, $1, $2); hookDone { return hookInverse }"},
	{"Jacobi", "if hookSymbol, hookDone := hookJacobi($0, $1); hookDone { return hookSymbol }"},
	{"Int.ProbablyPrime", "if hookPrime, hookDone := hookIntProbablyPrime($0, $1); hookDone { return hookPrime }"},

	{"Float.Add", "if hookFloatSum($0, $1, $2, false) { return $0 }"},
	{"Float.Sub", "if hookFloatSum($0, $1, $2, true) { return $0 }"},
	{"Float.Mul", "if hookFloatProduct($0, $1, $2) { return $0 }"},
	{"Float.Quo", "if hookFloatQuotient($0, $1, $2) { return $0 }"},
	{"decimal.init", "if hookDecimalInit($0, $1, $2) { return }"},
}

// reliedOn names the other declarations of math/big whose layout, or whose use of storage, our code follows.
var reliedOn = []string{
	"Word", "nat", "Int", "Float", "decimal", "form", "RoundingMode", "Accuracy", "zero", "ToNearestEven", "Below",
	"alias", "nat.make", "nat.add", "nat.sub", "nat.lsh", "nat.divW", "nat.random", "nat.probablyPrimeMillerRabin", "Int.setFromScanner",
	"Float.uadd", "Float.usub", "Float.umul", "Float.uquo", "Float.round", "Float.setExpAndRound",
}
