"use strict";
// Without this script every step is shown, one under another.
const shots = Array.from(document.querySelectorAll(".shot"));
const sections = Array.from(document.querySelectorAll("section"));
const place = document.getElementById("place");
const nav = document.querySelector("nav");
const isNarrow = matchMedia("screen and (max-width: 560px)");
let current = 0;

/** Such as "step-3", or "page-2-step-3-question". @param {HTMLElement} shot @returns {string} */
function addressOf(shot) {
  const same = Array.from(shot.parentNode.querySelectorAll(`.shot[data-step="${shot.dataset.step}"]`));
  const parts = sections.length > 1 ? ["page", sections.indexOf(shot.parentNode) + 1] : [];
  if (same.length > 0) parts.push("step", shot.dataset.step);
  if (same.length > 0 && shot !== same.at(-1)) parts.push("asks" in shot.dataset ? "question" : same.indexOf(shot) + 1);
  return parts.join("-");
}

/** Gives a section's steps their pictures for a phone. @param {HTMLElement} section */
async function unpackNarrow(section) {
  if (!isNarrow.matches || "unpacked" in section.dataset || !window.DecompressionStream) return;
  section.dataset.unpacked = "";
  const figures = Array.from(section.querySelectorAll("figure"));
  for (const packed of section.querySelectorAll("template")) {
    const bytes = Uint8Array.from(atob(packed.content.textContent), (c) => c.charCodeAt(0));
    packed.innerHTML = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
    for (const picture of packed.content.querySelectorAll("[role=img]")) {
      const figure = figures.shift();
      picture.setAttribute("aria-label", figure.firstChild.getAttribute("aria-label"));
      picture.classList.add("narrow");
      figure.append(picture);
      figure.classList.add("twofold");
    }
    section.append(packed.content);
  }
}

/** Marks the step's row, and keeps those that are still to be predicted out of sight. @param {HTMLElement} shot */
function followInTables(shot) {
  const section = shot.parentNode;
  const known = Number(shot.dataset.step) - ("asks" in shot.dataset ? 1 : 0);
  section.classList.toggle("secret", section.matches(".predicts") && known < section.querySelectorAll("tbody tr").length);
  for (const row of section.querySelectorAll("tbody tr")) row.hidden = section.matches(".secret") && row.dataset.step > known;
  for (const row of section.querySelectorAll("tbody tr")) {
    const table = row.closest(".table");
    if (row.classList.toggle("current", row.dataset.step === shot.dataset.step))
      table.scrollTop = row.offsetTop - (table.clientHeight - row.offsetHeight) * 0.65;
  }
}

/** A formula that is too long for the screen is set smaller, and then scrolls. @param {HTMLElement} section */
function fitFormulas(section) {
  for (const line of section.querySelectorAll(".problem, .display, .shot:not([hidden]) .words div")) {
    line.style.fontSize = "";
    const size = parseFloat(getComputedStyle(line).fontSize);
    for (let scale = 0.9; scale > 0.45 && line.scrollWidth > line.clientWidth + 1; scale -= 0.1) line.style.fontSize = `${scale * size}px`;
    if (line.scrollWidth > line.clientWidth + 1) line.tabIndex = 0;
  }
}

/** @param {number} index */
function show(index) {
  const hadFocus = shots[current].contains(document.activeElement) || shots[current].parentNode.contains(document.activeElement);
  const before = shots[current];
  current = Math.max(0, Math.min(shots.length - 1, index));
  const shot = shots[current];
  for (const other of shots) other.hidden = other !== shot;
  for (const section of sections) section.hidden = section !== shot.parentNode;
  followInTables(shot);
  fitFormulas(shot.parentNode);
  unpackNarrow(shot.parentNode);
  if (shot.parentNode !== before.parentNode) scrollTo(0, 0);
  else if (shot !== before && shot.querySelector("figure")?.getBoundingClientRect().top < 0) shot.querySelector("figure").scrollIntoView();
  shot.querySelector(".assessment")?.scrollIntoView({ block: "nearest" });
  place.value = current;
  document.getElementById("count").textContent = `${current + 1} / ${shots.length}`;
  document.getElementById("spoken").textContent =
    `${shot.querySelector(".assessment")?.textContent ?? ""} ${shot.querySelector("[role=img]")?.getAttribute("aria-label") ?? shot.textContent}`;
  // A button that is disabled outright would drop the focus.
  document.getElementById("previous").setAttribute("aria-disabled", current === 0);
  document.getElementById("next").setAttribute("aria-disabled", current === shots.length - 1);
  if (hadFocus && (document.activeElement === document.body || document.activeElement.closest("[hidden]"))) document.getElementById("next").focus();
  try {
    if (shots.length > 1) history.replaceState(null, "", `#${addressOf(shot)}`);
  } catch {
    // A frame in a course site may forbid it.
  }
}

/** The shot that a page of the lesson opens on. @param {HTMLElement} section @returns {number} */
function opening(section) {
  const shot = section.querySelector(`.shot[data-step="${section.dataset.opening}"]`);
  return shots.indexOf(shot ?? section.querySelector(".shot"));
}

function showAddress() {
  const [, page = 1, step] = location.hash.match(/^#(?:page-(\d+))?-?(?:step-(\d+))?/) ?? [];
  const section = sections[page - 1] ?? sections[0];
  const shot = Array.from(section.querySelectorAll(step ? `.shot[data-step="${step}"]` : ".text")).find((each) => `#${addressOf(each)}` === location.hash);
  show(shot ? shots.indexOf(shot) : opening(section));
}

/** @param {number} by */
function move(by) {
  const reveal = new CustomEvent("reveal", { bubbles: true, cancelable: true, detail: shots[current + 1] });
  if (by === 1 && "asks" in shots[current].dataset && !shots[current].dispatchEvent(reveal)) return;
  const section = shots[current + by]?.parentNode;
  show(by === 1 && section && section !== shots[current].parentNode ? opening(section) : current + by);
}

const moves = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1, End: Infinity, Home: -Infinity };
document.addEventListener("keydown", (event) => {
  if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
  const { target } = event;
  const scrolls = target.matches(".table, .tables, .problem, .display, .words div") && target.scrollWidth > target.clientWidth + 1 && event.key.startsWith("Arrow");
  if (scrolls || (target.matches("form input") && !event.key.startsWith("Page"))) return;
  event.preventDefault();
  move(moves[event.key]);
});
document.addEventListener("submit", (event) => {
  event.preventDefault();
  move(1);
});
document.addEventListener("click", (event) => {
  if (!event.target.closest("summary")) document.getElementById("contents")?.removeAttribute("open");
  const row = event.target.closest("tbody tr");
  const same = row?.closest("section").querySelectorAll(`.shot[data-step="${row.dataset.step}"]`) ?? [];
  if (same.length > 0) show(shots.indexOf(same[same.length - 1]));
});
document.getElementById("previous").addEventListener("click", () => move(-1));
document.getElementById("next").addEventListener("click", () => move(1));
place.addEventListener("input", () => show(Number(place.value)));
addEventListener("hashchange", showAddress);
addEventListener("resize", () => show(current));
for (const words of document.querySelectorAll(".words")) words.tabIndex = 0;
place.max = shots.length - 1;
nav.hidden = shots.length < 2;
document.body.classList.add("stepping");
showAddress();
