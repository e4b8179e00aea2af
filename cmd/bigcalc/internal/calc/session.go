// Package calc is the expression language of bigcalc.
//
// Rational results are exact. Any other number is kept as the formula that made it, and is
// evaluated in interval arithmetic, at rising precision, until its digits are certain.
package calc

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/bignum/bignum/bfloat/interval"
)

// A Session holds variables from line to line. An evaluation whose context is done changes
// nothing more, so the next may start while it is still winding down.
type Session struct {
	mutex     sync.Mutex
	current   settings
	variables map[string]value
	work      atomic.Int64

	eulerHidden bool // a line that failed would have set that name
}

// lastResult is the variable that holds the last value printed.
const lastResult = "ans"

// euler names a constant only until a variable takes the name, as scripts were free to before there was one.
const euler = "euler"

// NewSession returns a session with no variables.
func NewSession(options Options) (*Session, error) {
	current, err := newSettings(options)
	return &Session{current: current, variables: map[string]value{}}, err
}

// Work returns the working digits of all the steps that the session has taken in interval arithmetic.
func (s *Session) Work() int64 { return s.work.Load() }

// An Error is a fault at one place in a line.
type Error struct {
	Column int // in characters, from 1
	Reason string
}

func (e *Error) Error() string { return fmt.Sprintf("column %d: %s", e.Column, e.Reason) }

// A refusal unwinds the evaluation of a line. Without a place, it is at the current step.
type refusal struct {
	at     int
	reason string
}

const here = -1

func fail(at int, format string, args ...any) { panic(refusal{at, fmt.Sprintf(format, args...)}) }

// must refuses the line if the library reports an error.
func must[V any](v V, err error) V {
	if err != nil {
		panic(err)
	}
	return v
}

// An evaluation is the work on one line.
type evaluation struct {
	*Session
	settings
	ctx    context.Context
	at     int      // where the current step is in the line
	midway bool     // that step is not the last of its statement
	result *formula // of the statement, once it is known
}

// Evaluate runs one line, and returns what it prints, a result a line. The error is an *Error, or
// that of ctx; the statements before it have taken effect.
func (s *Session) Evaluate(ctx context.Context, line string) (output []string, err error) {
	s.mutex.Lock()
	e := &evaluation{Session: s, settings: s.current, ctx: ctx}
	s.mutex.Unlock()
	defer func() {
		if cause := recover(); cause != nil {
			err = e.explain(cause, line)
		}
	}()
	for _, st := range parse(line) {
		output = append(output, e.run(st)...)
	}
	return output, nil
}

// explain turns a refusal, or a precondition that the library found broken, into an error.
func (e *evaluation) explain(cause any, line string) error {
	if e.ctx.Err() != nil {
		return e.ctx.Err()
	}
	r, refused := cause.(refusal)
	if err, isError := cause.(error); isError && !errors.As(err, new(runtime.Error)) {
		r = refusal{here, strings.TrimPrefix(err.Error(), "bignum: ")}
	} else if !refused {
		panic(cause)
	}
	if r == tooLarge {
		r.reason = subject(e.midway) + r.reason
	}
	if r.at == here {
		r.at = e.at
	}
	return &Error{utf8.RuneCountInString(line[:r.at]) + 1, r.reason}
}

// subject names what a message is about.
func subject(midway bool) string {
	if midway {
		return "a step"
	}
	return "the result"
}

// Invalidate forgets what a line that failed would have set, so that no later line goes on with
// a stale value.
func (s *Session) Invalidate(line string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	delete(s.variables, lastResult)
	for statement := range strings.SplitSeq(line, ";") {
		if target, rest, found := strings.Cut(strings.Map(plain, statement), "="); found && !strings.HasPrefix(rest, "=") {
			name := strings.ToLower(strings.TrimFunc(target, blank))
			delete(s.variables, name)
			s.eulerHidden = s.eulerHidden || name == euler
		}
	}
}

func (e *evaluation) checkCancelled() {
	if err := e.ctx.Err(); err != nil {
		panic(err)
	}
}

func (e *evaluation) assign(name string, v value) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	e.checkCancelled()
	e.variables[name], e.current = v, e.settings
}

func (e *evaluation) lookUp(name string) value {
	if constant, ok := constants[name]; ok {
		return e.constant(constant)
	}
	e.mutex.Lock()
	defer e.mutex.Unlock()
	v, ok := e.variables[name]
	if !ok && name == euler && !e.eulerHidden {
		return e.constant(interval.Euler)
	}
	if _, isFunction := functions[name]; !ok && isFunction {
		fail(here, "%s is a function; write %[1]s(...)", name)
	} else if !ok && name == lastResult {
		fail(here, "there is no last result")
	} else if !ok {
		fail(here, withHint("unknown name %s", nameHints[name]), quote(name))
	}
	return v
}
