#include "textflag.h"

// func mode() uint64
TEXT ·mode(SB), NOSPLIT, $8-8
	STMXCSR (SP)
	MOVL    (SP), AX
	SHRL    $13, AX
	ANDL    $3, AX
	MOVQ    AX, ret+0(FP)
	RET

// func setMode(bits uint64)
TEXT ·setMode(SB), NOSPLIT, $8-8
	MOVQ    bits+0(FP), AX
	SHLL    $13, AX
	STMXCSR (SP)
	ANDL    $~(3<<13), (SP)
	ORL     AX, (SP)
	LDMXCSR (SP)
	RET
