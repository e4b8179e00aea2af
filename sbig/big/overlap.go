package big

import (
	"math"
	"unsafe"
)

// A shallow copy of a number, such as a value receiver makes, shares its words. math/big often takes new storage for
// a result that overlaps an operand, which leaves such copies as they were, and programs rely on that. So we too
// overwrite an operand only where math/big is certain to.

// overlap reports whether x and y have a word in common.
func overlap(x, y []word) bool {
	gap := uintptr(unsafe.Pointer(unsafe.SliceData(x))) - uintptr(unsafe.Pointer(unsafe.SliceData(y)))
	return gap < uintptr(len(y))*wordBits/8 || -gap < uintptr(len(x))*wordBits/8
}

// inStorage reports whether x has a word anywhere in the capacity of storage.
func inStorage(storage, x []word) bool { return overlap(storage[:cap(storage)], x) }

// shares reports whether the storage of z holds any of the operands, which may be nil.
func (z *Int) shares(operands ...*Int) bool {
	for _, x := range operands {
		if x != nil && inStorage(z.words(), x.words()) {
			return true
		}
	}
	return false
}

// adopt gives z the value and storage of a result that was made elsewhere. If that is nil, it leaves z alone and returns nil.
func (z *Int) adopt(result *Int) *Int {
	if result == nil {
		return nil
	}
	return z.keep(result.words(), result.negative())
}

// neverInPlace is the capacity needed by work that math/big never does in the storage of an operand.
const neverInPlace = math.MaxInt

// productNeeds returns the capacity with which math/big multiplies x by y in the storage of either.
func productNeeds(x, y []word) int {
	if min(len(x), len(y)) > 1 {
		return neverInPlace
	}
	return len(x) + len(y)
}

// vacate makes z zero, in new storage with the capacity that was needed, so that the next such call can work in place.
func (z *Int) vacate(needed int) {
	var storage []word
	if needed != neverInPlace {
		storage = make([]word, 0, needed+spareWords)
	}
	z.keepPositive(storage)
}
