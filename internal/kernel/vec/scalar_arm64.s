//go:build !purego

// avo has no arm64 back end, so this file is the source. Each kernel's contract
// is stated at its Go twin.
//
// By the estimates of llvm-mca, a square of 16 limbs is 1.2 to 1.7 times as fast here as the compiler's code. A
// Montgomery reduction or a division of 4 limbs is 1.2 to 1.4 times as fast. The Lehmer step keeps the multiplier as
// busy either way, so it has no kernel.

#include "textflag.h"
#include "rows_arm64.h"

// func addAsm(z, x, y *uint64, n int, carry uint64) uint64
TEXT ·addAsm(SB), NOSPLIT, $0-48
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD y+16(FP), Y
	MOVD n+24(FP), N
	MOVD carry+32(FP), CARRY
	CMP  $1, CARRY
	EACH_LIMB(ADD_ONE, ADD_FOUR, singles, quads, loop, done)
	CSET CS, CARRY
	MOVD CARRY, ret+40(FP)
	RET

// func subAsm(z, x, y *uint64, n int, carry uint64) uint64
TEXT ·subAsm(SB), NOSPLIT, $0-48
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD y+16(FP), Y
	MOVD n+24(FP), N
	MOVD carry+32(FP), CARRY
	NEGS CARRY, CARRY // the flag is set when there is no borrow
	EACH_LIMB(SUB_ONE, SUB_FOUR, singles, quads, loop, done)
	CSET CC, CARRY
	MOVD CARRY, ret+40(FP)
	RET

// func mulLimbAsm(z, x *uint64, n int, y, carry uint64) uint64
TEXT ·mulLimbAsm(SB), NOSPLIT, $0-48
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD n+16(FP), N
	MOVD y+24(FP), Y
	MOVD carry+32(FP), CARRY
	EACH_LIMB(MUL_ONE, MUL_FOUR, singles, quads, loop, done)
	MOVD CARRY, ret+40(FP)
	RET

// func addMulLimbAsm(z, x *uint64, n int, y, carry uint64) uint64
TEXT ·addMulLimbAsm(SB), NOSPLIT, $0-48
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD n+16(FP), N
	MOVD y+24(FP), Y
	MOVD carry+32(FP), CARRY
	EACH_LIMB(ADDMUL_ONE, ADDMUL_FOUR, singles, quads, loop, done)
	MOVD CARRY, ret+40(FP)
	RET

// func subMulLimbAsm(z, x *uint64, n int, y, carry uint64) uint64
TEXT ·subMulLimbAsm(SB), NOSPLIT, $0-48
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD n+16(FP), N
	MOVD y+24(FP), Y
	MOVD carry+32(FP), CARRY
	EACH_LIMB(SUBMUL_ONE, SUBMUL_FOUR, singles, quads, loop, done)
	MOVD CARRY, ret+40(FP)
	RET

// func mulAsm(z, x *uint64, xLen int, y *uint64, yLen int)
// Each limb of x, the shorter operand, makes one row over y.
TEXT ·mulAsm(SB), NOSPLIT, $0-40
	MOVD   z+0(FP), R14
	MOVD   x+8(FP), R15
	MOVD   xLen+16(FP), R19
	MOVD   R14, Z
	MOVD   y+24(FP), X
	MOVD   yLen+32(FP), N
	MOVD.P 8(R15), Y
	MOVD   ZR, CARRY
	EACH_LIMB(MUL_ONE, MUL_FOUR, firstSingles, firstQuads, firstLoop, firstDone)

row:
	MOVD   CARRY, (Z)
	SUB    $1, R19
	CBZ    R19, end
	ADD    $8, R14
	MOVD   R14, Z
	MOVD   y+24(FP), X
	MOVD   yLen+32(FP), N
	MOVD.P 8(R15), Y
	MOVD   ZR, CARRY
	EACH_LIMB(ADDMUL_ONE, ADDMUL_FOUR, singles, quads, loop, done)
	B      row

end:
	RET

// The shifts hold the limb read last in R6. Counts are taken modulo 64, so the
// negated count is 64 − s.

#define LSH_ONE \
	LSL    Y, R6, R7;     \
	MOVD.W -8(X), R6;     \
	LSR    CARRY, R6, R8; \
	ORR    R8, R7;        \
	MOVD.W R7, -8(Z)

#define RSH_ONE \
	LSR    Y, R6, R7;     \
	MOVD.W 8(X), R6;      \
	LSL    CARRY, R6, R8; \
	ORR    R8, R7;        \
	MOVD.P R7, 8(Z)

#define LSH_FOUR LSH_ONE; LSH_ONE; LSH_ONE; LSH_ONE
#define RSH_FOUR RSH_ONE; RSH_ONE; RSH_ONE; RSH_ONE

// func lshAsm(z, x *uint64, n int, s uint)
TEXT ·lshAsm(SB), NOSPLIT, $0-32
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD n+16(FP), N
	MOVD s+24(FP), Y
	NEG  Y, CARRY
	ADD  N<<3, Z
	ADD  N<<3, X
	MOVD (X), R6
	EACH_LIMB(LSH_ONE, LSH_FOUR, singles, quads, loop, done)
	RET

// func rshAsm(z, x *uint64, n int, s uint)
TEXT ·rshAsm(SB), NOSPLIT, $0-32
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD n+16(FP), N
	MOVD s+24(FP), Y
	NEG  Y, CARRY
	MOVD (X), R6
	EACH_LIMB(RSH_ONE, RSH_FOUR, singles, quads, loop, done)
	RET
