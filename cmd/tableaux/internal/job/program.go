package job

import (
	"fmt"
	"io"
	"os"
	"sync"
)

// buildIDWithin is how many bytes at the start of an executable hold Go's build id, a hash of all its code.
const buildIDWithin = 32 << 10

// program tells this executable from any other, whatever their versions say, but not from a copy of it.
// It is "" if the executable cannot be read.
var program = sync.OnceValue(func() string {
	path, err := os.Executable()
	if err != nil {
		return ""
	}
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = f.Close() }() // it is only read
	head := make([]byte, buildIDWithin)
	_, err = io.ReadFull(f, head)
	info, statErr := f.Stat()
	if err != nil || statErr != nil {
		return ""
	}
	return Digest(fmt.Sprint(info.Size()), string(head))
})
