// A student's tree as plain data, the changes that can be made to it, and two helpers for the text of a line.
// Nothing here knows any logic or touches the page. Trees are stored as JSON, so their fields must not change.
/* exported newBranch, branchesOf, leavesOf, linesOf, isBlank, addLine, addSides, split, setEnd, removeLine, isTree,
   isBalanced, withSymbols */

/** The changes in this file leave each line its number, and give a new line the highest. work-numbers.js puts the
 * numbers in order again. The field "by" has the numbers of the lines that a line comes from, as they were typed.
 * @typedef {{number: number, text: string, by: string}} Line */
/** A Branch is the lines between two splits, with the branches under them. A tree is its top Branch, and a leaf is a
 * Branch with none under it. Only a leaf has an end, and "cites" has the numbers of the lines that close it.
 * @typedef {{lines: Line[], branches: Branch[], end: "" | "closed" | "open", cites: string}} Branch */

/** @param {Line[]} [lines]
 * @returns {Branch} */
function newBranch(lines = []) {
  return { lines, branches: [], end: "", cites: "" };
}

/** @param {Branch} tree
 * @returns {Branch[]} tree and all the branches under it, in pre-order */
function branchesOf(tree) {
  return [tree, ...tree.branches.flatMap(branchesOf)];
}

/** @param {Branch} tree
 * @returns {Branch[]} */
function leavesOf(tree) {
  return branchesOf(tree).filter((branch) => !branch.branches.length);
}

/** @param {Branch} tree
 * @returns {Line[]} */
function linesOf(tree) {
  return branchesOf(tree).flatMap((branch) => branch.lines);
}

/** @param {Branch} tree
 * @returns {boolean} */
function isBlank(tree) {
  return linesOf(tree).every((line) => !line.text.trim());
}

/** Adds a line to a branch of a tree, by default at its end.
 * @param {Branch} tree
 * @param {Branch} branch
 * @param {{text?: string, by?: string, at?: number}} [options]
 * @returns {Line} */
function addLine(tree, branch, { text = "", by = "", at = branch.lines.length } = {}) {
  const number = Math.max(0, ...linesOf(tree).map((line) => line.number)) + 1;
  const line = { number, text, by };
  branch.lines.splice(at, 0, line);
  return line;
}

/** Writes the results of a step under a leaf. One side goes on the leaf itself, and several sides get a branch each.
 * So [["a", "b"]] adds two lines to the leaf, and [["a"], ["b"]] splits it.
 * @param {Branch} tree
 * @param {Branch} leaf
 * @param {string[][]} sides the texts of the new lines, as a list for each branch
 * @param {string} by what each new line cites */
function addSides(tree, leaf, sides, by) {
  if (sides.length > 1) leaf.branches = sides.map(() => newBranch());
  sides.forEach((side, i) => side.forEach((text) => addLine(tree, leaf.branches[i] ?? leaf, { text, by })));
}

/** @param {Branch} tree
 * @param {Branch} branch
 * @returns {Branch | undefined} */
function parentOf(tree, branch) {
  return branchesOf(tree).find((other) => other.branches.includes(branch));
}

/** Splits a leaf in two. If nothing is written on the leaf yet, the split above it gets one more branch instead.
 * @param {Branch} tree
 * @param {Branch} leaf
 * @returns {Line} the line that the student writes next */
function split(tree, leaf) {
  const parent = parentOf(tree, leaf);
  if (parent && isBlank(leaf)) {
    const extra = newBranch();
    parent.branches.push(extra);
    addLine(tree, extra);
    return leaf.lines[0];
  }
  dropBlankEnd(leaf);
  setEnd(leaf, "");
  addSides(tree, leaf, [[""], [""]], "");
  return leaf.branches[0].lines[0];
}

/** Removes the blank lines at the end of a branch, but never its first line.
 * @param {Branch} branch */
function dropBlankEnd(branch) {
  while (branch.lines.length > 1 && !branch.lines[branch.lines.length - 1].text.trim()) branch.lines.pop();
}

/** Marks a leaf as closed or open. An end of "" takes the mark away.
 * @param {Branch} leaf
 * @param {Branch["end"]} end
 * @param {string} [cites] */
function setEnd(leaf, end, cites = "") {
  if (end) dropBlankEnd(leaf);
  leaf.end = end;
  leaf.cites = cites;
}

/** Removes a line from a branch. If it is the only line of a leaf, the leaf goes too, and if the split above is then
 * left with one branch, that branch is joined to its parent. The only line of the top branch, or of a branch that
 * splits, is emptied instead.
 * @param {Branch} tree
 * @param {Branch} branch
 * @param {Line} line */
function removeLine(tree, branch, line) {
  const parent = parentOf(tree, branch);
  if (branch.lines.length > 1) {
    branch.lines.splice(branch.lines.indexOf(line), 1);
    return;
  }
  if (!parent || branch.branches.length) {
    Object.assign(line, { text: "", by: "" });
    return;
  }
  parent.branches = parent.branches.filter((other) => other !== branch);
  if (parent.branches.length > 1) return;
  const [sibling] = parent.branches;
  Object.assign(parent, sibling, { lines: [...parent.lines, ...sibling.lines.filter((other) => other.text.trim())] });
}

/** Reports whether a value from the browser's storage has the form of a tree.
 * @param {any} value
 * @returns {value is Branch} */
function isTree(value) {
  const isLine = (/** @type {any} */ line) =>
    Number.isInteger(line?.number) && typeof line.text === "string" && typeof line.by === "string";
  const hasLines = Array.isArray(value?.lines) && value.lines.length > 0 && value.lines.every(isLine);
  const hasEnd = hasLines && ["", "closed", "open"].includes(value.end) && typeof value.cites === "string";
  return hasEnd && Array.isArray(value.branches) && value.branches.every(isTree);
}

/** @param {string} text
 * @returns {boolean} whether each bracket has its partner */
function isBalanced(text) {
  const expected = [];
  for (const character of text) {
    if ("([{".includes(character)) expected.push(")]}"["([{".indexOf(character)]);
    if (")]}".includes(character) && expected.pop() !== character) return false;
  }
  return !expected.length;
}

/** Replaces each spelling in text by the sheet's symbol. Longer spellings are tried first, so that "<->" becomes "↔"
 * and not "<→".
 * @param {string} text
 * @param {Record<string, string>} spellings
 * @returns {string} */
function withSymbols(text, spellings) {
  const longestFirst = Object.keys(spellings).sort((a, b) => b.length - a.length);
  if (!longestFirst.length) return text;
  const quoted = longestFirst.map((spelling) => spelling.replace(/[^\w\s]/g, "\\$&"));
  const pattern = new RegExp(quoted.join("|"), "g");
  return text.replace(pattern, (spelling) => spellings[spelling]);
}
