"""`solvent load`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, InventoryError, Problem
from ..intake.kinds import all_kinds
from ..verbs.load import load as load_files
from .load_result import show_load, show_records
from .options import Db, DryRun, Format, Output

KindName = Annotated[str, typer.Argument(metavar="KIND", help=f"One of: {', '.join(all_kinds())}.")]


def load(
    kind: KindName,
    files: Annotated[
        list[Path],
        typer.Argument(help="CSV, TSV, xlsx, Parquet, zip or gzip files, or builtin:NAME."),
    ],
    year: Annotated[
        int | None,
        typer.Option(metavar="YEAR", help="The year of the data, where the file does not say."),
    ] = None,
    dry_run: DryRun = False,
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
    inputs = {path.expanduser().resolve() for path in (*files, mapping) if path}
    for written in (problems, output):
        if written and written.expanduser().resolve() in inputs:
            raise InventoryError(f"Will not write over the input {written}. Choose another name.")
    try:
        result = load_files(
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
            show_records(Problem._fields, error.problems, None, problems)
        raise
    show_load(result, row_format, output)
