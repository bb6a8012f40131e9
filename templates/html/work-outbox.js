// Hands a text to the student, as a file or to copy. A frame may block a download, and no script can tell that it has.
// So every text can also be copied, and in a frame it is always shown.
/* exported Outbox */
/* global say, element, download -- work-words.js */

class Outbox {
  constructor() {
    this.copied = () => {};
    this.isFramed = window.self !== window.top;
    this.area = element("textarea", { "data-id": "as-text", rows: 8, readonly: "", spellcheck: false });
    this.element = element("label", { class: "as-text", hidden: "" }, say("as-text"), this.area);
    this.area.addEventListener("copy", () => {
      if (this.area.selectionEnd - this.area.selectionStart === this.area.value.length) this.copied();
    });
  }

  /** @param {string} text
   * @param {() => void} copied is called if the student copies all of the text */
  show(text, copied) {
    this.copied = copied;
    this.area.value = text;
    this.element.hidden = false;
    this.area.focus();
    this.area.select();
  }

  hide() {
    this.area.value = "";
    this.element.hidden = true;
  }

  /** @param {string} file
   * @param {string} text
   * @param {() => void} [taken] is called once the student seems to have the text */
  save(file, text, taken = () => {}) {
    download(file, text);
    if (this.isFramed) {
      this.show(text, taken);
      return;
    }
    this.hide();
    taken();
  }

  /** Shows a text, and tries to put it on the clipboard.
   * @param {string} text
   * @param {() => void} taken is called once the text is there
   * @returns {Promise<boolean>} whether the script was allowed to copy it */
  async copy(text, taken) {
    this.show(text, taken);
    try {
      await navigator.clipboard.writeText(text);
      taken();
      return true;
    } catch {
      return false;
    }
  }
}
