"""The built package, run away from the checkout."""

import re
import subprocess
import sys
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from benchmarks.rig.installation import listening, wait_for
from tests.server import ROOT, Server


def test_the_wheel_runs_the_demo_with_its_translations_styles_and_pdfs(tmp_path):
    packages = tmp_path / "packages"
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--disable-pip-version-check"]
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", *offline, "-t", packages, ROOT], check=True)
    server = Server(tmp_path, folder=packages)
    server.environment["DJANGO_SETTINGS_MODULE"] = "accm_web.settings"
    server.start()
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
    browser.addheaders = [("Accept-Language", "it")]

    def get(path, **form):
        return browser.open(server.url + path, urlencode(form).encode() or None).read()

    try:
        first = get("/").decode()
        assert "Inizia" in first
        assert all(get(path) for path in re.findall(r'"(/static/.*?)"', first))
        token = re.search(r'csrf-token" content="(\w+)', first)[1]
        desk = get("/demo/enter/", role="auditor", csrfmiddlewaretoken=token).decode()
        forms = re.search(r"/seats/\d+/forms/", desk)[0]
        wait_for(lambda: b".pdf" in get(forms), "the played shift's form")
        assert get(re.search(r'href="([^"]*\.pdf)', get(forms).decode())[1]).startswith(b"%PDF")
    finally:
        status = server.stop()
    assert (status, server.log.read_text(), listening(server.port)) == (0, "", False)
