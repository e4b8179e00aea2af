package main

import (
	"fmt"
	"io"
	"sync/atomic"
	"time"
)

const (
	meterDelay  = 400 * time.Millisecond
	meterPeriod = 200 * time.Millisecond
)

// A meter shows how long work is going, on one line of a terminal.
type meter struct {
	out     io.Writer
	visible bool
	stage   atomic.Pointer[string]
}

func newMeter(out io.Writer) *meter { return &meter{out: out, visible: isTerminal(out)} }

func (m *meter) update(stage string, done float64) {
	if m.visible {
		m.stage.Store(new(fmt.Sprintf("%s, %.0f%%", stage, 100*done)))
	}
}

// start shows the meter once work has gone on for a while, until stop erases it.
func (m *meter) start() (stop func()) {
	if !m.visible {
		return func() {}
	}
	const eraseLine = "\r\x1b[K"
	began, stopping, stopped := time.Now(), make(chan struct{}), make(chan struct{})
	m.stage.Store(new("working"))
	timer := time.AfterFunc(meterDelay, func() {
		defer close(stopped)
		for {
			// A meter that cannot be shown is no reason to stop.
			_, _ = fmt.Fprintf(m.out, "%s%s (%.1f s)", eraseLine, *m.stage.Load(), time.Since(began).Seconds())
			select {
			case <-time.After(meterPeriod):
			case <-stopping:
				_, _ = io.WriteString(m.out, eraseLine)
				return
			}
		}
	})
	return func() {
		if !timer.Stop() {
			close(stopping)
			<-stopped
		}
	}
}
