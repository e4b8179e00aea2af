package release

// A correction is a kind of call whose released result was wrong.
type correction struct {
	released string // a regular expression for the release's line in the probe's output
	reason   string
}

// corrections lists every result that may differ from the release's.
var corrections = []correction{}
