// Who the listener is, and requests that outlast a lost connection or a restarted server.

const words = JSON.parse(document.body.dataset.words);
const query = new URLSearchParams(location.search);
const participant = ["PROLIFIC_PID", "participant", "workerId", "id"].map((key) => query.get(key)).find(Boolean) ?? "";
const base = location.origin + location.pathname.replace(/\/?$/, "/");
const REQUEST_TIMEOUT_MS = 20000;

// Where the browser forbids storage, the tab's history entry still carries the listener over a reload.
const memory = {
  key: `ttsprosody ${base} ${participant}`,
  read() {
    try {
      return JSON.parse(localStorage.getItem(this.key)) ?? {};
    } catch {
      return history.state ?? {};
    }
  },
  write(content) {
    try {
      localStorage.setItem(this.key, JSON.stringify(content));
    } catch {
      history.replaceState(content, "");
    }
  },
};

let token = memory.read().token;

function makeToken() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  token = memory.read().token ?? Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  memory.write({ token });
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function warn(text) {
  const alert = document.getElementById("alert");
  if (alert.textContent !== text) alert.textContent = text;
}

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
    await sleep(Math.min(250 * 2 ** attempt, 3000));
  }
}

// The answer is kept until the server has it, in case the tab is closed first.
async function sendAnswer(answer) {
  memory.write({ token, answer });
  try {
    return await request("answer", answer);
  } finally {
    memory.write({ token });
  }
}
