package peer

// #include <malloc.h>
import "C"

import "math"

// By default glibc hands a long block back to the kernel when it is freed, or keeps it, according to what was
// freed before. Fresh pages can double the time of a long product, so the peers keep theirs, as Go's heap does.
func init() {
	C.mallopt(C.M_MMAP_MAX, 0)
	C.mallopt(C.M_TRIM_THRESHOLD, math.MaxInt32)
}
