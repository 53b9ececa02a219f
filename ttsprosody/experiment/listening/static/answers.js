// The ways to answer. Each is given `finish(response, event)`, and returns its `nodes`, `open` for when the sound
// has been heard, `press` for a key, the `keys` that it takes, and a `hint` about them.

const NARROWEST_BUTTON_PX = 44;
const asNumber = (text) => (/^[-+−]?\d+([.,]\d+)?$/.test(text) ? Number(text.replace("−", "-").replace(",", ".")) : NaN);
const isOnButton = (event) => event.target.matches("button, a");
const enable = (...controls) => controls.forEach((control) => (control.disabled = false));

function group(className, ...children) {
  const node = element("div", { className, tabIndex: -1 }, ...children);
  node.setAttribute("role", "group");
  node.setAttribute("aria-labelledby", "heading");
  return node;
}

const nextButton = (onclick) => element("button", { className: "primary next", disabled: true, onclick }, words.next);

function onward(view, finish) {
  const next = nextButton((event) => finish(undefined, event));
  return { nodes: [group("onward", next)], open: () => (enable(next), next.focus()), status: words.heard };
}

// A number or a single letter is its own key. Other answers go by their place, in letters if they hold digits.
function keysOf(options) {
  const names = options.map(({ mark, label }) => (mark || label).toLowerCase());
  const isOwn = options[0].mark || names.every((name) => !isNaN(asNumber(name))) || names.every((name) => /^[a-z0-9]$/.test(name));
  if (isOwn && new Set(names).size === names.length) return { keys: names, isOwn };
  const inLetters = names.length <= 26 && names.some((name) => /\d/.test(name));
  return { keys: names.map((_, index) => (inLetters ? String.fromCharCode(97 + index) : `${index + 1}`)) };
}

// Buttons are equally wide, in a row if every label fits and otherwise one below the other.
function optionButtons(options, onclick) {
  const { keys, isOwn } = keysOf(options);
  const buttons = options.map(({ mark, label }, index) =>
    element(
      "button",
      { disabled: true, onclick: (event) => onclick(index, event) },
      mark && element("span", { className: "mark" }, `${mark.replace("-", "−")} `),
      element("span", { dir: "auto" }, label),
      !isOwn && element("kbd", { ariaHidden: "true" }, keys[index].toUpperCase()),
    ),
  );
  const last = options.length - 1;
  const hasOnlyEnds = last >= 4 && options.every(({ label }, index) => !label || [0, last / 2, last].includes(index));
  const node = group(options[0].mark ? `options scale${hasOnlyEnds ? " ends" : ""}` : "options", ...buttons);
  const isTight = (button) =>
    button.offsetWidth < NARROWEST_BUTTON_PX ||
    [...button.children].some((part) => getComputedStyle(part).position === "static" && part.offsetWidth > button.clientWidth - 4);
  function fit() {
    node.classList.remove("stacked");
    node.classList.toggle("stacked", buttons.some(isTight) || (node.matches(".ends") && node.offsetWidth < 480));
  }
  return { node, buttons, keys, fit };
}

// Where a key of several characters could be mistaken for one of its parts, Enter confirms every answer.
function choice({ options }, finish, status) {
  const { node, buttons, keys, fit } = optionButtons(options, (index, event) => {
    buttons[index].classList.add("chosen");
    finish(index, event);
  });
  const needsEnter = keys.some((key) => key.length > 1);
  const goesByPlaceToo = options.every(({ mark, label }) => !/\d/.test(mark + label)) && options.length < 10;
  let typed = "";

  function point() {
    if (buttons[0].disabled) return;
    status.textContent = typed || words.answer_now;
    // The group takes the focus, not a button, so that no answer is the default.
    (buttons[keys.findIndex((key) => asNumber(key) === asNumber(typed))] ?? node).focus();
  }

  function press(key, event) {
    if (!needsEnter) {
      const index = keys.includes(key) || !goesByPlaceToo ? keys.indexOf(key) : key - 1;
      if (!typed) buttons[index]?.click();
      typed = /^[-−]$/.test(key) ? key : "";
    } else if (/^[-+−.,\d]$/.test(key) || key === "backspace" || (key === "enter" && !isOnButton(event))) {
      typed = key === "enter" ? "" : key === "backspace" ? typed.slice(0, -1) : typed + key;
      point();
    }
  }

  const hint = needsEnter ? words.keys_number : keys.every((key) => /\d/.test(key)) ? words.keys : words.keys_options;
  return { nodes: [node], open: () => (enable(...buttons), needsEnter ? point() : node.focus()), press, keys, hint, fit };
}

function typedAnswer(view, finish) {
  const input = element("input", { className: "typed", disabled: true, dir: "auto", maxLength: 2000, spellcheck: false });
  const aids = { autocomplete: "off", autocorrect: "off", autocapitalize: "off", enterkeyhint: "done", "aria-labelledby": "heading" };
  Object.entries(aids).forEach(([name, value]) => input.setAttribute(name, value));
  const next = nextButton((event) => finish(input.value, event));
  const nothing = element("button", { disabled: true, onclick: (event) => finish("", event) }, words.nothing_understood);
  input.oninput = () => ([next.disabled, nothing.disabled] = [!input.value.trim(), Boolean(input.value.trim())]);
  return {
    nodes: [input, group("actions", next, nothing)],
    open: () => (enable(input, nothing), input.focus()),
    press: (key, event) => key === "enter" && event.target === input && !event.isComposing && next.click(),
    hint: words.keys_typed,
    status: words.type_now,
  };
}

// It has no thumb until it is touched, so that no rating is the default.
function slider({ min, max, step }, onset, before) {
  const input = element("input", { type: "range", className: "unset", min, max, step, disabled: true, ariaValueText: "–" });
  const output = element("output", { ariaHidden: "true" });
  const isSet = () => !input.matches(".unset");
  input.value = (min + max) / 2;
  input.oninput = () => {
    Object.assign(input, { className: "", ariaValueText: null });
    output.textContent = input.value.replace("-", "−");
    onset();
  };
  // A tap that leaves the hidden thumb where it is sends no input event, and on an iPhone no tap moves it.
  input.onclick = (event) => {
    if (isSet() || !event.detail) return;
    const { left, width } = input.getBoundingClientRect();
    input.value = min + ((max - min) * (event.clientX - left)) / width;
    input.oninput();
  };
  return { node: element("div", { className: "slider", dir: "ltr" }, before, input, output), input, isSet };
}

function legend({ min, max, labels }) {
  const places = labels.map(([point]) => (100 * (point - min)) / (max - min));
  const spans = labels.map(([, label], index) => {
    const place = places[index];
    const [from, to] = [index ? (places[index - 1] + place) / 2 : 0, (place + places[index + 1]) / 2 || 100];
    const half = Math.min(place - from, to - place);
    const [start, end] = half ? [place - half, place + half] : [from, to];
    const span = element("span", {}, label);
    const textAlign = half ? "center" : place ? "right" : "left";
    Object.assign(span.style, { marginLeft: `${start}%`, width: `${end - start}%`, textAlign });
    return span;
  });
  return element("div", { className: "legend", dir: "ltr" }, ...spans);
}

const enterGoesOn = (next) => (key, event) => key === "enter" && !isOnButton(event) && next.click();

function sliderAnswer(view, finish) {
  const next = nextButton((event) => finish(input.valueAsNumber, event));
  const { node, input } = slider(view.slider, () => enable(next));
  input.setAttribute("aria-labelledby", "heading");
  return {
    nodes: [node, legend(view.slider), group("actions", next)],
    open: () => (enable(input), input.focus()),
    press: enterGoesOn(next),
    hint: words.keys_slider,
    status: words.slide_now,
  };
}

// Nothing shows how long the sequence was.
function recall({ options, longest }, finish) {
  const entered = [];
  const row = element("div", { className: "sequence", ariaLive: "polite" });
  const next = nextButton((event) => finish(entered, event));
  const undo = element("button", { disabled: true, onclick: () => update(entered.pop()) }, words.undo);
  const { node, buttons, keys, fit } = optionButtons(options, (index) => entered.length < longest && update(entered.push(index)));

  function update() {
    row.replaceChildren(...entered.map((index) => element("span", { dir: "auto" }, options[index].label)));
    next.disabled = undo.disabled = !entered.length;
    if (document.activeElement.disabled) node.focus();
  }

  function press(key, event) {
    const button = key === "backspace" ? undo : buttons[keys.indexOf(key)];
    if (button && !button.disabled) (button.click(), node.focus());
    enterGoesOn(next)(key, event);
  }

  const open = () => (enable(...buttons), node.focus());
  return { nodes: [row, node, group("actions", next, undo)], open, press, keys, hint: words.keys_recall, fit };
}
