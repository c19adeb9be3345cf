"""A real server and a real browser. PIPECERT_SCREENSHOTS names a folder for pictures."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.command import PASSPHRASE

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH")
expect.set_options(timeout=180_000)


@contextmanager
def serving(workspace):
    """The address that it prints. It is killed, and so has no chance to tidy up."""
    command = [sys.executable, "-m", "compliance", "serve", "--port", "0", "--workspace", workspace]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stderr.readline())[0]
        finally:
            server.kill()
        assert PASSPHRASE not in server.stderr.read()


@contextmanager
def browsing():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(180_000)
        requests, faults = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        yield page
        browser.close()
    assert all(url.removeprefix("blob:").startswith("http://127.0.0.1:") for url in requests)
    assert faults == []


def look(page, name):
    """Every page must fit a narrow window, and name each of its fields."""
    page.wait_for_load_state()
    fields = page.locator("input:not([type=hidden]), select, textarea")
    assert fields.evaluate_all("all => all.every(field => field.labels.length)")
    for width in (360, 1366):
        page.set_viewport_size({"width": width, "height": 768})
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name
        if folder := os.environ.get("PIPECERT_SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{name}-{width}.png"), full_page=True)


def press(page, name):
    """By keyboard alone."""
    with page.expect_navigation():
        page.get_by_role("button", name=name).first.press("Enter")


def save(page, name, path):
    with page.expect_download() as download:
        page.get_by_role("link", name=name).or_(page.get_by_role("button", name=name)).press(
            "Enter"
        )
    download.value.save_as(path)
    return path


def sign(page, key, button):
    page.get_by_label("Key file").set_input_files(key)
    page.get_by_label("Passphrase").fill(PASSPHRASE)
    press(page, button)
