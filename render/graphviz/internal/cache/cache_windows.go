package cache

import "syscall"

// temp is the user's own already.
var temp = func() string {
	path := make([]uint16, syscall.MAX_PATH+1)
	_, _ = syscall.GetTempPath(uint32(len(path)), &path[0]) // on an error it is empty, and nothing is found
	return syscall.UTF16ToString(path)
}()

func init() { heal(temp) }

// Restore is called once the library has started.
func Restore() { sealAll(temp) }

func list(dir string) []file {
	pattern, err := syscall.UTF16PtrFromString(dir + "/*")
	if err != nil {
		return nil
	}
	var found syscall.Win32finddata
	handle, err := syscall.FindFirstFile(pattern, &found)
	if err != nil {
		return nil
	}
	defer func() { _ = syscall.FindClose(handle) }() // it was only read
	var files []file
	for ; err == nil; err = syscall.FindNextFile(handle, &found) {
		f := file{name: syscall.UTF16ToString(found.FileName[:]), time: found.LastWriteTime.Nanoseconds()}
		f.size = int64(found.FileSizeHigh)<<32 | int64(found.FileSizeLow)
		f.isFolder = found.FileAttributes&syscall.FILE_ATTRIBUTE_DIRECTORY != 0
		if f.name != "." && f.name != ".." {
			files = append(files, f)
		}
	}
	return files
}
