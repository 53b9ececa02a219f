// Web Audio: sounds are decoded beforehand, gaps are exact, and there are no controls to skip with.

const AUDIO_START_TIMEOUT_MS = 3000;
const loaded = new Map();
let context;

// On an iPhone, only this kind of session sounds with the ring switch on silent.
if (navigator.audioSession) navigator.audioSession.type = "playback";

function loadSounds(position, count) {
  context ??= new AudioContext();
  for (const earlier of loaded.keys()) if (earlier < position - 1) loaded.delete(earlier);
  if (!loaded.has(position)) {
    const load = async (_, slot) => context.decodeAudioData(await host.sound(position, slot));
    const sounds = Promise.all(Array.from({ length: count }, load));
    sounds.catch(() => loaded.delete(position));
    loaded.set(position, sounds);
  }
  return loaded.get(position);
}

// Browsers start audio only from a click or a key, so this is called in the handler, before any waiting.
async function wakeAudio() {
  await Promise.race([context.resume(), sleep(AUDIO_START_TIMEOUT_MS)]);
  return context.state === "running";
}

// `show` is told which sound is on (-1 in a gap), and the share of the time that has passed.
// `ended` tells whether all was heard.
function playSounds(buffers, gapMs, show) {
  const start = context.currentTime + 0.05;
  let [time, isStopped] = [start, false];
  const parts = buffers.map((buffer) => {
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start(time);
    const part = { source, from: time, to: time + buffer.duration };
    time = part.to + gapMs / 1000;
    return part;
  });
  const last = parts.at(-1);
  const ticker = setInterval(() => {
    // A call or an unplugged headset can suspend the context midway.
    if (context.state !== "running") context.resume();
    const now = context.currentTime;
    const share = Math.min(Math.max((now - start) / (last.to - start), 0), 1);
    show(parts.findIndex(({ from, to }) => from <= now && now < to), share);
  }, 30);
  const ended = new Promise((resolve) => (last.source.onended = resolve)).then(() => {
    clearInterval(ticker);
    if (!isStopped) show(-1, 0);
    return !isStopped;
  });
  function stop() {
    isStopped = true;
    clearInterval(ticker);
    parts.forEach(({ source }) => source.stop());
    show(-1, 0);
  }
  return { ended, stop };
}
