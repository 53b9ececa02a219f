"""What run.py shows and plays, with PsychoPy. Every answer is given with the keyboard."""

import tempfile
from pathlib import Path

PAUSE_S, FLASH_S = 0.5, 1.0
MOST_CHARACTERS, LONGEST_SEQUENCE = 2000, 16
INK, FAINT, ACCENT = "#1d2629", "#566266", "#0e6470"


class Screen:
    """`begin` starts a page, and one of the methods after it takes the answer."""

    def __init__(self, folder, words, fullscreen=True):
        from psychopy import core, event, sound, visual

        self.core, self.event, self.sound, self.visual = core, event, sound, visual
        self.folder, self.words, self.scratch = folder, words, tempfile.TemporaryDirectory()
        self._check_speaker()
        self.window = visual.Window(
            (1100, 750),
            fullscr=fullscreen,
            color="white",
            units="height",
            winType="pyglet",
            checkTiming=False,
        )
        # Unlike key names, this gives characters as the keyboard's layout and dead keys make them.
        self.window.winHandle.push_handlers(on_text=self._note_text)
        self.begin("")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.window.close()
        self.scratch.cleanup()

    def _check_speaker(self):
        """Before a listener has begun, and used up a list. Checks and stimuli differ in sample rate."""
        try:
            for file in (self.folder / "checks/noise.wav", min(self.folder.glob("audio/*.wav"))):
                self.sound.Sound(str(file), stereo=True, hamming=False)
        except Exception as error:
            raise SystemExit(
                f"PsychoPy cannot play sound here: {error}\nIn its Preferences, under Hardware, choose a "
                "speaker with two channels, or the audio library sounddevice."
            ) from None

    def _note_text(self, text):
        self.characters += [character for character in text if character.isprintable()]

    def _text(self, text, y, x=0.0, height=0.03, width=1.2, colour=INK):
        """Drawing text anew is slow, so a page keeps what it has made."""
        key = (text, x, y, colour)
        if key not in self.texts:
            self.texts[key] = self.visual.TextStim(
                self.window, text, pos=(x, y), height=height, wrapWidth=width, color=colour, anchorVert="top"
            )
        return self.texts[key]

    def _draw(self, hint, parts=()):
        for part in (*self.page, *parts, self._text(hint, -0.44, height=0.022, colour=FAINT)):
            part.draw()
        self.window.flip()

    def _keys(self):
        """The characters typed, and the names of the other keys."""
        keys = [key for key in self.event.getKeys() if len(key) > 1]
        keys, self.characters = [*self.characters, *keys], []
        if "escape" in keys:
            raise SystemExit("The session was ended. Its answers so far are saved.")
        return ["return" if key == "num_enter" else key for key in keys]

    def _play(self, files, names=()):
        """As one sound, so that the gaps are exact."""
        import numpy as np
        import soundfile

        parts, starts_s = [], []
        for file in files:
            samples, rate = soundfile.read(self.folder / file, dtype="int16", always_2d=True)
            parts += [np.zeros((round(self.gap_s * rate), samples.shape[1]), "int16")] * bool(parts)
            starts_s.append(sum(map(len, parts)) / rate)
            parts.append(samples)
        path, duration_s = Path(self.scratch.name, "trial.wav"), sum(map(len, parts)) / rate
        soundfile.write(path, np.concatenate(parts), rate)
        sound = self.sound.Sound(str(path), stereo=True, hamming=False)
        sound.play()
        start = self.core.getTime()
        while (now_s := self.core.getTime() - start) < duration_s:
            name = [name for name, start_s in zip(names, starts_s, strict=False) if start_s <= now_s][-1:]
            self._draw(self.words["playing"], [self._text(each, -0.15, height=0.08) for each in name])
            self._keys()
        # It stays alive, as the sound card is still a little behind.
        self.playing, self.plays, self.heard_s = sound, self.plays + 1, self.heard_s or start + duration_s

    def begin(
        self,
        heading,
        body="",
        picture="",
        files=(),
        names=(),
        gap_s=0,
        hearings=0,
        decide_s=0,
        autoplay=False,
    ):
        self.texts, self.characters, self.plays, self.response_ms, self.heard_s = {}, [], 0, None, 0
        self.files, self.names, self.gap_s = files, names, gap_s
        self.hearings, self.decide_s = hearings, decide_s
        height = min(0.03, (0.55 / max(len(body) + 60 * body.count("\n"), 1)) ** 0.5)
        self.page = [self._text(heading, 0.46, height=0.04), self._text(body, 0.35, height=height)]
        self.has_picture = bool(picture)
        if picture:
            image = self.visual.ImageStim(self.window, str(self.folder / picture), pos=(0, 0.175))
            image.size = image.size * min(1.1 / image.size[0], 0.26 / image.size[1])
            self.page.append(image)
        self._draw("")
        self._keys()
        if files and autoplay:
            self.core.wait(PAUSE_S, hogCPUperiod=0)
            self._play(files, names)

    def _presses(self, hint, parts, replay=None):
        """Each key, until the time is up. `parts` gives what to draw."""
        while not self.decide_s or self.core.getTime() < self.heard_s + self.decide_s:
            can_play = self.files and not 0 < self.hearings <= self.plays
            self._draw(f"{hint}      Tab: {self.words['play']}" if can_play else hint, parts())
            for key in self._keys():
                self.response_ms = (
                    round(1000 * (self.core.getTime() - self.heard_s)) if self.heard_s else None
                )
                if key != "tab":
                    yield key
                elif can_play:
                    replay() if replay else self._play(self.files, self.names)
        self.response_ms = None

    def flash(self, text):
        self.begin(text)
        self.core.wait(FLASH_S, hogCPUperiod=0)

    def wait(self):
        for key in self._presses(f"Enter: {self.words['next']}", list):
            if key == "return" and (self.plays or not self.files):
                return

    def _buttons(self, labels, keys, chosen=None):
        height = min(0.045, 0.38 / len(labels))
        shown = [
            label if label.split()[0] == key or not key else f"[{key}]  {label}"
            for key, label in zip(keys, labels, strict=True)
        ]
        return [
            self._text(
                f"▶  {text}  ◀" if n == chosen else text,
                -0.03 - n * height,
                height=0.7 * height,
                colour=ACCENT,
            )
            for n, text in enumerate(shown)
        ]

    def choose(self, labels, points=()):
        """A digit answers at once only where every button has one of its own, so that 10 is never 1."""
        own = points or (
            labels if all(map(str.isdigit, labels)) else [str(n + 1) for n in range(len(labels))]
        )
        keys, chosen = list(own) if all(len(key) == 1 for key in own) else [""] * len(labels), [None]
        hint = f"↑ ↓      Enter: {self.words['next']}"
        for key in self._presses(hint, lambda: self._buttons(labels, keys, chosen[0])):
            if key in keys:
                return keys.index(key)
            if key in ("up", "down"):
                move = 1 if key == "down" else -1
                chosen[0] = (min(move, 0) if chosen[0] is None else chosen[0] + move) % len(labels)
            elif key == "return" and chosen[0] is not None:
                return chosen[0]
        return None

    def _line(self, hint, others, is_wanted, most, fewest):
        line = []
        for key in self._presses(
            hint, lambda: [self._text(f"{''.join(line)}_", 0.03, colour=ACCENT), *others]
        ):
            if key == "return" and len(line) >= fewest:
                return "".join(line)
            if key == "backspace":
                del line[-1:]
            elif len(key) == 1 and is_wanted(key) and len(line) < most:
                line.append(key)
        return None

    def type(self):
        return self._line(f"Enter: {self.words['next']}", [], str.isprintable, MOST_CHARACTERS, 0)

    def sequence(self, labels):
        keys = (
            labels
            if all(len(label) == 1 and label.isdigit() for label in labels)
            else list("123456789")[: len(labels)]
        )
        hint = f"Backspace: {self.words['undo']}      Enter: {self.words['next']}"
        line = self._line(hint, self._buttons(labels, keys), keys.__contains__, LONGEST_SEQUENCE, 1)
        return line and list(map(keys.index, line))

    def slide(self, scale, n_versions):
        """With versions, the first line is the reference, and a slider moves once its version was heard."""
        low, high = scale["min"], scale["max"]
        names = [self.words["reference"], *map(chr, range(65, 65 + n_versions))] if n_versions else [""]
        first, place, heard = int(n_versions > 0), [0], set() if n_versions else {0}
        top = -0.15 if not n_versions else -0.04 if self.has_picture else 0.22
        ratings, tops = {}, [top - n * min(0.07, (top + 0.38) / len(names)) for n in range(len(names))]

        def at(value):
            return (value - low) / (high - low) - 0.45

        lines = [
            self.visual.Line(self.window, (at(low), y - 0.015), (at(high), y - 0.015), lineColor=FAINT)
            for y in tops[first:]
        ]
        labels = [
            self._text(label, tops[0] + 0.07, at(value), 0.022, 0.2) for value, label in scale["labels"]
        ]

        def parts():
            rows = [
                self._text(f"{'▶ ' * (n == place[0])}{name}", tops[n], -0.57) for n, name in enumerate(names)
            ]
            marks = [self._text("●", tops[n], at(value), colour=ACCENT) for n, value in ratings.items()]
            return [
                *lines,
                *labels,
                *rows,
                *marks,
                *(self._text(f"{ratings[n]:g}", tops[n], 0.62) for n in ratings),
            ]

        def replay():
            self._play(self.files[place[0] : place[0] + 1])
            heard.add(place[0])

        moves = {"left": -1, "right": 1, "pagedown": -10, "pageup": 10}
        hint = f"{'↑ ↓      ' * first}← →      Page Up, Page Down      Enter: {self.words['next']}"
        for key in self._presses(hint, parts, replay):
            if key in ("up", "down"):
                place[0] = (place[0] + (1 if key == "down" else -1)) % len(names)
            elif key in moves and place[0] in heard and place[0] >= first:
                value = ratings.get(place[0], (low + high) / 2) + moves[key] * scale["step"]
                ratings[place[0]] = min(max(round(value, 8), low), high)
            elif key == "return" and len(ratings) == len(names) - first:
                return [ratings[n] for n in sorted(ratings)]
        return None
