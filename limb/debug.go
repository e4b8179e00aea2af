//go:build debuglimb

package limb

// Default is the limb type behind aliases such as ubig.Uint. It is uint64
// without -tags debuglimb.
type Default = uint8

// Debug reports whether this is a -tags debuglimb build.
const Debug = true
