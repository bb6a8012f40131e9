// Writes a student's run in each of its forms, as HTML. The table's HTML comes escaped from the engine.

/** @type {{Words: Object<string, string>, Student: string, Copy: string}} */
const setup = JSON.parse(document.body.dataset.setup);

/** @param {string} text
 * @returns {string} */
function escaped(text) {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Returns a sentence of the sheet's language as HTML, with values that are HTML already.
 * @param {string} key
 * @param {Object<string, string|number>} [values]
 * @returns {string} */
function say(key, values = {}) {
  return escaped(setup.Words[key]).replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** What is picked in a tableau: the branch being worked on, and lines.
 * @typedef {{leaf: ?TreeNode, picked: Line[]}} Focus */

class Forms {
  /** @param {Work} work
   * @param {Focus} focus */
  constructor(work, focus) {
    this.work = work;
    this.focus = focus;
  }

  /** @param {TreeNode} node
   * @param {boolean} underline the formula that it uses
   * @returns {string} */
  items(node, underline) {
    const item = (/** @type {Line} */ line) =>
      `<span class="whole${underline && line === node.uses ? " spent" : ""}">${this.work.about(line).HTML}</span>`;
    return node.list.map(item).join(", ");
  }

  /** @param {TreeNode} node
   * @returns {string} */
  label(node) {
    return `<span class="muted">(${node.step})</span> ${this.work.about(node.uses).Rule}`;
  }

  /** @param {TreeNode} leaf
   * @returns {string} */
  mark(leaf) {
    if (!leaf.end) return "";
    const symbol = leaf.end === "closed" ? this.work.table.Closed : this.work.table.Open;
    return `<span role="img" aria-label="${say("is-" + leaf.end)}">${symbol}</span>`;
  }

  /** @returns {TreeNode[][]} the leaves before the first step, and after each */
  states() {
    const states = [[this.work.root]];
    this.work.steps.forEach((step, i) => states.push(states[i].flatMap((node) => (node === step ? step.children : [node]))));
    return states;
  }

  /** @param {string[][]} rows each a label and a text
   * @returns {string} */
  rows(rows) {
    return `<dl class="states formula">${rows.map(([label, text]) => `<dt>${label}</dt><dd>${text}</dd>`).join("")}</dl>`;
  }

  /** @returns {string} */
  lists() {
    return this.rows(this.states().map((state, i) => {
      const next = this.work.steps[i];
      const list = (/** @type {TreeNode} */ node) => `[${this.items(node, node === next)}]${!next && node.end ? "&nbsp;" + this.mark(node) : ""}`;
      return [next ? this.label(next) : "", state.map(list).join(", ")];
    }));
  }

  /** @returns {string} */
  calculation() {
    const union = ' <span class="f5">∪</span> ';
    const term = (/** @type {TreeNode} */ node, /** @type {boolean} */ underline) => `<var class="f1">M</var>(${this.items(node, underline)})`;
    const rows = this.states().map((state, i) => [
      i ? `${this.label(this.work.steps[i - 1])} =` : "",
      state.map((node) => term(node, node === this.work.steps[i])).join(union),
    ]);
    const value = (/** @type {TreeNode} */ leaf) => {
      if (leaf.end === "closed") return '<span class="f5">∅</span>';
      return leaf.end ? `{${this.work.literals(leaf).map((literal) => this.work.table.Signed[literal].HTML).join(", ")}}` : term(leaf, false);
    };
    const leaves = this.work.leaves();
    if (leaves.some((leaf) => leaf.end)) rows.push(["=", leaves.map(value).join(union)]);
    return this.rows(rows);
  }

  /** @param {(node: TreeNode) => string} content
   * @returns {string} */
  treeOf(content) {
    const branch = (/** @type {TreeNode} */ node) => `<div class="branch">${chain(node)}</div>`;
    const chain = (/** @type {TreeNode} */ node) => {
      if (node.children.length === 1) return content(node) + chain(node.children[0]);
      return content(node) + (node.children.length ? `<div class="fork">${node.children.map(branch).join("")}</div>` : "");
    };
    return `<div class="tree formula">${branch(this.work.root)}</div>`;
  }

  /** @returns {string} */
  tree() {
    return this.treeOf((node) =>
      `<div class="list">[${this.items(node, true)}]</div><div class="edge-label">${node.uses ? this.label(node) : this.mark(node)}</div>`);
  }

  /** @returns {string} the tree that the student works on: each formula is a button */
  smullyan() {
    const onBranch = new Set(this.work.branch(this.focus.leaf));
    const line = (/** @type {Line} */ l) => {
      const about = this.work.about(l);
      const reason = l.source ? `${this.work.about(l.source).Rule} ${l.source.number}` : `<span class="muted">${say("given")}</span>`;
      return `<div class="line"><small class="muted">${l.number}.</small>` +
        `<button type="button" class="formula${onBranch.has(l) ? " on-branch" : ""}" data-do="pick" data-id="${l.number}"` +
        ` aria-pressed="${this.focus.picked.includes(l)}" aria-label="${say("line", { n: l.number })}: ${escaped(about.Typed)}">${about.HTML}</button>` +
        `<small>${l.used ? '<span class="f5">✓</span> ' : ""}${reason}</small></div>`;
    };
    const leaves = this.work.leaves();
    const end = (/** @type {TreeNode} */ leaf) => {
      if (leaf.end) return `${this.mark(leaf)} <small class="closed">${leaf.cites.join(", ")}</small>`;
      if (leaves.length === 1) return "";
      const isHere = leaf === this.focus.leaf;
      const text = say(isHere ? "here" : "go");
      const name = `${say("branch", { n: leaves.indexOf(leaf) + 1 })}: ${text}`;
      return `<button type="button" data-do="go" data-id="${leaf.id}" aria-pressed="${isHere}" aria-label="${name}">${text}</button>`;
    };
    return this.treeOf((node) => node.lines.map(line).join("") + (node.children.length ? "" : `<div class="end">${end(node)}</div>`));
  }
}
