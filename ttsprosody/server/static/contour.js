// Draws the pitch contour over the words.

const HEIGHT = 230, TOP = 16, FLOOR = 176, LEFT = 38, RIGHT = 6;
const LEAST_PIXELS_PER_SECOND = 150, PIXELS_PER_LETTER = 6.6;
const TICKS_HZ = [40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600];

function shape(parent, name, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.textContent = text;
  parent.append(made);
  return made;
}

// Limits that hold all the speeches, so that two of them are drawn to one scale.
export function commonScale(speeches) {
  let [low, high] = [Infinity, 0];
  for (const [, hz] of speeches.flatMap((speech) => speech.pitch)) [low, high] = [Math.min(low, hz), Math.max(high, hz)];
  if (!high) [low, high] = [100, 200];
  const margin = Math.max(1.1, Math.sqrt((1.7 * low) / high));
  return { low: low / margin, high: high * margin, duration: Math.max(...speeches.map((speech) => speech.duration)) };
}

// The pitch points of each stretch between pauses.
function stretches({ pitch, phones }) {
  const pauses = phones.filter(({ phone }) => phone === "_").map(({ start, end }) => (start + end) / 2);
  const found = [[]];
  for (const point of pitch) {
    while (pauses[found.length - 1] < point[0]) found.push([]);
    found.at(-1).push(point);
  }
  return found.filter((points) => points.length > 1);
}

// Returns a function that shows the time being played. A click calls `seek` with the start of a word.
export function drawContour(frame, speech, { low, high, duration }, seek) {
  const width = Math.max(frame.clientWidth, duration * LEAST_PIXELS_PER_SECOND);
  const x = (time) => LEFT + (time / duration) * (width - LEFT - RIGHT);
  const y = (hz) => FLOOR - (Math.log(hz / low) / Math.log(high / low)) * (FLOOR - TOP);
  frame.replaceChildren();
  const label = `Pitch over the words: ${speech.words.map((word) => word.text).join(" ")}`;
  const svg = shape(frame, "svg", { width, height: HEIGHT, role: "img", "aria-label": label });

  const rowEnds = [0, 0, 0];
  const words = speech.words.map(({ text, start, end }) => {
    const group = shape(svg, "g", { class: "word" });
    const [middle, half] = [x((start + end) / 2), (text.length * PIXELS_PER_LETTER) / 2 + 2];
    // A label that would touch the one before it drops to a lower row.
    const row = rowEnds.findIndex((rowEnd) => rowEnd <= Math.max(middle - half, Math.min(...rowEnds)));
    rowEnds[row] = middle + half;
    shape(group, "rect", { x: x(start) + 1, y: TOP - 8, width: Math.max(x(end) - x(start) - 2, 1), height: FLOOR - TOP + 8, rx: 4 });
    shape(group, "text", { x: middle, y: FLOOR + 19 + 15 * row }, text);
    group.addEventListener("click", () => seek(start));
    return group;
  });
  for (const hz of TICKS_HZ.filter((tick) => low < tick && tick < high)) {
    shape(svg, "line", { class: "grid", x1: LEFT, x2: width, y1: y(hz), y2: y(hz) });
    shape(svg, "text", { class: "tick", x: LEFT - 8, y: y(hz) + 4 }, hz);
  }
  shape(svg, "text", { class: "tick", x: LEFT - 8, y: FLOOR + 19 }, "Hz");
  for (const points of stretches(speech)) {
    shape(svg, "polyline", { class: "pitch", points: points.map(([time, hz]) => `${x(time)},${y(hz)}`).join(" ") });
  }
  const cursor = shape(svg, "line", { class: "cursor", y1: TOP - 8, y2: FLOOR, visibility: "hidden" });

  return (time) => {
    const isPlaying = time > 0 && time < speech.duration - 0.01;
    cursor.setAttribute("visibility", isPlaying ? "visible" : "hidden");
    cursor.setAttribute("transform", `translate(${x(time)})`);
    speech.words.forEach(({ start, end }, index) => words[index].classList.toggle("now", start <= time && time < end));
    const offset = x(time) - frame.scrollLeft;
    if (isPlaying && (offset < 0 || offset > frame.clientWidth - 20)) frame.scrollLeft = x(time) - LEFT;
  };
}
