"""Uses pipecert as a Windows user would, and leaves approved.pdf in the current folder."""

import ctypes
import os
import re
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

from compliance.report.document.font_folder import font_folder
from compliance.resources import bundled

PIPECERT = [sys.executable, "-m", "compliance"]
LOCAL = urllib.request.build_opener(urllib.request.ProxyHandler({}))
WM_CLOSE = 0x10


def pipecert(*arguments, exits=0):
    print("== pipecert", *arguments)
    run = subprocess.run(
        [*PIPECERT, *arguments], input="", capture_output=True, encoding="utf-8", timeout=600
    )
    assert run.returncode == exits, (run.returncode, run.stdout, run.stderr)
    assert not re.search("Traceback|Warning|WARNING|Fontconfig", run.stderr), run.stderr
    return run.stdout + run.stderr


def wait_for(found):
    for _ in range(600):
        if value := found():
            return value
        time.sleep(0.2)
    raise TimeoutError


def copy_example(example, folder):
    # The default way to copy calls CopyFile2, which Wine 8 lacks.
    shutil.copytree(bundled("examples") / example, folder, copy_function=shutil.copyfile)


def check():
    for name, example in (("Lot 1", "passing"), ("Lot [1]", "failing"), ("Lot 2", "passing")):
        copy_example(example, name)
    pipecert("check", r"Lot 1\submission.yaml")
    pipecert("check", r"Lot [1]\submission.yaml", exits=1)
    pipecert("check", r"Lot [2]\submission.yaml", exits=2)
    assert "3 checked: 2 pass, 1 fail" in pipecert("check", r"Lot *\submission.yaml", exits=1)


def certify():
    copy_example("pe4710", "Prüfung")
    in_use = font_folder()
    pipecert("keygen", "--name", "Example Laboratory", "--out", "lab.p12")
    pipecert("keygen", "--name", "Qualité", "--out", "qa.p12")
    pipecert("certify", r"Prüfung\submission.yaml", "--key", "lab.p12", "--out", "first.pdf")
    trust = ["--trust", "lab.pem"]
    pipecert("approve", "first.pdf", "--key", "qa.p12", *trust, "--yes", "--out", "approved.pdf")
    pipecert("verify", "approved.pdf", *trust, "--trust", "qa.pem", "--require-approval")
    assert in_use.is_dir()


def use_page(text):
    address = re.search(r"http://\S+", text)[0]
    assert b"pipecert" in LOCAL.open(address, timeout=120).read()
    assert b"6 specimens" in LOCAL.open(address, b"example=passing", timeout=120).read()
    return int(re.search(r":(\d+)", address)[1])


def keep_a_project(address):
    browser = urllib.request.build_opener(
        urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
    )
    browser.open(address, timeout=120)
    form = b"material.name=Resin+7&goal.designation=PE4710"
    page = browser.open(address.partition("?")[0] + "projects", form, timeout=300)
    assert b"Schedule" in page.read()
    pipecert("check", r"projects\Resin-7", exits=3)


def serve():
    command, pipe = [*PIPECERT, "serve", "--port", "0", "--workspace", "projects"], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True) as server:
        try:
            said = next(line for line in server.stderr if "http://" in line)
            port = use_page(said)
            keep_a_project(re.search(r"http://\S+", said)[0])
            print(pipecert("serve", "--port", str(port), exits=2))
        finally:
            server.terminate()


def is_closed(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) != 0


def shortcut():
    link = re.search(r"Wrote (.*\.lnk)", pipecert("shortcut"))[1]
    # In place of a browser, this notes the address that it is given.
    noted = Path("address.txt").absolute()
    script = noted.with_suffix(".py")
    script.write_text(f"import sys; open({str(noted)!r}, 'w').write(sys.argv[1])")
    os.environ["BROWSER"] = f'"{Path(sys.executable).as_posix()}" "{script.as_posix()}" %s'
    os.startfile(link)
    port = use_page(wait_for(lambda: noted.exists() and noted.read_text()))
    windows = ctypes.windll.user32
    windows.PostMessageW(wait_for(lambda: windows.FindWindowW(None, "pipecert")), WM_CLOSE, 0, 0)
    wait_for(lambda: is_closed(port))
    print("The shortcut opened the page, and closing its window stopped the server.")


sys.stdout.reconfigure(encoding="utf-8")
os.environ["PIPECERT_PASSPHRASE"] = "only for this check"
# The temporary folder bears the user's name, which is often not ASCII.
temporary = Path("Müller 李").absolute()
temporary.mkdir()
os.environ["TEMP"] = os.environ["TMP"] = os.environ["TMPDIR"] = str(temporary)
print(pipecert("doctor"))
for step in (check, certify, serve, shortcut):
    step()
left = [*temporary.iterdir(), *Path(os.environ["PROGRAMDATA"]).glob("pipecert-*")]
assert len(left) <= 2, left  # This script's font folder, and that of the last PDF.
