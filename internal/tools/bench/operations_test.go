package main

import (
	"regexp"
	"testing"
)

// untimed matches the methods that do no arithmetic: those that read a field, and the forms of a conversion that is timed.
var untimed = regexp.MustCompile(`^((Un)?[mM]arshal.*|Gob.*|Append.*|Fill.*|Scan|Value|Format|Key|Is(Zero|Int|Inf|NaN|Finite)|Sign(bit)?|` +
	`Num|Denom|MantExp|LeadingExp|Digits|Unsigned|Int64|Uint64|Big|Text(Mode)?|Repeating|Err|Watch)$`)

func TestEveryArithmeticMethodIsTimed(t *testing.T) {
	for number, subject := range subjects {
		for method := range number.Methods() {
			if _, timed := subject.spec(method.Name); !timed && !untimed.MatchString(method.Name) {
				t.Errorf("%s.%s has no row", subject.name, method.Name)
			}
		}
	}
}

func TestEveryOperationAgreesWithItsTwin(t *testing.T) {
	for _, r := range everyOperation().rows {
		if r.size == sizeName(1<<16) || r.size == sizeName(16_000) {
			continue
		}
		if all := r.contenders(); all != nil && all[1].result != nil {
			if all[1].run(1); all[0].result() != all[1].result() {
				t.Errorf("%s %s: got %.60s, and its twin %.60s", r.operation, r.size, all[0].result(), all[1].result())
			}
		}
	}
}
