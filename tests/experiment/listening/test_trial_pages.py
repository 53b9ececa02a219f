"""Every way to answer, by keyboard and by touch, as served and as exported.

The export's tests need jsPsych: TTSPROSODY_JSPSYCH names the `index.browser.min.js` of its package.
"""

import json
import os
import re
import shutil
from pathlib import Path

import pytest
from starlette.applications import Starlette
from starlette.middleware.cors import CORSMiddleware
from starlette.responses import HTMLResponse
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from ttsprosody.experiment.export import jspsych
from ttsprosody.experiment.listening.store import Store
from ttsprosody.experiment.listening.study import read_study

ROWS = [
    {
        "item": "ba",
        "condition": name,
        "step": step,
        "talker": talker,
        "text": "Don't stop, Zoë!",
        "picture": "dot.svg",
    }
    for talker in ("ann", "bo")
    for step, name in enumerate(("low", "mid", "top"), 1)
]
PICTURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="240" height="120"><circle cx="120" cy="60" r="50"/></svg>'
)
ANN, ONE = "where: {talker: ann}", "where: {step: 1, talker: ann}"
PAIR = "pairs: [low, top], both_orders: false, gap_ms: 10"
PHASES = f"""
    - {{type: same-different, {ANN}, {PAIR}, feedback: true}}
    - {{type: axb, {ANN}, {PAIR}}}
    - {{type: abx, x_differs_in: talker, {PAIR}}}
    - {{type: typed, staircase: {{down: 1, reversals: 2}}}}
    - {{type: slider, {ONE}, scale: {{-50: Very unfriendly, 0: Neutral, 50: Very friendly}}}}
    - {{type: mushra, {ANN}, reference: top, anchor: low}}
    - {{type: recall, sequences: [[top, low, top]], gap_ms: 10}}"""
SEVEN = """{1: Extremely unnatural, 2: Moderately unnatural, 3: Slightly unnatural,
      4: Neither natural nor unnatural, 5: Slightly natural, 6: Moderately natural, 7: Extremely natural}"""
SIGNED = "{-3: Very unfriendly, -2: '', -1: '', 0: Neutral, 1: '', 2: '', 3: Very friendly}"
TEN = json.dumps(dict.fromkeys(range(1, 11), "") | {1: "Completely unnatural", 10: "Completely natural"})
RATINGS = {"low": 0, "mid": 51, "top": 100}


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
        keys = ["Enter"] if answer is None else [("ab" if step.phase in ("axb", "abx") else "12")[answer]]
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
    if step.kind == "trial" and step.count[0] == 1 and os.environ.get("TTSPROSODY_SCREENSHOTS"):
        look(page, step.phase)
        page.set_viewport_size({"width": 360, "height": 720})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    if step.phase in ("axb", "abx", "same-different"):
        page.locator(".options button").nth(answer).tap()
    else:
        page.locator("main button:enabled").get_by_text("understood" if answer == "" else "Continue").tap()


@pytest.fixture
def take(conduct, tmp_path):
    """Takes the test beside a session that says what each page is, and gives that session's answers."""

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
        return answers(store.contents()[2])

    return run


def answers(responses):
    return [(each.step, each.response) for each in responses]


def test_every_trial_by_keyboard(study, serve, context, take):
    (page := context.new_page()).goto(serve(folder := study()))
    expected = take(page, folder, by_keyboard)
    assert answers(Store(folder / "results.sqlite").contents()[2]) == expected
    assert [step.value for step, _ in expected if step.phase == "typed"] == [3, 2, 1, 2]


def test_every_trial_by_touch_on_a_phone(study, serve, browser, take, look):
    with browser.new_context(viewport={"width": 360, "height": 720}, has_touch=True) as phone:
        (page := phone.new_page()).goto(serve(folder := study()))
        expected = take(page, folder, lambda page, step: by_touch(page, step, look))
    for (step, given), (_, wanted) in zip(
        answers(Store(folder / "results.sqlite").contents()[2]), expected, strict=True
    ):
        if step.phase == "mushra":
            assert list(map(float, given)) == pytest.approx(list(map(float, wanted)), abs=1)
        else:
            assert given == wanted


def test_the_keys_store_what_was_typed_and_buttons_are_alike(study, serve, context, look):
    cases = [
        (f"rating, scale: {SIGNED}", "- 2 Enter", "-2"),
        (f"rating, scale: {TEN}", "1 1 Enter 1 0 Enter", "10"),
        (f"rating, scale: {SEVEN}", "- 2 7", "7"),
        ("identification, options: [b, p]", "p", "p"),
        ("identification, options: [2, 3, 4]", "1 3", "3"),
        ("identification, options: [2 syllables, 1 syllable]", "1 b", "1 syllable"),
    ]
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
    given = answers(Store(folder / "results.sqlite").contents()[2])
    assert [response for step, response in given if step.kind == "trial"] == [case[2] for case in cases]


@pytest.fixture
def library():
    return Path(os.environ.get("TTSPROSODY_JSPSYCH") or pytest.skip("TTSPROSODY_JSPSYCH is not set."))


def static_host(folder, *routes):
    files = CORSMiddleware(StaticFiles(directory=folder, html=True), allow_origins=["*"])
    return Starlette(routes=[*routes, Mount("/", files)])


def test_the_export_gives_the_servers_trials_and_answers(
    library, study, serve, context, take, cli, tmp_path, look
):
    folder, site = study(), tmp_path / "site"
    assert cli("listen", "export", folder, "--to", "jspsych", "--listeners", 2, "-o", site).code == 0
    shutil.copy(library, site / "jspsych.js")
    (page := context.new_page()).goto((site / "index.html").as_uri())
    assert "Put the folder on a web host" in page.inner_text("main")
    page.goto(f"{serve(app=static_host(tmp_path))}/site/?listener=2")

    def act(page, step):
        if step.phase == "typed" and step.count[0] == 3:
            page.reload()
            page.get_by_role("button", name="That was me").click()
        if page.inner_text("#feedback"):
            look(page, "jspsych-feedback")
        by_keyboard(page, step)

    with page.expect_download() as download:
        expected = take(page, folder, act, number=2)
    look(page, "jspsych-done")
    download.value.save_as(saved := tmp_path / "answers.json")
    (listener,), responses, notes = jspsych.read_results([saved], read_study(folder))
    assert (answers(responses), listener.position, notes) == (expected, listener.n_steps, [])
    assert "time_elapsed" in json.loads(saved.read_text(encoding="utf-8"))[0]  # jsPsych adds it.
    page.get_by_role("button", name="Start for the next listener").click()
    page.wait_for_selector("main.consent")
    assert page.url.endswith("/site/?listener=3")


def test_the_export_runs_with_a_mock_of_jatos_that_fails_once_at_everything(
    library, study, serve, context, take, tmp_path
):
    folder, site = study(f"\n    - {{type: axb, {PAIR}}}"), tmp_path / "publix/run/component"
    jspsych.write(folder, site, n_listeners=4)
    shutil.copy(Path(__file__).with_name("jatos.js"), site)
    # A second host stands in for jsPsych's own, so the page's checksum is tried as well.
    html, n_addresses = re.subn(
        r"https://\S+/index.browser.min.js",
        f"{serve(app=static_host(library.parent))}/{library.name}",
        (site / "index.html").read_text(encoding="utf-8"),
    )
    assert n_addresses == 1
    start = Route("/publix/run/component/start", HTMLResponse(html))
    (page := context.new_page()).goto(serve(app=static_host(tmp_path, start)) + start.path)
    # Another listener takes number 5 first, and number 6 has the second of the four plans.
    expected = take(page, folder, by_keyboard, number=2)
    assert page.evaluate("[mock.session.n_listeners, mock.n_ends]") == [6, 1]
    (saved := tmp_path / "data.txt").write_text(page.evaluate("mock.data"), encoding="utf-8")
    (listener,), responses, _ = jspsych.read_results([saved], read_study(folder))
    assert (answers(responses), listener.participant) == (expected, "P9")
    assert listener.code in page.inner_text("main")
