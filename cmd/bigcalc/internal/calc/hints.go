package calc

// Hints for those who come from bc. They only add to the message of a line that fails anyway.

const noStatements = "there are no statements other than assignments"

// nameHints is for names that are not known here.
var nameHints = map[string]string{
	"last": "the last result is ans",
	"if":   noStatements, "for": noStatements, "while": noStatements, "define": noStatements, "print": noStatements,
}

// functionHints is for the functions of bc -l, whose names are likely to be variables when no bracket follows.
var functionHints = map[string]string{
	"s": "bc's is called sin here", "c": "bc's is called cos here", "a": "bc's is called atan here",
	"l": "bc's is called log here", "e": "bc's is called exp here", "j": "bc's is called jn here",
}

// tokenHints is for what stands where the parser wants something else.
var tokenHints = map[string]string{
	"&":   "for && write (a < b) & (c < d)",
	"|":   "for || write (a < b) | (c < d)",
	"=":   "assign as in x = x + 2, and compare with ==",
	".bc": "to read a file, use -f", ".txt": "to read a file, use -f",
}

// withHint returns a message, and after it a hint if there is one.
func withHint(message, hint string) string {
	if hint == "" {
		return message
	}
	return message + "; " + hint
}
