"""Serves a scheme's fixtures to `urllib`, since the sandbox has no network."""

from __future__ import annotations

import email.message
import io
import urllib.error
import urllib.request
import urllib.response


def install(fixtures: dict[str, bytes]) -> None:
    class Handler(urllib.request.BaseHandler):
        def default_open(self, request: urllib.request.Request) -> urllib.response.addinfourl | None:
            if request.type not in ("http", "https"):
                return None
            if request.full_url not in fixtures:
                raise urllib.error.URLError(f"{request.full_url} is not one of this assignment's files")
            content = io.BytesIO(fixtures[request.full_url])
            response = urllib.response.addinfourl(content, email.message.Message(), request.full_url, 200)
            vars(response).update(msg="OK")
            return response

    urllib.request.install_opener(urllib.request.build_opener(Handler))
