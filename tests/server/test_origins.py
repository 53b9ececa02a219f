import pytest

ALLOWED = "Access-Control-Allow-Origin"


def preflight(server, origin):
    asked = {"Method": "POST", "Headers": "authorization,content-type,x-stainless-lang"}
    headers = {f"Access-Control-Request-{name}": value for name, value in asked.items()}
    return server.ask("/v1/audio/speech", None, headers | {"Origin": origin, "Authorization": ""}, "OPTIONS")


@pytest.mark.parametrize("origin", ["https://page.test", "http://localhost:3000"])
def test_a_named_origin_passes_its_preflight_without_the_key_and_can_read_every_reply(guarded, origin):
    reply = preflight(guarded, origin)
    assert (reply.status, reply.headers[ALLOWED]) == (200, origin)
    assert "authorization" in reply.headers["Access-Control-Allow-Headers"]
    for query, key, status in [
        ("text=Hi&stream=1", "sesame", 200),
        ("", "sesame", 400),
        ("text=Hi", "", 401),
    ]:
        reply = guarded.ask(
            f"/v1/speak?{query}", headers={"Origin": origin, "Authorization": f"Bearer {key}"}
        )
        assert (reply.status, reply.headers[ALLOWED]) == (status, origin)


def test_no_other_origin_is_allowed_and_by_default_none_is(server, guarded):
    for one, origin in [(guarded, "http://page.test"), (guarded, "null"), (server, "https://page.test")]:
        assert ALLOWED not in preflight(one, origin).headers
        assert ALLOWED not in one.ask("/health", headers={"Origin": origin}).headers


@pytest.mark.parametrize("origin", ["page.test", "https://page.test/app", "https://*.page.test", ""])
def test_what_no_browser_would_send_is_refused_at_the_start(cli, origin):
    done = cli("serve", "--cors", origin)
    assert (done.code, "such as http://localhost:3000" in done.err) == (2, True)
