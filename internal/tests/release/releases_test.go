package release

// A correction is a kind of call whose released result was wrong.
type correction struct {
	released string // a regular expression for the release's line in the probe's output, which may go on to the checkout's after \n
	reason   string
}

// A release is a commit whose results are promised.
type release struct {
	commit      string
	tag         string // keeps later names out of the probe
	packages    []string
	corrections []correction // every result that may differ from this release's
}

var (
	firstPackages  = []string{"limb", "ubig", "sbig", "ufloat", "bfloat", "radix", "literal", "random"}
	secondPackages = append([]string{"bfloat/fixed", "sbig/rat"}, firstPackages...)
	thirdPackages  = append([]string{"bfloat/special", "bfloat/cmplx"}, secondPackages...)
	fourthPackages = append([]string{"bfloat/interval"}, thirdPackages...)
)

var releases = []release{
	{"c44e2cb", "first", firstPackages, append(sinceFirst, sinceSecond...)},
	{"cdba75a", "second", secondPackages, append(inSecond, sinceSecond...)},
	{"ceee058", "third", thirdPackages, inThird},
}

// next is the checkout. The probe must be ready for the day when it is pinned.
var next = release{packages: fourthPackages}

var sinceFirst = []correction{
	{`Float\[.*\]\.Value\(.*\) = "-?[0-9.]+e[-+]`, "drivers and servers refuse an exponent, or take it for floating point"},
	{`Float\[.*\]\.(Format|FmtScanner)\(.*(%!b\(|with %b)`, "a float64 takes the verb b"},
	{`Float\[.*\]\.Format\(.Inf, .*=[-+]\+Inf`, "an infinity has one sign"},
	{`Float\[.*\]\.FmtScanner\("1_000"`, "a float64 reads on past an underscore"},
	{`\.Unmarshal(Text|JSON)\(.*'_' is not a digit`, "the message says what to do"},
	{`\.UnmarshalText\(\S+ "(\\[trn]| ).* at byte 0 `, "white space around a number is no part of it"},
	{`Big\[\d+\]\.Scan\(.*"0x1\.9.* is not a whole number`, "the message quotes a float in decimal"},
	{`Context\[\d+,10\]\.Log1p\(.*DivByZero`, "in base 10 no logarithm of zero raises a flag"},
}

var sinceSecond = []correction{
	{`'[-+./_]' is not (a digit in base|a digit of this|part of a number).*\n.*invalid syntax at byte`, "the message names the rule that was broken"},
	{`binary data has (version \d+, and|an unknown type byte).*\n.*may be the gob`, "the message says what the data may be"},
}

// inSecond is for types that the first release lacks.
var inSecond = []correction{
	{`Rat\.Format\(.*%!q`, "a fraction takes the verb q"},
}

// inThird is for functions that the first two releases lack.
var inThird = []correction{
	{`literal\.Amount\(.*\n.*a dash alone`, "the message says what the dash may be"},
	{`cmplx\.PowInt\[.*, \(-0(x0p\+00|\.0*|e[-+]\d+)?[-+][^,]*\), 1\) = \(0`, "the first power keeps the sign of a zero"},
}
