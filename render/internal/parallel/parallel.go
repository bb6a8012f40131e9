// Package parallel spreads the work on one document over the cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Map returns f(0), …, f(n-1). A panic in any call is raised again in the caller, which may recover from it.
func Map[T any](n int, f func(int) T) []T {
	const leastEach = 4 // calls that are worth another goroutine
	results := make([]T, n)
	var next atomic.Int64
	var failure atomic.Pointer[any]
	work := func() {
		defer func() {
			r := recover()
			if r != nil {
				failure.Store(&r)
			}
		}()
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			results[i] = f(i)
		}
	}
	var helpers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), n/leastEach) - 1 {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
	if failure.Load() != nil {
		panic(*failure.Load())
	}
	return results
}
