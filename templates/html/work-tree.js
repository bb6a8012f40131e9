// A student's tree as plain data, and the changes that can be made to it. It knows no logic.

/** A line keeps its number for good, so that what cites it stays true.
 * @typedef {{number: number, text: string, by: string}} Line */
/** @typedef {{lines: Line[], branches: Branch[], end: "" | "closed" | "open", cites: string}} Branch */

/** @param {Line[]} [lines]
 * @returns {Branch} */
function newBranch(lines = []) {
  return { lines, branches: [], end: "", cites: "" };
}

/** @param {Branch} tree
 * @returns {Branch[]} each before those under it, from the left */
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

/** Writes what a rule gives under a leaf: one list of formulas on the leaf itself, or each on a new branch.
 * @param {Branch} tree
 * @param {Branch} leaf
 * @param {string[][]} sides
 * @param {string} by */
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

/** Splits a leaf in two. If nothing is written on the leaf yet, its own split gets one more branch instead.
 * @param {Branch} tree
 * @param {Branch} leaf
 * @returns {Line} the one to write next */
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

/** @param {Branch} branch */
function dropBlankEnd(branch) {
  while (branch.lines.length > 1 && !branch.lines[branch.lines.length - 1].text.trim()) branch.lines.pop();
}

/** @param {Branch} leaf
 * @param {Branch["end"]} end
 * @param {string} [cites] */
function setEnd(leaf, end, cites = "") {
  if (end) dropBlankEnd(leaf);
  leaf.end = end;
  leaf.cites = cites;
}

/** Removes a line. A leaf goes with its last line, and a split with its last branch but one. Any other branch keeps
 * one line, which is emptied.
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
  const [rest] = parent.branches;
  Object.assign(parent, rest, { lines: [...parent.lines, ...rest.lines.filter((other) => other.text.trim())] });
}

/** Tells a tree from anything else that a browser may have kept.
 * @param {any} value
 * @returns {value is Branch} */
function isTree(value) {
  const isLine = (/** @type {any} */ line) => Number.isInteger(line?.number) && typeof line.text === "string" && typeof line.by === "string";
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

/** Puts the sheet's symbols in the place of their spellings, the longest first.
 * @param {string} text
 * @param {Record<string, string>} spellings
 * @returns {string} */
function withSymbols(text, spellings) {
  const longestFirst = Object.keys(spellings).sort((a, b) => b.length - a.length);
  if (!longestFirst.length) return text;
  const pattern = new RegExp(longestFirst.map((spelling) => spelling.replace(/[^\w\s]/g, "\\$&")).join("|"), "g");
  return text.replace(pattern, (spelling) => spellings[spelling]);
}
