"""Usage: test_browser.py DOCUMENTS   Loads pages full of hostile values in headless Chromium."""

import http.server
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import unittest
import urllib.parse
from pathlib import Path

PROGRAM = sys.argv.pop(1)
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
RUN = "top.ran=true"
HOSTILE = [f"<script>{RUN}</script>", f"<img src=x onerror={RUN}>", f'" onclick="{RUN}" a="', f"' onclick='{RUN}' a='",
           f"x onfocus={RUN} autofocus", f"</title></textarea></script><script>{RUN}</script>", "<!--<script>",
           f'";{RUN};//', f"';{RUN};//", f"\\\";{RUN};//", f"&quot;;{RUN};//", f"`${{{RUN}}}`", f"\u2028{RUN}",
           f"javascript:{RUN}", f" JaVaScRiPt:{RUN}", f"java\tscr\nipt:{RUN}", f"\x01javascript:{RUN}",
           f"javascript&colon;{RUN}", "javascript", f"data:text/html,<script>{RUN}</script>", "vbscript:x", "a&b=c#d"]


def inspect(pages: list[bytes]) -> list[dict]:
    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            page = re.fullmatch(r"/page/(\d+)", self.path)
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            if page:
                self.wfile.write(pages[int(page[1])])
            elif self.path.startswith("/inspect?"):
                self.wfile.write(Path(__file__).with_name("inspect.html").read_bytes())

        def log_message(self, *_: object) -> None:
            pass

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server, \
            tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        dom = subprocess.run(
            [CHROMIUM, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
             "--disable-background-networking", "--disable-component-update", f"--user-data-dir={profile}",
             "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
             *(["--no-sandbox"] if os.geteuid() == 0 else []), "--virtual-time-budget=60000", "--dump-dom",
             f"http://127.0.0.1:{server.server_port}/inspect?{len(pages)}"],
            capture_output=True, text=True, timeout=180, check=True).stdout
        server.shutdown()
    return json.loads(urllib.parse.unquote(re.search(r'<pre id="report">(.*?)</pre>', dom)[1]))


def render(kind: str, value: str) -> bytes:
    return subprocess.check_output([PROGRAM, kind], input=f"{value}\0".encode())


class Browser(unittest.TestCase):
    def test_hostile_values_stay_text(self) -> None:
        harmless, unescaped, *results = inspect([render("page", "plain"), render("unescaped_page", HOSTILE[0]),
                                                 *(render("page", value) for value in HOSTILE)])
        # Without escaping the inspection must notice, or it proves nothing.
        self.assertTrue(unescaped["ran"])
        self.assertNotEqual(unescaped["shape"], harmless["shape"])
        self.assertEqual(len(results), len(HOSTILE))
        for value, result in zip(HOSTILE, results):
            with self.subTest(value):
                self.assertFalse(result["ran"])
                self.assertEqual(result["shape"], harmless["shape"])
                self.assertLessEqual(set(result["schemes"]), {"http:", "about:"})
                self.assertEqual(result["values"], [value] * 9)


if not CHROMIUM:
    print("needs chromium")
    sys.exit(77)
unittest.main()
