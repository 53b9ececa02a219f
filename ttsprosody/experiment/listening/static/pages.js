// The pages without sound. Each resolves with the listener's answer. Text only ever enters the document as text nodes.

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
  if (question.type === "number") Object.assign(input, { min: question.minimum, max: question.maximum });
  if (common.required && question.type === "text") input.pattern = ".*\\S.*";
  return element("label", { className: "field" }, element("span", { dir: "auto" }, ...text), input);
}

async function questionsPage(view) {
  const form = await formPage("questions", view.heading, view.questions.map(field), words.next);
  const replies = view.questions.map(({ name }, index) => [name, form.get(`reply${index}`) ?? ""]);
  return { response: Object.fromEntries(replies) };
}

// Without an id in the address, only the listener knows whether the browser has changed hands.
async function isSameListener() {
  if (participant()) return true;
  return new Promise((resolve) => {
    const button = (label, isSame) => element("button", { onclick: () => resolve(isSame) }, label);
    const buttons = element("div", { className: "either" }, button(words.resume_new, false), button(words.resume_same, true));
    show("resume", words.resume_heading, [...paragraphs(words.resume), buttons]);
  });
}

function showProgress(view) {
  progress.ariaLabel = words.progress_label;
  progress.value = view.position / view.n_steps;
  main.dataset.position = view.position;
  document.getElementById("feedback").textContent = { true: words.was_right, false: words.was_wrong }[view.was_right] ?? "";
}

// With `save`, the answers are nowhere but in this browser, so the page does not leave by itself.
function donePage(view, { forget, save }) {
  showProgress(view);
  const action = (properties, label) => element("p", {}, element(properties.href ? "a" : "button", properties, label));
  const content = [
    ...paragraphs(save ? words.save : words.done),
    save && action({ className: "primary", onclick: save }, words.save_button),
    element("p", {}, words.code),
    element("p", { className: "code" }, view.code),
  ];
  const redirect = view.redirect
    .replaceAll("{code}", encodeURIComponent(view.code))
    .replaceAll("{participant}", encodeURIComponent(participant().trim()));
  if (redirect) {
    content.push(action({ className: save ? "button" : "button primary", href: redirect }, words.leave));
    if (!save) setTimeout(() => location.assign(redirect), REDIRECT_DELAY_MS);
  } else if (forget && !participant() && ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname)) {
    // In a lab, one browser serves listener after listener.
    const onclick = (event) => isSecondClick(event) || (forget(), location.reload());
    content.push(action({ onclick }, words.new_listener));
  }
  show("done", words.done_heading, content);
}

function failedPage(error) {
  console.warn(error);
  show("failed", words.title, paragraphs(error.status === 403 ? words.taken : words.failed));
}
