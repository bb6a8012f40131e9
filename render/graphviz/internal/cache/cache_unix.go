//go:build linux || darwin

package cache

import "syscall"

var original, wasSet = syscall.Getenv("TMPDIR")

// dir is at first one under which nothing can be made, so that the library compiles without a cache.
var dir = "/dev/null"

func init() {
	temp := original
	if temp == "" {
		temp = "/tmp"
	}
	candidates := []string{temp + "/tableaux-" + decimal(int64(syscall.Geteuid()))}
	home, _ := syscall.Getenv("HOME")
	if home != "" {
		candidates = append(candidates, home+"/.cache/tableaux")
	}
	for _, candidate := range candidates {
		if usable(candidate) {
			dir = candidate
			break
		}
	}
	heal(dir)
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

func list(dir string) []file {
	handle, err := syscall.Open(dir, syscall.O_RDONLY|syscall.O_DIRECTORY, 0)
	if err != nil {
		return nil
	}
	defer func() { _ = syscall.Close(handle) }() // it was only read
	var names []string
	buffer := make([]byte, 8<<10)
	for {
		n, err := syscall.ReadDirent(handle, buffer)
		if err != nil || n <= 0 {
			break
		}
		_, _, names = syscall.ParseDirent(buffer[:n], -1, names)
	}
	var files []file
	for _, name := range names {
		var info syscall.Stat_t
		if syscall.Lstat(dir+"/"+name, &info) == nil {
			files = append(files, file{name, info.Size, modified(&info), info.Mode&syscall.S_IFMT == syscall.S_IFDIR})
		}
	}
	return files
}

// Restore is called once the library has started. It puts TMPDIR back as it was.
func Restore() {
	sealAll(dir)
	if wasSet {
		_ = syscall.Setenv("TMPDIR", original)
	} else {
		_ = syscall.Unsetenv("TMPDIR")
	}
}
