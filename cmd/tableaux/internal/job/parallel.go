package job

import (
	"cmp"
	"context"
	"fmt"

	"golang.org/x/sync/errgroup"
)

// Cores has room for as many values as there may be works under way. Several jobs may share it.
type Cores chan struct{}

// Work is a piece of a job that one core does.
type Work func(context.Context) error

// Parallel does works that make up a share of the job, and returns the first error.
func (j *Job) Parallel(ctx context.Context, share float64, works []Work) error {
	group, running := errgroup.WithContext(ctx)
	for _, work := range works {
		j.Cores <- struct{}{}
		if running.Err() != nil {
			<-j.Cores
			break
		}
		group.Go(func() error {
			err := work.guarded(running)
			<-j.Cores
			if j.Progress != nil {
				j.Progress(share / float64(len(works)))
			}
			return err
		})
	}
	return cmp.Or(group.Wait(), ctx.Err())
}

// guarded turns a panic into an error, so that one sheet cannot end the other sheets or a watch.
func (w Work) guarded(ctx context.Context) (err error) {
	defer func() {
		cause := recover()
		if cause != nil {
			err = fmt.Errorf("a fault in tableaux itself: %v", cause)
		}
	}()
	return w(ctx)
}
