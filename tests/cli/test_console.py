"""The command on a real console: Ctrl-C, code pages, redirection, and files it cannot open."""

import os
import re
import sqlite3
import subprocess
import sys
from contextlib import closing

import openpyxl
import pytest

import solvent_inventory as si
from solvent_inventory.database import connect, in_memory
from solvent_inventory.database.connection import _why_not_open
from support import ROOT, run_command

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and terminals")
NAME = "Łódź Señal 金属"
PERMIT = "year,county,facility_id,sic,scc,tog_tpy\n2018,Fresno,1,3471,40100399,2\n"
# Ctrl-C arrives inside a query that would otherwise run for hours.
ENDLESS = "select sum(hash(range)) from range(1000000000000000)"
INTERRUPT_SOON = "threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()"


def in_a_process(*arguments, preparation="", encoding="utf-8", stdout=subprocess.PIPE):
    program = f"""
import os, signal, sys, threading
sys.path.insert(0, {str(ROOT / "toolkit")!r})
from solvent_inventory.__main__ import run
{preparation}
run()
"""
    return subprocess.run(
        [sys.executable, "-c", program, *map(str, arguments)],
        env={**os.environ, "PYTHONIOENCODING": encoding},
        stdout=stdout,
        stderr=subprocess.PIPE,
        timeout=60,
    )


def said(ran):
    """Standard error, less the lines of progress that a slow machine adds."""
    return re.sub(r".* \(\d+ s\)\n", "", ran.stderr.decode())


@posix_only
def test_ctrl_c_in_a_query_ends_in_one_line(built):
    preparation = f"""
from solvent_inventory.cli import query
query.vetted = lambda _, sql: ({INTERRUPT_SOON}, sql)[1]
"""
    ran = in_a_process("query", ENDLESS, "--db", built.db, preparation=preparation)
    assert (ran.returncode, said(ran)) == (130, "Interrupted. Nothing is left half done.\n")


@posix_only
def test_ctrl_c_in_a_load_stores_nothing(inventory):
    # By then the rows, the log and the derived tables are all written, but not committed.
    preparation = f"""
from solvent_inventory.intake.loading import history
history.record_movement = lambda db, *_: ({INTERRUPT_SOON}, db.execute({ENDLESS!r}).fetchall())
"""
    arguments = ("load", "permits", inventory.write(PERMIT), "--db", inventory.db)
    ran = in_a_process(*arguments, preparation=preparation)
    assert (ran.returncode, said(ran)) == (130, "Interrupted. Nothing is left half done.\n")
    assert inventory.rows("from loads") == inventory.rows("from loaded_permits") == []


@pytest.mark.parametrize(
    ("encoding", "row_format"), [("cp1252", "csv"), ("cp437", "table"), ("ascii", "csv")]
)
def test_redirected_rows_keep_every_letter_and_have_no_escape_code(built, encoding, row_format):
    sql = f"select '{NAME}' as name"
    ran = in_a_process("query", sql, "--format", row_format, "--db", built.db, encoding=encoding)
    assert ran.stdout.decode("utf-8").splitlines()[-1] == NAME
    assert b"\x1b" not in ran.stdout + ran.stderr


@posix_only
def test_a_console_shows_what_it_can_of_a_name(built):
    screen, terminal = os.openpty()
    sql = f"select '{NAME}' as name"
    ran = in_a_process("query", sql, "--db", built.db, encoding="cp437", stdout=terminal)
    shown = os.read(screen, 1000).decode("cp437")
    os.close(terminal)
    os.close(screen)
    assert ran.returncode == 0
    assert r"\u0141ód\u017a Señal" in shown


def test_no_connection_fetches_or_loads_an_extension(built):
    sql = "select value from duckdb_settings() where name like 'auto%_known_extensions'"
    with connect(built.db) as to_file, in_memory() as to_memory:
        assert to_file.sql(sql).fetchall() == to_memory.sql(sql).fetchall() == [("false",)] * 2
    sources = (ROOT / "toolkit").rglob("*.py")
    opens_its_own = re.compile(r"duckdb\.(connect|sql|execute|query|read_\w+|from_\w+)\(")
    openers = [path.name for path in sources if opens_its_own.search(path.read_text("utf-8"))]
    assert openers == ["connection.py"]


@pytest.mark.parametrize("source", ["'{}'", "read_xlsx('{}')"])
def test_a_query_on_a_workbook_points_to_load(built, tmp_path, source):
    openpyxl.Workbook().save(tmp_path / "book.xlsx")
    ran = built.run("query", "from " + source.format(tmp_path / "book.xlsx"))
    assert ran.code == 1
    assert "`solvent load KIND FILE`" in ran.err
    assert "INSTALL" not in ran.err


def test_a_file_that_is_no_whole_database_is_called_what_it_is(built, tmp_path):
    whole = built.db.read_bytes()
    with closing(sqlite3.connect(tmp_path / "other.db")) as other:
        other.execute("create table mine (x)")
    cases = {
        "half.duckdb": (whole[: len(whole) // 2], "cut short or damaged"),
        "header.duckdb": (whole[:5000], "cut short or damaged"),
        "zeros.duckdb": (whole[:20000].ljust(len(whole), b"\0"), "cut short or damaged"),
        "empty.duckdb": (b"", "is empty"),
        "permits.csv": (PERMIT.encode(), "not a DuckDB database"),
        "other.db": ((tmp_path / "other.db").read_bytes(), "not a DuckDB database"),
    }
    for name, (content, message) in cases.items():
        (tmp_path / name).write_bytes(content)
        for command in ("loads", "build"):
            assert message in run_command(command, "--db", tmp_path / name).err, name
        assert (tmp_path / name).read_bytes() == content
    assert "is a folder" in run_command("loads", "--db", tmp_path).err


def test_a_database_that_another_program_holds_is_not_rebuilt(inventory):
    with connect(inventory.db):
        ran = in_a_process("build", "--db", inventory.db)
    assert ran.returncode == 1
    assert re.search(rf"is open in .*\(PID {os.getpid()}\)\. Close", said(ran))
    assert len(si.loads(db=inventory.db)) == 0


def test_the_holder_is_named_from_the_words_that_windows_uses(tmp_path):
    reason = (
        'IO Error: Cannot open file "x": The process cannot access the file because it is being '
        "used by another process.\r\n\nFile is already open in \nC:\\dbeaver.exe (PID 7)"
    )
    assert "is open in C:\\dbeaver.exe (PID 7). Close" in _why_not_open(tmp_path / "x", reason)
