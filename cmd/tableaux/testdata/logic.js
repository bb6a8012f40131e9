// Tests of the scripts' logic. A Go test runs them in Chromium, on the practice page of: valid: (p <-> q) -> ~p

/** @returns {string[]} what has failed */
function logicFailures() {
  /** @type {string[]} */
  const failures = [];
  const same = (/** @type {string} */ what, /** @type {unknown} */ got, /** @type {unknown} */ want) => {
    if (JSON.stringify(got) !== JSON.stringify(want)) failures.push(`${what}: got ${JSON.stringify(got)}, want ${JSON.stringify(want)}`);
  };
  const throws = (/** @type {() => unknown} */ action) => {
    try {
      action();
      return false;
    } catch {
      return true;
    }
  };
  /** @type {Question} */
  const question = JSON.parse(required("[data-table]", HTMLElement).dataset.table ?? "");

  let keyed = "";
  for (const key of "~(p && q) <-> p || _|_ -> r") keyed = withSymbols(keyed + key, question.Spellings ?? {});
  same("symbols, key by key", keyed, "¬(p ∧ q) ↔ p ∨ ⊥ → r");
  same("brackets", ["(p)[q]", "(p", "(p]", ")("].map(isBalanced), [true, false, false, false]);

  const tree = newBranch([{ number: 1, text: "a", by: "" }]);
  split(tree, tree).text = "b";
  split(tree, tree.branches[1]).text = "c";
  same("a split of an empty branch", writeTree(tree), ["1. a", "+ 2. b", "+ 3. c", "+"]);
  removeLine(tree, tree.branches[2], tree.branches[2].lines[0]);
  setEnd(tree.branches[1], "closed", "1, 3");
  removeLine(tree, tree.branches[0], tree.branches[0].lines[0]);
  same("a split without its first branch", writeTree(tree), ["1. a", "3. c", "= closed 1, 3"]);

  const trees = [newBranch([{ number: 1, text: "it's: # x", by: "" }]), readTree("1. a\n+ + 2. b by 1, 3\n    = open\n  + 3. c\n+ 4. d\n  = closed 1, 4")];
  const work = {
    trees, verdict: "valid", models: { models: ["p, ¬q", "'"], model: ["D = {1}\nexercise: 2"] }, formula: "\\neg p", values: ["T ?"], answer: "Problem: no\n\n  - verdict: x",
  };
  const handIn = { student: 'A "b"', copy: "X-Y", answers: [{ id: "1 # a", key: "f0_0", work }] };
  same("a hand-in, written and read", readHandIn(writeHandIn(handIn)), handIn);
  same("no hand-ins", ["", "hello", "answers:\n- exercise: 1\n  note: x", "answers:\n- exercise: 1\n  tree: |\n    = open\n    p"].map((text) => throws(() => readHandIn(text))), [true, true, true, true]);
  same("damaged work", [work, null, { ...work, trees: [{}] }, { ...work, models: { model: 1 } }].map(isWork), [true, false, false, false]);

  const start = "1. F ((p ↔ q) → ¬p)\n2. T (p ↔ q) by 1\n3. F ¬p by 1\n";
  const ends = ["", "4. T p by 3", "4. F p by 3", "4. T p by 2", "= open", "= closed 2, 3", "+ 4. F q by 2\n  5. F p by 2\n+ 6. T p by 2\n  7. T q by 2"];
  same("right runs", ends.map((end) => new Run(question, 0, readTree(start + end)).isRight), [true, true, false, false, false, false, true]);
  for (const signed of (question.Signed ?? []).filter((other) => other.Results)) {
    const right = choicesFor(signed).filter((sides) => shapeOf(sides) === shapeOf(signed.Results ?? []));
    same(`the choices for ${signed.Typed}`, [right.length, choicesFor(signed).length > 1], [1, true]);
  }
  return failures;
}
