//go:build !purego

// avo has no arm64 back end, so this file is the source. Each kernel's contract
// is stated at its Go twin.

#include "textflag.h"

#define Z     R0
#define X     R1
#define Y     R2
#define N     R3
#define CARRY R4
#define ODD   R5

// EACH_LIMB runs ONE for each of N mod 4 limbs, then FOUR for the rest. It leaves
// the flags alone, so a carry can pass from step to step.
#define EACH_LIMB(ONE, FOUR, singles, quads, loop, done) \
	AND  $3, N, ODD; \
	LSR  $2, N;      \
	CBZ  ODD, quads; \
singles:             \
	ONE;             \
	SUB  $1, ODD;    \
	CBNZ ODD, singles; \
quads:               \
	CBZ  N, done;    \
loop:                \
	FOUR;            \
	SUB  $1, N;      \
	CBNZ N, loop;    \
done:

#define LOAD_X LDP 16(X), (R8, R9); LDP.P 32(X), (R6, R7)
#define STORE_Z STP (R8, R9), 16(Z); STP.P (R6, R7), 32(Z)

#define CHAIN_ONE(OP) \
	MOVD.P 8(X), R6;  \
	MOVD.P 8(Y), R10; \
	OP     R10, R6;   \
	MOVD.P R6, 8(Z)

#define CHAIN_FOUR(OP) \
	LOAD_X;                  \
	LDP   16(Y), (R12, R13); \
	LDP.P 32(Y), (R10, R11); \
	OP    R10, R6;           \
	OP    R11, R7;           \
	OP    R12, R8;           \
	OP    R13, R9;           \
	STORE_Z

#define ADD_ONE  CHAIN_ONE(ADCS)
#define ADD_FOUR CHAIN_FOUR(ADCS)
#define SUB_ONE  CHAIN_ONE(SBCS)
#define SUB_FOUR CHAIN_FOUR(SBCS)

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

// The products leave x·Y + CARRY in R6 (to R9), and its high limb in CARRY.

#define PRODUCT_ONE \
	MOVD.P 8(X), R6;   \
	UMULH  Y, R6, R10; \
	MUL    Y, R6;      \
	ADDS   CARRY, R6;  \
	ADC    ZR, R10, CARRY

#define PRODUCT_FOUR \
	LOAD_X;           \
	UMULH Y, R6, R10; \
	MUL   Y, R6;      \
	UMULH Y, R7, R11; \
	MUL   Y, R7;      \
	UMULH Y, R8, R12; \
	MUL   Y, R8;      \
	UMULH Y, R9, R13; \
	MUL   Y, R9;      \
	ADDS  CARRY, R6;  \
	ADCS  R10, R7;    \
	ADCS  R11, R8;    \
	ADCS  R12, R9;    \
	ADC   ZR, R13, CARRY

#define ACCUMULATE_ONE(FIRST, OVERFLOW) \
	PRODUCT_ONE;                   \
	MOVD   (Z), R10;               \
	FIRST  R6, R10, R6;            \
	CINC   OVERFLOW, CARRY, CARRY; \
	MOVD.P R6, 8(Z)

#define ACCUMULATE_FOUR(FIRST, NEXT, OVERFLOW) \
	PRODUCT_FOUR;                 \
	LDP   (Z), (R10, R11);        \
	LDP   16(Z), (R12, R13);      \
	FIRST R6, R10, R6;            \
	NEXT  R7, R11, R7;            \
	NEXT  R8, R12, R8;            \
	NEXT  R9, R13, R9;            \
	CINC  OVERFLOW, CARRY, CARRY; \
	STORE_Z

#define MUL_ONE     PRODUCT_ONE; MOVD.P R6, 8(Z)
#define MUL_FOUR    PRODUCT_FOUR; STORE_Z
#define ADDMUL_ONE  ACCUMULATE_ONE(ADDS, CS)
#define ADDMUL_FOUR ACCUMULATE_FOUR(ADDS, ADCS, CS)
#define SUBMUL_ONE  ACCUMULATE_ONE(SUBS, CC)
#define SUBMUL_FOUR ACCUMULATE_FOUR(SUBS, SBCS, CC)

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
