// A speech as it was predicted, with the lengths and pitches that the user has changed.

const SILENCE = "_";
const HANDLE_GAP_S = 0.12;
export const LENGTH_RANGE_MS = [10, 2000], PITCH_RANGE_HZ = [40, 600];

const within = (value, [least, most]) => Math.min(Math.max(value, least), most);

// A model may give a point every 20 ms, and one moved alone is hardly heard. So a few are handles, turning
// points first, and the points between two handles follow both.
function chooseHandles(stretch) {
  const mean = stretch.reduce((sum, { hz }) => sum + hz, 0) / stretch.length;
  const merit = stretch.map(({ hz }, index) => {
    const [before, after] = [stretch[index - 1]?.hz ?? hz, stretch[index + 1]?.hz ?? hz];
    return [Math.abs(hz - mean) + 1000 * ((hz - before) * (after - hz) <= 0), stretch[index]];
  });
  const handles = [];
  for (const [, point] of merit.sort(([one], [other]) => other - one)) {
    if (handles.every(({ time }) => Math.abs(time - point.time) >= HANDLE_GAP_S)) handles.push(point);
  }
  handles.sort((one, other) => one.time - other.time);
  for (const point of stretch) {
    const before = handles.findLast(({ time }) => time <= point.time) ?? handles[0];
    const after = handles.find(({ time }) => time >= point.time) ?? before;
    point.follows = [before, after, (point.time - before.time) / (after.time - before.time || Infinity)];
  }
  return handles;
}

export class Sketch {
  #all;

  constructor({ phones, words, points }) {
    let nPauses = 0;
    this.#all = phones.map((one) => {
      const ms = 1000 * (one.end - one.start);
      return { ...one, ms, predictedMs: ms, stretch: (nPauses += one.phone === SILENCE) };
    });
    this.phones = this.#all.filter(({ phone }) => phone !== SILENCE);
    this.words = words.map(({ text }) => ({ text }));
    this.points = points.map(([index, fraction, hz]) => ({ phone: this.phones[index], fraction, hz, predictedHz: hz, semitones: 0 }));
    this.#place();
    const stretches = [];
    for (const point of this.points) (stretches[point.phone.stretch] ??= []).push(point);
    this.stretches = stretches.filter(Boolean);
    this.handles = this.stretches.flatMap(chooseHandles);
  }

  #place() {
    this.duration = 0;
    for (const word of this.words) word.start = Infinity;
    for (const phone of this.#all) {
      [phone.start, phone.end] = [this.duration, (this.duration += phone.ms / 1000)];
      const word = this.words[phone.word];
      if (word) [word.start, word.end] = [Math.min(word.start, phone.start), phone.end];
    }
    for (const point of this.points) {
      const [before, after, share] = point.follows ?? [point, point, 0];
      const semitones = before.semitones * (1 - share) + after.semitones * share;
      point.time = point.phone.start + (point.fraction * point.phone.ms) / 1000;
      point.hz = within(point.predictedHz * 2 ** (semitones / 12), PITCH_RANGE_HZ);
    }
  }

  // Without a value, these two restore the prediction.
  setLength(phone, ms) {
    phone.ms = ms === undefined ? phone.predictedMs : within(ms, LENGTH_RANGE_MS);
    this.#place();
  }

  setPitch(handle, hz) {
    handle.semitones = hz === undefined ? 0 : 12 * Math.log2(within(hz, PITCH_RANGE_HZ) / handle.predictedHz);
    this.#place();
  }

  restore() {
    for (const phone of this.phones) phone.ms = phone.predictedMs;
    for (const handle of this.handles) handle.semitones = 0;
    this.#place();
  }

  // The fields of a request that differ from the prediction; null if none does.
  get changes() {
    const changed = (rows, key, predicted) =>
      rows.flatMap((row, index) => (Math.abs(row[key] - row[predicted]) < 0.01 ? [] : [[index, Number(row[key].toFixed(2))]]));
    const [lengths, points] = [changed(this.phones, "ms", "predictedMs"), changed(this.points, "hz", "predictedHz")];
    return lengths.length || points.length ? { lengths, points } : null;
  }

  // A function from this speech's times to those of the same words in another.
  timesIn(other) {
    const edges = ({ words, duration }) => [0, ...words.flatMap(({ start, end }) => [start, end]), duration];
    const [own, theirs] = [edges(this), edges(other)];
    return (time) => {
      const index = within(own.findLastIndex((edge) => edge <= time), [0, own.length - 2]);
      const share = (time - own[index]) / (own[index + 1] - own[index] || Infinity);
      return theirs[index] + share * (theirs[index + 1] - theirs[index]);
    };
  }
}
