package main

import (
	"regexp"
	"slices"
	"strings"
)

// An invocation is the arguments of a go command.
type invocation struct {
	command string
	folder  string   // from -C
	overlay *string  // the user's own, if a flag names one
	rest    []string // all other arguments, in order
}

// switches are the flags of `go run` that take no value.
var switches = strings.Fields("a asan buildvcs cover json linkshared modcacherw msan n race trimpath v work x")

// cutFlag returns the name of a flag, and its value if it has one after an equals sign. The name is empty for other arguments.
func cutFlag(argument string) (name, value string, hasValue bool) {
	flag, isFlag := strings.CutPrefix(argument, "-")
	if !isFlag {
		return "", "", false
	}
	return strings.Cut(strings.TrimPrefix(flag, "-"), "=")
}

// parseArguments takes -C and -overlay from those that are meant for the go command. Those for a program follow
// the package in `go run`, and -args or -- in `go test`.
func parseArguments(arguments []string) (v invocation) {
	for len(arguments) > 0 {
		name, value, hasValue := cutFlag(arguments[0])
		if name == "args" || arguments[0] == "--" || name == "" && v.command == "run" {
			break
		}
		count := 1
		takesValue := name == "C" || name == "overlay" || v.command == "run" && !slices.Contains(switches, name)
		if takesValue && !hasValue && len(arguments) > 1 {
			count, value, hasValue = 2, arguments[1], true
		}
		switch {
		case name == "" && v.command == "":
			v.command = arguments[0]
		case name == "C" && hasValue && v.folder == "" && len(v.rest) == 0:
			v.folder = value
		case name == "overlay" && hasValue:
			v.overlay = &value
		default:
			v.rest = append(v.rest, arguments[:count]...)
		}
		arguments = arguments[count:]
	}
	v.rest = append(v.rest, arguments...)
	return v
}

// cutOverlay takes -overlay from the value of GOFLAGS, where a flag may stand in either kind of quotes.
func cutOverlay(goflags string) (others []string, path string) {
	for _, flag := range regexp.MustCompile(`"[^"]*"|'[^']*'|\S+`).FindAllString(goflags, -1) {
		if name, value, _ := cutFlag(strings.Trim(flag, `"'`)); name == "overlay" {
			path = value
		} else {
			others = append(others, flag)
		}
	}
	return others, path
}
