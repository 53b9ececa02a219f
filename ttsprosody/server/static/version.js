// One setting, the speech that it gave, and its player.

import { Settings } from "./settings.js";
import { Sketch } from "./sketch.js";

export class Version {
  request = null;
  sketch = null;
  #heardChanges = "null";
  #nAsked = 0;

  constructor(letter, catalogue) {
    this.letter = letter;
    this.settings = new Settings(letter, catalogue);
    this.player = document.getElementById("player").content.firstElementChild.cloneNode(true);
    this.player.id = `player-${letter}`;
    this.player.classList.add(letter);
    this.audio = this.#part("audio");
    this.audio.setAttribute("aria-label", `Speech ${letter}`);
    this.badge = Object.assign(this.#part(".badge"), { textContent: letter, title: `Change ${letter}` });
  }

  #part(selector) {
    return this.player.querySelector(selector);
  }

  #link(extension, content, type) {
    const link = this.#part(`.${extension}`);
    URL.revokeObjectURL(link.href);
    link.hidden = content === null;
    return (link.href = URL.createObjectURL(new Blob([content], { type })));
  }

  // A file is named for all that is not the default, as in B_us1_pitch-memoint.wav.
  nameFiles(isPaired) {
    const { text, text_format, voice, ...rest } = this.request ?? {};
    const parts = [isPaired && this.letter, voice, ...Object.entries(rest).map((pair) => pair.join("-")), this.sketch?.changes && "edited"];
    for (const extension of ["wav", "pho"]) this.#part(`.${extension}`).download = `${parts.filter(Boolean).join("_")}.${extension}`;
  }

  // Fetches the speech unless it is here already. The user's changes last until the request is another.
  async update(request, call) {
    const turn = ++this.#nAsked;
    const isSame = JSON.stringify(request) === JSON.stringify(this.request);
    const changes = isSame ? this.sketch.changes : null;
    if (isSame && JSON.stringify(changes) === this.#heardChanges) return;
    const speech = await call("page/speak", { ...request, ...changes }).catch((error) => {
      if (turn === this.#nAsked && !isSame) this.request = this.sketch = null;
      throw error;
    });
    if (turn !== this.#nAsked) return;
    if (!isSame) [this.request, this.sketch] = [request, new Sketch(speech)];
    this.#heardChanges = JSON.stringify(changes);
    this.#part(".warnings").textContent = speech.warnings.join(" ");
    this.#part(".summary").textContent = `${speech.voice} · ${speech.duration.toFixed(2)} s${changes ? " · edited" : ""}`;
    this.audio.src = this.#link("wav", Uint8Array.from(atob(speech.audio), (char) => char.charCodeAt(0)), "audio/wav");
    this.#link("pho", speech.pho, "");
  }

  // A browser may refuse to play unasked; the controls are there for that.
  play(time = 0) {
    this.audio.currentTime = time;
    this.audio.play().catch(() => {});
  }
}
