// The pages. Each resolves with the listener's answer. Text only ever enters the document as text nodes.

const main = document.getElementById("page");
const progress = document.getElementById("progress");
const REDIRECT_DELAY_MS = 3000;

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

function paragraphs(text = "") {
  const parts = text.split(/\n\s*\n/).map((part) => part.trim());
  return parts.filter(Boolean).map((part) => element("p", { dir: "auto" }, part));
}

function show(kind, heading, content, above) {
  const title = element("h1", { id: "heading", tabIndex: -1, dir: "auto" }, heading);
  main.className = kind;
  main.replaceChildren(...[above, title, ...content].filter(Boolean));
  document.onkeydown = null;
  scrollTo(0, 0);
  title.focus({ preventScroll: true });
}

// The second half of a double click must not land on the page that the first half brought up.
const isSecondClick = (event) => event.detail > 1;

function formPage(kind, heading, content, label) {
  const button = element("button", { className: "primary" }, label);
  const form = element("form", { autocomplete: "off" }, ...content, button);
  show(kind, heading, [form]);
  button.addEventListener("click", (event) => isSecondClick(event) && event.preventDefault());
  return new Promise((resolve) => {
    form.onsubmit = (event) => {
      event.preventDefault();
      button.disabled = true;
      resolve(new FormData(form));
    };
  });
}

function tick(properties, label) {
  return element("label", { className: "tick" }, element("input", properties), element("span", { dir: "auto" }, label));
}

function consentPage() {
  const box = tick({ type: "checkbox", required: true }, words.agree);
  return formPage("consent", words.consent_heading, [...paragraphs(words.consent), box], words.start);
}

async function messagePage(view) {
  await formPage("message", view.heading, paragraphs(view.text), words.next);
  return {};
}

function field(question, index) {
  const common = { name: `reply${index}`, required: !question.optional };
  const text = [question.text, question.optional && element("span", { className: "optional" }, ` (${words.optional})`)];
  if (question.type === "choice") {
    const options = question.options.map((value) => tick({ ...common, type: "radio", value }, value));
    return element("fieldset", {}, element("legend", { dir: "auto" }, ...text), ...options);
  }
  const input = element("input", { ...common, type: question.type, step: "any", maxLength: 2000 });
  if (common.required && question.type === "text") input.pattern = ".*\\S.*";
  return element("label", { className: "field" }, element("span", { dir: "auto" }, ...text), input);
}

async function questionsPage(view) {
  const form = await formPage("questions", view.heading, view.questions.map(field), words.next);
  const replies = view.questions.map(({ name }, index) => [name, form.get(`reply${index}`) ?? ""]);
  return { response: Object.fromEntries(replies) };
}

function optionButtons(options) {
  if (!options.length) return [element("button", { className: "primary", disabled: true }, words.next)];
  return options.map(({ mark, label }) =>
    element(
      "button",
      { disabled: true },
      mark && element("span", { className: "mark" }, `${mark} `),
      element("span", { dir: "auto" }, label),
    ),
  );
}

// A scale's points are their own keys. Other answers go by their place, or by their one letter.
function optionForKey(options, key) {
  const named = options.findIndex(({ mark, label }) => (mark || label).toLowerCase() === key);
  return named >= 0 || options.some(({ mark }) => mark) ? named : options.findIndex((_, n) => `${n + 1}` === key);
}

function soundLayout(view, options) {
  const parts = {
    slots: (view.slots ?? []).map((name) => element("span", {}, name)),
    play: element("button", { className: "primary play" }, words.play),
    meter: element("div"),
    status: element("p", { className: "status" }, words.loading),
    buttons: optionButtons(options),
  };
  const layout = options.some(({ mark }) => mark) ? "options scale" : options.length ? "options" : "onward";
  parts.group = element("div", { className: layout, tabIndex: -1 }, ...parts.buttons);
  parts.group.setAttribute("role", "group");
  parts.group.setAttribute("aria-labelledby", "heading");
  const [n, total] = view.count;
  const count = [view.tag, total > 1 && words.progress.replace("{n}", n).replace("{total}", total)];
  const lamps = parts.slots.length && element("div", { className: "slots", ariaHidden: "true" }, ...parts.slots);
  const content = [
    ...paragraphs(view.text),
    view.quote && element("blockquote", { id: "quote", dir: "auto" }, view.quote),
    lamps,
    parts.play,
    element("div", { className: "meter" }, parts.meter),
    parts.status,
    parts.group,
    options.length && element("p", { className: "keys" }, words.keys),
  ];
  show("sound", view.heading, content, element("p", { id: "count", className: "count" }, count.filter(Boolean).join(" · ")));
  parts.play.setAttribute("aria-describedby", "count heading quote");
  // Unlike `disabled`, this lets the button keep the focus, so a screen reader stays quiet during the sound.
  parts.play.ariaDisabled = "true";
  return parts;
}

async function soundPage(view) {
  const options = view.options ?? [];
  const { slots, play, meter, status, buttons, group } = soundLayout(view, options);
  const buffers = await loadSounds(view.position, view.n_sounds);
  play.ariaDisabled = "false";
  status.textContent = words.ready;
  if (!view.text) play.focus({ preventScroll: true });
  let [hearings, heardAt, playing, deadline, isOver] = [0, 0, null, null, false];

  return new Promise((resolve, reject) => {
    function finish(response, at) {
      isOver = true;
      clearTimeout(deadline);
      playing?.stop();
      play.ariaDisabled = "true";
      buttons.forEach((button) => (button.disabled = true));
      buttons[response]?.classList.add("chosen");
      warn(response === null ? words.too_slow : "");
      resolve({ response, response_ms: response === null ? null : Math.max(Math.round(at - heardAt), 0) });
    }

    function openAnswers() {
      heardAt = performance.now();
      buttons.forEach((button) => (button.disabled = false));
      // The group takes the focus, not a button, so that no answer is the default.
      (options.length ? group : buttons[0]).focus();
      if (view.decide_s) {
        deadline = setTimeout(() => finish(null), view.decide_s * 1000);
        meter.animate({ transform: ["scaleX(1)", "scaleX(0)"] }, view.decide_s * 1000);
      }
    }

    async function hear() {
      if (play.ariaDisabled === "true") return;
      play.ariaDisabled = "true";
      if (!(await wakeAudio())) {
        play.ariaDisabled = "false";
        return warn(words.audio_failed);
      }
      warn("");
      await request("play", { position: view.position, count: view.plays + hearings + 1 });
      if (isOver) return;
      status.textContent = words.playing;
      playing = playSounds(buffers, view.gap_ms, (sounding, share) => {
        slots.forEach((slot, index) => slot.classList.toggle("sounding", index === sounding));
        meter.style.transform = `scaleX(${share})`;
      });
      await playing.ended;
      if (isOver) return;
      status.textContent = options.length ? words.answer_now : words.heard;
      if (++hearings === 1) openAnswers();
      if (hearings !== view.hearings) Object.assign(play, { ariaDisabled: "false", textContent: words.play_again });
    }

    play.onclick = () => hear().catch(reject);
    buttons.forEach((button, index) => (button.onclick = (event) => finish(index, event.timeStamp)));
    document.onkeydown = (event) => {
      if (event.repeat) return event.key === "Tab" || event.preventDefault();
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const key = event.key.toLowerCase();
      (key === "p" ? play : buttons[optionForKey(options, key)])?.click();
    };
  });
}

function donePage(view) {
  const content = [...paragraphs(words.done), element("p", {}, words.code), element("p", { className: "code" }, view.code)];
  const redirect = view.redirect.replaceAll("{code}", encodeURIComponent(view.code)).replaceAll("{participant}", encodeURIComponent(participant.trim()));
  if (redirect) {
    content.push(element("p", {}, element("a", { className: "button primary", href: redirect }, words.leave)));
    setTimeout(() => location.assign(redirect), REDIRECT_DELAY_MS);
  } else if (!participant && ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname)) {
    // In a lab, one browser serves listener after listener.
    const onclick = (event) => isSecondClick(event) || (memory.write({}), location.reload());
    content.push(element("p", {}, element("button", { onclick }, words.new_listener)));
  }
  show("done", words.done_heading, content);
}

async function currentView() {
  try {
    const { answer } = memory.read();
    if (token) return await (answer ? sendAnswer(answer) : request("view"));
  } catch (error) {
    if (error.status === 409) return request("view");
    if (error.status !== 401) throw error;
  }
  await consentPage();
  makeToken();
  return request("join", { consent: true, participant });
}

async function run() {
  const pages = { message: messagePage, questions: questionsPage, sound: soundPage };
  progress.ariaLabel = words.progress_label;
  let view = await currentView();
  for (;;) {
    progress.value = view.position / view.n_steps;
    main.dataset.position = view.position;
    if (view.page === "done") return donePage(view);
    try {
      const answered = pages[view.page](view);
      if (view.n_next_sounds) loadSounds(view.position + 1, view.n_next_sounds);
      view = await sendAnswer({ position: view.position, ...(await answered) });
    } catch (error) {
      // Another tab has moved on, or the researcher has released the participant.
      if (error.status !== 409 && error.status !== 401) throw error;
      loaded.clear();
      view = await currentView();
    }
  }
}

run().catch((error) => show("failed", words.title, paragraphs(error.status === 403 ? words.taken : words.failed)));
