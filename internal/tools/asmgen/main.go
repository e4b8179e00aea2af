// Command asmgen writes the amd64 assembly of internal/kernel/vec and internal/algorithm/binfloat, and all that of internal/kernel/ntt.
//
// Run it with `go generate` in this folder. Each kernel's contract is stated
// at its Go twin.
package main

//go:generate go run . -kernels scalar -pkg vec -out ../../kernel/vec/scalar_amd64.s -stubs ../../kernel/vec/scalar_amd64.go
//go:generate go run . -kernels avx512 -pkg vec -out ../../kernel/vec/avx512_amd64.s -stubs ../../kernel/vec/avx512_amd64.go
//go:generate go run . -kernels float -pkg vec -out ../../kernel/vec/float_amd64.s -stubs ../../kernel/vec/float_amd64.go
//go:generate go run . -kernels binfloat -pkg binfloat -out ../../algorithm/binfloat/kernels_amd64.s
//go:generate go run . -kernels ntt-ifma -pkg ntt -out ../../kernel/ntt/ifma_amd64.s -stubs ../../kernel/ntt/ifma_amd64.go
//go:generate go run . -kernels ntt-avx2 -pkg ntt -out ../../kernel/ntt/avx2_amd64.s -stubs ../../kernel/ntt/avx2_amd64.go
//go:generate go run . -kernels ntt-avx512 -pkg ntt -out ../../kernel/ntt/avx512_amd64.s -stubs ../../kernel/ntt/avx512_amd64.go
//go:generate go run . -kernels ntt-neon -out ../../kernel/ntt/neon_arm64.s -stubs ../../kernel/ntt/neon_arm64.go

import (
	"flag"
	"fmt"
	"log"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func main() {
	name := flag.String("kernels", "", "the set of kernels to write")
	flag.Parse()
	if *name == "ntt-neon" {
		if err := writeNEON(flag.Lookup("out").Value.String(), flag.Lookup("stubs").Value.String()); err != nil {
			log.Fatal(err)
		}
		return
	}
	sets := map[string][]func(){
		"scalar":     {scalarLinear, scalarProduct, scalarLowProduct, scalarSquare, scalarDivision, scalarLimbDivision, scalarShortDivision, scalarMix, scalarRedc, scalarShortRedc, scalarMulRedc, scalarSqrRedc, scalarLowSquare, scalarHorner},
		"avx512":     {vectorLinear, vectorProduct, vectorSquare, vectorMontgomery},
		"float":      {func() { floatProducts("AVX2", avx{4}) }, func() { floatProducts("AVX512", avx{8}) }},
		"binfloat":   {roundedSum, roundedProduct, accumulatedProduct},
		"ntt-ifma":   {ifmaTransform},
		"ntt-avx2":   {func() { floatTransform[Op, Mem]("AVX2", 4, new(floatX86), avx{4}) }},
		"ntt-avx512": {func() { floatTransform[Op, Mem]("AVX512", 2, new(floatX86), avx{8}) }},
	}
	if sets[*name] == nil {
		log.Fatalf("unknown set of kernels %q", *name)
	}
	ConstraintExpr("!purego")
	for _, emit := range sets[*name] {
		emit()
	}
	Generate()
}

// kernel starts a function that keeps none of its pointers.
func kernel(name, signature string) {
	TEXT(name, NOSPLIT, signature)
	Pragma("noescape")
}

// arg loads an argument into a new register.
func arg(name string) GPVirtual {
	r := GP64()
	Load(Param(name), r)
	return r
}

// word addresses the i-th 64-bit word after base.
func word(base Register, i int) Mem { return Mem{Base: base, Disp: 8 * i} }

// advance moves pointers on by a number of words, leaving the flags alone.
func advance(words int, pointers ...Register) {
	for _, p := range pointers {
		LEAQ(word(p, words), p)
	}
}

// copyOf returns a new register with the value of r.
func copyOf(r Op) GPVirtual {
	c := GP64()
	MOVQ(r, c)
	return c
}

var labelCount int

// newLabel returns a label name that is unique in the file.
func newLabel(stem string) string {
	labelCount++
	return fmt.Sprintf("%s%d", stem, labelCount)
}

// whileAtLeast repeats body while n ≥ step, taking step from n each time.
func whileAtLeast(n Register, step int, body func()) {
	loop, done := newLabel("loop"), newLabel("done")
	CMPQ(n, U32(step))
	JL(LabelRef(done))
	Label(loop)
	body()
	SUBQ(U32(step), n)
	CMPQ(n, U32(step))
	JGE(LabelRef(loop))
	Label(done)
}

// unless runs body when the conditional jump is not taken.
func unless(jump func(Op), body func()) {
	skip := newLabel("skip")
	jump(LabelRef(skip))
	body()
	Label(skip)
}
