"""Opens each HTML file in Chromium at several sizes, and prints "FILE SIZE FAULT" for each layout fault."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

# Widths in CSS pixels. Paper is A4 within the page's margins.
SIZES = {"small-phone": 320, "phone": 390, "tablet": 768, "desktop": 1280, "paper": 703}
FLAGS = [
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND",
    "--disable-dev-shm-usage", "--remote-debugging-pipe",
]


class Browser:
    """One tab, driven over the DevTools pipe, which Chromium expects on descriptors 3 and 4."""

    def __init__(self, profile: str) -> None:
        # Chromium will not start its sandbox as root.
        flags = FLAGS + ["--no-sandbox"] * (os.geteuid() == 0) + [f"--user-data-dir={profile}"]
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >&2', "sh", *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, env={**os.environ, "HOME": profile},
        )
        self.unread = b""
        self.session: dict[str, str] = {}
        tab = self.call("Target.createTarget", url="about:blank")["targetId"]
        self.session = self.call("Target.attachToTarget", targetId=tab, flatten=True)
        self.frame = self.call("Page.getFrameTree")["frameTree"]["frame"]["id"]

    def call(self, method: str, **params: Any) -> Any:
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write(json.dumps({"id": 1, "method": method, "params": params, **self.session}).encode() + b"\0")
        self.process.stdin.flush()
        while True:
            while b"\0" not in self.unread:
                more = os.read(self.process.stdout.fileno(), 1 << 16)
                if not more:
                    sys.exit("Chromium stopped")
                self.unread += more
            message, self.unread = self.unread.split(b"\0", 1)
            reply = json.loads(message)
            if "id" in reply:
                return reply["result"]

    def close(self) -> None:
        self.session = {}
        self.call("Browser.close")
        self.process.wait()


def inspect(browser: Browser, page: Path, script: str) -> None:
    browser.call("Page.setDocumentContent", frameId=browser.frame, html=page.read_text(encoding="utf-8"))
    # Paper comes first, while the lists are still folded.
    for size, width in reversed(SIZES.items()):
        browser.call("Emulation.setDeviceMetricsOverride", width=width, height=900, deviceScaleFactor=1, mobile=False)
        browser.call("Emulation.setEmulatedMedia", media="print" if size == "paper" else "screen")
        for fault in browser.call("Runtime.evaluate", expression=script, returnByValue=True)["result"]["value"]:
            print(page.stem, size, " ".join(fault.split()))


def main() -> None:
    script = Path(__file__).with_name("faults.js").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(profile)
        try:
            browser.call("Emulation.setScrollbarsHidden", hidden=True)
            for name in sys.argv[1:]:
                inspect(browser, Path(name), script)
        finally:
            browser.close()


main()
