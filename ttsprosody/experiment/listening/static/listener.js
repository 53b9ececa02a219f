// Who the listener is, and what their browser remembers.

const words = JSON.parse(document.body.dataset.words);
const base = location.origin + location.pathname.replace(/\/?$/, "/");
const query = Object.fromEntries(new URLSearchParams(location.search));
const participant = () => (["PROLIFIC_PID", "participant", "workerId", "id"].map((key) => query[key]).find(Boolean) ?? "");

// Where the browser forbids storage or has no room, the tab's history entry still carries the listener over a reload.
const memory = {
  place: base,
  get key() {
    return `ttsprosody ${this.place} ${participant()}`;
  },
  read() {
    try {
      return JSON.parse(localStorage.getItem(this.key)) ?? history.state ?? {};
    } catch {
      return history.state ?? {};
    }
  },
  write(content) {
    try {
      localStorage.removeItem(this.key);
      localStorage.setItem(this.key, JSON.stringify(content));
    } catch {
      history.replaceState(content, "");
    }
  },
};

const randomBytes = (count) => Array.from(crypto.getRandomValues(new Uint8Array(count)));
const randomToken = () => randomBytes(16).map((byte) => byte.toString(16).padStart(2, "0")).join("");
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const backOff = (attempt) => sleep(Math.min(250 * 2 ** attempt, 3000));

function warn(text) {
  const alert = document.getElementById("alert");
  if (alert.textContent !== text) alert.textContent = text;
}
