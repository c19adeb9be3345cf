"""Small synthetic submissions, and what a visitor does with them."""

import json
import re

from tests.command import PASSPHRASE

HEAD = "id,temperature_c,stress_psi,hours,status\n"
SIX = HEAD + "".join(f"V{n},80,825,{250 + n},running\n" for n in range(6))
SLIT = "X1,80,825,20,slit\n"
CLAIM = {"check": "tr3.validation", "hdb": "1600 psi", "temperature": "73 F"}


def document(specimens="s.csv", **more):
    parts = {"format": 1, "material": {"name": "Lot 7"}, "specimens": specimens, "claims": [CLAIM]}
    return json.dumps(parts | more)


def attached(files):
    return [("files", each) for each in files.items()]


def draft(client, files):
    return client.post("/", files=attached(files)).url.path.rpartition("/")[0]


def project(client, table=SIX, **more):
    work = draft(client, {"s.yaml": document(**more), "s.csv": table})
    return client.post(f"{work}/save").url.path


def result(client, work):
    return client.get(f"{work}/download/result.json").json()


def hidden(answer, name):
    return re.search(rf'name="{name}" value="(\w+)"', answer.text)[1]


def signed(client, path, key, **fields):
    files = {"key": (key.name, key.read_bytes())}
    return client.post(path, files=files, data={"passphrase": PASSPHRASE, **fields})
