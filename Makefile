VERSION ?= 0.1.0
GO ?= go
FUZZTIME ?= 5m
LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
GREMLINS := github.com/go-gremlins/gremlins/cmd/gremlins@v0.6.0
MUTATED ?= tableau/internal/check tableau/internal/handin tableau/mark cmd/tableaux/internal/marking cmd/tableaux/internal/gradebook
SCRIPTS := $(wildcard templates/html/work-*.js templates/html/guide*.js templates/html/homework*.js templates/testdata/*.js)
BUILDFLAGS := -trimpath -ldflags "-s -w -X main.version=$(VERSION)"
export CGO_ENABLED := 0

.PHONY: build examples exam marks test axe lint mutate fuzz bench install dist picture clean

build:
	$(GO) build $(BUILDFLAGS) -o bin/ ./cmd/tableaux

examples: build
	bin/tableaux build examples -o out

exam: build
	bin/tableaux build examples/exam.yaml --roster examples/roster.csv -o out

marks: build
	bin/tableaux mark examples/problem-set.yaml examples/moodle/submissions.zip -o out \
		--gradebook examples/moodle/grades.csv --reviewed examples/moodle/reviewed.csv

# Only -v shows a skipped test, so the log is read back for them.
test:
	@mkdir -p bin; $(GO) test -v -timeout 40m ./... >bin/test.log 2>&1; status=$$?; \
	grep -Ev '^(=== |PASS$$|\? | *--- PASS|.*testscript\.go)' bin/test.log | { [ $$status -ne 0 ] && cat || grep -E '^ok|SKIP|skipped'; }; \
	exit $$status

# The tests of the web pages use it if it is there.
axe:
	npm install --silent --no-save --no-package-lock --prefix bin/axe axe-core@4.14.1

lint:
	$(GO) build ./...
	$(GO) vet ./...
	$(GO) run $(LINT) run
	npm install --silent --no-save --no-package-lock --prefix bin/js eslint@10.17.0 @eslint/js@10.0.1 typescript@7.1.2
	bin/js/node_modules/.bin/eslint --config .ci/eslint.config.cjs $(SCRIPTS)
	bin/js/node_modules/.bin/tsc --allowJs --checkJs --strict --noEmit --target es2022 --lib es2022,dom,dom.iterable $(SCRIPTS)

# Plants one fault at a time in the packages that decide a student's points, and lists those that no test notices.
# Gremlins strips the module's name from anywhere in a path, and so finds no coverage under cmd/tableaux. It therefore
# runs in a copy of the project whose module has another name.
mutate:
	GOBIN=$(CURDIR)/bin $(GO) install $(GREMLINS)
	rm -rf bin/mutated && mkdir bin/mutated && cp -R cmd examples render tableau templates go.mod go.sum bin/mutated
	cd bin/mutated && $(GO) mod edit -module mutated && find . -name '*.go' -exec perl -pi -e 's|"tableaux/|"mutated/|' {} +
	cd bin/mutated && for package in $(MUTATED); do \
		echo $$package; \
		GOFLAGS='-short -count=1 -trimpath -vet=off -ldflags=-s -gcflags=-N' \
			../gremlins unleash --timeout-coefficient 10 --output-statuses lct ./$$package || exit; \
	done

fuzz:
	$(GO) test ./tableau/formula -run '^$$' -fuzz FuzzParse -fuzztime $(FUZZTIME) -fuzzminimizetime 5x
	$(GO) test ./tableau/formula -run '^$$' -fuzz FuzzFirstOrder -fuzztime $(FUZZTIME) -fuzzminimizetime 5x
	$(GO) test ./tableau/sheet -run '^$$' -fuzz FuzzLoad -fuzztime $(FUZZTIME) -fuzzminimizetime 5x
	$(GO) test ./tableau/mark -run '^$$' -fuzz FuzzHandIn -fuzztime $(FUZZTIME) -fuzzminimizetime 5x

bench: build
	$(GO) run ./cmd/internal/bench bin/tableaux
	$(GO) test ./tableau -run '^$$' -bench Associativity

install:
	$(GO) install $(BUILDFLAGS) ./cmd/tableaux

dist:
	$(GO) run ./cmd/internal/dist $(VERSION)

# Runs the manual's examples, and makes each picture whose source or output has changed. It needs pdftoppm, pdflatex
# and Chromium. PAGES=docs/gallery.md limits it to some pages.
picture:
	$(GO) run ./cmd/internal/manual $(PAGES)

clean:
	rm -rf bin dist out
