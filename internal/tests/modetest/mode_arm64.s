#include "textflag.h"

// func mode() uint64
TEXT ·mode(SB), NOSPLIT, $0-8
	MRS  FPCR, R0
	UBFX $22, R0, $2, R0
	MOVD R0, ret+0(FP)
	RET

// func setMode(bits uint64)
TEXT ·setMode(SB), NOSPLIT, $0-8
	MOVD bits+0(FP), R1
	MRS  FPCR, R0
	BFI  $22, R1, $2, R0
	MSR  R0, FPCR
	RET
