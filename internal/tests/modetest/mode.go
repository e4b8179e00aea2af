// Package modetest checks that results do not depend on the thread's rounding mode, which a host in C may have changed.
package modetest
