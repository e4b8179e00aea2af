package testkit

import (
	"os"
	"syscall"
	"testing"
	"unsafe"
)

// Guarded returns a source of slices of up to `most` words that start, or end, at a page that
// cannot be read. They share their memory, which each call fills with a pattern.
func Guarded(t *testing.T, most int, atEnd bool) func(n int) []uint64 {
	t.Helper()
	page := os.Getpagesize()
	size := (8*most + page - 1) / page * page
	memory := Must(syscall.Mmap(-1, 0, size+2*page, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE))
	t.Cleanup(func() { Is(t, "Munmap", syscall.Munmap(memory), nil) })
	Is(t, "Mprotect", syscall.Mprotect(memory[page:page+size], syscall.PROT_READ|syscall.PROT_WRITE), nil)
	words := unsafe.Slice((*uint64)(unsafe.Pointer(&memory[page])), size/8)
	return func(n int) []uint64 {
		x := words[:n:n]
		if atEnd {
			x = words[len(words)-n:]
		}
		for i := range x {
			x[i] = uint64(i+n) * 0x9E37_79B9_7F4A_7C15
		}
		return x
	}
}
