package nat

import (
	"syscall"
	"unsafe"
)

// preferHugePages asks for huge pages under a large, page-aligned allocation.
// They spare a long transform most of its page faults and TLB misses.
func preferHugePages(w []uint64) {
	// This is only advice, so a refusal changes nothing.
	_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&w[0])), 8*len(w)), syscall.MADV_HUGEPAGE)
}
