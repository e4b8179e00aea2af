//go:build debuglimb

package testkit

// In this build, a public integer computes at its own width.
type (
	// U8 stands for the limb of 8 bits.
	U8 = uint8
	// U16 stands for the limb of 16 bits.
	U16 = uint16
	// U32 stands for the limb of 32 bits.
	U32 = uint32
)
