//go:build !debuglimb

package testkit

// These stand for the narrow limbs. In this build, public integers of every width run the same code, so a test is compiled for only one.
type (
	U8  = uint64
	U16 = uint64
	U32 = uint64
)
