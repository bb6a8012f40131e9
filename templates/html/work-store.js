// Keeps work in the browser. Each question has an entry of its own, so that two tabs cannot erase each other's work.

/** @typedef {{title: string, id: string, work: Work}} Entry */

/** @param {?string} text
 * @returns {any} undefined if it is no JSON */
function parsed(text) {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

// What begins the name of a note that an entry has been copied to another key.
const takenOver = "tableaux 2 taken over: ";

// Store is one student's entries for one kind of page.
class Store {
  /** What the browser has refused to keep.
   * @type {Map<string, string>} */
  static unkept = new Map();

  /** @param {string} name
   * @returns {?string} */
  static get(name) {
    try {
      return Store.unkept.get(name) ?? localStorage.getItem(name);
    } catch {
      return null;
    }
  }

  /** @param {string} name
   * @param {string} text
   * @returns {boolean} whether it will outlast the page */
  static set(name, text) {
    try {
      localStorage.setItem(name, text);
      Store.unkept.delete(name);
      return true;
    } catch {
      Store.unkept.set(name, text);
      return false;
    }
  }

  /** @returns {string[]} */
  static names() {
    try {
      return Object.keys(localStorage);
    } catch {
      return [];
    }
  }

  /** @param {string} owner tells students apart; "" if the page is the same for all
   * @param {() => void} refused */
  constructor(owner, refused) {
    this.prefix = `tableaux 2 ${setup.Page} ${owner} `;
    this.refused = refused;
  }

  /** @param {string} key
   * @returns {?string} */
  text(key) {
    return Store.get(this.prefix + key);
  }

  /** @param {string} key
   * @returns {Entry | undefined} if there is one that can be used */
  entry(key) {
    const entry = parsed(this.text(key));
    return isWork(entry?.work) ? entry : undefined;
  }

  /** Writes an entry. One in its place that cannot be used is put aside first.
   * @param {Question} question
   * @param {Work} work */
  keep(question, work) {
    const before = this.text(question.Key);
    if (before && !this.entry(question.Key)) Store.set(`${this.prefix}${question.Key} ${Date.now()}`, before);
    const isKept = Store.set(this.prefix + question.Key, JSON.stringify({ title: document.title, id: question.ID, work }));
    if (!isKept) this.refused();
  }

  /** Returns the keys of this sheet's entries that none of some questions can use.
   * @param {Question[]} questions
   * @returns {string[]} */
  unused(questions) {
    const keys = Store.names().filter((name) => name.startsWith(this.prefix)).map((name) => name.slice(this.prefix.length));
    return keys.filter((key) => {
      const entry = this.entry(key);
      if (!entry) return questions.some((question) => key.startsWith(question.Key));
      const isTakenOver = Store.get(`${takenOver}${this.prefix}${key}`) === this.text(key);
      return entry.title === document.title && !isTakenOver && !questions.some((question) => question.Key === key);
    });
  }

  /** Returns the work on a question in words that has been reworded since, and copies it to the new key. The old
   * entry stays, since it may be that of another sheet with the same title.
   * @param {Question} question
   * @param {Question[]} all
   * @returns {Work | undefined} */
  reworded(question, all) {
    const key = this.unused(all).find((other) => this.entry(other)?.id === question.ID && other[0] === question.Key[0]);
    const work = key && question.IsInWords ? this.entry(key)?.work : undefined;
    if (!key || !work) return undefined;
    this.keep(question, work);
    Store.set(`${takenOver}${this.prefix}${key}`, this.text(key) ?? "");
    return work;
  }
}
