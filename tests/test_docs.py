"""Runs the examples in the README and the manual. docs/extending.md gives the conventions."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import solvent_inventory as si
from support import ROOT, SHARED_DATA, run_command

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w+)([^\n]*)\n(.*?)^```$", re.M | re.S)
# A newcomer follows these, so they start with no database and write out every load.
FIRST_PAGES = ("README.md", "tutorial.md")
RUNNABLE = ("sh", "sql", "python")


def page_name(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page):
    found = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [(language, tags.split(), text) for language, tags, text in found]


def has_examples(page):
    return any(language in RUNNABLE and "norun" not in tags for language, tags, _ in blocks(page))


def run_shell(text, should_fail):
    # The tests already run in an installation.
    text = re.sub(r"^python3 -m venv .* pip install \. && ", "", text).replace(" && ", "\n")
    lexer = shlex.shlex(text.replace("\\\n", " "), posix=True, punctuation_chars="\n")
    lexer.whitespace, lexer.whitespace_split, lexer.commenters = " ", True, ""
    commands = [[]]
    for word in lexer:
        if word.strip("\n"):
            commands[-1].append(word.replace("$DATA", str(SHARED_DATA)))
        else:
            commands.append([])
    printed = ""
    for words in filter(None, commands):
        assert words[0] == "solvent", f"mark a block norun unless it only runs solvent: {words}"
        ran = run_command(*words[1:])
        assert (ran.code != 0) == should_fail, f"{words}\n{ran.err}"
        printed += ran.out + ran.err
    return printed


def run_sql(text):
    ran = run_command("query", "--", text)
    assert ran.code == 0, f"{text}\n{ran.err}"
    assert "(no rows)" not in ran.out, text
    return ran.out


def squeezed(text):
    return " ".join(re.sub(r"-{2,}", "", text).split())


def as_case(page):
    marks = [pytest.mark.on_disk] * (page.name in FIRST_PAGES)
    return pytest.param(page, marks=marks, id=page_name(page))


@pytest.mark.parametrize("page", [as_case(page) for page in PAGES if has_examples(page)])
def test_examples_run_and_print_what_the_page_shows(page, inventory, monkeypatch, request):
    monkeypatch.chdir(inventory.folder)
    shutil.copytree(ROOT / "docs/examples", "docs/examples")
    monkeypatch.delenv("SOLVENT_DB", raising=False)
    if page.name in FIRST_PAGES:
        inventory.db.unlink()
    printed, names = "", {"si": si}
    for language, tags, text in blocks(page):
        file_name = next((tag[5:] for tag in tags if tag.startswith("file=")), None)
        if "norun" in tags:
            continue
        if "$DATA" in text:
            request.getfixturevalue("shared_data")
        if file_name:
            Path(file_name).parent.mkdir(exist_ok=True)
            Path(file_name).write_text(text, encoding="utf-8")
        elif language == "sh":
            printed = run_shell(text, "fails" in tags)
        elif language == "sql":
            printed = run_sql(text)
        elif language == "python":
            exec(text, names)
        elif "output" in tags:
            for excerpt in re.split(r"\n|\.\.\.", text):
                assert squeezed(excerpt) in squeezed(printed), printed


@pytest.mark.parametrize("page", PAGES, ids=page_name)
def test_links_lead_to_files(page):
    prose = BLOCK.sub("", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
