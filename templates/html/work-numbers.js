// Numbers the lines of a tree afresh after a line has been inserted or deleted, and changes the citations to match.
//
// The numbers must grow along each branch and have no gaps. Otherwise the lines keep their order, so that a line which
// is added at the end of a branch changes no other number. Here a line has been inserted under line 1:
//
//   1. a ∧ b                  1. a ∧ b
//   4. a    by 1     gives    2. a    by 1
//   2. b    by 1              3. b    by 1
//   3. c    by 2              4. c    by 3
/* exported renumber */
/* global linesOf -- work-tree.js */

/** Returns the lines in the order of their new numbers. Each ranks as the lowest number at or under it.
 * @param {Branch} tree
 * @returns {Line[]} */
function inNewOrder(tree) {
  /** @type {Map<Line, number>} */
  const ranks = new Map();
  /** @type {(branch: Branch) => number} */
  const rank = (branch) => {
    let lowest = Math.min(...branch.branches.map(rank));
    for (const line of [...branch.lines].reverse()) {
      lowest = Math.min(lowest, line.number);
      ranks.set(line, lowest);
    }
    return lowest;
  };
  rank(tree);
  // The sort is stable, so a line stays before the lines under it that have the same rank.
  return linesOf(tree).sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

/** Renumbers a tree in place. A citation of a deleted line is dropped, since its number would name another line.
 * A citation of a number past the last line stays, since the student may be about to write that line.
 * @param {Branch} tree */
function renumber(tree) {
  const lines = inNewOrder(tree);
  const highest = Math.max(...lines.map((line) => line.number));
  // A hand-in may use one number on several branches, so a citation is first looked for on its own path.
  const recite = (/** @type {string} */ cites, /** @type {Line[]} */ path) => {
    const before = cites.match(/\d+/g)?.map(Number) ?? [];
    const after = before.flatMap((number) => {
      const cited = [...path, ...lines].find((line) => line.number === number);
      if (cited) return [lines.indexOf(cited) + 1];
      return number > highest ? [number] : [];
    });
    return String(after) === String(before) ? cites : after.join(", ");
  };
  /** @type {(branch: Branch, above: Line[]) => void} */
  const visit = (branch, above) => {
    const path = [...above, ...branch.lines];
    for (const line of branch.lines) line.by = recite(line.by, path);
    branch.cites = recite(branch.cites, path);
    for (const child of branch.branches) visit(child, path);
  };
  visit(tree, []);
  lines.forEach((line, index) => (line.number = index + 1));
}
