// Gives each formula and each branch's mark a rectangle to point at and to light up. They are made here
// because they would be a quarter of the file.
(function () {
  "use strict";

  const groups = Array.from(document.querySelectorAll("svg g[data-ref], svg g[data-leaf]"));
  const spots = groups.map((g) => g.insertBefore(document.createElementNS(g.namespaceURI, "rect"), g.firstChild));
  spots.forEach((spot) => spot.setAttribute("class", "spot"));

  /** @param {SVGGElement} group
   * @returns {Object<string, number>} */
  function around(group) {
    const boxes = Array.from(group.children).slice(1).map((child) => child.getBBox());
    const pad = group.dataset.leaf ? 3 : 1;
    const x = Math.min(...boxes.map((b) => b.x)) - pad;
    const right = Math.max(...boxes.map((b) => b.x + b.width)) + pad;
    const top = Math.min(...boxes.map((b) => b.y));
    const bottom = Math.max(...boxes.map((b) => b.y + b.height));
    return { x, y: top - pad + 1, width: right - x, height: bottom - top + 2 * (pad - 1), rx: 2 };
  }

  // All are measured before any is changed, so that the page is laid out once.
  function place() {
    groups.map(around).forEach((box, i) => Object.entries(box).forEach(([name, value]) => spots[i].setAttribute(name, value)));
  }

  place();
  if (document.fonts.status !== "loaded") document.fonts.ready.then(place);
})();
