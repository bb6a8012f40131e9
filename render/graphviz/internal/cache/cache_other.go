//go:build !linux && !darwin && !windows

package cache

// Restore does nothing on a system that releases are not made for.
func Restore() {}
