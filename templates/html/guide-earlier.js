// Reads the work that the first practice page kept. It stays in the browser as it is.
//
// That page had one entry for each title and copy code. In it, each question had its id, its given formulas and its
// table's results as its key, and a list of moves for each tree. A move names nodes and lines in the order of their making.

/** @typedef {{leaf: number, use?: number, sides?: number[][], close?: number[]}} EarlierMove */
/** @typedef {{moves: EarlierMove[][], verdict: string, models: Record<string, number[][]>}} EarlierWork */

/** @returns {{student?: string, exercises?: Record<string, EarlierWork>}[]} this student's entries, this title's first */
function earlierEntries() {
  const names = Store.names().map(parsed).filter((name) => Array.isArray(name) && name[0] === "tableaux");
  const own = names.filter((name) => !setup.Student || studentsPart(String(name[2])) === studentsPart(setup.Copy));
  const rank = (/** @type {unknown[]} */ name) => Number(name[1] === document.title) + Number(name[2] === setup.Copy);
  return own.sort((a, b) => rank(b) - rank(a)).map((name) => parsed(Store.get(JSON.stringify(name))) ?? {});
}

/** Makes moves on a tree, as far as they make sense.
 * @param {Branch} tree
 * @param {EarlierMove[]} moves
 * @param {(formula: number) => string} typed
 * @returns {Branch} */
function replayed(tree, moves, typed) {
  const nodes = [tree];
  for (const { leaf, use, sides, close } of moves) {
    const branch = nodes[leaf];
    if (!branch || branch.end || branch.branches.length) break;
    if (!sides) {
      setEnd(branch, close ? "closed" : "open", close?.join(", "));
      continue;
    }
    addSides(tree, branch, sides.map((side) => side.map(typed)), String(use));
    nodes.push(...(sides.length > 1 ? branch.branches : [branch]));
  }
  return tree;
}

/** @param {Question} question
 * @param {(index: number) => Branch} start
 * @returns {Work | undefined} */
function earlierWork(question, start) {
  const table = question.Signed ?? [];
  const typed = (/** @type {number} */ formula) => table[formula].Typed;
  const bare = (/** @type {unknown} */ parts) => JSON.stringify(parts).replace(/\s/g, "");
  const wanted = bare([question.Starts?.map(({ Root: root }) => root.map(typed)), table.map((signed) => signed.Results)]);
  const all = earlierEntries().flatMap((entry) => Object.entries(entry.exercises ?? {}));
  const found = all.map(([key, kept]) => ({ key: parsed(key), kept })).filter(({ key }) => Array.isArray(key) && bare(key.slice(1)) === wanted);
  found.sort((a, b) => Number(b.key[0] === question.ID) - Number(a.key[0] === question.ID));
  for (const { kept } of found) {
    try {
      const trees = kept.moves.map((moves, index) => replayed(start(index), moves, typed));
      const models = Object.entries(kept.models).map(([key, lists]) => [key, lists.map((literals) => literals.map(typed).join(", "))]);
      const work = { ...emptyWork(), trees, verdict: kept.verdict, models: Object.fromEntries(models) };
      if (isWork(work) && (kept.verdict || kept.moves.flat().length)) return work;
    } catch {
      continue; // it is damaged
    }
  }
  return undefined;
}
