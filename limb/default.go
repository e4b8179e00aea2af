//go:build !debuglimb

package limb

// Default is the limb type behind aliases such as ubig.Uint. It is uint8 under
// -tags debuglimb.
type Default = uint64

// Debug reports whether this is a -tags debuglimb build.
const Debug = false
