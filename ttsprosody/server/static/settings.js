// The form of one setting: language, voice, models and sliders.

const SLOTS = ["prominence", "pauses", "duration", "pitch", "intensity"];

// Keeps the choice if it is still on offer. Each choice is a value and its label.
function offer(select, choices, chosen = select.value) {
  select.replaceChildren(...choices.map(([value, label]) => new Option(label ?? value, value)));
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}

export class Settings {
  #catalogue;
  #fields;

  constructor(letter, catalogue) {
    this.form = document.getElementById("form").content.firstElementChild.cloneNode(true);
    this.form.id = `settings-${letter}`;
    this.form.classList.add(letter);
    [this.#catalogue, this.#fields] = [catalogue, this.form.elements];
    const languages = Object.entries(catalogue.languages);
    for (const label of ["deep", "basic", "experimental"]) {
      const options = languages
        .filter(([, { tier }]) => tier === label)
        .map(([tag, { name }]) => new Option(tag.includes("-") ? `${name} (${tag.split("-")[1]})` : name, tag))
        .sort((one, other) => one.text.localeCompare(other.text));
      const group = Object.assign(document.createElement("optgroup"), { label });
      group.append(...options);
      if (options.length) this.#fields.lang.append(group);
    }
    this.values = { voice: catalogue.default_voice };
    this.form.addEventListener("input", () => this.#explain());
    this.form.addEventListener("change", ({ target }) => {
      const voice = target.name === "lang" ? this.language.default_voice : this.#fields.voice.value;
      this.values = { ...this.values, voice };
    });
  }

  get lang() {
    return this.#fields.lang.value;
  }

  get language() {
    return this.#catalogue.languages[this.lang];
  }

  // The fields of a request: the voice, and whatever is not the default.
  get values() {
    const given = [...this.#fields].filter(({ name, value, defaultValue }) => name !== "lang" && value !== (defaultValue ?? ""));
    return Object.fromEntries(given.map(({ name, type, value }) => [name, type === "range" ? Number(value) : value]));
  }

  // What the voice or the style lacks falls back on the default.
  set values(given) {
    const { voices, styles, default_voice } = this.#catalogue;
    const fields = this.#fields;
    const voice = voices.find(({ name }) => name === given.voice) ?? voices.find(({ name }) => name === default_voice);
    fields.lang.value = voice.lang;
    const speaking = voices.filter(({ lang }) => lang === voice.lang);
    offer(fields.voice, speaking.map(({ name, sex }) => [name, sex ? `${name} (${sex[0]})` : name]), voice.name);
    offer(fields.style, [["", "the voice's own"], ...voice.styles.map((name) => [name])], given.style ?? "");
    const models = styles[fields.style.value] ?? voice.models;
    for (const slot of SLOTS) {
      const { default: usual, choices } = models[slot];
      offer(fields[slot], [["", usual], ...choices.filter((name) => name !== usual).map((name) => [name])], given[slot] ?? "");
    }
    for (const name of ["register", "rate", "pitch_shift", "pitch_range"]) {
      fields[name].value = given[name] ?? fields[name].defaultValue ?? "";
    }
    this.#explain();
  }

  #shown(name) {
    const field = this.#fields[name];
    if (name === "voice") return field.value;
    return field.type === "range" ? field.value + field.parentElement.querySelector("b").dataset.unit : field.selectedOptions[0].text;
  }

  #explain() {
    const { name, tier, note } = this.language;
    this.form.querySelector(".tier").textContent = `Support for ${name} is ${tier}. ${note}`;
    for (const slot of SLOTS) this.#fields[slot].nextElementSibling.textContent = this.#catalogue.models[slot][this.#shown(slot)];
    for (const slider of this.form.querySelectorAll("[type=range]")) {
      slider.parentElement.querySelector("b").textContent = this.#shown(slider.name);
    }
  }

  // Marks the fields in which this differs from the other setting, if any, and words each difference.
  contrast(other) {
    return [...this.#fields].flatMap(({ name, parentElement: label }) => {
      const [own, theirs] = [this.#shown(name), (other ?? this).#shown(name)];
      label.classList.toggle("differs", own !== theirs);
      return own === theirs ? [] : [`${label.firstChild.firstChild.data.trim().toLowerCase()} ${own} instead of ${theirs}`];
    });
  }
}
