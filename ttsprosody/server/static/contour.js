// Draws the pitch contours on one pair of axes, over the phones of the chosen one and the words of each.

const TOP = 10, FLOOR = 190, PHONES_HEIGHT = 42, ROW = 28, AXIS_WIDTH = 32, MARGIN = 8;
const PIXELS_PER_LETTER = 7;
// A finger needs wider phones than a mouse does.
const LEAST_PIXELS_PER_SECOND = matchMedia("(pointer: coarse)").matches ? 360 : 230;
const TICKS_HZ = [40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600];

const [axis, frame, svg] = ["axis", "frame", "contour"].map((id) => document.getElementById(id));

function shape(parent, name, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.textContent = text;
  parent.append(made);
  return made;
}

// A scale that holds all the sketches for so long, with room to drag. A long one scrolls, unless it `mustFit`.
export function commonScale(sketches, duration, mustFit) {
  let [low, high] = [Infinity, 0];
  for (const { hz } of sketches.flatMap(({ points }) => points)) [low, high] = [Math.min(low, hz), Math.max(high, hz)];
  if (!high) [low, high] = [100, 200];
  const margin = Math.max(1.2, Math.sqrt((2 * low) / high));
  [low, high] = [low / margin, high * margin];
  const fitting = (frame.clientWidth - 2 * MARGIN) / duration;
  const isLong = fitting < LEAST_PIXELS_PER_SECOND;
  const perSecond = isLong && !mustFit ? LEAST_PIXELS_PER_SECOND : fitting;
  const perOctave = (FLOOR - TOP) / Math.log2(high / low);
  const [x, y] = [(time) => MARGIN + time * perSecond, (hz) => FLOOR - Math.log2(hz / low) * perOctave];
  return { low, high, isLong, perSecond, perOctave, x, y, phonesTop: FLOOR + 4 };
}

function drawWords({ version, warp }, top, { x }) {
  const row = shape(svg, "g", { class: version.letter });
  return version.sketch.words.map(({ text, start, end }) => {
    const group = shape(row, "g", { class: "word" });
    const [left, width] = [x(warp(start)), Math.max(x(warp(end)) - x(warp(start)) - 1, 1)];
    const squeeze = text.length * PIXELS_PER_LETTER > width ? { textLength: width, lengthAdjust: "spacingAndGlyphs" } : {};
    shape(group, "rect", { x: left, y: top, width, height: ROW - 4, rx: 4 });
    const visibility = text.length * PIXELS_PER_LETTER > 2.5 * width ? "hidden" : "visible";
    shape(group, "text", { x: left + width / 2, y: top + 17, visibility, ...(text.length > 2 && squeeze) }, text);
    group.addEventListener("click", () => version.play(start));
    return group;
  });
}

// Each layer is a version, and a function from its times to the plot's.
// Returns a function that shows where a version is playing.
export function drawContours(layers, chosen, scale) {
  const { x, y, low, high } = scale;
  const wordsTop = (index) => FLOOR + PHONES_HEIGHT + index * ROW;
  const width = Math.floor(MARGIN + Math.max(...layers.map(({ version, warp }) => x(warp(version.sketch.duration)))));
  for (const [one, ownWidth] of [[axis, AXIS_WIDTH], [svg, width]]) {
    one.replaceChildren();
    one.setAttribute("width", ownWidth);
    one.setAttribute("height", wordsTop(layers.length));
  }
  svg.setAttribute("aria-label", `Pitch over the words: ${layers[0].version.sketch.words.map(({ text }) => text).join(" ")}`);
  for (const { start, end } of chosen.sketch?.words ?? []) {
    shape(svg, "rect", { class: "band", x: x(start), y: 0, width: Math.max(x(end) - x(start) - 1, 0), height: FLOOR });
  }
  for (const hz of TICKS_HZ.filter((tick) => low * 1.05 < tick && tick < high)) {
    shape(svg, "line", { class: "grid", x1: 0, x2: width, y1: y(hz), y2: y(hz) });
    shape(axis, "text", { x: AXIS_WIDTH - 6, y: y(hz) + 4 }, hz);
  }
  shape(axis, "text", { x: AXIS_WIDTH - 6, y: FLOOR + 8 }, "Hz");
  const words = layers.map((layer, index) => {
    const { letter, sketch } = layer.version;
    if (layers.length > 1) shape(axis, "text", { class: letter, x: AXIS_WIDTH - 8, y: wordsTop(index) + 17 }, letter);
    for (const stretch of sketch.stretches) {
      const points = stretch.map(({ time, hz }) => `${x(layer.warp(time)).toFixed(1)},${y(hz).toFixed(1)}`).join(" ");
      shape(svg, "polyline", { class: `pitch ${letter}`, points });
    }
    return drawWords(layer, wordsTop(index), scale);
  });
  const cursor = shape(svg, "line", { class: "cursor", y1: 0, y2: FLOOR, visibility: "hidden" });

  return (version, mayScroll) => {
    const index = layers.findIndex((layer) => layer.version === version);
    if (index < 0 || !version.sketch) return;
    const { currentTime: time, paused } = version.audio;
    const place = x(layers[index].warp(time));
    cursor.setAttribute("visibility", paused ? "hidden" : "visible");
    cursor.setAttribute("transform", `translate(${place})`);
    version.sketch.words.forEach(({ start, end }, at) => words[index][at]?.classList.toggle("now", !paused && start <= time && time < end));
    const offset = place - frame.scrollLeft;
    if (mayScroll && !paused && (offset < 0 || offset > frame.clientWidth - 20)) frame.scrollLeft = place - 20;
  };
}
