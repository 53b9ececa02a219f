// The test as `listen serve` runs it, with requests that outlast a lost connection or a restarted server.

const REQUEST_TIMEOUT_MS = 20000;
let token = memory.read().token;

class Refusal extends Error {
  constructor(status) {
    super(`The server answered ${status}.`);
    this.status = status;
  }
}

// Sending twice is harmless: the server stores each thing once.
async function request(path, body) {
  const isAudio = path.startsWith("audio/");
  for (let attempt = 0; ; attempt++) {
    const abort = new AbortController();
    const timer = setTimeout(() => abort.abort(), REQUEST_TIMEOUT_MS);
    let status = 0;
    try {
      const reply = await fetch(`${base}api/${path}`, {
        method: body ? "POST" : "GET",
        headers: { "X-Listener-Token": token, "Content-Type": "application/json" },
        body: body && JSON.stringify(body),
        signal: abort.signal,
      });
      status = reply.status;
      // A long exposure may take its time on a slow line.
      if (isAudio) clearTimeout(timer);
      if (reply.ok) {
        const content = await (isAudio ? reply.arrayBuffer() : reply.json());
        if (attempt) warn("");
        return content;
      }
    } catch {
      status = 0;
    } finally {
      clearTimeout(timer);
    }
    if ([400, 401, 403, 409, 413].includes(status)) throw new Refusal(status);
    if (status !== 425) warn(words.offline);
    await backOff(attempt);
  }
}

const host = {
  sound: (position, slot) => request(`audio/${position}/${slot}`),
  played: (position, count) => request("play", { position, count }),
  keep: (answer) => memory.write({ token, answer }),
};

// The answer is kept until the server has it, in case the tab is closed first.
async function sendAnswer(answer) {
  host.keep(answer);
  try {
    return await request("answer", answer);
  } finally {
    memory.write({ token });
  }
}

function forget() {
  token = undefined;
  memory.write({});
}

async function knownView() {
  try {
    const { answer } = memory.read();
    return token && (await (answer ? sendAnswer(answer) : request("view")));
  } catch (error) {
    if (error.status === 409) return request("view");
    if (error.status !== 401) throw error;
  }
}

async function join() {
  await consentPage();
  token = memory.read().token ?? randomToken();
  memory.write({ token });
  return request("join", { consent: true, participant: participant() });
}

async function run() {
  let view = await knownView();
  if (view && !(await isSameListener())) view = forget();
  view ||= await join();
  while (view.page !== "done") {
    try {
      view = await sendAnswer(await showPage(view));
    } catch (error) {
      // Another tab has moved on, or the researcher has released the participant.
      if (error.status !== 409 && error.status !== 401) throw error;
      loaded.clear();
      view = (await knownView()) || (await join());
    }
  }
  donePage(view, { forget });
}

run().catch(failedPage);
