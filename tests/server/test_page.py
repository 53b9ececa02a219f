from pathlib import Path

import pytest

from ttsprosody import Synthesizer


@pytest.fixture
def page(browser):
    """A script error, a breach of the page's policy or an outside request fails the test."""
    page, faults = browser.new_page(), []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
    page.on("request", lambda sent: "//127.0.0.1:" in sent.url or faults.append(sent.url))
    yield page
    page.close()
    assert faults == []


@pytest.mark.linux
def test_it_speaks_draws_compares_and_gives_the_pho(server, page, look):
    page.goto(server.url)
    page.click("#speak")
    page.wait_for_selector("#version-A .word.now", state="attached")
    assert page.locator("#version-A .word").all_text_contents()[:5] == ["Did", "you", "say", "forty", "two"]
    assert page.locator("#version-A .pitch").count() >= 2
    look(page, "one")

    page.check("#compare")
    page.select_option("#version-B [name=voice]", "en1")
    page.select_option("#version-B [name=style]", "rules")
    page.fill("#version-B [name=rate]", "1.5")
    with Synthesizer("en1", style="rules", rate=1.5) as tts:
        expected = tts.speak(page.input_value("#text"))
    page.wait_for_selector("#version-B[aria-busy=false]")
    with page.expect_download() as download:
        page.click("#version-B .pho")
    assert download.value.suggested_filename == "en1.pho"
    assert Path(download.value.path()).read_text() == expected.pho
    look(page, "two")


def test_it_asks_for_the_key_and_shows_refusals(guarded, page, look):
    page.goto(guarded.url)
    page.fill("#key", "wrong")
    page.click("text=Unlock")
    page.wait_for_selector("text=not the server's API key")
    page.fill("#key", "sesame")
    page.click("text=Unlock")
    page.fill("#text", "<speak><b>Hi</speak>")
    page.click("#speak")
    page.wait_for_selector("#version-A .problem:has-text('line 1')")
    look(page, "refusal")


def test_the_openapi_page_shows_the_routes(server, page, look):
    page.goto(f"{server.url}docs")
    page.wait_for_selector("th:has-text('pitch_shift')")
    assert "/v1/audio/speech" in page.locator("summary code").all_text_contents()
    look(page, "docs")
