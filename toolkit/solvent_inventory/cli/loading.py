"""Commands that load input files and undo loads."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..database import connect
from ..errors import InputError, Problem, counted
from ..kinds import all_kinds
from ..loading import history, pipeline, templates
from ..loading.result import LoadResult
from ..messages import inform
from ..output.files import whole_file
from ..output.table import format_table
from ..queries import Query
from .options import Db, Format, Output, show

KindName = Annotated[str, typer.Argument(metavar="KIND", help=f"One of: {', '.join(all_kinds())}.")]


def load(
    kind: KindName,
    files: Annotated[
        list[Path], typer.Argument(help="CSV, TSV, xlsx, Parquet, zip or gzip files.")
    ],
    year: Annotated[
        int | None, typer.Option(help="The year of the data, where the file does not say.")
    ] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would happen, and store nothing.")
    ] = False,
    replace: Annotated[
        bool, typer.Option("--replace", help="Supersede each district's permits for the year.")
    ] = False,
    sheet: Annotated[
        list[str] | None, typer.Option(help="The worksheet to read. Repeatable.")
    ] = None,
    mapping: Annotated[
        Path | None, typer.Option(help="A TOML file that names the file's columns.")
    ] = None,
    layout: Annotated[
        str | None, typer.Option(help="The layout, where the contents do not settle it.")
    ] = None,
    decimal: Annotated[
        str | None, typer.Option(help="The decimal mark, . or , where numbers are ambiguous.")
    ] = None,
    rog_fraction: Annotated[
        float | None,
        typer.Option(help="ROG over TOG, for permits that give ROG and no known solvent."),
    ] = None,
    problems: Annotated[
        Path | None, typer.Option(help="If the load is refused, list the problems in this file.")
    ] = None,
    db: Db = None,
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
            _save_problems(error, problems)
        raise
    show_load(result)


def _save_problems(error: InputError, path: Path) -> None:
    import duckdb

    columns = ", ".join(f'unnest(?) as "{name}"' for name in Problem._fields)
    cells = [list(column) for column in zip(*error.problems, strict=True)]
    with duckdb.connect() as connection:
        show(connection, Query(f"select {columns}", cells), None, path)


def show_load(result: LoadResult) -> None:
    """Print what a load or unload did."""
    for line in result.summary:
        inform(line)
    for warning in result.warnings:
        inform(f"Warning: {warning}")
    if result.moved:
        print("", *format_table(result.moved[0]._fields, result.moved), "", sep="\n", flush=True)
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
) -> None:
    """Undo a load. What it superseded counts again.

    Example: solvent unload 3
    """
    show_load(history.unload(load_id, db=db))


def template(
    kind: KindName,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write to a .csv or .xlsx file.")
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
