//go:build !linux

package nat

func preferHugePages([]uint64) {}
