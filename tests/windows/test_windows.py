"""What can be tried on any system. ``make windows-check`` tries the rest."""

import sys
import urllib.error
import urllib.request

import pytest
from cffi import FFI

from compliance.report.document.font_folder import font_folder
from compliance.windows import pango
from compliance.windows.launcher import launch
from tests.command import pipecert

LOCAL = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def test_the_launcher_serves_until_its_window_is_closed(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    opened, seen = [], []

    def window(text, icon):
        seen.append((opened[0] in text, LOCAL.open(opened[0], timeout=120).status))

    assert (launch([], opened.append, window), seen) == (0, [(True, 200)])
    with pytest.raises(urllib.error.URLError):
        LOCAL.open(opened[0], timeout=120)


def test_the_launcher_shows_why_the_server_did_not_start(tmp_path):
    opened, said = [], []
    code = launch(["--rules", str(tmp_path)], opened.append, lambda text, icon: said.append(text))
    assert (code, opened, "holds no rule set" in said[0]) == (2, [], True)


def test_elsewhere_there_is_no_shortcut(tmp_path):
    run = pipecert("shortcut", "--folder", tmp_path)
    assert (run.returncode, "Run pipecert serve" in run.stderr) == (2, True)


def test_the_wheel_is_used_unless_another_pango_is_named(tmp_path, monkeypatch):
    (wheel := tmp_path / "manimpango").mkdir()
    (wheel / "__init__.py").write_text("raise ImportError('built for another Python')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "platform", "win32")
    assert pango.wheel_folder() is None
    (wheel / "CORE_MANIM_pango-1.0-0.dll").touch()
    assert pango.wheel_folder() == wheel
    monkeypatch.setenv("WEASYPRINT_DLL_DIRECTORIES", r"C:\msys64\ucrt64\bin")
    assert pango.wheel_folder() is None


def test_libraries_come_from_the_wheel_only_meanwhile(tmp_path, monkeypatch):
    monkeypatch.setenv("FONTCONFIG_FILE", "the user's own")
    monkeypatch.setattr(FFI, "dlopen", lambda ffi, name, flags=0: name)
    with pango.libraries_from(tmp_path):
        assert FFI().dlopen("harfbuzz") == str(tmp_path / "CORE_MANIM_harfbuzz.dll")
    assert FFI().dlopen("harfbuzz") == "harfbuzz"


def test_the_fonts_of_a_run_that_has_ended_are_removed_by_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr(sys, "platform", "win32")
    (starting := tmp_path / "pipecert-fonts-starting").mkdir()
    (font_folder() / "font").touch()
    latest = font_folder()
    assert set(tmp_path.iterdir()) == {starting, latest}


def test_with_no_browser_the_launcher_still_shows_the_address():
    def browse(address):
        raise OSError

    said = []
    assert launch([], browse, lambda text, icon: said.append(text)) == 0
    assert "http://127.0.0.1:" in said[0]
