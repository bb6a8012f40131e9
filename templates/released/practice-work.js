// A student's tableau as a list of moves, and the checks of each. It knows no logic: formulas are indexes
// into a table from the engine, which says what each one's rule gives and what it clashes with.
"use strict";

/** @typedef {{HTML: string, Rule: string, Typed: string, Results: ?number[][], Parts: ?number[][], Clashes: number[]}} Signed */
/** @typedef {{Key: string, Label: string, Start: number}} ModelWanted */
/** @typedef {{Word: string, Label: string, Ends: string[], Models: ?ModelWanted[]}} Outcome */
/** @typedef {{ID: string, Forms: {Form: string, Title: string}[], Starts: {Title: string, Root: number[]}[], Signed: Signed[],
 *   Letters: {HTML: string, Name: string, Literals: number[]}[], Outcomes: Outcome[], AllModels: boolean, Closed: string, Open: string}} Table */
/** @typedef {{number: number, formula: number, source: ?Line, used: boolean}} Line */
/** A node of the tree. Its list is the lines of its branch that are still to be used, and the literals.
 * @typedef {{id: number, parent: ?TreeNode, lines: Line[], list: Line[], children: TreeNode[], uses: ?Line, step: number, end: string, cites: number[]}} TreeNode */
/** A move names a leaf and lines by their numbers. It uses a line and writes sides, or closes, or else marks as open.
 * @typedef {{leaf: number, use?: number, sides?: number[][], close?: number[]}} Move */
/** Why a move is refused: the key of a sentence, and its values.
 * @typedef {{key: string, n?: number, lines?: number[], formula?: number}} Refusal */

class Work {
  /** @param {Table} table
   * @param {number[]} root */
  constructor(table, root) {
    this.table = table;
    this.given = root;
    this.replay([]);
  }

  /** Begins again, and makes some moves as far as they are right.
   * @param {Move[]} moves */
  replay(moves) {
    /** @type {Move[]} */
    this.moves = [];
    /** @type {TreeNode[]} */
    this.nodes = [];
    /** @type {Line[]} */
    this.lines = [];
    /** @type {TreeNode[]} in the order of their steps */
    this.steps = [];
    this.root = this.grow(null, this.given);
    moves.every((move) => !this.make(move));
  }

  /** @param {?TreeNode} parent
   * @param {number[]} formulas
   * @returns {TreeNode} */
  grow(parent, formulas) {
    const source = parent && parent.uses;
    const lines = formulas.map((formula, i) => ({ number: this.lines.length + i + 1, formula, source, used: false }));
    this.lines.push(...lines);
    // The results take the place of the formula used, and its other copies leave the list.
    const replaced = (/** @type {Line} */ line) => (line === source ? lines : line.formula === source.formula ? [] : [line]);
    const list = parent ? parent.list.flatMap(replaced) : lines;
    const node = { id: this.nodes.length, parent, lines, list, children: [], uses: null, step: 0, end: "", cites: [] };
    this.nodes.push(node);
    return node;
  }

  /** @param {Line} line
   * @returns {Signed} */
  about(line) {
    return this.table.Signed[line.formula];
  }

  /** @param {TreeNode} [node]
   * @returns {TreeNode[]} from the left */
  leaves(node = this.root) {
    return node.children.length ? node.children.flatMap((child) => this.leaves(child)) : [node];
  }

  /** @param {?TreeNode} leaf
   * @returns {Line[]} from the top */
  branch(leaf) {
    return leaf ? [...this.branch(leaf.parent), ...leaf.lines] : [];
  }

  /** @param {TreeNode} leaf
   * @returns {?number[]} the numbers of the lines that close it */
  clash(leaf) {
    const lines = this.branch(leaf);
    for (const line of lines) {
      const other = lines.find((earlier) => earlier.number <= line.number && this.about(line).Clashes.includes(earlier.formula));
      if (other) return [...new Set([other.number, line.number])];
    }
    return null;
  }

  /** @param {TreeNode} leaf
   * @returns {Line[]} those of which no side of the rule is on the branch */
  unused(leaf) {
    const there = new Set(this.branch(leaf).map((line) => line.formula));
    const isDone = (/** @type {number[][]} */ sides) => sides.some((side) => side.every((formula) => there.has(formula)));
    return leaf.list.filter((line) => this.about(line).Results && !isDone(this.about(line).Results));
  }

  /** @param {TreeNode} leaf
   * @returns {number[]} */
  literals(leaf) {
    const there = new Set(this.branch(leaf).map((line) => line.formula));
    return this.table.Letters.flatMap((letter) => letter.Literals.filter((literal) => there.has(literal)));
  }

  /** @returns {string} "closed" or "open" if that settles the question, and otherwise "" */
  outcome() {
    const ends = this.leaves().map((leaf) => leaf.end);
    if (ends.every((end) => end === "closed")) return "closed";
    return ends.includes("open") && !(this.table.AllModels && ends.includes("")) ? "open" : "";
  }

  /** @param {TreeNode} leaf
   * @param {Line} line
   * @returns {?Refusal} */
  whyNotUse(leaf, line) {
    if (!this.about(line).Results) return { key: "literal", n: line.number };
    if (!this.branch(leaf).includes(line)) return { key: "other-branch", n: line.number };
    return leaf.list.includes(line) ? null : { key: "used", n: line.number };
  }

  /** @param {Line} line
   * @param {number[][]} sides
   * @returns {?Refusal} */
  whyNotThese(line, sides) {
    const { Results: results, Parts: parts } = this.about(line);
    const n = line.number;
    if (sides.length !== results.length) return { key: results.length === 2 ? "must-split" : "must-stack", n };
    // The branches may come in either order, so the student's are compared with the nearer one.
    const distance = (/** @type {number[][]} */ order) =>
      sides.flatMap((side, i) => [...side.filter((f) => !order[i].includes(f)), ...order[i].filter((f) => !side.includes(f))]).length;
    const swapped = [...results].reverse();
    const wanted = distance(swapped) < distance(results) ? swapped : results;
    for (const [i, side] of sides.entries()) {
      const formula = side.find((f) => !wanted[i].includes(f));
      if (formula === undefined) continue;
      const hasOtherSign = parts.some((pair) => pair.includes(formula) && pair.some((f) => wanted[i].includes(f) && !side.includes(f)));
      return { key: hasOtherSign ? "wrong-sign" : "wrong-part", n, formula };
    }
    return distance(wanted) ? { key: "too-few", n } : null;
  }

  /** Makes a move, unless it is wrong.
   * @param {Move} move
   * @returns {?Refusal} */
  make(move) {
    const leaf = this.nodes[move.leaf];
    if (!leaf || leaf.end || leaf.children.length) return { key: "no-branch" };
    const refusal = move.use ? this.use(leaf, this.lines[move.use - 1], move.sides) : move.close ? this.close(leaf, move.close) : this.open(leaf);
    if (!refusal) this.moves.push(move);
    return refusal;
  }

  /** @param {TreeNode} leaf
   * @param {Line} line
   * @param {number[][]} sides
   * @returns {?Refusal} */
  use(leaf, line, sides) {
    const refusal = this.whyNotUse(leaf, line) || this.whyNotThese(line, sides);
    if (refusal) return refusal;
    leaf.list.filter((copy) => copy.formula === line.formula).forEach((copy) => (copy.used = true));
    leaf.uses = line;
    leaf.step = this.steps.push(leaf);
    leaf.children = sides.map((side) => this.grow(leaf, side));
    return null;
  }

  /** @param {TreeNode} leaf
   * @param {number[]} numbers
   * @returns {?Refusal} */
  close(leaf, numbers) {
    const lines = numbers.map((number) => this.lines[number - 1]);
    const stray = lines.find((line) => !this.branch(leaf).includes(line));
    if (stray) return { key: "other-branch", n: stray.number };
    if (!this.about(lines[0]).Clashes.includes(lines[lines.length - 1].formula)) return { key: "no-clash", lines: numbers };
    leaf.end = "closed";
    leaf.cites = numbers;
    return null;
  }

  /** @param {TreeNode} leaf
   * @returns {?Refusal} */
  open(leaf) {
    if (this.clash(leaf)) return { key: "has-clash" };
    const [unused] = this.unused(leaf);
    if (unused) return { key: "unused", n: unused.number };
    leaf.end = "open";
    return null;
  }

  /** @param {TreeNode} [node]
   * @returns {string[]} the lines of the tree, as a hand-in has them */
  typed(node = this.root) {
    const own = node.lines.map((line) => `${line.number}. ${this.about(line).Typed}${line.source ? `    by ${line.source.number}` : ""}`);
    if (node.end) own.push(`= ${node.end} ${node.cites.join(", ")}`.trim());
    const below = node.children.map((child) => this.typed(child));
    if (below.length === 1) return [...own, ...below[0]];
    return [...own, ...below.flatMap((lines) => lines.map((line, i) => (i ? "  " : "+ ") + line))];
  }
}
