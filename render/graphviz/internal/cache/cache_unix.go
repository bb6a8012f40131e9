//go:build linux || darwin

package cache

import "syscall"

var original, wasSet = syscall.Getenv("TMPDIR")

func init() {
	temp := original
	if temp == "" {
		temp = "/tmp"
	}
	candidates := []string{temp + "/tableaux-" + decimal(syscall.Geteuid())}
	if home, _ := syscall.Getenv("HOME"); home != "" {
		candidates = append(candidates, home+"/.cache/tableaux")
	}
	dir := "/dev/null" // nothing can be made under it, so the library compiles without a cache
	for _, candidate := range candidates {
		if usable(candidate) {
			dir = candidate
			break
		}
	}
	_ = syscall.Setenv("TMPDIR", dir) // it fails only on a malformed name
}

// usable makes the folder if need be. The cache holds machine code, so it must be this user's alone,
// and the library also panics if it cannot finish writing there.
func usable(dir string) bool {
	const needed, writeAndEnter = 64 << 20, 0x3
	var info syscall.Stat_t
	var disk syscall.Statfs_t
	var size syscall.Rlimit
	_ = syscall.Mkdir(dir, 0o700) // if this failed and the folder is not there, so does Lstat
	return syscall.Lstat(dir, &info) == nil && info.Mode&syscall.S_IFMT == syscall.S_IFDIR &&
		int(info.Uid) == syscall.Geteuid() && info.Mode&0o077 == 0 && syscall.Access(dir, writeAndEnter) == nil &&
		syscall.Statfs(dir, &disk) == nil && disk.Bavail*uint64(disk.Bsize) > needed &&
		syscall.Getrlimit(syscall.RLIMIT_FSIZE, &size) == nil && size.Cur > needed
}

func decimal(n int) string {
	if n < 10 {
		return string(rune('0' + n))
	}
	return decimal(n/10) + decimal(n%10)
}

// Restore puts TMPDIR back as it was.
func Restore() {
	if wasSet {
		_ = syscall.Setenv("TMPDIR", original)
	} else {
		_ = syscall.Unsetenv("TMPDIR")
	}
}
