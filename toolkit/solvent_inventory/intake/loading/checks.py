"""Runs a kind's loading SQL, and gathers what it finds."""

from typing import Any

from ...database import Connection, identifier, resources, rows, run_script, value
from ...database.queries import render, shipped_sql
from ...errors import InputError, Problem
from ..reading.findings import Findings
from ..reading.layouts import Kind
from ..reading.written import as_written

MOST_ERRORS_LISTED = 10_000
MOST_WARNINGS_PER_TOPIC = 5


def start_findings(connection: Connection) -> None:
    connection.execute(
        """
        create temp table findings (
            severity varchar not null check (severity in ('error', 'warning', 'info', 'set_aside')),
            topic varchar, source_file varchar, source_row bigint, column_name varchar,
            value varchar, message varchar not null, row_count bigint
        )
        """
    )


def run_step(connection: Connection, kind: Kind, step: str, parameters: dict[str, Any]) -> bool:
    """Run the kind's <step>*.sql in order of name, and say whether there was any.

    A script with a `Needs:` line runs only if one of the names there is a column, a layout or an
    option of this load.
    """
    paths = sorted((resources.COMMANDS / "loading" / kind.name).glob(f"{step}*.sql"))
    given = {name for name, setting in parameters.items() if setting}
    given.update(parameters.get("constants", ()), *parameters.get("headers", ()))
    for script in map(resources.read_sql, paths):
        needs = script.header.get("Needs")
        is_wanted = not needs or given.intersection(needs.split(", "))
        if is_wanted and is_due(connection, script, parameters):
            run_script(connection, render(script.text), **parameters)
    return bool(paths)


def is_due(connection: Connection, script: resources.SqlFile, parameters: dict[str, Any]) -> bool:
    """A `When:` line spares planning a script that can find nothing. Its SQL must be true."""
    when = script.header.get("When")
    return not when or bool(value(connection, f"select {when}", **parameters))


def check_places(connection: Connection, kind: Kind) -> None:
    if kind.is_placed:
        connection.execute(shipped_sql("loading/places"))


def check_key(connection: Connection, kind: Kind) -> None:
    if not kind.key:
        return
    columns = ", ".join(map(identifier, kind.key))
    connection.execute(
        f"""
        insert into findings by name
        select
            'error' as severity, source_file, source_row, ? as column_name,
            concat_ws(', ', {columns}) as value,
            concat(
                'this repeats row ', first(source_row) over same_key,
                nullif(' of ' || first(source_file) over same_key, ' of ' || source_file),
                '. Keep one of them'
            ) as message
        from staged
        window same_key as (partition by {columns} order by source_file, source_row)
        qualify row_number() over same_key > 1
        """,
        # Users head this column "county", whatever it is stored as.
        [", ".join("county" if name.endswith("_fips") else name for name in kind.key)],
    )


def refuse_errors(connection: Connection, findings: Findings) -> None:
    """Raise every problem at once, if there is any."""
    errors = rows(
        connection,
        f"""
        select source_file, source_row, coalesce(header, column_name), value, message
        from findings left join input_headers using (source_file, column_name)
        where severity = 'error'
        order by all limit {MOST_ERRORS_LISTED}
        """,
    )
    # A cell that was refused is null, so checks on its row can only echo that refusal.
    bad_rows = {(problem.file, problem.row) for problem in findings.problems}
    bad_cells = {problem[:3] for problem in findings.problems}
    problems = findings.problems + [
        Problem(*error)
        for error in as_written(connection, findings.written, errors)
        if error[:3] not in bad_cells and not (error[:2] in bad_rows and _is_echo(error))
    ]
    if problems:
        count = value(connection, "select count(*) from findings where severity = 'error'")
        unlisted = findings.problems_not_listed + count - len(errors)
        raise InputError(problems, len(problems) + unlisted)


def _is_echo(error: tuple[Any, ...]) -> bool:
    return not error[3] or error[4].startswith("this repeats")


def gather_remarks(connection: Connection, findings: Findings) -> list[str]:
    """Move warnings and set-aside counts into `findings`, and return the lines of information."""
    information = []
    for severity, message, row_count in rows(
        connection,
        "select severity, message, row_count from findings "
        "where severity in ('info', 'set_aside') order by rowid",
    ):
        if severity == "info":
            information.append(message)
        elif row_count:
            findings.set_aside[message] += row_count

    warnings = rows(
        connection,
        f"""
        select source_file, source_row, coalesce(header, column_name), value, message,
            row_number() over in_order as place, count(*) over (partition by topic) as alike
        from findings left join input_headers using (source_file, column_name)
        where severity = 'warning'
        window in_order as (partition by topic order by source_file, source_row, message)
        qualify topic is null or place <= {MOST_WARNINGS_PER_TOPIC}
        order by topic, place
        """,
    )
    for *located, place, alike in as_written(connection, findings.written, warnings):
        is_cut = place == MOST_WARNINGS_PER_TOPIC < alike
        more = f" There are {alike - place:,} more like this." if is_cut else ""
        findings.warnings.append(f"{str(Problem(*located)).rstrip('.')}.{more}")
    return information
