//go:build !purego

// These follow the kernels for amd64 in internal/tools/asmgen, with a loop for every length. avo has no arm64 back end, so
// this file is the source.

#include "textflag.h"

// The fields of a Number.
#define MANT(number)    0(number)
#define LEN(number)     8(number)
#define EXP(number)     24(number)
#define SIGN_OF(number) 32(number)

#define MAX_SUM_LEN     40
#define MAX_PRODUCT_LEN 20

#define Z      R0 // the Numbers
#define X      R1
#define Y      R2
#define N      R3 // the length of the result
#define GUARD  R4 // the word below it
#define RESULT R5 // its exponent
#define SIGN   R6
#define XS     R7 // the words of the operands
#define YS     R8
#define WORK   R9 // the words of the result before it is shifted into place, with the guard first
#define SHIFT  R19
#define BACK   R20

// STORE_SHIFTED shifts the words at WORK up by SHIFT, into GUARD and the result. Shifting twice gives 0 for a count of 64.
#define STORE_SHIFTED(loop) \
	MOVD.P 8(WORK), R10;      \
	LSL    SHIFT, R10, GUARD; \
	MVN    SHIFT, BACK;       \
	MOVD   MANT(Z), R13;      \
	MOVD   N, R14;            \
loop:                         \
	LSR    $1, R10, R11;      \
	MOVD.P 8(WORK), R10;      \
	LSR    BACK, R11;         \
	LSL    SHIFT, R10, R12;   \
	ORR    R11, R12;          \
	MOVD.P R12, 8(R13);       \
	SUB    $1, R14;           \
	CBNZ   R14, loop

// ROUND follows roundLast, and returns.
#define ROUND \
	MOVB   SIGN, SIGN_OF(Z);              \
	MOVD   RESULT, EXP(Z);            \
	MOVD   MANT(Z), R13;              \
	MOVD   (R13), R10;                \
	MOVD   prec+24(FP), R11;          \
	LSL    $6, N, SHIFT;              \
	SUBS   R11, SHIFT;                \
	CSEL   GT, SHIFT, ZR, SHIFT;      \
	BLE    tail;                      \
	CMP    $0, GUARD;                 \
	LSL    R11, R10, GUARD;           \
	CINC   NE, GUARD, GUARD;          \
	LSR    SHIFT, R10;                \
tail:                                 \
	MOVBU  mode+32(FP), R11;          \
	AND    $7, R11;                   \
	ADD    R11<<1, SIGN, R11;         \
	AND    $1, R10, R12;              \
	ADD    R11<<1, R12;               \
	MOVD   $·truncatedTails(SB), R11; \
	MOVD   (R11)(R12<<3), R11;        \
	CMP    GUARD, R11;                \
	CSET   LO, R12;                   \
	ADD    R12, R10;                  \
	LSL    SHIFT, R10;                \
	MOVD   R10, (R13);                \
	EOR    R12, SIGN;                 \
	ADD    SIGN, SIGN;                \
	SUB    $1, SIGN;                  \
	CMP    $0, GUARD;                 \
	CSEL   EQ, ZR, SIGN, SIGN;        \
	MOVD   SIGN, ret+40(FP);          \
	CMP    R12, R10;                  \
	BHS    done;                      \
carry:                                \
	SUB    $1, N;                     \
	CBZ    N, powerOfTwo;             \
	MOVD.W 8(R13), R10;               \
	ADD    $1, R10;                   \
	MOVD   R10, (R13);                \
	CBZ    R10, carry;                \
done:                                 \
	RET;                              \
powerOfTwo:                           \
	MOVD   $0x8000000000000000, R10;  \
	MOVD   R10, (R13);                \
	ADD    $1, RESULT;                \
	MOVD   RESULT, EXP(Z);            \
	RET;                              \
declined:                             \
	MOVD   $2, R10;                   \
	MOVD   R10, ret+40(FP);           \
	RET

#define MASK   R21 // all ones if the signs differ
#define X_LEN  R22
#define Y_LEN  R23
#define STICKY R24

// func addAsm(z, x, y *Number[uint64], prec int, mode Mode) Side
// It shifts y into the frame, complemented if it is to be subtracted, and adds x there. The frame has N + 2 words.
TEXT ·addAsm(SB), NOSPLIT, $336-48
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD y+16(FP), Y
	MOVD LEN(Z), N
	CMP  $MAX_SUM_LEN, N
	BHI  declined

	// x becomes the operand with the greater exponent, or the same and the greater top word.
	LDP  (X), (XS, X_LEN)
	LDP  (Y), (YS, Y_LEN)
	ADD  X_LEN<<3, XS, R10
	ADD  Y_LEN<<3, YS, R11
	MOVD -8(R10), R10
	MOVD -8(R11), R11
	MOVD EXP(X), R12
	MOVD EXP(Y), R13
	CMP  R11, R10
	SBCS R13, R12, R14
	CSEL LT, Y, X, R10
	CSEL LT, X, Y, Y
	MOVD R10, X
	LDP  (X), (XS, X_LEN)
	LDP  (Y), (YS, Y_LEN)
	CMP  N, X_LEN
	BHI  declined
	CMP  $(2*MAX_SUM_LEN), Y_LEN
	BHI  declined
	MOVD  EXP(X), RESULT
	MOVD  EXP(Y), SHIFT
	SUB   SHIFT, RESULT, SHIFT
	MOVBU SIGN_OF(X), SIGN
	MOVBU SIGN_OF(Y), MASK
	EOR   SIGN, MASK
	NEG   MASK, MASK

	// From the top down: whole words of zeros, the shifted words of y, and zeros again. R14 counts the places that are left.
	MOVD $work-336(SP), WORK
	ADD  $1, N, R14
	ADD  R14<<3, WORK, R13
	ADD  Y_LEN<<3, YS
	MVN  SHIFT, BACK
	LSR  $6, SHIFT, R15
	MOVD ZR, STICKY // the bits that have left the last word read

above:
	CBZ    R15, shift
	MOVD.W MASK, -8(R13)
	SUB    $1, R15
	SUB    $1, R14
	CBNZ   R14, above
	B      rest

shift:
	MOVD.W -8(YS), R10
	LSR    SHIFT, R10, R11
	ORR    STICKY, R11
	LSL    $1, R10
	LSL    BACK, R10, STICKY
	EOR    MASK, R11
	MOVD.W R11, -8(R13)
	SUB    $1, Y_LEN
	SUB    $1, R14
	CBZ    R14, rest
	CBNZ   Y_LEN, shift

below:
	EOR    MASK, STICKY
	MOVD.W STICKY, -8(R13)
	MOVD   ZR, STICKY
	SUB    $1, R14
	CBNZ   R14, below

rest:
	CBZ    Y_LEN, add
	MOVD.W -8(YS), R10
	ORR    R10, STICKY
	SUB    $1, Y_LEN
	B      rest

add:
	MOVD   (WORK), R10
	EOR    MASK, R10
	CMP    $0, STICKY
	CSET   NE, STICKY
	ORR    STICKY, R10
	EOR    MASK, R10
	AND    $1, MASK, R11
	ADDS   R11, R10
	MOVD   R10, (WORK)
	SUB    X_LEN, N, R14
	CBZ    R14, both

onlyY:
	MOVD.W 8(R13), R10
	ADCS   ZR, R10
	MOVD   R10, (R13)
	SUB    $1, R14
	CBNZ   R14, onlyY

both:
	MOVD.W 8(R13), R10
	MOVD.P 8(XS), R11
	ADCS   R11, R10
	MOVD   R10, (R13)
	SUB    $1, X_LEN
	CBNZ   X_LEN, both

	// After a carry, all words move down by one, and the shift brings them back by 63 bits. A top word below 2
	// would take the bit of the guard that stands for all lower ones up to the rounding bit.
	ADCS ZR, MASK, R11
	BMI  declined
	MOVD R11, 8(R13)
	CSEL NE, R11, R10, R10
	ADD  R11, R10, R12
	CMP  $2, R12
	BLO  declined
	CLZ  R10, SHIFT
	ADD  R11<<6, RESULT
	SUB  SHIFT, RESULT
	MOVD (WORK), R12
	CMP  $0, R12
	CSEL NE, R11, ZR, STICKY
	ADD  R11<<3, WORK
	STORE_SHIFTED(store)
	ORR  STICKY, GUARD
	ROUND

// ROW adds R15 times the R14 words at R16 to those at R13, and leaves the carry in R17. R17 is added at the start.
#define ROW(loop) \
loop:                      \
	MOVD.P 8(R16), R10;    \
	MOVD   (R13), R12;     \
	UMULH  R15, R10, R11;  \
	MUL    R15, R10;       \
	ADDS   R12, R10;       \
	ADC    ZR, R11;        \
	ADDS   R17, R10;       \
	ADC    ZR, R11, R17;   \
	MOVD.P R10, 8(R13);    \
	SUB    $1, R14;        \
	CBNZ   R14, loop

// HIGH_PRODUCT stores the N + 1 words of addHighProductGo at WORK. R21 is the length of a row.
#define HIGH_PRODUCT \
	MOVD   ZR, (WORK);     \
	ADD    N<<3, YS;       \
	MOVD   ZR, R21;        \
row:                       \
	MOVD.P 8(XS), R15;     \
	SUB    $8, YS;         \
	ADD    $1, R21;        \
	MOVD   ZR, R17;        \
	CMP    N, R21;         \
	BEQ    start;          \
	MOVD   -8(YS), R17;    \
	UMULH  R15, R17;       \
start:                     \
	MOVD   WORK, R13;      \
	MOVD   YS, R16;        \
	MOVD   R21, R14;       \
	ROW(column);           \
	MOVD   R17, (R13);     \
	CMP    N, R21;         \
	BNE    row

// func mulAsm(z, x, y *Number[uint64], prec int, mode Mode) Side
TEXT ·mulAsm(SB), NOSPLIT, $336-48
	MOVD  z+0(FP), Z
	MOVD  x+8(FP), X
	MOVD  y+16(FP), Y
	MOVD  LEN(Z), N
	MOVD  EXP(X), RESULT
	MOVD  EXP(Y), R10
	ADD   R10, RESULT
	MOVBU SIGN_OF(X), SIGN
	MOVBU SIGN_OF(Y), R10
	EOR   R10, SIGN
	MOVD  LEN(X), R10
	CMP   N, R10
	CSEL  EQ, X, Y, R10
	CSEL  EQ, Y, X, R11
	LDP   (R10), (XS, X_LEN)
	LDP   (R11), (YS, Y_LEN)
	CMP   N, X_LEN
	BNE   declined
	MOVD  $work-336(SP), WORK
	CMP   $1, Y_LEN
	BEQ   byWord
	CMP   N, Y_LEN
	BNE   declined
	CMP   $MAX_PRODUCT_LEN, N
	BHI   declined
	HIGH_PRODUCT

	// The doubled guard must be above a multiple of 2^63, and stay below the next whatever the error adds.
	CLZ  R17, SHIFT
	MOVD (WORK), R10
	LSL  SHIFT, R10
	ADD  R10, R10
	ADD  $(8*MAX_PRODUCT_LEN), R10
	CMP  $(8*MAX_PRODUCT_LEN), R10
	BLS  declined
	B    store

byWord:
	CMP  $MAX_SUM_LEN, N
	BHI  declined
	MOVD (YS), R15
	MOVD WORK, R13
	MOVD ZR, R17

times:
	MOVD.P 8(XS), R10
	UMULH  R15, R10, R11
	MUL    R15, R10
	ADDS   R17, R10
	ADC    ZR, R11, R17
	MOVD.P R10, 8(R13)
	SUB    $1, X_LEN
	CBNZ   X_LEN, times
	MOVD   R17, (R13)
	CLZ    R17, SHIFT

store:
	SUB SHIFT, RESULT
	STORE_SHIFTED(shift)
	ROUND

// func addHighProductAsm(sum, x, y *uint64, n int, factor uint64)
TEXT ·addHighProductAsm(SB), NOSPLIT, $176-40
	MOVD x+8(FP), XS
	MOVD y+16(FP), YS
	MOVD n+24(FP), N
	MOVD $work-176(SP), WORK
	HIGH_PRODUCT
	MOVD sum+0(FP), R13
	MOVD factor+32(FP), R15
	MOVD WORK, R16
	ADD  $1, N, R14
	MOVD ZR, R17
	ROW(add)

carry:
	MOVD   (R13), R10
	ADDS   R17, R10
	MOVD.P R10, 8(R13)
	MOVD   $1, R17
	BCS    carry
	RET
