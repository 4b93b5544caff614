"""Commands that load input files and undo loads."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import duckdb
import typer

from ..database import connect
from ..errors import InputError, InventoryError, Problem, counted
from ..kinds import all_kinds
from ..loading import history, pipeline, templates
from ..loading.result import LoadResult, Movement
from ..messages import inform
from ..output.files import whole_file
from ..output.table import format_table
from ..queries import Query
from .options import Db, Format, Output, RowFormat, show

KindName = Annotated[str, typer.Argument(metavar="KIND", help=f"One of: {', '.join(all_kinds())}.")]


def load(
    kind: KindName,
    files: Annotated[
        list[Path], typer.Argument(help="CSV, TSV, xlsx, Parquet, zip or gzip files.")
    ],
    year: Annotated[
        int | None,
        typer.Option(metavar="YEAR", help="The year of the data, where the file does not say."),
    ] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would happen, and store nothing.")
    ] = False,
    replace: Annotated[
        bool, typer.Option("--replace", help="Supersede each district's permits for the year.")
    ] = False,
    sheet: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="The worksheet to read. Repeatable.")
    ] = None,
    mapping: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A TOML file that names the file's columns.")
    ] = None,
    layout: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The layout, where the contents do not settle it."),
    ] = None,
    decimal: Annotated[
        str | None,
        typer.Option(metavar="MARK", help="The decimal mark, . or , where numbers are ambiguous."),
    ] = None,
    rog_fraction: Annotated[
        float | None,
        typer.Option(
            metavar="FRACTION",
            help="ROG over TOG, for permits whose codes give no usable fraction.",
        ),
    ] = None,
    problems: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="If the load is refused, list the problems in this file."
        ),
    ] = None,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Load input files, all or nothing, and show how the inventory moved.

    Example: solvent load permits district.xlsx --year 2018 --dry-run
    """
    try:
        result = pipeline.load(
            kind,
            files,
            year=year,
            dry_run=dry_run,
            replace=replace,
            sheet=sheet,
            mapping=mapping,
            layout=layout,
            decimal=decimal,
            rog_fraction=rog_fraction,
            db=db,
        )
    except InputError as error:
        if problems:
            _show_records(Problem._fields, error.problems, None, problems)
        raise
    show_load(result, row_format, output)


def _show_records(
    names: Sequence[str],
    records: Sequence[Sequence[object]],
    row_format: RowFormat | None,
    output: Path | None,
) -> None:
    columns = ", ".join(f'unnest(?) as "{name}"' for name in names)
    cells = [[record[position] for record in records] for position in range(len(names))]
    with duckdb.connect() as connection:
        show(connection, Query(f"select {columns}", cells), row_format, output)


def show_load(
    result: LoadResult, row_format: RowFormat | None = None, output: Path | None = None
) -> None:
    """Print what a load or unload did."""
    for line in result.summary:
        inform(line)
    for warning in result.warnings:
        inform(f"Warning: {warning}")
    if output or row_format not in (None, "table"):
        try:
            _show_records(Movement._fields, result.moved, row_format, output)
        except InventoryError as error:
            raise InventoryError(
                f"{error}\nThe load itself went ahead. {result.outcome}"
            ) from error
    elif result.moved:
        print("", *format_table(Movement._fields, result.moved), "", sep="\n", flush=True)
    for note in result.notes:
        inform(f"Note: {note}")
    warned = f" Read the {counted(len(result.warnings), 'warning')} above."
    inform(result.outcome + (warned if result.warnings else ""))


def loads(db: Db = None, row_format: Format = None, output: Output = None) -> None:
    """List every load and its state.

    Example: solvent loads --format csv
    """
    is_brief = output is None and row_format in (None, "table")
    with connect(db) as connection:
        show(connection, history.loads_query(brief=is_brief), row_format, output)


def unload(
    load_id: Annotated[int, typer.Argument(help="The number shown by `solvent loads`.")],
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Undo a load. What it superseded counts again.

    Example: solvent unload 3
    """
    show_load(history.unload(load_id, db=db), row_format, output)


def template(
    kind: KindName,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write to a .csv or .xlsx file."),
    ] = None,
    db: Db = None,
) -> None:
    """Write a blank input file with its columns explained.

    Example: solvent template permits -o permits.xlsx
    """
    if output is None:
        sys.stdout.write(templates.as_csv(kind))
        return
    with whole_file(output) as scratch:
        templates.write(kind, scratch)
    inform(f"Wrote {output}.")
