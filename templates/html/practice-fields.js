// The answers that a student types and the page does not check: a normal form, and the values of a truth table.

/** @typedef {{Letters: string[], Formulas: string[], Rows: string[][], Values: string[]}} Grid */
/** @typedef {{formula?: string, values?: string[]}} Typed */

class Fields {
  /** @param {Element} parent
   * @param {{FormulaLabel?: string, Grid?: Grid}} table
   * @param {() => void} changed */
  constructor(parent, table, changed) {
    const box = parent.appendChild(document.createElement("div"));
    this.grid = table.Grid;
    this.cells = this.grid ? this.drawGrid(box, this.grid) : [];
    this.formula = document.createElement("input");
    if (table.FormulaLabel) box.appendChild(document.createElement("label")).append(table.FormulaLabel + " ", this.formula);
    box.addEventListener("input", changed);
  }

  /** @param {Element} box
   * @param {Grid} grid
   * @returns {HTMLSelectElement[]} row by row */
  drawGrid(box, grid) {
    const table = box.appendChild(document.createElement("table"));
    const head = table.insertRow();
    for (const html of [...grid.Letters, ...grid.Formulas]) head.appendChild(document.createElement("th")).innerHTML = html;
    return grid.Rows.flatMap((values) => {
      const row = table.insertRow();
      for (const value of values) row.insertCell().textContent = value;
      return grid.Formulas.map((_, i) => {
        const select = row.insertCell().appendChild(document.createElement("select"));
        select.append(new Option("", "?"), ...grid.Values.map((value) => new Option(value)));
        select.ariaLabel = `${values.join(" ")}: ${head.cells[values.length + i].textContent}`;
        return select;
      });
    });
  }

  /** @returns {Typed} */
  kept() {
    return { formula: this.formula.value, values: this.cells.map((cell) => cell.value) };
  }

  /** @param {Typed} [kept] */
  restore(kept) {
    this.formula.value = kept?.formula ?? "";
    this.cells.forEach((cell, i) => (cell.value = kept?.values?.[i] ?? "?"));
  }

  /** @returns {string[]} its lines of the hand-in */
  handIn() {
    const lines = this.formula.value ? [`formula: ${JSON.stringify(this.formula.value)}`] : [];
    if (!this.grid || this.cells.every((cell) => cell.value === "?")) return lines;
    const width = this.grid.Formulas.length;
    const column = (/** @type {number} */ at) => this.cells.filter((_, i) => i % width === at).map((cell) => cell.value).join("");
    return [...lines, `values: ${JSON.stringify(this.grid.Formulas.map((_, at) => column(at)))}`];
  }
}
