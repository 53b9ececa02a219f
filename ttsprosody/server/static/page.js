// The text, the API key, and one or two versions.

import { commonScale } from "./contour.js";
import { Version } from "./version.js";

const byId = (id) => document.getElementById(id);
const versions = [];
const shown = () => versions.filter((version) => !version.card.hidden);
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
  const spoken = shown().filter((version) => version.speech);
  const scale = commonScale(spoken.map((version) => version.speech));
  for (const version of spoken) version.draw(scale);
}

async function speak(chosen) {
  hasSpoken = true;
  const isNew = await Promise.all(chosen.map((version) => version.ask(byId("text").value, call)));
  draw();
  const [first, second] = chosen.filter((_, index) => isNew[index]);
  nextToPlay = second;
  first?.play();
}

function addTake(letter, catalogue) {
  const version = new Version(letter, catalogue, (changed) => hasSpoken && speak([changed]));
  version.audio.addEventListener("play", () => versions.forEach((other) => other === version || other.audio.pause()));
  version.audio.addEventListener("ended", () => {
    if (nextToPlay !== version && !nextToPlay?.card.hidden) nextToPlay?.play();
    nextToPlay = null;
  });
  versions.push(version);
  byId("versions").append(version.card);
}

function compare() {
  versions[1].card.hidden = !byId("compare").checked;
  versions[1].audio.pause();
  byId("versions").classList.toggle("two", byId("compare").checked);
  draw();
  if (hasSpoken && byId("compare").checked) speak(versions);
}

async function start() {
  try {
    const catalogue = await call("v1/voices");
    byId("problem").textContent = "";
    if (!versions.length) for (const letter of "AB") addTake(letter, catalogue);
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
