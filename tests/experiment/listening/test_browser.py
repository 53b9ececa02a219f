"""Each kind of test in Chromium, from consent to report."""

import json
import urllib.error
import urllib.request

import pytest

from ttsprosody.experiment.listening.store import Store

MARKUP = "<img src=x onerror=alert(1)>$x^$"


def kind(page):
    return page.locator("main").get_attribute("class")


def position(page):
    return int(page.locator("main").get_attribute("data-position"))


def reach(page, number):
    page.wait_for_selector(f"main[data-position='{number}']")


def visit(context, address):
    page = context.new_page()
    page.goto(address)
    page.wait_for_selector("h1")
    return page


def consent(page):
    page.get_by_role("checkbox").check()
    page.get_by_role("button").click()
    reach(page, 0)


def resume(page):
    page.get_by_role("button", name="That was me").click()
    return page


def hear(page):
    page.wait_for_selector(".play[aria-disabled=false]").click()
    page.wait_for_selector("[role=group] button:enabled")


def step_of(folder, page):
    store = Store(folder / "results.sqlite")
    return store.step(store.contents()[1][-1], position(page))[0]


def go_on(page, folder, choose=None, until=lambda step: False):
    """Answer page after page: rightly where there is a right answer, and otherwise as `choose` says."""
    while kind(page) != "done" and not until(step := step_of(folder, page)):
        number = position(page)
        if step.sounds:
            hear(page)
            index = step.answers.index(step.correct or choose(step)) if step.answers else 0
            page.locator("[role=group] button").nth(index).click()
        else:
            page.get_by_role("button").click()
        reach(page, number + 1)


def is_trial(step):
    return step.kind == "trial"


def report(look, cli, context, folder, name):
    result = cli("listen", "analyse", folder, "--json")
    assert result.code == 0, result.err
    page = visit(context, (folder / "analysis" / "report.html").as_uri())
    assert page.evaluate("document.images.length && [...document.images].every(image => image.naturalWidth)")
    look(page, f"report-{name}")
    return json.loads(result.out), page.inner_text("body")


@pytest.fixture
def summary_of(cli, monkeypatch):
    """Without the report, whose plots are slow to draw."""
    monkeypatch.setattr("ttsprosody.experiment.analysis.report.write_analysis", lambda *_: None)
    return lambda folder: json.loads(cli("listen", "analyse", folder, "--json").out)


def test_ab_with_every_check_from_consent_to_report(build, serve, context, cli, read_csv, look):
    folder = build("""
  preset: brinckmann-trouvain
  decide_s: 600
  gap_ms: 20
  practice: 1
  attention_checks: 1
  completion: {code: C0DE42}
  questions:
    native: {text: "Is English your first language?", options: [yes, no]}
    age: {text: "How old are you?", type: number}
    remarks: {text: "Anything about your hearing?", optional: true}""")
    page = visit(context, f"{serve(folder)}/?PROLIFIC_PID=5f3a")
    look(page, "consent")
    page.get_by_role("button").click()
    assert kind(page) == "consent"
    consent(page)
    assert page.locator(":checked").count() == 0
    page.get_by_label("yes").check()
    page.get_by_label("How old are you?").fill("-5")
    assert not page.evaluate("document.forms[0].checkValidity()")
    page.get_by_label("How old are you?").fill("31")
    look(page, "questions")
    page.get_by_role("button").click()
    reach(page, 1)
    look(page, "volume")
    for name, until in {
        "headphones": lambda step: step.kind == "headphones",
        "instructions": lambda step: step.heading == "Instructions",
        "practice": is_trial,
        "attention": lambda step: step.kind == "attention",
        "done": lambda step: False,
    }.items():
        go_on(page, folder, lambda step: "ab"[step.levels.index("cart")], until)
        look(page, name)
        assert "klatt" not in page.content()
    assert "C0DE42" in page.inner_text("main")
    summary, text = report(look, cli, context, folder, "ab")
    assert [summary["pairs"][0][key] for key in ("b", "b_wins", "p")] == ["cart", 4, 0.125]
    assert "in both orders" in text
    assert "Excluded: 1 practice trial" in text
    (listener,) = read_csv(folder / "analysis" / "listeners.csv")
    assert [listener[key] for key in ("participant", "age", "headphones_right", "finished")] == [
        "5f3a",
        "31",
        "6",
        "TRUE",
    ]
    assert all(float(row["response_ms"]) > 0 for row in read_csv(folder / "analysis" / "answers.csv"))


def test_abx_under_a_path_with_a_redirect(build, serve, context, summary_of, look):
    address = "http://127.0.0.1/back?who={participant}"
    folder = build(
        f"{{type: abx, gap_ms: 20, headphones: false, completion: {{redirect: '{address}'}}}}", item=["one"]
    )
    context.route("http://127.0.0.1/back*", lambda route: route.fulfill(body="Welcome back"))
    page = visit(context, f"{serve(folder, '/lab/study')}?id=a%26b")
    consent(page)
    go_on(page, folder, until=is_trial)
    hear(page)
    look(page, "abx")
    go_on(page, folder, until=lambda step: tuple(step.count) == (4, 4))
    right = step_of(folder, page).correct
    hear(page)
    page.keyboard.press(right)
    page.wait_for_url("http://127.0.0.1/back?who=a%26b")
    (accuracy,) = summary_of(folder)["phases"][0]["accuracy"]
    assert (accuracy["right"], accuracy["n"]) == (4, 4)


def test_identification_survives_a_closed_tab_and_a_lost_connection(build, serve, context, summary_of, look):
    listening = "{type: identification, options: [Statement, Question], headphones: false}"
    folder = build(listening, item=["one"], condition=["rise"], step=range(1, 5))
    address = serve(folder)

    def choose(step):
        return "Question" if step.sounds[0] in ("s2", "s3") else "Statement"

    consent(page := visit(context, address))
    go_on(page, folder, choose, lambda step: tuple(step.count) == (2, 4))
    page.close()
    page = resume(visit(context, address))
    assert page.inner_text("#count") == "2 of 4"
    hear(page)
    page.route("**/api/answer", lambda route: route.abort())
    page.get_by_role("button", name=choose(step_of(folder, page))).click()
    page.wait_for_selector("#alert:not(:empty)")
    look(page, "offline")
    page.close()
    page = resume(visit(context, address))
    assert page.inner_text("#count") == "3 of 4"
    go_on(page, folder, choose)
    (curve,) = summary_of(folder)["phases"][0]["curves"]
    assert (curve["n"], curve["boundary"]) == (4, pytest.approx(2.5, abs=1e-3))


def test_the_next_person_at_a_computer_does_not_go_on_as_the_one_who_quit(build, serve, context, look):
    folder = build("{preset: mos, headphones: false}")
    consent(page := visit(context, serve(folder)))
    go_on(page, folder, until=is_trial)
    page.reload()
    page.wait_for_selector("main.resume")
    look(page, "resume")
    page.get_by_role("button", name="I am a new listener").click()
    consent(page)
    assert [listener.position for listener in Store(folder / "results.sqlite").contents()[1]] == [2, 0]


def test_ratings_by_keyboard_alone_in_another_language(build, serve, context, summary_of, look):
    folder = build("{preset: escudero, language: de, words: {play: Los}, headphones: false}", item=["one"])
    page = visit(context, serve(folder))
    assert page.get_attribute("html", "lang") == "de"
    for keys in (["Tab", "Space", "Tab", "Enter"], ["p", "Enter"], ["Tab", "Enter"]):
        number = -1 if kind(page) == "consent" else position(page)
        for key in keys:
            if kind(page) == "sound":
                page.wait_for_selector(".play[aria-disabled=false]")
            page.keyboard.press(key)
            if key == "p":
                page.wait_for_selector(".onward button:focus")
        reach(page, number + 1)
    for number in (2, 3):
        assert page.wait_for_selector(".play:focus").inner_text() == "Los"
        page.keyboard.press("3")
        page.keyboard.press("Enter")
        page.wait_for_selector("[role=group]:focus")
        look(page, "rating")
        page.keyboard.press("Enter")
        page.keyboard.press("5" if step_of(folder, page).levels == ["cart"] else "0")
        reach(page, number + 1)
    means = summary_of(folder)["phases"][0]["means"]
    assert {mean["condition"]: mean["mean"] for mean in means} == {"klatt": 0, "cart": 5}


def test_an_exposure_cannot_be_skipped_and_is_followed_by_its_test(build, serve, context, cli, look):
    rows = [
        {"item": kind, "kind": kind, "list": name} for name in "AB" for kind in ("stream", "word", "part")
    ]
    test = "{type: ab, compare: kind, pairs: [word, part], match: [], correct: word, gap_ms: 20}"
    phases = f"[{{type: exposure, where: {{kind: stream}}}}, {test}]"
    folder = build(f"{{headphones: false, phases: {phases}}}", rows)
    consent(page := visit(context, serve(folder)))
    go_on(page, folder, until=is_trial)
    page.reload()
    resume(page)
    page.wait_for_selector(".play[aria-disabled=false]")
    assert page.get_by_role("button", name="Continue").is_disabled()
    look(page, "exposure")
    heard = position(page)
    hear(page)
    page.reload()
    reach(resume(page), heard + 1)
    go_on(page, folder)
    page.get_by_role("button", name="Start for the next listener").click()
    consent(page)
    go_on(page, folder)
    summary, text = report(look, cli, context, folder, "exposure")
    assert summary["phases"][0]["accuracy"][0]["right"] == 4
    assert [group["group"] for group in summary["phases"][0]["groups"]] == ["A", "B"]
    assert "could not be skipped" in text


def test_a_trial_is_heard_once_and_left_unanswered_when_time_runs_out(
    build, serve, context, summary_of, look
):
    folder = build(
        "{preset: brinckmann-trouvain, decide_s: 600, gap_ms: 20, headphones: false}", item=["one"]
    )
    context.clock.install()
    consent(page := visit(context, serve(folder)))
    go_on(page, folder, until=is_trial)
    hear(page)
    assert page.get_attribute(".play", "aria-disabled") == "true"
    look(page, "ab")
    context.clock.fast_forward(600_000)
    reach(page, 3)
    assert "Time ran out" in page.inner_text("#alert")
    go_on(page, folder, lambda step: "a")
    summary = summary_of(folder)
    assert (summary["pairs"][0]["n"], summary["notes"]) == (1, ["Excluded: 1 trial not answered in time."])


def test_built_speech_is_tested_behind_a_proxy_that_strips_its_path(serve, context, cli, tmp_path, look):
    (tmp_path / "design.yaml").write_text("""
version: 1
voice: en1
style: rules
items: {hi: Hi.}
conditions: {plain: {}, quick: {rate: 1.5}}
listening: {type: ab, both_orders: false, gap_ms: 20, headphones: false}""")
    built = cli("stimuli", tmp_path / "design.yaml", "-o", folder := tmp_path / "study")
    assert built.code == 0, built.err
    public, private = "https://127.0.0.1/study", serve(folder)
    context.route(
        f"{public}/**",
        lambda route: route.fulfill(response=route.fetch(url=route.request.url.replace(public, private))),
    )
    consent(page := visit(context, f"{public}/"))
    go_on(page, folder, lambda step: "ab"[step.levels.index("quick")])
    summary, text = report(look, cli, context, folder, "speech")
    assert [summary["pairs"][0][key] for key in ("b", "b_wins")] == ["quick", 1]
    assert "(voice en1), at 16000 Hz" in text


def test_what_people_type_stays_text(build, serve, context, cli, read_csv, look):
    texts = dict.fromkeys(("title", "consent", "instructions", "question", "name"), f"</script>{MARKUP}")
    listening = {
        "type": "ab",
        "show_text": True,
        "headphones": False,
        "gap_ms": 20,
        "questions": {"=q": MARKUP},
    }
    folder = build(json.dumps(listening | texts), item=[MARKUP], condition=[MARKUP, "=1+1"])
    page = visit(context, f"{serve(folder)}/?participant=@SUM(A1)")
    assert MARKUP in page.inner_text("main")
    consent(page)
    page.get_by_label(MARKUP).fill('=HYPERLINK("x")')
    go_on(page, folder, until=is_trial)
    assert MARKUP in page.inner_text("blockquote")
    go_on(page, folder, lambda step: "a")
    assert f"{MARKUP} : =1+1" in report(look, cli, context, folder, "markup")[1]
    (listener,) = read_csv(folder / "analysis" / "listeners.csv")
    assert (listener["participant"], listener["'=q"]) == ("'@SUM(A1)", '\'=HYPERLINK("x")')
    assert {row["a"] for row in read_csv(folder / "analysis" / "answers.csv")} == {MARKUP, "'=1+1"}


@pytest.mark.parametrize(
    ("path", "body", "expected"),
    [
        ("results.sqlite", None, 404),
        ("audio/0.wav", None, 404),
        ("api/audio/0/0", None, 401),
        ("api/join", b"[1", 400),
        ("api/join", b'{"consent": true, "participant": 7}', 400),
    ],
)
def test_the_server_gives_out_no_file_and_refuses_bad_requests(build, serve, path, body, expected):
    request = urllib.request.Request(
        f"{serve(build('{preset: mos}'))}/{path}", body, {"X-Listener-Token": "a" * 32}
    )
    with pytest.raises(urllib.error.HTTPError) as refusal:
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request)
    assert refusal.value.code == expected
