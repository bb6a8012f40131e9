//go:build linux || darwin || windows

package cache

import "syscall"

// The library also panics on an entry of its cache that is damaged. So each entry that has worked gets
// a seal, an empty file whose name has the entry's size and time, and an entry without one is removed.

// file is what a folder lists.
type file struct {
	name       string
	size, time int64
	isFolder   bool
}

const (
	libraryFolder = "/go-graphviz"
	sealPrefix    = "whole-"
	entryLength   = 64 // an entry is named by a SHA-256 sum; one that is being written has a longer name
)

func (f file) seal() string {
	return sealPrefix + f.name + "-" + decimal(f.size) + "-" + decimal(f.time)
}

// eachUnsealed visits the entries under a temporary folder that have no seal.
func eachUnsealed(temp string, visit func(dir string, entry file)) {
	for _, version := range list(temp + libraryFolder) {
		if !version.isFolder {
			continue
		}
		dir := temp + libraryFolder + "/" + version.name + "/"
		files := list(dir)
		sealed := map[string]bool{}
		for _, f := range files {
			sealed[f.name] = true
		}
		for _, f := range files {
			if len(f.name) == entryLength && !sealed[f.seal()] {
				visit(dir, f)
			}
		}
	}
}

// heal removes the cache entries that have no seal, since they may be damaged. The library then compiles them again.
func heal(temp string) {
	eachUnsealed(temp, func(dir string, entry file) {
		_ = syscall.Unlink(dir + entry.name) // another start may have been quicker
	})
}

func sealAll(temp string) {
	eachUnsealed(temp, func(dir string, entry file) {
		handle, err := syscall.Open(dir+entry.seal(), syscall.O_CREAT|syscall.O_WRONLY, 0o600)
		if err == nil { // without a seal, the next start is only slower
			_ = syscall.Close(handle)
		}
	})
}

func decimal(n int64) string {
	if n < 10 {
		return string(rune('0' + max(n, 0)))
	}
	return decimal(n/10) + decimal(n%10)
}
