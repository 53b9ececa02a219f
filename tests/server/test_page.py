from pathlib import Path

import pytest

from ttsprosody.mbrola.pho import parse_pho


@pytest.fixture
def page(browser):
    """A script error, a breach of the page's policy or an outside request fails the test."""
    page, faults = browser.new_page(has_touch=True, reduced_motion="reduce"), []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
    page.on("request", lambda sent: "//127.0.0.1:" in sent.url or faults.append(sent.url))
    yield page
    page.close()
    assert faults == []


def settle(page):
    page.wait_for_selector("#result[aria-busy=false]")


def speak(page, text=None):
    if text:
        page.fill("#text", text)
    page.click("#speak")
    settle(page)


def words(page, letter="A"):
    return " ".join(page.locator(f"#contour .{letter} .word").all_text_contents())


def download(page, letter="A"):
    settle(page)
    with page.expect_download() as started:
        page.click(f"#player-{letter} .pho")
    return started.value.suggested_filename, Path(started.value.path()).read_text()


@pytest.mark.linux
def test_two_settings_say_one_text_on_one_plot_and_survive_going_back(server, page, look):
    page.goto(server.url)
    speak(page)
    page.wait_for_selector(".word.now", state="attached")
    assert words(page).startswith("Did you say forty two")
    page.set_viewport_size({"width": 360, "height": 720})
    page.check("#fit")
    assert page.locator("#contour").bounding_box()["width"] < 360
    look(page, "one")
    assert all(page.locator("#settings-A small").all_text_contents())

    page.select_option("#settings-A [name=lang]", "fr")
    assert page.input_value("#text") == "Voulez-vous une autre tasse de café ?"
    assert "French is deep" in page.text_content("#settings-A .tier")
    page.check("#compare")
    settle(page)
    assert "same as A" in page.text_content("#differences")
    page.fill("#text", "Il fait beau ?")
    assert page.is_visible("#stale")
    page.select_option("#settings-B [name=pitch]", "rules")
    page.fill("#settings-B [name=rate]", "1.5")
    asked = server.ask("/v1/speak", {"text": "Il fait beau ?", "voice": "fr4", "pitch": "rules", "rate": 1.5})
    assert download(page, "B") == ("B_fr4_pitch-rules_rate-1.5.pho", asked.json["pho"])
    assert words(page, "A") == words(page, "B") == "Il fait beau"
    assert not page.is_visible("#stale")
    assert "pitch rules instead of best; rate 1.5× instead of 1×" in page.text_content("#differences")
    assert "written by hand" in page.text_content("#settings-B [name=pitch] + small")
    assert [page.locator(f"#contour .pitch.{letter}").count() for letter in "AB"] == [1, 1]
    page.check("#line-up")
    ends = [page.locator(f"#contour .{letter} .word rect").last.bounding_box()["x"] for letter in "AB"]
    assert ends[0] == pytest.approx(ends[1], abs=1)
    look(page, "two")

    page.click("text=API")
    page.go_back()
    assert page.input_value("#settings-B [name=rate]") == "1.5"
    assert (page.input_value("#settings-A [name=voice]"), page.input_value("#text")) == (
        "fr4",
        "Il fait beau ?",
    )

    held = []
    page.route("**/page/speak", lambda route: held.append(route))
    page.click("#speak")
    page.wait_for_selector("#working:text('Speaking')")
    page.uncheck("#compare")
    page.unroute_all()
    settle(page)
    assert page.evaluate("document.querySelector('#player-B audio').played.length") == 0
    assert not page.is_visible("#player-B")


def test_points_and_phones_are_changed_by_mouse_touch_and_keyboard(server, page):
    def heard(act):
        with page.expect_response("**/page/speak") as reply:
            act()
        lines = parse_pho(reply.value.json()["pho"], "The page")
        settle(page)
        return [line.duration_ms for line in lines], max(hz for line in lines for _, hz in line.pitch)

    def centre(slider):
        slider.scroll_into_view_if_needed()
        box = slider.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def by_mouse(slider, right, down):
        x, y = centre(slider)
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + right, y + down)
        page.mouse.up()

    def by_touch(slider, right, down):
        (x, y), screen = centre(slider), page.context.new_cdp_session(page)
        for kind, share in (("Start", 0), ("Move", 0.5), ("Move", 1), ("End", None)):
            touches = [] if share is None else [{"x": x + share * right, "y": y + share * down}]
            screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})

    page.add_init_script("HTMLMediaElement.prototype.play = async () => {}")  # Playing redraws every frame.
    page.goto(server.url)
    page.select_option("#settings-A [name=voice]", "us-slt")
    page.fill("#text", "Mom won. No.")
    lengths, top_hz = predicted = heard(lambda: page.click("#speak"))
    point, vowel = page.locator("#points > *").last, page.locator("#phones > *").nth(1)

    for drag in (by_mouse, by_touch):
        raised_lengths, raised_hz = heard(lambda drag=drag: drag(point, 0, -170))
        assert raised_lengths == lengths
        assert raised_hz == pytest.approx(int(point.get_attribute("aria-valuenow")), abs=1)
        assert raised_hz > top_hz
        longer, _ = heard(lambda drag=drag: drag(vowel, 60, 0))
        assert longer[2] == pytest.approx(int(vowel.get_attribute("aria-valuenow")), abs=1)
        assert (longer[2] > lengths[2] + 50, longer[3:]) == (True, lengths[3:])
        assert heard(lambda: page.click("#undo")) == predicted

    page.locator("#phones > *").first.press("ArrowRight")
    longer, _ = heard(lambda: page.keyboard.press("PageUp"))
    assert longer[2] == pytest.approx(lengths[2] + 50, abs=0.2)
    assert page.get_attribute("#player-A .pho", "download") == "us-slt_edited.pho"
    before = int(point.get_attribute("aria-valuenow"))
    point.press("ArrowUp")
    assert int(point.get_attribute("aria-valuenow")) == pytest.approx(before * 2 ** (0.5 / 12), abs=1.1)
    point.press("Delete")
    assert int(point.get_attribute("aria-valuenow")) == before


@pytest.mark.parametrize(
    ("changes", "status"),
    [({"lengths": [[99, 50]]}, 400), ({"points": [[0, 0]]}, 400), ({"lengths": [[0, 9000]]}, 413)],
)
def test_a_change_that_cannot_be_made_is_refused(guarded, changes, status):
    assert guarded.ask("/page/speak", {"text": "Hi", **changes}).status == status


def test_it_asks_for_the_key_obeys_loose_tags_and_shows_refusals_on_the_screen(guarded, page, look):
    page.set_viewport_size({"width": 360, "height": 500})
    page.goto(guarded.url)
    page.fill("#key", "wrong")
    page.click("text=Unlock")
    page.wait_for_selector("text=not the server's API key")
    page.fill("#key", "sesame")
    page.click("text=Unlock")
    page.wait_for_selector("#settings")
    speak(page, 'Hello <break time="1s"/> &lt;world')
    assert (words(page)[:5], "break" in words(page), page.is_visible("#markup")) == ("Hello", False, True)
    speak(page, "<speak><b>Hi</speak>")
    assert "line 1" in page.text_content("#problem")
    box = page.locator("#problem").bounding_box()
    assert 0 < box["y"] < box["y"] + box["height"] < 500
    look(page, "refusal")


def test_the_api_page_tells_of_the_key_the_required_fields_and_the_allowed_values(
    server, guarded, page, look
):
    page.goto(f"{guarded.url}docs")
    page.wait_for_selector("text=This server needs it")
    assert "Authorization: Bearer KEY" in page.text_content("details pre")
    page.goto(f"{server.url}docs")
    assert page.text_content("details th:has(em)") == "textrequired"
    assert "careful, normal, casual" in page.text_content("tr:has(code:text-is('register'))")
    assert "klatt" in page.text_content("tr:has(code:text-is('duration'))")
    assert "/v1/audio/speech" in page.locator("summary code").all_text_contents()
    look(page, "docs")
