// One set of settings, and the speech that it gave.

import { drawContour } from "./contour.js";

const SLOTS = ["prominence", "pauses", "duration", "pitch", "intensity"];

// Keeps the choice if it is still on offer. Each choice is a value and its label.
function offer(select, choices) {
  const chosen = select.value;
  select.replaceChildren(...choices.map(([value, label]) => new Option(label ?? value, value)));
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}

export class Version {
  speech = null;
  #showTime = () => {};
  #nAsked = 0;

  constructor(letter, catalogue, onChange) {
    this.card = document.getElementById("version").content.firstElementChild.cloneNode(true);
    this.catalogue = catalogue;
    this.form = this.#part("form");
    this.audio = this.#part("audio");
    this.card.id = `version-${letter}`;
    this.card.setAttribute("aria-label", `Setting ${letter}`);
    this.#part(".badge").textContent = letter;
    const { voice } = this.form.elements;
    for (const label of new Set(catalogue.voices.map(({ lang }) => lang))) {
      const group = Object.assign(document.createElement("optgroup"), { label });
      const speaking = catalogue.voices.filter(({ lang }) => lang === label);
      group.append(...speaking.map(({ name, sex }) => new Option(sex ? `${name} (${sex[0]})` : name, name)));
      voice.append(group);
    }
    voice.value = catalogue.default_voice;
    this.#offerModels();
    this.#showSliders();
    this.form.addEventListener("input", () => this.#showSliders());
    this.form.addEventListener("change", () => (this.#offerModels(), onChange(this)));
    const follow = () => {
      this.#showTime(this.audio.currentTime);
      if (!this.audio.paused) requestAnimationFrame(follow);
    };
    this.audio.addEventListener("play", follow);
    this.audio.addEventListener("seeked", () => this.#showTime(this.audio.currentTime));
  }

  #part(selector) {
    return this.card.querySelector(selector);
  }

  #offerModels() {
    const fields = this.form.elements;
    const voice = this.catalogue.voices.find(({ name }) => name === fields.voice.value);
    offer(fields.style, [["", "default"], ...voice.styles.map((name) => [name])]);
    const models = this.catalogue.styles[fields.style.value] ?? voice.models;
    for (const slot of SLOTS) {
      const { default: usual, choices } = models[slot];
      offer(fields[slot], [["", usual], ...choices.filter((name) => name !== usual).map((name) => [name])]);
    }
  }

  #showSliders() {
    for (const slider of this.form.querySelectorAll("[type=range]")) {
      const shown = slider.parentElement.querySelector("b");
      shown.textContent = slider.value + shown.dataset.unit;
    }
  }

  #link(selector, content, name) {
    const link = this.#part(selector);
    URL.revokeObjectURL(link.href);
    link.hidden = content === null;
    link.download = name;
    return (link.href = URL.createObjectURL(new Blob([content], { type: name.endsWith("wav") ? "audio/wav" : "" })));
  }

  // Resolves to whether there is new speech.
  async ask(text, call) {
    const given = [...this.form.elements].filter((field) => field.value);
    const settings = Object.fromEntries(given.map((field) => [field.name, field.type === "range" ? field.valueAsNumber : field.value]));
    const turn = ++this.#nAsked;
    this.audio.pause();
    this.card.setAttribute("aria-busy", true);
    const [speech, problem] = await call("v1/speak", { text, ...settings }).then((reply) => [reply, ""], (error) => [null, error.message]);
    if (turn !== this.#nAsked) return false;
    this.speech = speech;
    this.card.setAttribute("aria-busy", false);
    this.#part(".problem").textContent = problem;
    this.#part(".warnings").textContent = speech?.warnings.join(" ") ?? "";
    this.#part(".result").hidden = !speech;
    this.#part(".summary").textContent = speech ? `${speech.voice} · ${speech.duration.toFixed(2)} s` : "Not spoken";
    if (!speech) {
      this.#part(".contour").replaceChildren();
      return false;
    }
    const wav = Uint8Array.from(atob(speech.audio), (char) => char.charCodeAt(0));
    this.audio.src = this.#link(".wav", wav, `${speech.voice}.wav`);
    this.#link(".pho", speech.pho, `${speech.voice}.pho`);
    return true;
  }

  draw(scale) {
    this.#showTime = drawContour(this.#part(".contour"), this.speech, scale, (time) => {
      this.audio.currentTime = time;
      this.play();
    });
  }

  // A browser may refuse to play unasked; the controls are there for that.
  play() {
    this.audio.play().catch(() => {});
  }
}
