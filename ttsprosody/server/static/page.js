// The text, the API key, and one or two versions.

import { commonScale, drawContours } from "./contour.js";
import { Handles } from "./handles.js";
import { Version } from "./version.js";

const SSML_TAG = /<(break|emphasis|prosody|say-as|sub|phoneme|voice|lang|mark|tobi)(\s+[\w:-]+\s*=[^<>]*|\s*\/)>|<\/(emphasis|s)>/;
const LONGEST_EDITED_S = 60;
// After a change in a long speech, it is played from this far before.
const LEAD_IN_S = 2;

const byId = (id) => document.getElementById(id);
const [text, format, compare, lineUp, fit] = ["text", "format", "compare", "line-up", "fit"].map(byId);
const versions = [];
const shown = () => versions.slice(0, compare.checked ? 2 : 1);
const spoken = () => shown().filter(({ sketch }) => sketch);
let chosen, scale, lang, sample = text.defaultValue;
let [nTurns, toPlay, followsPlay, showTime] = [0, [], true, () => {}];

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

function report(working, problem = "") {
  [byId("working").textContent, byId("problem").textContent] = [working, problem];
  byId("result").setAttribute("aria-busy", Boolean(working));
}

const hasLooseTags = () => !format.value && SSML_TAG.test(text.value) && !/<(\w+:)?(speak|html)\b/.test(text.value);

function requestOf(version) {
  const named = hasLooseTags() ? "ssml" : format.value;
  return { text: text.value, ...(named && { text_format: named }), ...version.settings.values };
}

function draw() {
  const drawn = spoken();
  [byId("empty").hidden, byId("drawn").hidden] = [drawn.length > 0, !drawn.length];
  if (!drawn.length) return;
  const canLineUp = drawn.length > 1 && new Set(drawn.map(({ sketch }) => sketch.words.length)).size === 1;
  const warpOf = (version) => (canLineUp && lineUp.checked && version !== chosen ? version.sketch.timesIn(chosen.sketch) : (time) => time);
  const layers = drawn.map((version) => ({ version, warp: warpOf(version) }));
  const duration = Math.max(...layers.map(({ version, warp }) => warp(version.sketch.duration)));
  if (!handles.isDragging) scale = commonScale(drawn.map(({ sketch }) => sketch), duration, fit.checked);
  showTime = drawContours(layers, chosen, scale);
  const isTooLong = chosen.sketch?.duration > LONGEST_EDITED_S && !chosen.sketch.changes;
  const canEdit = !isTooLong && !(scale.isLong && fit.checked);
  handles.show(canEdit ? chosen.sketch : null, scale);
  const showing = { how: canEdit, "too-long": isTooLong, lining: canLineUp, fitting: scale.isLong };
  for (const [id, isShown] of Object.entries(showing)) byId(id).hidden = !isShown;
  byId("undo").disabled = !chosen.sketch?.changes;
}

// Brings all but the plot up to date, and stores the settings for Back and Reload.
function refresh() {
  const [first, second] = versions;
  document.body.className = `${chosen.letter} ${compare.checked ? "two" : ""}`;
  byId("tabs").querySelector(`[value=${chosen.letter}]`).checked = true;
  for (const version of versions) {
    version.settings.form.hidden = version !== chosen;
    version.player.hidden = !spoken().includes(version);
    version.badge.setAttribute("aria-pressed", version === chosen);
    version.nameFiles(compare.checked);
  }
  first.settings.contrast(compare.checked ? second.settings : null);
  const edits = spoken().flatMap(({ letter, sketch }) => (sketch.changes ? [`your changes to ${letter}`] : []));
  const differences = [...second.settings.contrast(first.settings), ...edits];
  byId("differences").textContent = differences.length
    ? `B differs from A: ${differences.join("; ")}.`
    : "B is the same as A so far. Change one of its settings, or drag its dots.";
  byId("stale").hidden = spoken().every(({ request }) => request.text === text.value);
  byId("markup").hidden = !hasLooseTags();
  const state = { text: text.value, format: format.value, compare: compare.checked, lineUp: lineUp.checked, sample };
  try {
    sessionStorage.ttsprosody = JSON.stringify({ ...state, chosen: chosen.letter, values: versions.map(({ settings }) => settings.values) });
  } catch {} // A browser may forbid storage.
}

function recall() {
  try {
    const state = JSON.parse(sessionStorage.ttsprosody);
    state.values.forEach((values, index) => (versions[index].settings.values = values));
    [text.value, format.value, compare.checked, lineUp.checked, sample] = [state.text, state.format, state.compare, state.lineUp, state.sample];
    chosen = versions.find(({ letter }) => letter === state.chosen);
  } catch {} // Nothing was stored.
}

function silence() {
  toPlay = [];
  for (const { audio } of versions) audio.pause();
}

// Updates every version on show, so that they always say one text. After a drag that is the text as drawn.
async function speak(heard, { draggedAt } = {}) {
  const turn = ++nTurns;
  const isDrag = draggedAt !== undefined;
  silence();
  report("Speaking…");
  const asked = isDrag ? heard : shown();
  const results = await Promise.allSettled(asked.map((version) => version.update(isDrag ? version.request : requestOf(version), call)));
  if (turn === nTurns) {
    const problems = new Set(results.flatMap(({ reason }) => (reason ? [reason.message] : [])));
    const failed = asked.filter((_, index) => results[index].reason);
    const whose = compare.checked && failed.length === 1 ? `${failed[0].letter}: ` : "";
    report("", whose + [...problems].join(" "));
    [toPlay, followsPlay] = [heard.filter((one) => spoken().includes(one) && !failed.includes(one)), !isDrag];
    toPlay.shift()?.play(Math.max((draggedAt ?? 0) - LEAD_IN_S, 0));
  }
  refresh();
  draw();
}

const handles = new Handles(draw, (phone) => speak([chosen], { draggedAt: phone.start }));

function choose(version) {
  chosen = version;
  refresh();
  draw();
}

// A new language for A is one for the text, so B goes along, and the sample sentence changes.
function changeSetting(version) {
  const [{ settings: first }, { settings: second }] = versions;
  if (first.lang !== lang) {
    if (second.lang === lang) second.values = { ...second.values, voice: first.values.voice };
    if (text.value === sample) text.value = sample = first.language.sample;
    lang = first.lang;
  }
  refresh();
  if (nTurns) speak([version]);
}

function addVersion(letter, catalogue) {
  const version = new Version(letter, catalogue);
  const follow = () => {
    showTime(version, followsPlay && !handles.isDragging);
    if (!version.audio.paused) requestAnimationFrame(follow);
  };
  version.audio.addEventListener("play", () => {
    for (const other of versions) if (other !== version) other.audio.pause();
    toPlay = toPlay.filter((other) => other !== version);
    follow();
  });
  version.audio.addEventListener("ended", () => ((followsPlay = true), toPlay.shift()?.play()));
  version.badge.addEventListener("click", () => choose(version));
  version.settings.form.addEventListener("change", () => changeSetting(version));
  versions.push(version);
  byId("players").append(version.player);
  byId("settings").append(version.settings.form);
}

function listen() {
  byId("ask").addEventListener("submit", async (event) => {
    event.preventDefault();
    await speak(shown());
    if (spoken().length) byId("plot").scrollIntoView({ block: "nearest" });
  });
  text.addEventListener("input", refresh);
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("speak").click();
  });
  format.addEventListener("change", () => changeSetting(chosen));
  compare.addEventListener("change", () => {
    silence();
    if (compare.checked) versions[1].settings.values = versions[0].settings.values;
    choose(shown().at(-1));
    if (nTurns) speak([]);
  });
  lineUp.addEventListener("change", () => choose(chosen));
  fit.addEventListener("change", draw);
  byId("tabs").addEventListener("change", ({ target }) => choose(versions.find(({ letter }) => letter === target.value)));
  byId("undo").addEventListener("click", () => (chosen.sketch.restore(), speak([chosen], { draggedAt: 0 })));
  addEventListener("resize", draw);
}

async function start() {
  report("Loading the voices…");
  const catalogue = await call("v1/voices").catch((error) => report("", error.message));
  if (catalogue) report("");
  if (!catalogue || versions.length) return;
  for (const letter of "AB") addVersion(letter, catalogue);
  chosen = versions[0];
  if (text.value === sample && !chosen.settings.lang.startsWith("en")) text.value = sample = chosen.settings.language.sample;
  recall();
  lang = versions[0].settings.lang;
  byId("speak").disabled = compare.disabled = byId("settings").hidden = false;
  listen();
  refresh();
}

byId("unlock").addEventListener("submit", (event) => (event.preventDefault(), start()));
byId("dismiss").addEventListener("click", () => report(""));
start();
