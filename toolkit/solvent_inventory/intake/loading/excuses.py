"""Lets a kind's excuse.sql waive the faults of rows and cells that cannot move any figure."""

from collections.abc import Callable

from ...database import Connection, resources, rows, value
from ...errors import Problem
from ..reading.findings import MOST_PROBLEMS_PER_COLUMN, Findings
from ..reading.layouts import Kind


def excuse(
    connection: Connection, kind: Kind, findings: Findings, run_step: Callable[[str], bool]
) -> None:
    """The script deletes from `refused_cells` and `findings`, and takes the rows from `staged`."""
    if not (resources.COMMANDS / "loading" / kind.name / "excuse.sql").exists():
        return
    errors = "select count(*) from findings where severity = 'error'"
    if not findings.problems and not value(connection, errors):
        return
    of_cells = [problem for problem in findings.problems if problem.row and problem.column]
    connection.execute(
        """
        create temp table refused_cells as
        select cell[1] as source_file, cell[2]::bigint as source_row, cell[3] as header,
            cell[4] as value, cell[5] as message
        from (select unnest(?::varchar[][]) as cell)
        """,
        [[[part if part is None else str(part) for part in problem] for problem in of_cells]],
    )
    unlisted = findings.problems_not_listed
    for sql, parameters in findings.unlisted_queries:
        unlisted -= value(connection, f"insert into refused_cells {sql}", **parameters)
    run_step("excuse")
    left = rows(connection, f"from refused_cells order by all limit {MOST_PROBLEMS_PER_COLUMN}")
    left_count = value(connection, "select count(*) from refused_cells")
    others = [problem for problem in findings.problems if not (problem.row and problem.column)]
    # Faults that were only counted cannot be judged, so the file stays refused.
    if left or others or not unlisted:
        findings.problems = [*others, *(Problem(*cell) for cell in left)]
        findings.problems_not_listed = unlisted + left_count - len(left)
