//go:build !linux && !darwin

package cache

// Restore does nothing: on Windows each user has a temporary folder already.
func Restore() {}
