//go:build 386 || arm || mips || mipsle

package inplace

// A Word is one of math/big, as the algorithms know it.
type Word = uint32
