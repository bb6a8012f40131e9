// Package cache gives go-graphviz a cache folder of the user's own.
//
// That library's init compiles its WebAssembly into $TMPDIR/go-graphviz, and panics if another user made
// the folder first. Go initialises a package as soon as its imports are, in the order of their paths. This
// one imports only syscall, and sorts before time, which os needs; so it runs before any code that can
// open a file, and points TMPDIR elsewhere until Restore is called. It must not import anything more.
package cache
