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

// show replaces the line's text.
func (m *meter) show(text string) {
	_, _ = io.WriteString(m.out, "\r\x1b[K"+text) //nolint:errcheck // a meter that cannot be shown is no reason to stop
}

// start shows the meter once work has gone on for a while, until stop erases it.
func (m *meter) start() (stop func()) {
	if !m.visible {
		return func() {}
	}
	began, stopping, stopped := time.Now(), make(chan struct{}), make(chan struct{})
	m.stage.Store(new("working"))
	timer := time.AfterFunc(meterDelay, func() {
		defer close(stopped)
		for {
			m.show(fmt.Sprintf("%s (%.1f s)", *m.stage.Load(), time.Since(began).Seconds()))
			select {
			case <-time.After(meterPeriod):
			case <-stopping:
				m.show("")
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
