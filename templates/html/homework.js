// Starts the homework page. The page of a class holds every paper, each under a checksum of its student's id.
// An overview of the scripts is at the top of work-page.js.
/* global setup, say, required -- work-words.js */
/* global hashOf -- work-sheets.js */
/* global Store -- work-store.js */
/* global whenSubmitted -- work-dialog.js */
/* global gunzip -- homework-gzip.js */
/* global studentEntry, Page -- work-page.js */

/** The papers of a class. Lines has each distinct line of their HTML once, and a paper lists indexes into it.
 * @typedef {{Lines: string[], Papers: Record<string, {Copy: string, Lines: number[]}>}} Papers */

/** Returns the hash of an id in lower case, as the engine does.
 * @param {string} id
 * @returns {string} */
function checksumOf(id) {
  // Like Go, this maps each character to a single one. By itself, toLowerCase would turn İ into two.
  return hashOf(Array.from(id.trim().normalize("NFC"), (character) => [...character.toLowerCase()][0]).join(""));
}

/** @param {string} packed gzip, in base 64
 * @returns {Papers} */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return JSON.parse(new TextDecoder().decode(gunzip(bytes)));
}

/** Starts the page of a class, which shows a paper once the student has given their id.
 * @param {HTMLFormElement} form asks for the student's id */
function startClass(form) {
  const field = required("#who input", HTMLInputElement);
  const message = required("#who output", HTMLOutputElement);
  const paper = required("#paper", HTMLElement);
  const { Lines: lines, Papers: papers } = unpack(paper.dataset.papers ?? "");
  const page = new Page(() => undefined, show);

  /** @param {string} id */
  function show(id) {
    const found = papers[checksumOf(id)];
    if (!found) {
      message.textContent = say("unknown-student", { id });
      return;
    }
    field.value = id;
    message.textContent = say("copy", { code: found.Copy });
    if (found.Copy === page.copy) return;
    paper.innerHTML = found.Lines.map((index) => lines[index]).join("\n");
    Store.set(studentEntry, id);
    page.begin(id.trim(), found.Copy);
  }

  page.student.readOnly = true;
  whenSubmitted(form, () => field.reportValidity() && show(field.value));
  // The page sends this event when the student has removed their work.
  form.addEventListener("reset", () => {
    Object.assign(page, { exercises: [], copy: "", isPersonal: false });
    page.student.value = field.value = message.textContent = "";
    paper.replaceChildren();
  });
  // The page may be on a shared computer, so it shows no paper until the student confirms the id.
  field.value = Store.get(studentEntry) ?? "";
}

{
  const form = document.querySelector("#who");
  if (form instanceof HTMLFormElement) startClass(form);
  else new Page(() => undefined).begin(setup.Student, setup.Copy);
}
