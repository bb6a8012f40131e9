// Starts the practice page. Tutor is the Coach of each question: where the engine has supplied Question.Signed, it
// writes the given formulas, gives each editor its Moves, and checks the verdict and the models against the student's
// own trees. An overview of the scripts is at the top of work-page.js.
/* global setup, say, sayHTML, element, fromHTML, button, tell -- work-words.js */
/* global newBranch -- work-tree.js */
/* global Store -- work-store.js */
/* global studentEntry, Page -- work-page.js */
/* global Run -- guide-run.js */
/* global listed -- guide-forms.js */
/* global Moves -- guide-moves.js */
/* global earlierEntries, earlierWork -- guide-earlier.js */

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
    if (!root?.length) return undefined;
    return newBranch(root.map((formula, i) => ({ number: i + 1, text: table[formula].Typed, by: "" })));
  }

  /** @param {Editor} editor
   * @returns {Guide | undefined} */
  guide(editor) {
    return this.start(editor.index) && new Moves(editor);
  }

  earlier() {
    return this.checks ? earlierWork(this.question, (index) => this.start(index) ?? newBranch()) : undefined;
  }

  /** Reads a model as the drop-down lists write it, with at most one literal for each letter.
   * @param {string} text a model such as "T p, F q"
   * @returns {number[] | undefined} its literals, or undefined if the model is written in any other way */
  literals(text) {
    const { Letters: letters = [], Signed: table = [] } = this.question;
    const typed = text.split(", ").filter(Boolean);
    const literals = letters.flatMap((letter) =>
      letter.Literals.filter((literal) => typed.includes(table[literal].Typed)).slice(0, 1));
    return this.checks && literals.length === typed.length ? literals : undefined;
  }

  /** Makes a drop-down list for the value of each letter, unless the lists cannot show the model.
   * @param {AnswerFields} fields
   * @param {ModelField} model
   * @returns {HTMLElement | undefined} */
  modelField(fields, { id, name, text, set }) {
    const { Letters: letters = [], Signed: table = [] } = this.question;
    const chosen = this.literals(text);
    if (!chosen) return undefined;
    const selects = letters.map(({ Literals: literals }, i) => {
      const options = ["true", "false"].map((value, j) =>
        new Option(say(value), table[literals[j]].Typed, false, chosen.includes(literals[j])));
      const select = element("select", { "data-id": `${id}-${i}` }, new Option(say("either"), ""));
      select.append(...options);
      select.addEventListener("change", () => fields.exercise.change(() => {
        set(selects.map((other) => other.value).filter(Boolean).join(", "));
      }));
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

  /** Compares an answer with the student's own trees. The verdict must be the one that the trees show. Each model must
   * have all the literals of an open branch, so a branch with T p accepts "T p" and "T p, F q". If the question asks
   * for all models, each open branch must also have all the literals of one of the models.
   * @param {AnswerFields} fields
   * @returns {string} what is wrong with the answer, as HTML, or "" */
  faultOf(fields) {
    const { question } = this;
    const { verdict, trees } = fields.work;
    const runs = trees.map((tree, index) => new Run(question, index, tree));
    const endsAs = (/** @type {string} */ end, /** @type {number} */ i) => runs[i].isRight && end === runs[i].outcome();
    const shown = question.Outcomes?.find(({ Ends: ends }) => ends?.every((end, i) => !end || endsAs(end, i)));
    if (!verdict) return sayHTML("choose");
    if (!shown) return sayHTML("unsettled");
    if (shown.Word !== verdict) return sayHTML("unsupported");
    const includes = (/** @type {number[]} */ more, /** @type {number[]} */ fewer) =>
      fewer.every((literal) => more.includes(literal));
    for (const { Key: key, Start: start } of fields.wanted()) {
      const run = runs[start];
      const open = run.leaves.filter((leaf) => leaf.branch.end === "open").map((leaf) => run.literals(leaf));
      const models = fields.models(key).map((text) => this.literals(text) ?? []);
      const unsupported = models.find((model) => !open.some((branch) => includes(model, branch)));
      if (unsupported) return sayHTML("no-such-branch", { model: `{${listed(question, unsupported)}}` });
      const leftOut = question.AllModels && open.find((branch) => !models.some((model) => includes(branch, model)));
      if (leftOut) return sayHTML("branch-left-out", { model: `{${listed(question, leftOut)}}` });
    }
    return "";
  }
}

{
  const rules = document.querySelector(".rules");
  if (!setup.ShowsRules) document.querySelectorAll(".rules, .rules-title").forEach((part) => part.remove());
  const page = new Page((question) => new Tutor(question, rules));
  page.begin(setup.Student, setup.Copy);
  // A student who has removed their name has an empty one stored.
  if (Store.get(studentEntry) === null) {
    page.student.value ||= earlierEntries().find((entry) => entry.student)?.student ?? "";
  }
}
