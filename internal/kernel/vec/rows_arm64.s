//go:build !purego

// These kernels run many short rows, each of which would otherwise be a call.

#include "textflag.h"
#include "rows_arm64.h"

#define ROW  R14
#define FROM R15
#define LEN  R19

#define START_ROW MOVD ROW, Z; MOVD FROM, X; MOVD LEN, N; MOVD ZR, CARRY
#define CLEAR_CARRY_FLAG CMN ZR, ZR

// func sqrAsm(z, x *uint64, n int)
// It follows sqrByRows. The last row is empty, and leaves the top limb zero.
TEXT ·sqrAsm(SB), NOSPLIT, $0-24
	MOVD   z+0(FP), ROW
	MOVD   x+8(FP), FROM
	MOVD   n+16(FP), LEN
	MOVD.P ZR, 8(ROW)
	MOVD.P 8(FROM), Y
	SUB    $1, LEN
	START_ROW
	EACH_LIMB(MUL_ONE, MUL_FOUR, firstSingles, firstQuads, firstLoop, firstDone)
	MOVD   CARRY, (Z)
	CBZ    LEN, diagonal

row:
	ADD    $16, ROW
	MOVD.P 8(FROM), Y
	SUB    $1, LEN
	START_ROW
	EACH_LIMB(ADDMUL_ONE, ADDMUL_FOUR, singles, quads, loop, done)
	MOVD   CARRY, (Z)
	CBNZ   LEN, row

diagonal:
	MOVD z+0(FP), Z
	MOVD x+8(FP), X
	MOVD n+16(FP), N
	MOVD ZR, R11
	CLEAR_CARRY_FLAG

square:
	MOVD.P 8(X), R6
	LSR    $63, R11, R8
	LDP    (Z), (R10, R11)
	UMULH  R6, R6, R7
	MUL    R6, R6
	ORR    R10<<1, R8
	EXTR   $63, R10, R11, R9
	ADCS   R8, R6
	ADCS   R9, R7
	STP.P  (R6, R7), 16(Z)
	SUB    $1, N
	CBNZ   N, square
	RET

// func redcAsm(z, t, m *uint64, n int, inverse uint64)
TEXT ·redcAsm(SB), NOSPLIT, $0-40
	MOVD t+8(FP), ROW
	MOVD m+16(FP), FROM
	MOVD n+24(FP), LEN
	MOVD inverse+32(FP), R20
	MOVD LEN, R21

row:
	START_ROW
	MOVD   (Z), Y
	MUL    R20, Y
	EACH_LIMB(ADDMUL_ONE, ADDMUL_FOUR, singles, quads, loop, done)
	MOVD.P CARRY, 8(ROW)
	SUB    $1, R21
	CBNZ   R21, row

	MOVD z+0(FP), Z
	MOVD ROW, X
	MOVD t+8(FP), Y
	MOVD LEN, N
	CLEAR_CARRY_FLAG
	EACH_LIMB(ADD_ONE, ADD_FOUR, addSingles, addQuads, addLoop, addDone)
	BCC  end
	MOVD z+0(FP), Z
	MOVD Z, X
	MOVD FROM, Y
	MOVD LEN, N
	EACH_LIMB(SUB_ONE, SUB_FOUR, subSingles, subQuads, subLoop, subDone) // the flag is set, for no borrow

end:
	RET

// The top two limbs of the divisor and of the remainder stay in registers. TOP points at where the latter belong.
#define D0         R20
#define D1         R21
#define RECIPROCAL R22
#define ROWS       R23
#define Q          R24
#define TOP        R25
#define LOW        R16
#define HIGH       R17
#define THIRD      R26

// func divRowsAsm(q *uint64, rows int, u, d *uint64, n int, reciprocal uint64)
TEXT ·divRowsAsm(SB), NOSPLIT, $0-48
	MOVD q+0(FP), Q
	MOVD rows+8(FP), ROWS
	MOVD u+16(FP), ROW
	MOVD d+24(FP), FROM
	MOVD n+32(FP), LEN
	MOVD reciprocal+40(FP), RECIPROCAL
	SUB  $2, LEN
	ADD  LEN<<3, FROM, TOP
	LDP  (TOP), (D0, D1)
	ADD  ROWS<<3, ROW
	ADD  LEN<<3, ROW, TOP
	LDP  (TOP), (LOW, HIGH)

row:
	SUB    $1, ROWS
	SUB    $8, ROW
	MOVD.W -8(TOP), THIRD
	CMP    D1, HIGH
	CCMP   EQ, LOW, D0, $0
	BEQ    greatest
	UMULH  RECIPROCAL, HIGH, Y
	MUL    RECIPROCAL, HIGH, R6 // the fraction
	ADDS   LOW, R6
	ADC    HIGH, Y
	MSUB   D1, LOW, Y, HIGH
	MUL    D0, Y, R7
	UMULH  D0, Y, R8
	SUBS   D0, THIRD, LOW
	SBC    D1, HIGH
	SUBS   R7, LOW
	SBC    R8, HIGH
	CMP    R6, HIGH
	CSEL   CS, D0, ZR, R7
	CSEL   CS, D1, ZR, R8
	CINC   CC, Y, Y
	ADDS   R7, LOW
	ADC    R8, HIGH
	MOVD   ZR, THIRD             // from here on, the limb above HIGH
	CMP    D0, LOW
	SBCS   D1, HIGH, R8
	BCC    subtract
	SUB    D0, LOW
	MOVD   R8, HIGH
	ADD    $1, Y

subtract:
	MOVD Y, (Q)(ROWS<<3)
	START_ROW
	EACH_LIMB(SUBMUL_ONE, SUBMUL_FOUR, singles, quads, loop, done)
	SUBS CARRY, LOW
	SBCS ZR, HIGH
	SBCS ZR, THIRD
	BCS  next
	SUB  $1, Y
	MOVD Y, (Q)(ROWS<<3)
	START_ROW
	MOVD ROW, Y
	CLEAR_CARRY_FLAG
	EACH_LIMB(ADD_ONE, ADD_FOUR, addSingles, addQuads, addLoop, addDone)
	ADCS D0, LOW
	ADC  D1, HIGH

next:
	CBNZ ROWS, row
	STP  (LOW, HIGH), (TOP)
	RET

	// The top two limbs equal those of the divisor. Taking B − 1 times them leaves their sum with the next limb.
greatest:
	MOVD $-1, Y
	ADDS THIRD, LOW
	ADCS ZR, HIGH
	CSET CS, THIRD
	B    subtract
