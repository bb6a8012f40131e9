// Writes a student's run in the forms that grow beside their tree.

class Forms {
  /** @param {Run} run */
  constructor(run) {
    this.run = run;
  }

  /** @param {RunNode} node
   * @param {boolean} underlines the formula that it uses
   * @returns {string} */
  items(node, underlines) {
    const item = (/** @type {Line} */ line) => `<span class="whole${underlines && line === node.uses ? " spent" : ""}">${this.run.about(line).HTML}</span>`;
    return node.list.map(item).join(", ");
  }

  /** @param {RunNode} node
   * @returns {string} its step and rule, or its end */
  label(node) {
    if (node.uses) return `<span class="muted">(${this.run.steps.indexOf(node) + 1})</span> ${this.run.about(node.uses).Rule}`;
    return node.branch.end && endSymbol(this.run.question, node.branch).outerHTML;
  }

  /** @returns {RunNode[][]} the leaves before the first step, and after each */
  states() {
    const states = [[this.run.root]];
    this.run.steps.forEach((step, i) => states.push(states[i].flatMap((node) => (node === step ? step.children : [node]))));
    return states;
  }

  /** @param {string[][]} rows each a label and a text
   * @returns {Node} */
  rows(rows) {
    return fromHTML(`<dl class="states formula">${rows.map(([label, text]) => `<dt>${label}</dt><dd>${text}</dd>`).join("")}</dl>`);
  }

  /** @returns {Node} */
  lists() {
    return this.rows(this.states().map((state, i) => {
      const next = this.run.steps[i];
      const list = (/** @type {RunNode} */ node) => `[${this.items(node, node === next)}]${!next && node.branch.end ? `&nbsp;${this.label(node)}` : ""}`;
      return [next ? this.label(next) : "", state.map(list).join(", ")];
    }));
  }

  /** @returns {Node} */
  calculation() {
    const { run } = this;
    const union = ' <span class="f5">∪</span> ';
    const term = (/** @type {RunNode} */ node, /** @type {boolean} */ underlines) => `<var class="f1">M</var>(${this.items(node, underlines)})`;
    const rows = this.states().map((state, i) => [
      i ? `${this.label(run.steps[i - 1])} =` : "",
      state.map((node) => term(node, node === run.steps[i])).join(union),
    ]);
    const value = (/** @type {RunNode} */ leaf) => {
      if (leaf.branch.end === "closed") return '<span class="f5">∅</span>';
      return leaf.branch.end ? `{${listed(run.question, run.literals(leaf))}}` : term(leaf, false);
    };
    if (run.leaves.some((leaf) => leaf.branch.end)) rows.push(["=", run.leaves.map(value).join(union)]);
    return this.rows(rows);
  }

  /** @param {RunNode} top
   * @returns {HTMLElement} */
  branch(top) {
    const chain = [top];
    while (chain[0].children.length === 1) chain.unshift(chain[0].children[0]);
    const branches = chain[0].children.map((child) => this.branch(child));
    const list = (/** @type {RunNode} */ node) => fromHTML(`<div class="list">[${this.items(node, true)}]</div><div class="edge-label">${this.label(node)}</div>`);
    return branchElement(chain.reverse().map(list), branches);
  }

  /** @returns {Node} */
  tree() {
    return element("div", { class: "tree formula" }, this.branch(this.run.root));
  }

  /** @returns {HTMLElement} all that the question has, but for the Smullyan tree, which the student works on */
  all() {
    const figures = (this.run.question.Forms ?? []).flatMap(({ Form: form, Title: title }) => {
      if (form !== "lists" && form !== "tree" && form !== "calculation") return [];
      const box = element("div", { class: "scroll", role: "group", "aria-label": title, tabindex: 0, "data-id": form }, this[form]());
      return [element("figure", { "data-form": form }, element("figcaption", {}, title), box)];
    });
    return element("div", { class: "forms" }, ...figures);
  }
}

/** @param {Question} question
 * @param {number[]} formulas
 * @returns {string} */
function listed(question, formulas) {
  return `<span class="formula">${formulas.map((formula) => question.Signed?.[formula].HTML).join(", ")}</span>`;
}
