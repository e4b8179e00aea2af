//go:build !purego

package vec

const asmBuilt = true

// The kernels use only the base instruction set.
func detect() Tier { return ARM64 }

//go:noescape
func addAsm(z, x, y *uint64, n int, carry uint64) uint64

//go:noescape
func subAsm(z, x, y *uint64, n int, carry uint64) uint64

//go:noescape
func mulLimbAsm(z, x *uint64, n int, y, carry uint64) uint64

//go:noescape
func addMulLimbAsm(z, x *uint64, n int, y, carry uint64) uint64

//go:noescape
func subMulLimbAsm(z, x *uint64, n int, y, carry uint64) uint64

//go:noescape
func lshAsm(z, x *uint64, n int, s uint)

//go:noescape
func rshAsm(z, x *uint64, n int, s uint)

//go:noescape
func mulAsm(z, x *uint64, xLen int, y *uint64, yLen int)

//go:noescape
func sqrAsm(z, x *uint64, n int)

//go:noescape
func redcAsm(z, t, m *uint64, n int, inverse uint64)

//go:noescape
func divRowsAsm(q *uint64, rows int, u, d *uint64, n int, reciprocal uint64)
