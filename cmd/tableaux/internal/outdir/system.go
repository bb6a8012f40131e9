package outdir

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"syscall"
	"time"

	"github.com/gofrs/flock"
)

// The calls whose failures tests imitate, since they need a network folder or Windows.
var (
	renameOnce = os.Rename
	removeAll  = os.RemoveAll
	tryLock    = (*flock.Flock).TryLockContext
)

const (
	lockPoll   = 25 * time.Millisecond
	firstRetry = 10 * time.Millisecond
	retries    = 8 // each waits twice as long as the last: 2.5 seconds in all
)

// lock waits for the lock of a folder. NFS locks only a file that is open for writing; one that is
// another user's can still be locked on a local disk.
func lock(ctx context.Context, path string) (*flock.Flock, error) {
	var err error
	for _, mode := range []int{os.O_RDWR, os.O_RDONLY} {
		l := flock.New(path, flock.SetFlag(os.O_CREATE|mode), flock.SetPermissions(0o666))
		_, err = tryLock(l, ctx, lockPoll)
		if err == nil {
			return l, nil
		}
	}
	return nil, err
}

// errHeld says that another program has a file open, and will not let it be replaced.
var errHeld = errors.New("another program has it open; close it there, and build again")

// rename tries again for a while if the file is held: a viewer or a virus scanner may soon let go.
func rename(from, to string) error {
	wait := firstRetry
	for range retries {
		err := renameOnce(from, to)
		if !isHeld(err) {
			return err
		}
		time.Sleep(wait)
		wait *= 2
	}
	return errHeld
}

func isHeld(err error) bool {
	const windowsDenied, windowsShared, windowsLocked = syscall.Errno(5), syscall.Errno(32), syscall.Errno(33)
	if runtime.GOOS == "windows" {
		return errors.Is(err, windowsDenied) || errors.Is(err, windowsShared) || errors.Is(err, windowsLocked)
	}
	return errors.Is(err, syscall.EBUSY) || errors.Is(err, syscall.ETXTBSY) || errors.Is(err, fs.ErrPermission)
}

// failure names the file that the user knows, and not the one in which it was being prepared.
func failure(path string, err error) error {
	var pathErr *fs.PathError
	var linkErr *os.LinkError
	switch {
	case errors.As(err, &pathErr):
		return fmt.Errorf("cannot write %s: %w", path, pathErr.Err)
	case errors.As(err, &linkErr):
		return fmt.Errorf("cannot write %s: %w", path, linkErr.Err)
	case errors.Is(err, errHeld):
		return fmt.Errorf("cannot replace %s: %w", path, err)
	}
	return err
}
