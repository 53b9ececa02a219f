// The text, the API key, and one or two takes.

import { commonScale } from "./contour.js";
import { Take } from "./take.js";

const byId = (id) => document.getElementById(id);
const takes = [];
const shown = () => takes.filter((take) => !take.card.hidden);
let hasSpoken = false;
let nextToPlay = null;

async function call(path, body) {
  const key = byId("key").value.trim();
  const headers = { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) };
  const reply = await fetch(path, { method: body ? "POST" : "GET", headers, body: JSON.stringify(body) }).catch(() => {
    throw new Error("The server does not answer. Check that it is still running.");
  });
  byId("unlock").hidden = reply.status !== 401;
  if (reply.status === 401) throw new Error(key && "That is not the server's API key.");
  const content = await reply.json().catch(() => ({ error: { message: `The server failed (${reply.status}).` } }));
  if (content.error) throw new Error(content.error.message);
  return content;
}

function draw() {
  const spoken = shown().filter((take) => take.speech);
  const scale = commonScale(spoken.map((take) => take.speech));
  for (const take of spoken) take.draw(scale);
}

async function speak(chosen) {
  hasSpoken = true;
  const isNew = await Promise.all(chosen.map((take) => take.ask(byId("text").value, call)));
  draw();
  const [first, second] = chosen.filter((_, index) => isNew[index]);
  nextToPlay = second;
  first?.play();
}

function addTake(letter, catalogue) {
  const take = new Take(letter, catalogue, (changed) => hasSpoken && speak([changed]));
  take.audio.addEventListener("play", () => takes.forEach((other) => other === take || other.audio.pause()));
  take.audio.addEventListener("ended", () => {
    if (nextToPlay !== take && !nextToPlay?.card.hidden) nextToPlay?.play();
    nextToPlay = null;
  });
  takes.push(take);
  byId("takes").append(take.card);
}

function compare() {
  takes[1].card.hidden = !byId("compare").checked;
  takes[1].audio.pause();
  byId("takes").classList.toggle("two", byId("compare").checked);
  draw();
  if (hasSpoken && byId("compare").checked) speak(takes);
}

async function start() {
  try {
    const catalogue = await call("v1/voices");
    byId("problem").textContent = "";
    if (!takes.length) for (const letter of "AB") addTake(letter, catalogue);
    byId("speak").disabled = byId("compare").disabled = false;
    compare();
  } catch (error) {
    byId("problem").textContent = error.message;
  }
}

byId("ask").addEventListener("submit", (event) => (event.preventDefault(), speak(shown())));
byId("unlock").addEventListener("submit", (event) => (event.preventDefault(), start()));
byId("compare").addEventListener("change", compare);
byId("text").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("speak").click();
});
addEventListener("resize", draw);
start();
