import json
import signal
from http.client import HTTPConnection

from benchmarks.rig.installation import listening, wait_for
from tests.deployment.installed import Site
from tests.server import Server


def test_serve_has_no_demo_and_leaves_nothing_behind_even_when_killed(tmp_path):
    server = Server(tmp_path, "serve")
    server.environment["ACCM_WEB_PROCESSES"] = "2"
    server.start()

    def get(path):
        connection = HTTPConnection("127.0.0.1", server.port, timeout=60)
        connection.request("GET", path)
        return connection.getresponse()

    try:
        assert get("/").getheader("Location") == "/seats/"
        assert "choose another" in Site(tmp_path).accm("serve", "--port", server.port, status=2)
        server.process.send_signal(signal.SIGSTOP)  # so that the second web process must answer
        wait_for(lambda: json.load(get("/health/"))["status"] == "ok", "the clock")
    finally:
        server.stop(signal.SIGKILL)
    wait_for(lambda: not listening(server.port), "the second web process to end", 30)
    assert "Traceback" not in server.log.read_text()
