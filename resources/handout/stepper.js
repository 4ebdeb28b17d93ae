"use strict";
// Without this script every step is shown, one under another.
const shots = Array.from(document.querySelectorAll(".shot"));
const place = document.getElementById("place");
let current = 0;

/** @param {number} index */
function show(index) {
  current = Math.max(0, Math.min(shots.length - 1, index));
  const shot = shots[current];
  for (const other of shots) other.hidden = other !== shot;
  for (const section of document.querySelectorAll("section")) section.hidden = section !== shot.parentNode;
  for (const row of shot.parentNode.querySelectorAll("tbody tr")) {
    if (row.classList.toggle("current", row.dataset.step === shot.dataset.step))
      row.closest(".table").scrollTop = row.offsetTop - 150;
  }
  place.value = current;
  document.getElementById("count").textContent = `${current + 1} / ${shots.length}`;
  document.getElementById("previous").disabled = current === 0;
  document.getElementById("next").disabled = current === shots.length - 1;
}

/** The shot that a page of the lesson opens on. @param {Element} section @returns {number} */
function opening(section) {
  const shot = section.querySelector(`.shot[data-step="${section.dataset.opening}"]`);
  return shots.indexOf(shot ?? section.querySelector(".shot"));
}

/** @param {number} by */
function move(by) {
  const section = shots[current + by]?.parentNode;
  show(by === 1 && section && section !== shots[current].parentNode ? opening(section) : current + by);
}

const moves = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1, End: Infinity, Home: -Infinity };
document.addEventListener("keydown", (event) => {
  if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  move(moves[event.key]);
});
document.addEventListener("click", (event) => {
  const row = event.target.closest("tbody tr");
  const shot = row?.closest("section").querySelector(`.shot[data-step="${row.dataset.step}"]`);
  if (shot) show(shots.indexOf(shot));
});
document.getElementById("previous").addEventListener("click", () => move(-1));
document.getElementById("next").addEventListener("click", () => move(1));
place.addEventListener("input", () => show(Number(place.value)));
place.max = shots.length - 1;
document.querySelector("nav").hidden = shots.length < 2;
show(opening(shots[0].parentNode));
