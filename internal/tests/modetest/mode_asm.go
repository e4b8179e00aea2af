//go:build amd64 || arm64

package modetest

// mode returns the two bits of the thread's rounding mode. They are 0 for nearest, and the rest are the directed modes.
func mode() uint64

func setMode(bits uint64)
