//go:build linux || darwin

package main

import (
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/launcher"
	"github.com/go-rod/rod/lib/proto"
)

const webSheet = `title: <script>window.hacked = 1</script>
exercises:
  - models: [T p & ~q, F p & q]
    close: end
    steps: [F p & q, T p & ~q, T p & ~q, T ~q, T ~q]
  - equivalent: [(p <-> q) <-> r, p <-> (q <-> r)]
  - {valid: a -> b, show: gaps}
  - models: []
`

func openPage(t *testing.T) *rod.Page {
	l := launcher.New().Bin(need(t, "chromium", "chromium-browser", "google-chrome")).Leakless(false).NoSandbox(os.Geteuid() == 0).
		Set("disable-gpu").Set("disable-quic").Set("disable-component-update")
	address, err := l.Launch()
	must(t, err)
	browser := rod.New().ControlURL(address).NoDefaultDevice().WithPanic(func(v any) { t.Fatal(v) }).MustConnect()
	t.Cleanup(func() {
		browser.MustClose()
		l.Cleanup()
	})
	page := browser.MustPage().Timeout(3*time.Minute).MustSetViewport(1280, 800, 1, false)
	// A student's page asks before it is left with unsaved work. The tests always leave.
	go page.EachEvent(func(*proto.PageJavascriptDialogOpening) {
		_ = proto.PageHandleJavaScriptDialog{Accept: true}.Call(page) // it fails only if the page is gone
	})()
	return page
}

// screenshot saves the window if SCREENSHOTS names a folder.
func screenshot(page *rod.Page, name string) {
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		page.MustScreenshot(filepath.Join(dir, name+".png"))
	}
}

// shown returns the visible text of the groups that match in each form of the first exercise.
func shown(page *rod.Page, selector string) string {
	return page.MustEval(`s => Array.from(document.querySelectorAll("#exercise-1 figure"), f =>
		Array.from(f.querySelectorAll(s)).filter(g => getComputedStyle(g).visibility === "visible").map(g => g.textContent).join(" ")).join(" | ")`, selector).Str()
}

func TestSteppingThroughTheHandout(t *testing.T) {
	page := openPage(t)
	page.MustNavigate("file://" + filepath.Join(built(t, webSheet, "--only", "html"), "handout.html")).MustWaitLoad()
	same := func(what, got, want string) {
		t.Helper()
		if got != want {
			t.Errorf("%s: got %q, want %q", what, got, want)
		}
	}
	same("title", page.MustElement("h1").MustText(), "<script>window.hacked = 1</script>")
	same("scripts, requests and broken fonts", page.MustEval(`async () => (await document.fonts.ready, [window.hacked,
		performance.getEntriesByType("resource").length, Array.from(document.fonts).filter(f => f.status === "error").length].join())`).Str(), ",0,0")
	status := func() string { return page.MustElement("#exercise-1 output").MustText() }

	page.MustElement("#exercise-1 [data-go=first]").MustClick()
	const root = "T(p∧¬q) F(p∧q)"
	same("at the start", shown(page, "[data-ref]"), root+" | "+root+" | "+root)
	page.MustElement("#exercise-1 [data-go=next]").MustClick()
	const lists = root + " T(p∧¬q) Fp T(p∧¬q) Fq"
	same("after one step", shown(page, "[data-ref]"), lists+" | "+lists+" | "+root+" Fp Fq")
	same("in use", shown(page, ".current"), "F(p∧q) | F(p∧q) | F(p∧q)")
	page.Keyboard.MustType(input.ArrowRight, input.ArrowRight, input.ArrowRight, input.ArrowLeft)
	same("by arrow keys", status(), "Step 3 of 5: T∧ uses T (p ∧ ¬q)")
	if page.MustElement("#exercise-1 .answer").MustVisible() {
		t.Error("the answer shows before the last step")
	}

	page.MustElement("#exercise-1 [data-form=smullyan] [data-born='3'][data-ref]").MustHover()
	same("lit", shown(page, ".lit"), "Tp | Tp | Tp")
	if sources := shown(page, ".source"); !strings.HasSuffix(sources, "| T(p∧¬q)") {
		t.Errorf("sources: %q", sources)
	}
	screenshot(page, "desktop")

	page.MustElement("#exercise-1 input").MustType(input.End)
	same("by slider", status(), "Step 5 of 5: ¬ uses T ¬q")
	page.MustElement("#exercise-1 [data-form=tree] [role=button]").MustType(input.Enter)
	same("chosen by keyboard", status(), "Open branch: {T p, F q}")
	if outline := page.MustElement("#exercise-1 details ul").MustProperty("textContent").Str(); !strings.Contains(outline, "Line 6: F q (¬ 5)Closed by 3, 4.") {
		t.Errorf("text form: %s", outline)
	}

	page.MustSetViewport(375, 740, 2, true)
	same("width on a phone", page.MustEval(`() => String(document.documentElement.scrollWidth)`).Str(), "375")
	page.MustEval(`() => scrollTo(0, 0)`)
	screenshot(page, "phone")

	must(t, proto.EmulationSetScriptExecutionDisabled{Value: true}.Call(page))
	loaded := page.WaitNavigation(proto.PageLifecycleEventNameLoad)
	must(t, proto.PageReload{}.Call(page))
	loaded()
	same("without the script", shown(page, "[data-leaf='1']"), " | × | ×3, 4")
	if page.MustElement("#exercise-1 .controls").MustVisible() {
		t.Error("controls show without the script")
	}
}

func serve(t *testing.T, dir string, paths ...string) (p *process, address string) {
	p = start(t, dir, append([]string{"serve", "--port", "0"}, paths...)...)
	p.await(t, "Serving http://127.0.0.1:", 1)
	return p, regexp.MustCompile(`http://\S+/`).FindString(p.text())
}

func TestThePreviewReloadsBreaksAndMends(t *testing.T) {
	page, dir := openPage(t), t.TempDir()
	save(t, dir, "s.yaml", webSheet)
	p, address := serve(t, dir, "s.yaml")
	page.MustNavigate(address).MustWaitLoad().MustEval(`() => scrollTo(0, 400)`)
	await := func(condition string) {
		t.Helper()
		eventually(t, condition, func() bool {
			result, err := page.Eval(`() => document.readyState === "complete" && scrollY === 400 && ` + condition)
			return err == nil && result.Value.Bool()
		})
	}
	const edited, fault = `document.body.textContent.includes("Edited")`, `document.querySelector("#preview-error")`
	save(t, dir, "s.yaml", webSheet+"  - {title: Edited, valid: p}\n")
	await(edited)
	save(t, dir, "s.yaml", webSheet+"  - valid: p & <b>\n")
	await(edited + ` && /s.yaml:9:16: .*\n +- valid: p & <b>\n +\^/.test(` + fault + `?.textContent)`)
	screenshot(page, "error")
	save(t, dir, "s.yaml", webSheet)
	await("!" + edited + " && !" + fault)

	must(t, p.Process.Signal(os.Interrupt))
	if err := p.Wait(); err != nil || len(files(t, dir)) != 1 {
		t.Errorf("%v, or files were written:\n%s", err, p.text())
	}
}

func TestThePreviewServesOutputsToLocalhostOnly(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	save(t, dir, "one #1.yaml", "exercises: [valid: p]")
	save(t, dir, "two.yaml", "exercises: [valid: p &]")
	_, address := serve(t, dir, ".")
	for _, c := range []struct{ host, path, status, body string }{
		{"", "", "200", `href="/one%20%231/"`}, {"localhost", "one%20%231/", "200", `href="/one%20%231/key.pdf"`},
		{"", "one%20%231/key.pdf", "200", "%PDF"}, {"", "two/", "200", "a formula is missing"},
		{"other.test", "one%20%231/key.pdf", "403", ""}, {"localhost.other.test:80", "", "403", ""},
		{"", "two.yaml", "404", ""}, {"", "two/../two.yaml", "404", ""}, {"", "two/key.pdf", "404", ""}, {"", "three/", "404", ""},
	} {
		request, err := http.NewRequest(http.MethodGet, address+c.path, nil)
		must(t, err)
		request.Host = c.host
		response, err := http.DefaultClient.Do(request)
		must(t, err)
		body, _ := io.ReadAll(response.Body)
		if must(t, response.Body.Close()); !strings.HasPrefix(response.Status, c.status) || !strings.Contains(string(body), c.body) {
			t.Errorf("%+v: %s %.200s", c, response.Status, body)
		}
	}
	second := start(t, dir, "serve", ".", "--port", strings.Trim(address[strings.LastIndex(address, ":"):], ":/"))
	if err := second.Wait(); err == nil || !strings.Contains(second.text(), "is already in use") {
		t.Errorf("%v: %s", err, second.text())
	}
}
