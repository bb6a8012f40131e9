// Starts the practice page, which checks moves and answers wherever the engine has given it a table.

/** @implements {Coach} */
class Tutor {
  /** @param {Question} question
   * @param {?Element} rules */
  constructor(question, rules) {
    this.question = question;
    this.rules = rules;
    this.checks = Boolean(question.Signed);
  }

  /** @param {number} index
   * @returns {Branch | undefined} */
  start(index) {
    const { Starts: starts, Signed: table = [] } = this.question;
    const root = starts?.[index]?.Root;
    return root?.length ? newBranch(root.map((formula, i) => ({ number: i + 1, text: table[formula].Typed, by: "" }))) : undefined;
  }

  /** @param {Editor} editor
   * @returns {Guide | undefined} */
  guide(editor) {
    return this.start(editor.index) && new Moves(editor);
  }

  earlier() {
    return this.checks ? earlierWork(this.question, (index) => this.start(index) ?? newBranch()) : undefined;
  }

  /** @param {string} text a model
   * @returns {number[] | undefined} its literals, unless it was typed in some other way than the page writes them */
  literals(text) {
    const { Letters: letters = [], Signed: table = [] } = this.question;
    const typed = text.split(", ").filter(Boolean);
    const literals = letters.flatMap((letter) => letter.Literals.filter((literal) => typed.includes(table[literal].Typed)).slice(0, 1));
    return this.checks && literals.length === typed.length ? literals : undefined;
  }

  /** Makes a list for the value of each letter.
   * @param {AnswerFields} fields
   * @param {ModelField} model
   * @returns {HTMLElement | undefined} */
  modelField(fields, { id, name, text, set }) {
    const { Letters: letters = [], Signed: table = [] } = this.question;
    const chosen = this.literals(text);
    if (!chosen) return undefined;
    const selects = letters.map(({ Literals: literals }, i) => {
      const options = ["true", "false"].map((value, j) => new Option(say(value), table[literals[j]].Typed, false, chosen.includes(literals[j])));
      const select = element("select", { "data-id": `${id}-${i}` }, new Option(say("either"), ""));
      select.append(...options);
      select.addEventListener("change", () => fields.exercise.change(() => set(selects.map((other) => other.value).filter(Boolean).join(", "))));
      return select;
    });
    const labels = letters.map((letter, i) => element("label", {}, fromHTML(letter.HTML), selects[i]));
    return element("fieldset", {}, element("legend", {}, name), element("div", { class: "row" }, ...labels));
  }

  /** @param {AnswerFields} fields
   * @returns {HTMLElement[]} */
  checkButton(fields) {
    const { question } = this;
    if (!this.checks || !question.Outcomes?.length || !question.Trees?.length) return [];
    const check = () => {
      const fault = this.faultOf(fields);
      tell(fields.status, fault || sayHTML("done"), fault ? "wrong" : "right");
    };
    return [button("check", say("check"), check)];
  }

  /** Compares an answer with the student's own trees.
   * @param {AnswerFields} fields
   * @returns {string} what is wrong with it, or "" */
  faultOf(fields) {
    const { question } = this;
    const { verdict, trees } = fields.work;
    const runs = trees.map((tree, index) => new Run(question, index, tree));
    const shown = question.Outcomes?.find(({ Ends: ends }) => ends?.every((end, i) => !end || runs[i].isRight && end === runs[i].outcome()));
    if (!verdict) return sayHTML("choose");
    if (!shown) return sayHTML("unsettled");
    if (shown.Word !== verdict) return sayHTML("unsupported");
    const includes = (/** @type {number[]} */ more, /** @type {number[]} */ fewer) => fewer.every((literal) => more.includes(literal));
    for (const { Key: key, Start: start } of fields.wanted()) {
      const run = runs[start];
      const open = run.leaves.filter((leaf) => leaf.branch.end === "open").map((leaf) => run.literals(leaf));
      const models = fields.models(key).map((text) => this.literals(text) ?? []);
      const stray = models.find((model) => !open.some((branch) => includes(model, branch)));
      if (stray) return sayHTML("no-such-branch", { model: `{${listed(question, stray)}}` });
      const left = question.AllModels && open.find((branch) => !models.some((model) => includes(branch, model)));
      if (left) return sayHTML("branch-left-out", { model: `{${listed(question, left)}}` });
    }
    return "";
  }
}

{
  const rules = document.querySelector(".rules");
  if (!setup.ShowsRules) document.querySelectorAll(".rules, .rules-title").forEach((part) => part.remove());
  const page = new Page((question) => new Tutor(question, rules));
  page.begin(setup.Student, setup.Copy);
  page.student.value ||= earlierEntries().find((entry) => entry.student)?.student ?? "";
}
