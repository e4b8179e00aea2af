// The loops over one row of limbs, which the kernels share.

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
