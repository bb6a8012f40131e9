// Command tableaux turns YAML sheets of logic exercises into handouts, figures and answer keys.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"slices"
	"syscall"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"tableaux/cmd/tableaux/internal/find"
	"tableaux/tableau/sheet"
)

// version is what --version prints. The Makefile's VERSION overrides it.
var version = "0.1.0"

// The exit statuses.
const (
	done       = 0
	failed     = 1
	wrongUsage = 2
)

// failure is an error of the work, where any other error is one of usage.
// Without an error inside, it has been reported already.
type failure struct{ error }

func (failure) Error() string { return "failed" }

var errReported = failure{}

func fail(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

func main() {
	var ballast []byte
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		// Layouts are short-lived, so a small heap is collected far too often. The ballast is never touched
		// and takes no real memory; it only puts off the first collections.
		ballast = make([]byte, 12<<20)
		debug.SetMemoryLimit(900 << 20)
	}
	status := run(os.Args[1:])
	runtime.KeepAlive(ballast)
	os.Exit(status)
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "tableaux",
		Short: "Turn logic exercises in YAML into tableaux, handouts, slides and answer keys",
		Example: `  tableaux init sheet.yaml
  tableaux build sheet.yaml
  tableaux solve 'p -> q, ~q |= ~p'`,
		Version:       version,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(buildCommand(), checkCommand(), markCommand(), solveCommand(), serveCommand(), initCommand(), schemaCommand(), templatesCommand())
	setHelp(root)
	return root
}

func run(args []string) int {
	root := rootCommand()
	root.SetArgs(withJoinedTruthValues(args))
	cmd, err := root.ExecuteC()
	var f failure
	switch {
	case err == nil:
		return done
	case !errors.As(err, &f):
		root.PrintErrf("tableaux: %v\nRun '%s --help' for usage.\n", err, cmd.CommandPath())
		return wrongUsage
	case f.error != nil:
		root.PrintErrln(find.Explain(root.Name(), f.error))
	}
	return failed
}

// withJoinedTruthValues turns --signed false into --signed=false. A boolean flag takes its value only after "=", but a
// setting is naturally written with a space.
func withJoinedTruthValues(args []string) []string {
	for _, flag := range []string{"--signed", "--abbreviate"} {
		i := slices.Index(args, flag)
		if i >= 0 && i+1 < len(args) && (args[i+1] == "true" || args[i+1] == "false") {
			args = slices.Concat(args[:i], []string{flag + "=" + args[i+1]}, args[i+2:])
		}
	}
	return args
}

// interruptible returns a context that the first Ctrl-C ends. A second one ends the program.
func interruptible() (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// terminalWidth is 0 unless w is a terminal.
func terminalWidth(w io.Writer) int {
	if f, ok := w.(*os.File); ok && term.IsTerminal(int(f.Fd())) {
		width, _, err := term.GetSize(int(f.Fd()))
		if err == nil && width > 0 {
			return width
		}
		return 80
	}
	return 0
}

func printWarnings(cmd *cobra.Command, warnings sheet.Diagnostics) {
	for _, w := range warnings {
		cmd.PrintErrln(w)
	}
}

func atLeastOne(flag string, value int) error {
	if value < 1 {
		return fmt.Errorf("--%s must be at least 1", flag)
	}
	return nil
}
