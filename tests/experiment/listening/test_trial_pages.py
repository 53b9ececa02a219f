"""Every way to answer, by keyboard and by touch, as served and as exported.

The export's tests need jsPsych: TTSPROSODY_JSPSYCH names the `index.browser.min.js` of its package.
"""

import json
import os
import shutil
from pathlib import Path

import pytest
from starlette.staticfiles import StaticFiles

from ttsprosody.experiment.export import jspsych
from ttsprosody.experiment.listening.store import Store

ROWS = [
    {"item": "ba", "condition": name, "step": step, "text": "Don't stop, Zoë!", "picture": "dot.svg"}
    for step, name in enumerate(("low", "mid", "top"), 1)
]
PICTURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="240" height="120"><circle cx="120" cy="60" r="50"/></svg>'
)
ONE = "where: {step: 1}"
PAIR = "pairs: [low, top], both_orders: false, gap_ms: 10"
PHASES = f"""
    - {{type: same-different, {PAIR}, feedback: true}}
    - {{type: axb, {PAIR}}}
    - {{type: typed, staircase: {{down: 1, reversals: 2}}}}
    - {{type: slider, {ONE}, scale: {{-50: Very unfriendly, 0: Neutral, 50: Very friendly}}}}
    - {{type: mushra, reference: top, anchor: low}}
    - {{type: recall, sequences: [[top, low, top]], gap_ms: 10}}"""
SEVEN = "{1: Extremely unnatural, 2: Moderately unnatural, 3: Slightly unnatural, 4: Neither natural nor unnatural, 5: Slightly natural, 6: Moderately natural, 7: Extremely natural}"  # noqa: E501
RATINGS = {"low": 0, "mid": 51, "top": 100}
JATOS = """window.sent = [];
window.jatos = {
  onLoad: (start) => start(),
  urlQueryParameters: {PROLIFIC_PID: "P9"},
  batchSession: {get: () => 4, set: async (name, value) => { window.counted = value; }},
  appendResultData: async (text) => { if (window.hasFailed) sent.push(text); else throw window.hasFailed = true; },
  endStudyWithoutRedirect: async () => { window.hasEnded = true; },
};"""


@pytest.fixture
def study(build):
    def run(phases=PHASES):
        folder = build(f"\n  headphones: false\n  phases:{phases}", ROWS)
        (folder / "dot.svg").write_text(PICTURE)
        return folder

    return run


def meant(step):
    """What the simulated listener answers, as the page should send it. Only the hardest step is too hard."""
    if step.kind != "trial":
        return None
    return {
        "typed": lambda: "zoë DONT stop" if step.value > 1 else "",
        "slider": lambda: -50,
        "mushra": lambda: [RATINGS[level] for level in step.levels[1:]],
        "recall": lambda: [step.answers.index(level) for level in step.levels],
    }.get(step.phase, lambda: step.answers.index(step.correct))()


def by_keyboard(page, step):
    answer, press = meant(step), page.keyboard.press
    if not step.sounds:
        return page.locator("main button").press("Enter")
    page.wait_for_selector(".play[aria-disabled=false]")
    if step.phase == "mushra":
        for letter, rating in zip("abc", answer, strict=True):
            press(letter)
            page.wait_for_selector(f"input[aria-label={letter.upper()}]:focus")
            press({0: "Home", 51: "ArrowRight", 100: "End"}[rating])
        return press("Enter")
    press("p")
    page.wait_for_selector("[role=group]:focus, input:focus, .next:focus")
    if step.phase == "typed":
        keys = [*answer, "Enter"] if answer else ["Enter", "Tab", "Enter"]
    elif step.phase == "recall":
        keys = ["2", "Backspace", *(str(index + 1) for index in answer), "Enter"]
    elif step.phase == "slider":
        keys = ["Enter", "Home", "Enter"]
    else:
        keys = ["Enter"] if answer is None else [("ab" if step.phase == "axb" else "12")[answer]]
    for key in keys:
        press(key) if key.isascii() else page.keyboard.insert_text(key)
    return None


def by_touch(page, step, look):
    def slide(slider, share):
        slider.tap(position={"x": 1 + share * (slider.bounding_box()["width"] - 3), "y": 20})

    answer = meant(step)
    if step.phase == "mushra":
        for index, rating in enumerate(answer):
            assert page.locator(".next").is_disabled()
            page.locator(".version").nth(index).tap()
            slide(page.locator("input").nth(index), rating / 100)
    elif step.sounds:
        page.locator(".play").tap()
        page.wait_for_selector("[role=group] button:enabled, input:enabled")
    if step.phase == "slider":
        slide(page.locator("input"), 0)
    elif step.phase == "typed":
        page.locator("input").fill(answer)
    elif step.phase == "recall":
        for index in answer:
            page.locator(".options button").nth(index).tap()
    if step.kind == "trial" and step.count[0] == 1:
        look(page, step.phase)
        page.set_viewport_size({"width": 360, "height": 720})
    if step.phase in ("axb", "same-different"):
        page.locator(".options button").nth(answer).tap()
    else:
        page.locator("main button:enabled").get_by_text("understood" if answer == "" else "Continue").tap()


@pytest.fixture
def take(conduct, tmp_path):
    """Goes through the page beside a session of its own, which says what each page is, and gives its answers."""

    def run(page, folder, act, number=1):
        sessions = conduct(twin := shutil.copytree(folder, tmp_path / "twin"))
        for token in range(number):
            view = sessions.join(token := f"{token:032}", {"consent": True})
        store = Store(twin / "results.sqlite")
        page.get_by_role("checkbox").check()
        page.locator("main button").press("Enter")
        while view["page"] != "done":
            position = view["position"]
            page.wait_for_selector(f"main[data-position='{position}']")
            assert ("was right" in page.inner_text("#feedback")) == view.get("was_right", False)
            act(page, step := store.step(store.contents()[1][-1], position)[0])
            sessions.play(token, {"position": position, "count": 1})
            view = sessions.answer(token, {"position": position, "response": meant(step)})
        page.wait_for_selector("main.done")
        return answers(store.contents())

    return run


def answers(contents):
    return [(each.step, each.response) for each in contents[2]]


def test_every_trial_by_keyboard(study, serve, context, take):
    (page := context.new_page()).goto(serve(folder := study()))
    expected = take(page, folder, by_keyboard)
    assert answers(Store(folder / "results.sqlite").contents()) == expected
    assert [step.value for step, _ in expected if step.phase == "typed"] == [3, 2, 1, 2]


def test_every_trial_by_touch_on_a_phone(study, serve, browser, take, look):
    with browser.new_context(viewport={"width": 360, "height": 720}, has_touch=True) as phone:
        (page := phone.new_page()).goto(serve(folder := study()))
        expected = take(page, folder, lambda page, step: by_touch(page, step, look))
    for (step, given), (_, wanted) in zip(
        answers(Store(folder / "results.sqlite").contents()), expected, strict=True
    ):
        if step.phase == "mushra":
            assert list(map(float, given)) == pytest.approx(list(map(float, wanted)), abs=1)
        else:
            assert given == wanted


def test_the_keys_store_what_was_typed_and_buttons_are_alike(study, serve, context, look):
    cases = [
        ("rating, scale: {-3: Very unfriendly, -2: '', -1: '', 0: Neutral, 1: '', 2: '', 3: Very friendly}", "- 2 Enter", "-2"),
        ("rating, scale: {1: Completely unnatural, " + "".join(f"{n}: '', " for n in range(2, 10)) + "10: Completely natural}", "1 1 Enter 1 0 Enter", "10"),
        (f"rating, scale: {SEVEN}", "- 2 7", "7"),
        ("identification, options: [b, p]", "p", "p"),
        ("identification, options: [2, 3, 4]", "1 3", "3"),
        ("identification, options: [2 syllables, 1 syllable]", "1 b", "1 syllable"),
    ]  # fmt: skip
    folder = study("".join(f"\n    - {{{ONE}, type: {phase}}}" for phase, _, _ in cases))
    (page := context.new_page()).goto(serve(folder))
    page.get_by_role("checkbox").check()
    page.get_by_role("button").press("Enter")
    page.locator(".play[aria-disabled=false]").press("Enter")
    page.locator(".next:enabled").press("Enter")
    for number, (_, keys, _) in enumerate(cases):
        page.locator(f"main[data-position='{2 * number + 1}'] button").press("Enter")
        page.locator(".play[aria-disabled=false]").press("r" if keys == "p" else "p")
        page.wait_for_selector(".options:focus")
        look(page, f"options-{number}")
        boxes = page.evaluate(
            "[...document.querySelectorAll('.options button')].map(b => b.getBoundingClientRect())"
        )
        assert max(box["width"] for box in boxes) - min(box["width"] for box in boxes) < 1
        assert 1 in (len({box["x"] for box in boxes}), len({box["y"] for box in boxes}))
        for key in keys.split():
            page.keyboard.press(key)
    page.wait_for_selector("main.done")
    given = answers(Store(folder / "results.sqlite").contents())
    assert [response for step, response in given if step.kind == "trial"] == [case[2] for case in cases]


@pytest.fixture
def library():
    return os.environ.get("TTSPROSODY_JSPSYCH") or pytest.skip("TTSPROSODY_JSPSYCH is not set.")


def test_the_export_gives_the_servers_trials_and_answers(
    library, study, serve, context, take, tmp_path, look
):
    jspsych.write(folder := study(), site := tmp_path / "site", n_listeners=2)
    shutil.copy(library, site / "jspsych.js")
    (page := context.new_page()).goto(f"{serve(app=StaticFiles(directory=site, html=True))}/?listener=2")

    def act(page, step):
        if step.phase == "typed" and step.count[0] == 3:
            page.reload()
            page.get_by_role("button", name="That was me").click()
        by_keyboard(page, step)

    with page.expect_download() as download:
        expected = take(page, folder, act, number=2)
    look(page, "jspsych-done")
    download.value.save_as(saved := tmp_path / "answers.json")
    contents = jspsych.read_results([saved], Store(tmp_path / "twin/results.sqlite").contents()[0])
    assert [(step.plain(), response) for step, response in answers(contents)] == [
        (step.plain(), response) for step, response in expected
    ]
    assert contents[1][0].position == contents[1][0].n_steps
    assert "time_elapsed" in json.loads(saved.read_text(encoding="utf-8"))[0]  # jsPsych adds it.


def test_the_export_runs_with_a_stand_in_for_jatos(library, study, serve, browser, take, tmp_path):
    jspsych.write(
        folder := study(f"\n    - {{type: axb, {PAIR}}}"), site := tmp_path / "publix/run", n_listeners=5
    )
    (site / "jatos.js").write_text(JATOS)
    with browser.new_context() as context:
        headers = {"Access-Control-Allow-Origin": "*"}
        context.route(
            "https://**", lambda route: route.fulfill(body=Path(library).read_bytes(), headers=headers)
        )
        (page := context.new_page()).goto(
            f"{serve(app=StaticFiles(directory=tmp_path))}/publix/run/index.html"
        )
        expected = take(page, folder, by_keyboard, number=5)
        assert page.evaluate("[counted, hasEnded]") == [5, True]
        (saved := tmp_path / "data.txt").write_text(page.evaluate("sent.join('')"), encoding="utf-8")
    contents = jspsych.read_results([saved], Store(tmp_path / "twin/results.sqlite").contents()[0])
    assert (answers(contents), contents[1][0].participant) == (expected, "P9")
