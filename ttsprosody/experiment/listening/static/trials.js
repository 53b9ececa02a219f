// The pages with sound. `host` fetches sounds, notes each hearing, and keeps an answer over a reload.

const playHint = (key) => words.keys_play.replace("{key}", key === " " ? words.space : key.toUpperCase());

function playButton(className, label) {
  // Unlike `disabled`, this lets the button keep the focus, so a screen reader stays quiet during the sound.
  const button = element("button", { className, ariaDisabled: "true" }, label);
  button.setAttribute("aria-describedby", "count heading quote");
  return button;
}

// Shows the page, and resolves with its sounds once they and its picture are ready.
async function soundLayout(view, content, hint) {
  const [n, total] = view.count;
  // A staircase has no total.
  const place = total === 0 ? words.progress_open : total > 1 ? words.progress : "";
  const count = [view.tag, place.replace("{n}", n).replace("{total}", total)];
  const picture = view.picture && element("img", { className: "picture", src: view.picture, alt: words.picture });
  const quote = view.quote && element("blockquote", { id: "quote", dir: "auto" }, view.quote);
  show(
    "sound",
    view.heading,
    [...paragraphs(view.text), picture, quote, ...content, hint && element("p", { className: "keys" }, hint)],
    element("p", { id: "count", className: "count" }, count.filter(Boolean).join(" · ")),
  );
  return (await Promise.all([loadSounds(view.position, view.n_sounds), picture && picture.decode()]))[0];
}

function onKeys(press) {
  document.onkeydown = (event) => {
    const isTyping = event.target.matches(".typed");
    const mayRepeat = event.key === "Tab" || (event.target.matches("input") && event.key !== "Enter");
    if (event.repeat && !mayRepeat) return event.preventDefault();
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === "Shift") return;
    if (!isTyping || event.key === "Enter") press(event.key.toLowerCase(), event);
    // A key that has answered must not also act on the next page.
    if (!document.onkeydown) event.preventDefault();
  };
}

async function mayPlay() {
  const isAwake = await wakeAudio();
  warn(isAwake ? "" : words.audio_failed);
  return isAwake;
}

function lock() {
  main.querySelectorAll("button:not([aria-disabled]), input").forEach((control) => (control.disabled = true));
  main.querySelectorAll("[aria-disabled]").forEach((button) => (button.ariaDisabled = "true"));
  document.onkeydown = null;
}

const timeSince = (start, event) => Math.max(Math.round(event.timeStamp - start), 0);

async function soundPage(view) {
  let [hearings, heardAt, playing, deadline, isOver, resolve] = [0, 0, null, null, false, null];

  function finish(response, event) {
    isOver = true;
    clearTimeout(deadline);
    playing?.stop();
    lock();
    warn(event ? "" : words.too_slow);
    resolve({ response, response_ms: event ? timeSince(heardAt, event) : null });
  }

  const slots = (view.slots ?? []).map((name) => element("span", {}, name));
  const [play, meter] = [playButton("primary play", words.play), element("div")];
  const status = element("p", { className: "status" }, words.loading);
  const kind = { typed: typedAnswer, slider: sliderAnswer, recall }[view.response] ?? (view.options?.length ? choice : onward);
  const answer = kind(view, finish, status);
  const playKey = ["p", "r", " "].find((key) => !answer.keys?.includes(key));
  // `words.keys` names P itself, and in a text field P is a letter.
  const hint = answer.hint && ([words.keys, words.keys_typed].includes(answer.hint) ? answer.hint : `${playHint(playKey)} ${answer.hint}`);
  const lamps = slots.length && element("div", { className: "slots", ariaHidden: "true" }, ...slots);
  const ready = soundLayout(view, [lamps, play, element("div", { className: "meter" }, meter), status, ...answer.nodes], hint);
  (window.onresize = answer.fit)?.();
  const buffers = await ready;
  play.ariaDisabled = "false";
  status.textContent = words.ready;
  if (!view.text) play.focus({ preventScroll: true });

  function openAnswers() {
    heardAt = performance.now();
    answer.open();
    // An exposure that has been heard is done, also if the page is reloaded before it goes on.
    if (kind === onward && view.hearings) host.keep({ position: view.position });
    if (view.decide_s) {
      deadline = setTimeout(() => finish(null), view.decide_s * 1000);
      meter.animate({ transform: ["scaleX(1)", "scaleX(0)"] }, view.decide_s * 1000);
    }
  }

  async function hear() {
    if (play.ariaDisabled === "true") return;
    play.ariaDisabled = "true";
    if (!(await mayPlay())) return (play.ariaDisabled = "false");
    await host.played(view.position, view.plays + hearings + 1);
    if (isOver) return;
    status.textContent = words.playing;
    playing = playSounds(buffers, view.gap_ms, (sounding, share) => {
      slots.forEach((slot, index) => slot.classList.toggle("sounding", index === sounding));
      meter.style.transform = `scaleX(${share})`;
    });
    if (!(await playing.ended)) return;
    status.textContent = answer.status ?? words.answer_now;
    if (++hearings === 1) openAnswers();
    else main.querySelector(".typed")?.focus();
    if (hearings !== view.hearings) Object.assign(play, { ariaDisabled: "false", textContent: words.play_again });
  }

  return new Promise((settle, reject) => {
    resolve = settle;
    play.onclick = () => hear().catch(reject);
    onKeys((key, event) => (key === playKey && !(key === " " && isOnButton(event)) ? play.click() : answer.press?.(key, event)));
  });
}

// The first sound is the reference. Starting a sound stops the one before.
async function mushraPage(view) {
  const letters = Array.from({ length: view.n_sounds - 1 }, (_, index) => String.fromCharCode(65 + index));
  const buttons = [playButton("primary play", words.reference), ...letters.map((letter) => playButton("version", letter))];
  const [next, meter] = [nextButton(), element("div")];
  const sliders = letters.map((ariaLabel, index) => {
    const own = slider(view.slider, () => (next.disabled = !sliders.every(({ isSet }) => isSet())), buttons[index + 1]);
    own.input.ariaLabel = ariaLabel;
    return own;
  });
  const status = element("p", { className: "status" }, words.loading);
  const versions = group("versions", legend(view.slider), ...sliders.map(({ node }) => node), legend(view.slider));
  const content = [buttons[0], element("div", { className: "meter" }, meter), status, versions, group("actions", next)];
  const buffers = await soundLayout(view, content, `${playHint(`R, A–${letters.at(-1)}`)} ${words.keys_slider}`);
  buttons.forEach((button) => (button.ariaDisabled = "false"));
  status.textContent = words.mushra_status;
  buttons[0].focus({ preventScroll: true });
  let [hearings, heardAt, playing, latest] = [0, 0, null, null];

  async function hear(index) {
    const turn = (latest = {});
    playing?.stop();
    if (buttons[index].ariaDisabled === "true" || !(await mayPlay())) return;
    await host.played(view.position, view.plays + ++hearings);
    if (turn !== latest) return;
    const { input } = sliders[index - 1] ?? {};
    if (input && !input.disabled) input.focus();
    playing = playSounds([buffers[index]], 0, (sounding, share) => {
      buttons[index].classList.toggle("sounding", sounding === 0);
      meter.style.transform = `scaleX(${share})`;
    });
    if (!(await playing.ended)) return;
    heardAt ||= performance.now();
    if (!input?.disabled) return;
    // The focus stays on a slider that is being set.
    enable(input);
    if (!document.activeElement.matches("input")) input.focus();
  }

  return new Promise((resolve, reject) => {
    buttons.forEach((button, index) => (button.onclick = () => hear(index).catch(reject)));
    next.onclick = (event) => {
      latest = null;
      playing?.stop();
      lock();
      resolve({ response: sliders.map(({ input }) => input.valueAsNumber), response_ms: timeSince(heardAt, event) });
    };
    onKeys((key, event) => {
      const button = buttons[["R", ...letters].indexOf(key.toUpperCase())];
      if (button) (button.focus(), button.click());
      enterGoesOn(next)(key, event);
    });
  });
}

async function showPage(view) {
  showProgress(view);
  const page = view.response === "mushra" ? mushraPage : { message: messagePage, questions: questionsPage, sound: soundPage }[view.page];
  const answered = page(view);
  if (view.n_next_sounds) loadSounds(view.position + 1, view.n_next_sounds);
  return { position: view.position, ...(await answered) };
}
