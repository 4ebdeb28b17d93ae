"use strict";
// Judges a student's prediction by the rules that mark homework. The other script steps through the page.
const sentences = JSON.parse(document.currentScript.dataset.words);

/** Reads "0.62", "0,62", "x1 = 0.62", "5/8" or "6.2×10^-1". @param {string} typed @returns {{value: number, digits: number} | null} */
function readAnswer(typed) {
  let text = typed.split(/[=≈:]/).at(-1).replace(/\s|^\s*'|\.\.\.\s*$|…/g, "").replace(/[−–]/g, "-").replace(/[×x*·]10\^\(?([-+]?\d+)\)?$/, "e$1");
  text = /^[-+]?\d{1,3}(,\d{3})+\.\d*$/.test(text) ? text.replaceAll(",", "") : text.replaceAll(",", ".");
  const parts = text.split("/");
  if (parts.length > 2 || !parts.every((part) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(part))) return null;
  const value = parts[0] / (parts[1] ?? 1);
  // A fraction is exact, and a zero has as many digits as it has decimals.
  const figures = parts[0].replace(/e.*/i, "").replace(/\D/g, "");
  const digits = parts.length === 2 ? 10 : value === 0 ? figures.length : figures.replace(/^0+/, "").length;
  return Number.isFinite(value) ? { value, digits: Math.min(Math.max(digits, value === 0 ? 4 : 3), 15) } : null;
}

/** @param {string} typed @param {{value: number, digits: number}} guess @param {Object} facts @returns {string} */
function verdictOn(typed, { value, digits }, { from, answer, bound, slips }) {
  const miss = Math.abs(value - answer);
  const length = Math.abs(answer - from);
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - digits + 1);
  const isChopped = value !== 0 && Math.abs(value) < Math.abs(answer);
  // The bound is for 6 digits, and each digit fewer makes it ten times as wide.
  const rounding = Math.min(bound * 10 ** (6 - Math.max(digits, 4)), 1.5 * length);
  const slip = slips.find(([wrong]) => Math.abs(value - wrong) < 0.03 * Math.abs(wrong - answer));
  let kind = slip || miss > 0.15 * length ? "wrong" : "close";
  if (miss <= unit + rounding) kind = "rounding";
  if (miss <= (isChopped ? 0.999 : 0.501) * unit) kind = miss <= 1e-14 * Math.abs(answer) ? "exact" : "right";
  const short = (number) => String(Number(number.toPrecision(2)) < 1e-3 ? number.toExponential(1) : Number(number.toPrecision(2)));
  const facts = { typed, digits, miss: short(miss), share: short((100 * miss) / length) };
  return sentences[kind].replace(/{(\w+)}/g, (_, name) => facts[name]) + (kind === "wrong" && slip ? ` ${slip[1]}` : "");
}

/** Marks a value of x on a picture, or points toward it if it is out of view. @param {SVGElement} picture @param {number} value */
function markOn(picture, value) {
  const [left, leftX, leftY, right, rightX, rightY, top, bottom] = picture.dataset.axis.split(" ").map(Number);
  const share = (value - left) / (right - left);
  const within = Math.min(Math.max(share, 0.01), 0.99);
  const x = leftX + within * (rightX - leftX);
  const y = Math.min(Math.max(leftY + within * (rightY - leftY), top + 20), bottom - 20);
  const shape = share < 0 ? "m20-22-36 22 36 22" : share > 1 ? "m-20-22 36 22-36 22" : "m-20-20 40 40m0-40-40 40";
  const anchor = within < 0.15 ? "start" : within > 0.85 ? "end" : "middle";
  picture.insertAdjacentHTML("beforeend", `<g class="guess"><path d="M${x} ${y}${shape}"/><text x="${x}" y="${y + (y < top + 170 ? 150 : -120)}" text-anchor="${anchor}"></text></g>`);
  picture.lastChild.lastChild.textContent = sentences.mark;
}

// Cancelling this event keeps the question on the screen.
document.addEventListener("reveal", (event) => {
  const form = event.target.querySelector("form");
  const revealed = event.detail;
  const typed = form.querySelector("input").value.trim();
  const guess = readAnswer(typed);
  const isUnreadable = typed !== "" && !guess;
  form.querySelector("[role=alert]").textContent = isUnreadable ? sentences.unreadable : "";
  form.querySelector("input").setAttribute("aria-invalid", isUnreadable);
  if (isUnreadable) return event.preventDefault();
  for (const old of revealed.querySelectorAll(".assessment, .guess")) old.remove();
  if (!guess) return;
  const line = document.createElement("p");
  line.className = "assessment";
  line.textContent = verdictOn(typed, guess, JSON.parse(form.dataset.facts));
  revealed.querySelector(".words").firstChild.after(line);
  for (const picture of revealed.querySelectorAll("[data-axis]")) markOn(picture, guess.value);
});
