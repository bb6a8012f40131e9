// Writes a student's work as a hand-in, and reads one back.

/** All that a student has written for one question.
 * @typedef {{trees: Branch[], verdict: string, models: Record<string, string[]>, formula: string, values: string[], answer: string}} Work */
/** @typedef {{id: string, key: string, work: Work}} Answer */
/** @typedef {{student: string, copy: string, answers: Answer[]}} HandIn */

/** @returns {Work} */
function emptyWork() {
  return { trees: [], verdict: "", models: {}, formula: "", values: [], answer: "" };
}

/** Tells work from anything else that a browser may have kept.
 * @param {any} value
 * @returns {value is Work} */
function isWork(value) {
  const areTexts = (/** @type {any} */ list) => Array.isArray(list) && list.every((text) => typeof text === "string");
  const hasFields = areTexts([value?.verdict, value?.formula, value?.answer]) && areTexts(value.values) && value.models instanceof Object;
  return hasFields && Object.values(value.models).every(areTexts) && Array.isArray(value.trees) && value.trees.every(isTree);
}

/** @param {string[]} lines
 * @returns {string[]} */
function indented(lines) {
  return lines.map((line) => line && `  ${line}`);
}

/** @param {Branch} branch
 * @returns {string[]} */
function writeTree(branch) {
  const written = branch.lines.filter((line) => line.text.trim());
  const own = written.map((line) => `${line.number}. ${line.text.trim()}${line.by.trim() && `    by ${line.by.trim()}`}`);
  if (branch.end) own.push(`= ${branch.end} ${branch.cites}`.trim());
  const below = branch.branches.flatMap((child) => {
    const [first = "", ...rest] = writeTree(child);
    return [`+ ${first}`.trim(), ...indented(rest)];
  });
  return [...own, ...below];
}

/** @param {string} head a key with its colon, or a dash
 * @param {string} text
 * @returns {string[]} */
function writeText(head, text) {
  const lines = text.trim().split("\n");
  if (lines.length > 1) return [`${head} |`, ...indented(lines)];
  return [`${head} '${lines[0].replaceAll("'", "''")}'`];
}

/** @param {Answer} answer
 * @returns {string[]} */
function writeAnswer({ id, key, work }) {
  const lines = [];
  const trees = work.trees.map((tree) => (isBlank(tree) ? [] : writeTree(tree)));
  if (trees.length === 1 && trees[0].length) lines.push("tree: |", ...indented(trees[0]));
  if (trees.length > 1 && trees.flat().length) lines.push("trees:", ...indented(trees.flatMap((tree) => ["- |", ...indented(tree)])));
  if (work.values.length) lines.push(`values: ${JSON.stringify(work.values)}`);
  if (work.verdict) lines.push(`verdict: ${work.verdict}`);
  for (const [name, models] of Object.entries(work.models)) {
    if (name === "models") lines.push("models:", ...indented(models.flatMap((model) => writeText("-", model))));
    else lines.push(...writeText(`${name}:`, models[0]));
  }
  if (work.formula.trim()) lines.push(...writeText("formula:", work.formula));
  if (work.answer.trim()) lines.push("answer: |", ...indented(work.answer.trim().split("\n")));
  return lines.length ? [`- exercise: ${JSON.stringify(id)}  # ${key}`, ...indented(lines)] : [];
}

/** @param {HandIn} handIn
 * @returns {string} */
function writeHandIn({ student, copy, answers }) {
  const head = [`student: ${JSON.stringify(student)}`, ...(copy ? [`copy: ${copy}`] : []), "answers:"];
  return [...head, ...indented(answers.flatMap(writeAnswer)), ""].join("\n");
}

/** @param {string} line
 * @returns {number} */
function indentOf(line) {
  return line.length - line.trimStart().length;
}

/** Reads the lines of a tree. It throws if one stands where no line can.
 * @param {string} text
 * @returns {Branch} */
function readTree(text) {
  const tree = newBranch();
  const open = [{ branch: tree, column: -1, number: 0 }];
  for (const line of text.split("\n").filter((written) => written.trim())) {
    const [, lead = "", rest = ""] = /^([ +]*)(.*)$/.exec(line) ?? [];
    while (open[0].column >= indentOf(line)) open.shift();
    for (const plus of lead.matchAll(/\+/g)) {
      if (open[0].branch.end) throw new SyntaxError(line);
      const branch = newBranch();
      open[0].branch.branches.push(branch);
      open.unshift({ branch, column: plus.index, number: open[0].number });
    }
    if (rest) open[0].number = readLine(open[0].branch, rest.trim(), open[0].number);
  }
  for (const branch of branchesOf(tree).filter((other) => !other.lines.length)) addLine(tree, branch);
  return tree;
}

/** @param {Branch} branch
 * @param {string} text
 * @param {number} above the number of the line before it
 * @returns {number} the number of the branch's last line */
function readLine(branch, text, above) {
  if (branch.end || branch.branches.length) throw new SyntaxError(text);
  const end = /^= *(closed|open) *(.*)$/.exec(text);
  if (end) {
    Object.assign(branch, { end: end[1], cites: end[2] });
    return above;
  }
  const [, number, formula = "", by = ""] = /^(?:(\d+)[.)] *)?(.*?)(?: +by ([\d, ]+))?$/.exec(text) ?? [];
  const line = { number: number ? Number(number) : above + 1, text: formula, by };
  branch.lines.push(line);
  return line.number;
}

/** Reads a text from what follows its key or its dash, and from the lines under that.
 * @param {string} rest
 * @param {string[]} under
 * @returns {string} */
function readText(rest, under) {
  const margin = Math.min(...under.filter((line) => line.trim()).map(indentOf));
  const block = under.map((line) => line.slice(margin)).join("\n").trimEnd();
  if (/^\|?$/.test(rest)) return block;
  if (block) throw new SyntaxError(rest);
  const [, single, double, plain = ""] = /^(?:'((?:[^']|'')*)'|("(?:[^"\\]|\\.)*")|(.*?))(?: +#.*)?$/.exec(rest) ?? [];
  return single?.replaceAll("''", "'") ?? (double ? JSON.parse(double) : plain);
}

/** Cuts lines into those that begin an entry, each with the lines under it.
 * @param {string[]} lines
 * @returns {{head: string, under: string[]}[]} */
function entriesOf(lines) {
  /** @type {{head: string, under: string[]}[]} */
  const entries = [];
  let margin = Infinity;
  for (const line of lines) {
    const last = entries.at(-1);
    const isItemOfKey = line.trimStart().startsWith("- ") && last && !last.head.startsWith("- ");
    if (last && (!line.trim() || indentOf(line) > margin || isItemOfKey)) {
      last.under.push(line);
    } else if (!/^\s*(#.*|---)?$/.test(line)) {
      margin = indentOf(line);
      entries.push({ head: line.trim(), under: [] });
    }
  }
  return entries;
}

/** @param {string} rest
 * @param {string[]} under
 * @returns {string[]} */
function readList(rest, under) {
  if (rest.startsWith('["') || rest === "[]") return JSON.parse(rest).map(String);
  if (rest.startsWith("[")) throw new SyntaxError(rest);
  if (rest) return [readText(rest, under)];
  return entriesOf(under).map((item) => readText(item.head.slice(1).trim(), item.under));
}

/** @param {string[]} lines
 * @returns {{key: string, rest: string, under: string[]}[]} */
function fieldsOf(lines) {
  return entriesOf(lines).map(({ head, under }) => {
    const match = /^(\w+): *(.*)$/.exec(head);
    if (!match) throw new SyntaxError(head);
    return { key: match[1], rest: match[2], under };
  });
}

/** @param {{head: string, under: string[]}} item
 * @returns {Answer} */
function readAnswer({ head, under }) {
  const answer = { id: "", key: /# (\w+)$/.exec(head)?.[1] ?? "", work: emptyWork() };
  const { work } = answer;
  for (const { key, rest, under: lines } of [...fieldsOf([head.slice(1).trim()]), ...fieldsOf(under)]) {
    if (key === "exercise") answer.id = readText(rest, lines);
    else if (key === "tree") work.trees = [readTree(readText(rest, lines))];
    else if (key === "trees") work.trees = readList(rest, lines).map(readTree);
    else if (key === "values") work.values = readList(rest, lines);
    else if (key === "models") work.models[key] = readList(rest, lines);
    else if (key === "model" || key === "countermodel") work.models[key] = [readText(rest, lines)];
    else if (key === "verdict" || key === "formula" || key === "answer") work[key] = readText(rest, lines);
    else throw new SyntaxError(key);
  }
  return answer;
}

/** Reads a hand-in as the pages save it. It throws rather than leave anything out.
 * @param {string} text
 * @returns {HandIn} */
function readHandIn(text) {
  /** @type {HandIn} */
  const handIn = { student: "", copy: "", answers: [] };
  const fields = fieldsOf(text.replace(/^\uFEFF/, "").split(/\r\n?|\n/));
  if (!fields.some(({ key }) => key === "answers")) throw new SyntaxError(text.split("\n")[0]);
  for (const { key, rest, under } of fields) {
    if (key === "student" || key === "copy") handIn[key] = readText(rest, under);
    else if (key === "answers" && !rest) handIn.answers = entriesOf(under).map(readAnswer);
    else throw new SyntaxError(key);
  }
  return handIn;
}
