package bfloat

type watcher struct{}
