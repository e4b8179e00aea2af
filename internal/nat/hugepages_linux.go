package nat

import (
	"syscall"
	"unsafe"

	"github.com/bignum/bignum/internal/vec"
)

const hugePageBytes = 2 << 20

// preferHugePages asks for huge pages under w, if it spans a few. They spare a long product most
// of its page faults and TLB misses.
func preferHugePages(w []uint64) {
	if len(w) < 2*hugePageBytes/8 {
		return
	}
	memory := vec.Storage[byte](w)
	memory = memory[-uintptr(unsafe.Pointer(&w[0]))%hugePageBytes:]
	// This is only advice, so a refusal changes nothing.
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, uintptr(unsafe.Pointer(&memory[0])), uintptr(len(memory)&^(hugePageBytes-1)), syscall.MADV_HUGEPAGE)
}
