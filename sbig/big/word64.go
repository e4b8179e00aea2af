//go:build !(386 || arm || mips || mipsle)

package big

// A word is a Word as the algorithms know it.
type word = uint64
