#!/usr/bin/env python3
"""Brings the Qt Linguist catalogues up to date with the source, and lists what they lack.

lupdate finds the window's tr() calls. The core's texts are bare literals, so this finds those and
hands them to lupdate, each with its folder as its context. words.json has the few that cannot be
told from keys. With --check nothing is written, and a catalogue that is out of date fails.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent

# These write or parse other programs' syntax, or are the command line, which stays in English.
NOT_SHOWN = ("_deck.cpp", "app/cli/", "assignments.cpp", "implied_choices.cpp", "idle_keys.cpp",
             "results_output.cpp", "column_names.cpp", "heading_words.cpp", "unit_parts.cpp",
             "cell_format.cpp", "base/system", "report_docx.cpp", "report_html.cpp", "rich_text.cpp")
SHOWN_KEYS = {"name", "title", "summary", "notes", "source", "variant", "question", "answer", "text"}

TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|\#include[^\n]*|R"(\w*)\(.*?\)\1"|'(?:\\.|[^'\\\n])'|"""
                   r"""(?P<text>(?:"(?:\\.|[^"\\\n])*"\s*)+)""", re.S)
FIELD = re.compile(r"(?<![_^])\{\d*(?::[^{}]*)?\}")
UNIT = re.compile(r"([MG]?Pa|Hz|Grms|N·mm)\b.{0,8}| per ")
MARKUP = re.compile(r"^Q[A-Z]\S+$|\[[^\] ]+\]|<\w+[ >=]|</|\{ |^:/|^\w+[:/]\S*$|[_^]\{|\w=|/\*|': ")
FORMAT_KEY = re.compile(r"\w+_\w+|TDSm|MAT-file|LabVIEW Measurement|Separator,Comma|time \(s\)")


class Text(NamedTuple):
    context: str
    source: str


def literals(source: str) -> Iterator[tuple[str, bool]]:
    """Each run of adjacent literals, and whether Qt's tr() takes it."""
    for token in TOKEN.finditer(source):
        if token["text"]:
            text = "".join(re.findall(r'"((?:\\.|[^"\\\n])*)"', token["text"]))
            text = re.sub(r"\\u([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text)
            text = text.replace("\\n", "\n").replace('\\"', '"')
            yield text, bool(re.search(r"\btr\(\s*$", source[max(token.start() - 60, 0):token.start()]))


def is_prose(text: str) -> bool:
    bare = FIELD.sub("", text)
    return (bool(re.search(r"[A-Za-z][a-z]", bare)) and not MARKUP.search(text)
            and not FORMAT_KEY.fullmatch(text)
            and (" " in text.strip() or text[0].isupper()) and not UNIT.fullmatch(text))


def as_pattern(text: str) -> str:
    """A format of {fmt} as the catalogue has it: "{} of {:g}" becomes "%1 of %2"."""
    numbers = count(1)
    return FIELD.sub(lambda _: f"%{next(numbers)}", text)


def data_texts(value: object, key: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for name, part in value.items():
            if name != "name" or "summary" not in value:  # an index's names are files
                yield from data_texts(part, name)
    elif isinstance(value, list):
        for part in value:
            yield from data_texts(part, key)
    elif isinstance(value, str) and key.split("_")[-1] in SHOWN_KEYS and re.search("[a-z]{2}", value):
        yield value


def bare_texts() -> Iterator[Text]:
    for folder in ("core", "widgets", "app"):
        for path in sorted((ROOT / folder).rglob("*")):
            if path.suffix in (".cpp", ".h") and not any(part in str(path) for part in NOT_SHOWN):
                yield from (Text(path.parent.name, as_pattern(text))
                            for text, is_qt in literals(path.read_text())
                            if not is_qt and is_prose(text))
    for path in sorted((ROOT / "resources").glob("*/*.j*")):
        yield from (Text(path.parent.name, text) for text in data_texts(data_in(path)))
    yield from (Text("words", word) for word in json.loads((HERE / "words.json").read_text()))


def data_in(path: Path) -> object:
    if zipfile.is_zipfile(path):
        return json.loads(zipfile.Path(path, "project.json").read_text())
    return json.loads(path.read_text())


def update(catalogue: Path, scratch: Path) -> None:
    marked = scratch / "bare_texts.cpp"
    marked.write_text("".join(
        f'QT_TRANSLATE_NOOP("{context}", {json.dumps(source, ensure_ascii=False)});\n'
        for context, source in dict.fromkeys(bare_texts())))
    window = [path for folder in ("widgets", "app") for path in sorted((ROOT / folder).rglob("*.cpp"))]
    (scratch / "jointlife").symlink_to(ROOT)  # lupdate finds a class's namespace in its header
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    subprocess.run([lupdate, "-silent", "-no-obsolete", "-locations", "none", "-I", scratch,
                    marked, *window, "-ts", catalogue], check=True, stderr=subprocess.DEVNULL)


def faults_in(catalogue: Path) -> Iterator[str]:
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            source, translation = message.findtext("source", ""), message.findtext("translation", "")
            if (message.find("translation[@type]") is not None or not translation
                    or set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translation))):
                yield f"{catalogue.name}, {context.findtext('name')}: {source!r} needs translating"


def main(only_checks: bool) -> int:
    faults: list[str] = []
    for catalogue in sorted(HERE.glob("*.ts")):
        with tempfile.TemporaryDirectory() as scratch:
            updated = Path(shutil.copy(catalogue, scratch)) if only_checks else catalogue
            update(updated, Path(scratch))
            faults += faults_in(updated)
            if updated.read_bytes() != catalogue.read_bytes():
                faults.append(f"{catalogue.name} is out of date: run translations/update.py")
    print(*faults, sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main("--check" in sys.argv))
