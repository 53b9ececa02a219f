// The pitch points and phones that can be changed, by mouse, touch and keyboard. Each is a slider.

import { LENGTH_RANGE_MS, PITCH_RANGE_HZ } from "./sketch.js";

const KEY_SEMITONES = 0.5, KEY_MS = 10;
const KEY_STEPS = { ArrowUp: 1, ArrowDown: -1, PageUp: 5, PageDown: -5 };
// Several presses in a row are heard as one change.
const KEY_WAIT_MS = 400;

const px = (value) => `${value}px`;

const KINDS = {
  points: {
    rows: (sketch) => sketch.handles,
    range: PITCH_RANGE_HZ,
    unit: "Hz",
    value: ({ hz }) => hz,
    label: ({ phone }, { words }) => `Pitch at ${phone.phone} in ${words[phone.word].text}`,
    isChanged: ({ semitones }) => semitones !== 0,
    set: (sketch, point, hz) => sketch.setPitch(point, hz),
    stepped: (hz, steps) => hz * 2 ** ((steps * KEY_SEMITONES) / 12),
    dragged: (hz, _, down, { perOctave, low, high }) => Math.min(Math.max(hz * 2 ** (-down / perOctave), low), high),
    style: ({ time, hz }, { x, y }) => ({ left: px(x(time)), top: px(y(hz)) }),
  },
  phones: {
    rows: (sketch) => sketch.phones,
    range: LENGTH_RANGE_MS,
    unit: "ms",
    value: ({ ms }) => ms,
    label: ({ phone, word }, { words }) => `Length of ${phone} in ${words[word].text}`,
    isChanged: ({ ms, predictedMs }) => ms !== predictedMs,
    set: (sketch, phone, ms) => sketch.setLength(phone, ms),
    stepped: (ms, steps) => ms + steps * KEY_MS,
    dragged: (ms, right, _, { perSecond }) => ms + (1000 * right) / perSecond,
    style: ({ start, end }, { x, phonesTop }) => ({ left: px(x(start)), top: px(phonesTop), width: px(x(end) - x(start)) }),
  },
};

// `onMove` is called while a value changes, and `onDone` with the changed phone when it should be heard.
export class Handles {
  #sketch = null;
  #scale;
  #timer;
  isDragging = false;

  constructor(onMove, onDone) {
    [this.onMove, this.onDone] = [onMove, onDone];
  }

  show(sketch, scale) {
    const isNew = sketch !== this.#sketch;
    [this.#sketch, this.#scale] = [sketch, scale];
    this.isDragging &&= !isNew;
    for (const [id, kind] of Object.entries(KINDS)) {
      const [group, rows] = [document.getElementById(id), sketch ? kind.rows(sketch) : []];
      if (isNew) group.replaceChildren(...rows.map((row, index) => this.#slider(kind, row, index)));
      rows.forEach((row, index) => {
        const [slider, value] = [group.children[index], Math.round(kind.value(row))];
        Object.assign(slider.style, kind.style(row, scale));
        Object.assign(slider, { ariaValueNow: value, ariaValueText: `${value} ${kind.unit}` });
        slider.classList.toggle("changed", kind.isChanged(row));
      });
    }
  }

  #slider(kind, row, index) {
    const [slider, sketch] = [document.createElement("div"), this.#sketch];
    const [[ariaValueMin, ariaValueMax], phone] = [kind.range, row.hz ? row.phone : row];
    Object.assign(slider, { ariaLabel: kind.label(row, sketch), ariaValueMin, ariaValueMax, tabIndex: index ? -1 : 0 });
    slider.setAttribute("role", "slider");
    slider.setAttribute("aria-orientation", "vertical");
    if (row === phone) slider.append(Object.assign(document.createElement("span"), { textContent: row.phone }));
    const set = (value) => (kind.set(sketch, row, value), this.onMove());
    const done = () => sketch === this.#sketch && this.onDone(phone);

    // Tab stops once in each group, at the slider that was last used.
    slider.addEventListener("focus", () => {
      for (const other of slider.parentElement.children) other.tabIndex = other === slider ? 0 : -1;
    });
    slider.addEventListener("keydown", (event) => {
      const { previousSibling, nextSibling, parentElement: group } = slider;
      const moves = { ArrowLeft: previousSibling, ArrowRight: nextSibling, Home: group.firstChild, End: group.lastChild };
      const steps = KEY_STEPS[event.key];
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.key in moves) moves[event.key]?.focus();
      else if (steps || event.key === "Delete" || event.key === "Backspace") {
        set(steps && kind.stepped(kind.value(row), steps));
        clearTimeout(this.#timer);
        this.#timer = setTimeout(done, KEY_WAIT_MS);
      } else return;
      event.preventDefault();
    });

    let grip = null;
    slider.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      grip = { x: event.clientX, y: event.clientY, value: kind.value(row) };
      this.isDragging = true;
      slider.setPointerCapture(event.pointerId);
      slider.focus({ preventScroll: true });
    });
    slider.addEventListener("pointermove", ({ clientX, clientY }) => {
      if (grip) set(kind.dragged(grip.value, clientX - grip.x, clientY - grip.y, this.#scale));
    });
    slider.addEventListener("lostpointercapture", () => {
      [grip, this.isDragging] = [null, false];
      done();
    });
    return slider;
  }
}
