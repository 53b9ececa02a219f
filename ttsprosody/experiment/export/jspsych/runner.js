// The test as a jsPsych timeline, on a static host or in JATOS. Each page is one jsPsych trial.

const JSPSYCH = {
  src: "https://unpkg.com/jspsych@8.3.0/dist/index.browser.min.js",
  integrity: "sha384-PPMNzYQfqrWFhrOxhpwxXmKK+LDH//fBCLsvA/JIRHOfiuOcZ2j8wJhqo87V4R4B",
  crossOrigin: "anonymous",
};
const isInJatos = location.pathname.includes("/publix/");
const NEEDS_A_HOST = `A browser cannot run this test from a file. Put the folder on a web host.

To try it here, run "python -m http.server" in the folder, and open http://localhost:8000.`;
let test, plan, session;

const loadScript = (properties) =>
  new Promise((onload, onerror) => document.head.append(element("script", { ...properties, onload, onerror })));

async function patiently(action) {
  for (let attempt = 0; ; attempt++) {
    try {
      const result = await action();
      if (attempt) warn("");
      return result;
    } catch (error) {
      if (error?.isFinal) throw error;
      warn(words.offline);
      await backOff(attempt);
    }
  }
}

const download = (path, kind) =>
  patiently(async () => {
    const reply = await fetch(path, { cache: "no-cache" });
    if (!reply.ok) throw Object.assign(new Error(`${path}: ${reply.status}`), { isFinal: reply.status === 404 });
    return reply[kind]();
  });

function remember(changes) {
  memory.write(Object.assign(session, changes));
}

function currentPage() {
  const page = plan.pages[session.index];
  return page?.rungs ? page.rungs[session.state[0]] : page;
}

const host = {
  sound(position, slot) {
    const page = position === session.rows.length ? currentPage() : plan.pages[session.index + 1];
    return download(page.files[slot], "arrayBuffer");
  },
  played: (position, plays) => remember({ plays }),
  keep: (answer) => remember({ answer }),
};

// Only a staircase and feedback need this. The analysis scores every answer itself.
function isRight({ right, view }, response) {
  if (view.response !== "typed") return JSON.stringify(response) === JSON.stringify(right);
  const plain = (response ?? "").replace(/['’‘ʼ`´]/g, "").normalize("NFKC").toLowerCase().replaceAll("ß", "ss");
  const typed = plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return right.every((word) => typed.includes(word) && typed.splice(typed.indexOf(word), 1));
}

function currentView() {
  const { rows, index, plays, was_right } = session;
  const place = { position: rows.length, n_steps: rows.length + plan.pages.length - index, plays, was_right };
  if (!currentPage()) return { ...place, code: session.code, redirect: test.redirect };
  return { ...currentPage().view, ...place, n_next_sounds: plan.pages[index + 1]?.files?.length };
}

// Moves on to the next page, and gives the data of this one.
function dataOf({ position, response = null, response_ms = null }) {
  const page = currentPage();
  const state = session.state ?? page.step.state;
  const right = "right" in page && isRight(page, response);
  const next = state && test.staircases[page.step.phase][state][Number(right)];
  let index = session.index + 1;
  while (!next && plan.pages[index]?.rungs) index++;
  const { token, number, code, consented_at, plays } = session;
  Object.assign(session, { index, plays: 0, answer: null, state: plan.pages[index]?.rungs ? next : null });
  session.was_right = page.feedback ? right : undefined;
  return {
    format_version: test.format_version, study: test.study, session: token, plan: number, list: plan.list,
    participant: participant(), code, consented_at, position, n_steps: position + 1 + plan.pages.length - index,
    step: { ...page.step, state }, response, response_ms, plays, answered_at: new Date().toISOString(),
  };
}

class PagePlugin {
  static info = { name: "ttsprosody", version: "1.0.0", parameters: {}, data: {} };

  async trial(display) {
    display.append(main);
    return dataOf(session.answer ?? (await showPage(currentView())));
  }
}

function save() {
  const file = new Blob([JSON.stringify(session.rows)], { type: "application/json" });
  element("a", { href: URL.createObjectURL(file), download: `answers-${session.code}.json` }).click();
  remember({ isSaved: true });
}

// A row may arrive twice, and is then read once.
async function sendToJatos() {
  const rows = session.rows.slice(session.n_sent);
  if (rows.length) await patiently(() => jatos.appendResultData(`${JSON.stringify(rows)}\n`));
  remember({ n_sent: session.rows.length });
}

// jatos.js allows one attempt. It has every answer by now, so a failure must not keep the listener from their code.
async function endInJatos() {
  try {
    await (jatos.endStudyWithoutRedirect ?? jatos.endStudyAjax)(true);
  } catch (error) {
    console.warn(error);
  }
}

const hasNumber = () => /^[1-9]\d{0,8}$/.test(query.listener);

// JATOS refuses the new count if another listener has changed it meanwhile.
async function listenerNumber() {
  if (hasNumber()) return Number(query.listener);
  if (!isInJatos) return 1 + Math.floor(Math.random() * test.n_plans);
  return patiently(async () => {
    const number = (jatos.batchSession.get("n_listeners") ?? 0) + 1;
    await jatos.batchSession.set("n_listeners", number);
    return number;
  });
}

// Where the address names the plan, the next listener gets the next one.
function forget() {
  memory.write({});
  if (!hasNumber()) return;
  history.replaceState({}, "", `?${new URLSearchParams({ ...query, listener: session.number + 1 })}`);
}

async function join() {
  await consentPage();
  const number = await listenerNumber();
  const code = test.code || randomBytes(8).map((byte) => test.code_letters[byte % test.code_letters.length]).join("");
  session = { token: randomToken(), number, code, consented_at: new Date().toISOString() };
  remember({ rows: [], n_sent: 0, index: 0, plays: 0 });
}

async function run() {
  if (location.protocol === "file:") return show("failed", words.title, paragraphs(NEEDS_A_HOST));
  if (isInJatos) {
    await loadScript({ src: "jatos.js" });
    await new Promise((resolve) => jatos.onLoad(resolve));
    Object.assign(query, jatos.urlQueryParameters);
  }
  test = await download("test.json", "json");
  // Some hosts answer for a missing file with a page of their own.
  await loadScript({ src: "jspsych.js" }).catch(() => {});
  if (!window.jsPsychModule) await loadScript(JSPSYCH);
  memory.place = `${base} ${test.study} ${query.listener ?? ""}`;
  session = memory.read();
  if (session.token && isInJatos) await sendToJatos();
  if (!session.token || !(await isSameListener())) {
    // What the one before has answered is not lost with them.
    if (session.rows?.length && !isInJatos && !session.isSaved) save();
    await join();
  }
  plan = await download(`plans/${((session.number - 1) % test.n_plans) + 1}.json`, "json");

  const stage = element("div");
  main.before(stage);
  stage.append(main);
  const jsPsych = jsPsychModule.initJsPsych({ display_element: stage });
  const page = {
    type: PagePlugin,
    on_start: () => (stage.tabIndex = -1),
    async on_finish(row) {
      stage.append(main);
      remember({ rows: [...session.rows, row], isSaved: false });
      if (isInJatos) await sendToJatos();
    },
  };
  const goesOn = () => Boolean(currentPage());
  await jsPsych.run([{ timeline: [page], conditional_function: goesOn, loop_function: goesOn }]);

  if (isInJatos) await endInJatos();
  else if (!session.isSaved) save();
  donePage(currentView(), isInJatos ? {} : { save, forget });
}

run().catch(failedPage);
