//go:build debuglimb

package testkit

// The narrow limbs. In this build, a public integer computes at its own width.
type (
	U8  = uint8
	U16 = uint16
	U32 = uint32
)
