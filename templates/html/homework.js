// Starts the homework page. That of a class holds every paper, each under a checksum of its student's id.

/** Papers share their lines of HTML, which they name by index.
 * @typedef {{Lines: string[], Papers: Record<string, {Copy: string, Lines: number[]}>}} Papers */

/** Returns the 64-bit FNV-1a hash of an id, as the engine does. The browser's own hashes need HTTPS.
 * @param {string} id
 * @returns {string} */
function checksumOf(id) {
  const offsetBasis = 0xcbf29ce484222325n;
  const prime = 0x100000001b3n;
  const plain = Array.from(id.trim().normalize("NFC"), (character) => [...character.toLowerCase()][0]).join("");
  const bytes = new TextEncoder().encode(plain);
  return bytes.reduce((hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * prime), offsetBasis).toString(16);
}

/** @param {string} packed gzip, in base 64
 * @returns {Promise<Papers>} */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/** @param {HTMLFormElement} form asks for the student's id */
function startClass(form) {
  const field = required("#who input", HTMLInputElement);
  const message = required("#who output", HTMLOutputElement);
  const paper = required("#paper", HTMLElement);
  const papers = unpack(paper.dataset.papers ?? "");
  const page = new Page(() => undefined, show);

  /** @param {string} id */
  async function show(id) {
    const { Lines: lines, Papers: all } = await papers;
    const found = all[checksumOf(id)];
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
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    show(field.value);
  });
  // The page may be on a shared computer, so it shows no paper until the student confirms the id.
  field.value = Store.get(studentEntry) ?? "";
}

{
  const form = document.querySelector("#who");
  if (form instanceof HTMLFormElement) startClass(form);
  else new Page(() => undefined).begin(setup.Student, setup.Copy);
}
