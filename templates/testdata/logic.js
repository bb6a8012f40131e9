// Tests of the scripts' logic, which scripts_test.go runs under node. What draws a page is tested in cmd/tableaux.
/* exported runLogicTests */
/* global setup -- work-words.js */
/* global newBranch, split, setEnd, removeLine, isBalanced, withSymbols -- work-tree.js */
/* global emptyWork, isWork, writeTree, writeHandIn, readTree, readHandIn -- work-handin.js */
/* global renumber -- work-numbers.js */
/* global Store -- work-store.js */
/* global shapeOf, choicesFor, Run -- guide-run.js */

/** Throws unless got and want are the same as JSON.
 * @param {string} what
 * @param {unknown} got
 * @param {unknown} want */
function expectSame(what, got, want) {
  const [gotJSON, wantJSON] = [JSON.stringify(got), JSON.stringify(want)];
  if (gotJSON !== wantJSON) throw new Error(`${what}: got ${gotJSON}, want ${wantJSON}`);
}

/** @param {string} answer
 * @returns {Work} */
function workSaying(answer) {
  return { ...emptyWork(), answer };
}

/** The version of a sheet that the tests begin with. It has two questions with formulas, and one in words.
 * @type {Version} */
const firstVersion = { title: "Sheet 1", source: "a", address: "/a/", keys: ["f0228f0029dc54765", "f2", "w3"] };

/** Opens a page, and returns a store that fails the test if the browser refuses to keep an entry.
 * @param {string} owner
 * @param {Partial<Version>} [changes] how the page differs from firstVersion. A title of "" stands for none.
 * @returns {Store} */
function storeOf(owner, changes = {}) {
  const version = { ...firstVersion, ...changes };
  setup.TypedTitle = version.title;
  document.title = version.title ||= "Practice";
  const refused = () => {
    throw new Error("the entry was not kept");
  };
  return new Store(owner, refused, version);
}

/** The question in words of firstVersion.
 * @type {Question} */
const proseQuestion = { ID: "3", Number: "3", Key: "w3_0", IsInWords: true };

/** @param {Store} store
 * @returns {string | undefined} the stored answer to proseQuestion */
function proseIn(store) {
  return store.entry(proseQuestion.Key)?.work.answer;
}

/** @returns {Work} with every field filled, by texts that YAML could take for its own syntax */
function awkwardWork() {
  const nested = `
1. a
+ + 2. b by 1, 3
    = open
  + 3. c
+ 4. d
  = closed 1, 4`;
  return {
    trees: [newBranch([{ number: 1, text: "it's: # x", by: "" }]), readTree(nested)],
    verdict: "valid",
    models: { models: ["p, ¬q", "'"], model: ["D = {1}\nexercise: 2"] },
    formula: "\\neg p",
    values: ["T ?"],
    answer: "Problem: no\n\n  - verdict: x",
  };
}

/** Each test begins with empty storage, and gets the question of the practice page for: valid: (p <-> q) -> ~p
 * @type {Record<string, (question: Question) => void>} */
const logicTests = {
  "spellings become symbols key by key"(question) {
    let text = "";
    for (const key of "~(p && q) <-> p || _|_ -> r") text = withSymbols(text + key, question.Spellings ?? {});
    expectSame("the text", text, "¬(p ∧ q) ↔ p ∨ ⊥ → r");
  },

  "each bracket needs its partner"() {
    expectSame("balanced", ["(p)[q]", "(p", "(p]", ")("].map(isBalanced), [true, false, false, false]);
  },

  "a split gains and loses branches"() {
    const tree = newBranch([{ number: 1, text: "a", by: "" }]);
    split(tree, tree).text = "b";
    split(tree, tree.branches[1]).text = "c";
    expectSame("a split of an empty branch", writeTree(tree), ["1. a", "+ 2. b", "+ 3. c", "+"]);
    removeLine(tree, tree.branches[2], tree.branches[2].lines[0]);
    setEnd(tree.branches[1], "closed", "1, 3");
    removeLine(tree, tree.branches[0], tree.branches[0].lines[0]);
    expectSame("a split without its first branch", writeTree(tree), ["1. a", "3. c", "= closed 1, 3"]);
  },

  "lines are renumbered with their citations"() {
    const cases = {
      "an inserted line": ["1. a;4. b;2. c by 1;3. d by 2;= closed 4, 3", "1. a;2. b;3. c by 1;4. d by 3;= closed 2, 4"],
      "a line above a split": ["1. a;4. b;+ 2. c by 4;+ 3. d by 1", "1. a;2. b;+ 3. c by 2;+ 4. d by 1"],
      "a line at the end of a branch": ["1. a;+ 2. b;  4. c by 2;+ 3. d", "1. a;+ 2. b;  4. c by 2;+ 3. d"],
      "a deleted line": ["1. a;3. b by 2;4. c by 3;= closed 2, 4", "1. a;2. b;3. c by 2;= closed 3"],
      "a line that is still to come": ["1. a;= closed 1 2", "1. a;= closed 1 2"],
      "one number on two branches": ["1. a;+ 2. b;+ 2. c;  3. d by 2", "1. a;+ 2. b;+ 3. c;  4. d by 3"],
    };
    for (const [name, texts] of Object.entries(cases)) {
      const [tree, want] = texts.map((text) => readTree(text.replaceAll(";", "\n")));
      renumber(tree);
      expectSame(name, writeTree(tree), writeTree(want));
    }
  },

  "a hand-in is read as it was written"() {
    const handIn = { student: 'A "b"', copy: "X-Y", answers: [{ id: "1 # a", key: "f0_0", work: awkwardWork() }] };
    expectSame("the hand-in", readHandIn(writeHandIn(handIn)), handIn);
  },

  "a file that is no hand-in is refused"() {
    const unknownKey = "answers:\n- exercise: 1\n  note: x";
    const lineAfterTheEnd = "answers:\n- exercise: 1\n  tree: |\n    = open\n    p";
    for (const text of ["", "hello", unknownKey, lineAfterTheEnd]) {
      let isRefused = false;
      try {
        readHandIn(text);
      } catch {
        isRefused = true;
      }
      expectSame(`${JSON.stringify(text)} is refused`, isRefused, true);
    }
  },

  "damaged work is told from sound work"() {
    const work = awkwardWork();
    const values = [work, null, { ...work, trees: [{}] }, { ...work, models: { model: 1 } }];
    expectSame("sound", values.map(isWork), [true, false, false, false]);
  },

  "work that a release has stored is found"(question) {
    const work = { trees: [], verdict: "invalid", models: { model: ["T p"] }, formula: "", values: [], answer: "" };
    const entry = JSON.stringify({ title: "Sheet 1", id: "1", work });
    localStorage.setItem("tableaux 2 practice 4PA-EGD f0228f0029dc54765", entry);
    expectSame("the work", storeOf("4PA-EGD").entry(question.Key)?.work, work);
  },

  "work that was stored under a title with raw mathematics is offered as left over"() {
    const key = "tableaux 2 practice 4PA-EGD gone";
    setup.TypedTitle = "On $\\models$";
    localStorage.setItem(key, JSON.stringify({ title: setup.TypedTitle, id: "1", work: workSaying("old") }));
    const store = new Store("4PA-EGD", () => {}, { ...firstVersion, title: "On ⊨" });
    expectSame("what is left over", store.unused([]), ["gone"]);
  },

  "a corrected sheet shows the work, another sheet does not, and neither overwrites it"() {
    const [mended, inserted] = [["f1", "f2", "w3"], ["f0", ...firstVersion.keys]];
    /** @type {[string, boolean, Partial<Version>, Partial<Version>?][]} the second page, and the first if it differs */
    const cases = [
      ["a new address", true, { address: "/b/" }],
      ["a new title", true, { title: "Trees" }],
      ["a new title and a mended formula", true, { title: "Sheet 1, version 2", keys: mended }],
      ["a new title and an inserted exercise at a new address", true, { title: "Trees", address: "/b/", keys: inserted }],
      ["a mended formula at a new address", true, { address: "/b/", keys: mended }],
      ["a mended number in the title", true, { title: "Sheet 2" }],
      ["a renamed file", true, { source: "b", address: "/b/" }],
      ["no title, and all formulas mended", true, { title: "", keys: ["f8", "f9", "w3"] }, { title: "" }],
      ["the next sheet with the same questions", false, { title: "Sheet 2", address: "/b/" }],
      ["the same file name in another folder", false, { title: "Trees", address: "/b/", keys: mended }],
      ["the same, without titles", false, { title: "", address: "/b/", keys: mended }, { title: "" }],
      ["the same title on another file", false, { source: "b", address: "/b/", keys: mended }],
      ["a download that replaces last week's", false, { title: "Trees", source: "b", keys: mended }],
      ["the same, with numbered titles", false, { title: "Sheet 2", source: "b", keys: mended }],
      ["a file that is used again for other formulas", false, { title: "Trees", keys: ["f8", "f9", "w3"] }],
      ["only a question in words", false, { title: "Trees", address: "/b/", keys: ["w3"] }, { keys: ["w3"] }],
    ];
    for (const [name, isShown, second, first] of cases) {
      localStorage.clear();
      storeOf("", first).keep(proseQuestion, workSaying("first"));
      expectSame(name, proseIn(storeOf("", second)), isShown ? "first" : undefined);
      if (name === "a new address") continue; // it is the same version
      storeOf("", second).keep(proseQuestion, workSaying("second"));
      expectSame(name, [proseIn(storeOf("", first)), proseIn(storeOf("", second))], ["first", "second"]);
    }
  },

  "a sheet that has changed too much is similar if it has the same address"() {
    storeOf("").keep(proseQuestion, workSaying("first"));
    const changed = { title: "Trees", keys: ["f8", "f9", "w3"] };
    const stores = [storeOf("", changed), storeOf("", { ...changed, address: "/b/" })];
    expectSame("the similar shelves", stores.map((store) => store.shelves.similar().length), [1, 0]);
  },

  "work follows a sheet through several corrections"() {
    storeOf("").keep(proseQuestion, workSaying("first"));
    storeOf("", { title: "Trees" });
    expectSame("the answer", proseIn(storeOf("", { title: "Trees", address: "/b/", keys: ["f1", "w3"] })), "first");
  },

  "newer work on another version is offered as left over"() {
    const own = storeOf("");
    own.keep(proseQuestion, workSaying("first"));
    const newer = { title: "Trees", id: "3", work: workSaying("newer"), time: Date.now() + 1 };
    localStorage.setItem(storeOf("", { title: "Trees" }).prefix + proseQuestion.Key, JSON.stringify(newer));
    const store = storeOf("");
    expectSame("left over", store.unused([proseQuestion]).map((key) => store.entry(key)?.work.answer), ["newer"]);
  },

  "a release's work on another sheet is not shown"() {
    const entry = JSON.stringify({ title: "Sheet 1", id: "3", work: workSaying("old") });
    localStorage.setItem("tableaux 2 practice  w3_0", entry);
    const stores = [storeOf(""), storeOf("", { title: "Trees", source: "b", address: "/b/" })];
    expectSame("the answers", stores.map(proseIn), ["old", undefined]);
  },

  "two students in one browser each have their own work"(question) {
    const [ann, bob] = [storeOf("4PA-EGD"), storeOf("7KQ-MNX")];
    ann.keep(question, workSaying("Ann's"));
    expectSame("what Bob finds", bob.text(question.Key), null);
    expectSame("what Bob is offered as left over", bob.unused([]), []);
    bob.keep(question, workSaying("Bob's"));
    expectSame("the answers", [ann, bob].map((store) => store.entry(question.Key)?.work.answer), ["Ann's", "Bob's"]);
  },

  "a damaged entry is put aside and not overwritten"(question) {
    const store = storeOf("");
    localStorage.setItem(store.prefix + question.Key, '{"work": ');
    store.keep(question, workSaying("new"));
    expectSame("the answer", store.entry(question.Key)?.work.answer, "new");
    expectSame("what is left over", store.unused([question]).map((key) => store.text(key)), ['{"work": ']);
  },

  "a run is right only if each move is"(question) {
    const start = "1. F ((p ↔ q) → ¬p)\n2. T (p ↔ q) by 1\n3. F ¬p by 1\n";
    const right = ["", "4. T p by 3", "+ 4. F q by 2\n  5. F p by 2\n+ 6. T p by 2\n  7. T q by 2"];
    const wrong = ["4. F p by 3", "4. T p by 2", "= open", "= closed 2, 3"];
    for (const rest of [...right, ...wrong]) {
      const run = new Run(question, 0, readTree(start + rest));
      expectSame(`${JSON.stringify(rest)} is right`, run.isRight, right.includes(rest));
    }
  },

  "exactly one of several choices is right"(question) {
    const compound = (question.Signed ?? []).filter((signed) => signed.Results);
    expectSame("the formulas that have a rule", compound.length, 5);
    for (const signed of compound) {
      const choices = choicesFor(signed);
      const right = choices.filter((sides) => shapeOf(sides) === shapeOf(signed.Results ?? []));
      expectSame(`the right choices for ${signed.Typed}`, right.length, 1);
      expectSame(`${signed.Typed} has a wrong choice`, choices.length > 1, true);
    }
  },
};

/** Prints a JSON object that has, under the name of each test, its failure or "".
 * @param {Question} question */
function runLogicTests(question) {
  const results = Object.entries(logicTests).map(([name, test]) => {
    localStorage.clear();
    try {
      test(question);
      return [name, ""];
    } catch (failure) {
      return [name, String(failure)];
    }
  });
  console.log(JSON.stringify(Object.fromEntries(results)));
}
