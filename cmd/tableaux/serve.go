package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"slices"
	"strconv"
	"sync"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"tableaux/cmd/tableaux/internal/batch"
	"tableaux/cmd/tableaux/internal/find"
	"tableaux/cmd/tableaux/internal/job"
	"tableaux/cmd/tableaux/internal/preview"
	"tableaux/cmd/tableaux/internal/watch"
	"tableaux/render"
)

type server struct {
	solving
	port   int
	memory job.Memory
}

func serveCommand() *cobra.Command {
	s := &server{}
	cmd := &cobra.Command{
		Use:   "serve PATH...",
		Short: "Preview sheets in a browser, and reload them whenever you save",
		Long: `Show each sheet's handout in your browser, with links to its PDFs, and reload the page whenever you save the
sheet. Open the address that serve prints, which only this computer can reach. No file is written. Press Ctrl-C to stop.

A PATH is a sheet, or a folder to search for .yaml and .yml files.`,
		Example: `  tableaux serve sheet.yaml
  tableaux serve course/ --port 9000`,
		RunE: s.run,
	}
	s.addSheetFlags(cmd)
	cmd.Flags().IntVar(&s.port, "port", 8080, "listen on port `N`; 0 takes any free port")
	return cmd
}

func (s *server) run(cmd *cobra.Command, paths []string) error {
	if s.port < 0 || s.port > 65535 {
		return errors.New("--port must be from 0 to 65535")
	} else if slices.Contains(paths, find.Stdin) {
		return errors.New("standard input cannot be watched")
	}
	for _, path := range paths {
		_, err := os.Stat(path)
		if err != nil {
			return fail(err)
		}
	}
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(s.port)))
	const windowsInUse = syscall.Errno(10048)
	if errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, windowsInUse) {
		return fail(fmt.Errorf("port %d is already in use; choose another with --port, or --port 0 for a free one", s.port))
	} else if err != nil {
		return fail(err)
	}
	ctx, stop := interruptible()
	defer stop()
	pages := preview.New()
	web := &http.Server{Handler: pages, ReadHeaderTimeout: 10 * time.Second, BaseContext: func(net.Listener) context.Context { return ctx }}
	served := make(chan error, 1)
	start := sync.OnceFunc(func() { // once there is something to show
		go func() {
			served <- web.Serve(listener)
			stop()
		}()
		_, _ = fmt.Fprintf(cmd.OutOrStdout(), "Serving http://%s/\n", listener.Addr()) // it serves all the same
	})
	set := watch.Set{Paths: paths, Skip: []string{s.templates}, Templates: s.templates}
	var noted sync.Once
	watch.Run(ctx, set, func(saved []find.Source, all find.Found) {
		noted.Do(func() { printWarnings(cmd, all.Notes()) })
		s.refresh(ctx, cmd, pages, saved, all.Sources)
		if ctx.Err() == nil {
			start()
		}
	})
	select {
	case err = <-served:
	default:
	}
	return fail(errors.Join(err, web.Close()))
}

func (s *server) refresh(ctx context.Context, cmd *cobra.Command, pages *preview.Server, saved, all []find.Source) {
	var names []string
	for _, source := range all {
		names = append(names, source.Name)
	}
	pages.Keep(names)
	for _, source := range saved {
		files, err := s.render(ctx, cmd, source)
		if ctx.Err() != nil {
			return
		}
		if err != nil {
			cmd.PrintErrln(find.Explain(source.Path, err))
			pages.Fail(source.Name, find.Explain(source.Path, err))
		} else {
			cmd.PrintErrln("Built " + source.Path + ".")
			pages.Publish(source.Name, files)
		}
	}
}

func (s *server) render(ctx context.Context, cmd *cobra.Command, source find.Source) (map[string][]byte, error) {
	style, options, err := s.load()
	if err != nil {
		return nil, err
	}
	options.Done, options.Memory = ctx.Done(), &s.memory
	solution, err := s.solve(cmd, source, options)
	if err != nil {
		return nil, err
	}
	edition, err := render.NewEdition(solution, style)
	if err != nil {
		return nil, err
	}
	writers := map[string]func(io.Writer) error{preview.Page: edition.HTML}
	for kind, layOut := range batch.PDFs {
		writers[kind+".pdf"] = layOut(edition).Write
	}
	files := map[string][]byte{}
	for name, write := range writers {
		var data bytes.Buffer
		err := write(&data)
		if err != nil {
			return nil, err
		}
		files[name] = data.Bytes()
	}
	return files, nil
}
