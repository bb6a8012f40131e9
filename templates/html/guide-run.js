// A student's tree as a run of the rules, and the checks of each move. It knows no logic: a table from the engine
// says what each formula's rule gives, and what it clashes with.

/** The lines that one step writes on one branch. Its list is the lines above that are still to be used, and the literals.
 * @typedef {{parent: ?RunNode, branch: Branch, lines: Line[], list: Line[], children: RunNode[], uses: ?Line}} RunNode */
/** Why a move is refused: the key of a sentence, and its values.
 * @typedef {{key: string, n?: number, lines?: number[], formula?: number}} Refusal */

/** @param {number[][]} sides
 * @returns {string} a text that is the same for any order of the sides and of their formulas */
function shapeOf(sides) {
  return sides.map((side) => [...new Set(side)].sort().join()).sort().join(" ");
}

/** Lists what a student may take a rule to give: its parts on one branch or on two, under each choice of signs.
 * @param {Signed} signed
 * @returns {number[][][]} */
function choicesFor(signed) {
  const results = signed.Results ?? [];
  const parts = (signed.Parts ?? []).filter((pair) => pair.some((formula) => results.flat().includes(formula)));
  const a = parts[0];
  const b = parts[parts.length - 1];
  const pairs = a.flatMap((first) => b.map((second) => [first, second]));
  const stacks = results.flat().length === 1 ? a.map((formula) => [[formula]]) : pairs.map((pair) => [pair]);
  let splits = results.flat().length === 1 ? [] : pairs.map((pair) => pair.map((formula) => [formula]));
  if (results.length > 1 && results[0].length > 1) splits = [splits[0], splits[3], [pairs[0], pairs[3]], [pairs[1], pairs[2]]];
  const all = [...stacks, ...splits, results].map((sides) => sides.map((side) => [...new Set(side)]));
  return all.filter((sides, i) => all.findIndex((other) => shapeOf(other) === shapeOf(sides)) === i);
}

class Run {
  /** @param {Question} question
   * @param {number} index of its tree
   * @param {Branch} tree */
  constructor(question, index, tree) {
    this.question = question;
    this.table = question.Signed ?? [];
    this.indexes = new Map(this.table.map((signed, i) => [signed.Typed, i]));
    /** @type {RunNode[]} */
    this.steps = [];
    /** @type {RunNode[]} */
    this.leaves = [];
    const given = question.Starts?.[index]?.Root ?? [];
    const lines = this.group(tree, 0);
    // Whether the tree has only right moves. If it has another, the rest of the run is not to be used.
    this.isRight = linesOf(tree).every((line) => this.indexes.has(line.text)) && !lines[0].by && String(this.formulas(lines)) === String(given);
    /** @type {RunNode} */
    this.root = { parent: null, branch: tree, lines, list: lines, children: [], uses: null };
    if (this.isRight) this.grow(this.root);
    this.steps.sort((a, b) => a.children[0].lines[0].number - b.children[0].lines[0].number);
  }

  /** @param {Branch} branch
   * @param {number} from
   * @returns {Line[]} the lines from there on that cite the same line */
  group(branch, from) {
    const rest = branch.lines.slice(from);
    const end = rest.findIndex((line) => line.by !== rest[0].by);
    return end < 0 ? rest : rest.slice(0, end);
  }

  /** @param {RunNode} node */
  grow(node) {
    const { branch } = node;
    const next = branch.lines.indexOf(node.lines[node.lines.length - 1]) + 1;
    const branches = next < branch.lines.length ? [branch] : branch.branches;
    if (!branches.length) {
      this.leaves.push(node);
      this.isRight &&= !this.whyNotEnded(node);
      return;
    }
    const sides = branches.map((below) => this.group(below, below === branch ? next : 0));
    const source = this.path(node).find((line) => sides.every((side) => side[0].by === String(line.number)));
    if (!source || this.whyNotUse(node, source) || this.whyNotThese(source, sides.map((side) => this.formulas(side)))) {
      this.isRight = false;
      return;
    }
    node.uses = source;
    this.steps.push(node);
    node.children = sides.map((lines, i) => {
      // The results take the place of the formula used, and its other copies leave the list.
      const list = node.list.flatMap((line) => (line === source ? lines : [line].filter((other) => other.text !== source.text)));
      return { parent: node, branch: branches[i], lines, list, children: [], uses: null };
    });
    node.children.forEach((child) => this.grow(child));
  }

  /** @param {Line[]} lines
   * @returns {number[]} */
  formulas(lines) {
    return lines.map((line) => this.indexes.get(line.text) ?? -1);
  }

  /** @param {Line} line
   * @returns {Signed} */
  about(line) {
    return this.table[this.formulas([line])[0]];
  }

  /** @param {?RunNode} node
   * @returns {Line[]} those of its branch, from the top */
  path(node) {
    return node ? [...this.path(node.parent), ...node.lines] : [];
  }

  /** @param {Line} a
   * @param {Line} b
   * @returns {boolean} */
  clashes(a, b) {
    return this.about(a).Clashes.includes(this.formulas([b])[0]);
  }

  /** @param {RunNode} leaf
   * @returns {?number[]} the numbers of the lines that close it */
  clash(leaf) {
    const lines = this.path(leaf);
    for (const [i, line] of lines.entries()) {
      const other = lines.slice(0, i + 1).find((earlier) => this.clashes(line, earlier));
      if (other) return [...new Set([other.number, line.number])];
    }
    return null;
  }

  /** @param {RunNode} leaf
   * @returns {Line[]} those of which no side of the rule is on the branch */
  unused(leaf) {
    const there = new Set(this.formulas(this.path(leaf)));
    return leaf.list.filter((line) => this.about(line).Results?.every((side) => side.some((formula) => !there.has(formula))));
  }

  /** @param {RunNode} leaf
   * @returns {number[]} */
  literals(leaf) {
    const there = new Set(this.formulas(this.path(leaf)));
    return (this.question.Letters ?? []).flatMap((letter) => letter.Literals.filter((literal) => there.has(literal)));
  }

  /** @returns {string} "closed" or "open" if that settles the question, and otherwise "" */
  outcome() {
    const ends = this.leaves.map((leaf) => leaf.branch.end);
    if (ends.every((end) => end === "closed")) return "closed";
    return ends.includes("open") && !(this.question.AllModels && ends.includes("")) ? "open" : "";
  }

  /** @param {RunNode} node
   * @param {Line} line one of its branch
   * @returns {?Refusal} */
  whyNotUse(node, line) {
    if (!this.about(line).Results) return { key: "literal", n: line.number };
    return node.list.includes(line) ? null : { key: "used", n: line.number };
  }

  /** @param {Line} line
   * @param {number[][]} sides
   * @returns {?Refusal} */
  whyNotThese(line, sides) {
    const results = this.about(line).Results ?? [];
    const n = line.number;
    if (shapeOf(sides) === shapeOf(results)) return null;
    if (sides.length !== results.length) return { key: results.length === 2 ? "must-split" : "must-stack", n };
    // The branches may come in either order, so the student's are compared with the nearer one.
    const strays = (/** @type {number[][]} */ order) => sides.flatMap((side, i) => side.filter((formula) => !order[i].includes(formula)));
    const [formula] = [strays(results), strays([...results].reverse())].sort((a, b) => a.length - b.length)[0];
    if (formula === undefined) return { key: "too-few", n };
    const isPart = this.about(line).Parts?.flat().includes(formula);
    return { key: isPart ? "wrong-sign" : "wrong-part", n, formula };
  }

  /** @param {RunNode} leaf
   * @returns {?Refusal} */
  whyNotOpen(leaf) {
    if (this.clash(leaf)) return { key: "has-clash" };
    const [unused] = this.unused(leaf);
    return unused ? { key: "unused", n: unused.number } : null;
  }

  /** @param {RunNode} leaf
   * @returns {?Refusal} why its end, if it has one, is wrong */
  whyNotEnded(leaf) {
    const { end, cites } = leaf.branch;
    if (end !== "closed") return end ? this.whyNotOpen(leaf) : null;
    const numbers = (cites.match(/\d+/g) ?? []).map(Number);
    const cited = this.path(leaf).filter((line) => numbers.includes(line.number));
    const closes = numbers.length ? cited.length === numbers.length && this.clashes(cited[0], cited[cited.length - 1]) : this.clash(leaf);
    return closes ? null : { key: "no-clash", lines: numbers };
  }
}
