"""The `solvent` command. It only wraps the library."""

import sys
import warnings
from importlib import import_module
from typing import Annotated, Any

import duckdb
import typer
from typer.core import TyperGroup

from ..errors import InventoryError, InventoryWarning
from ..messages import inform
from ..version import __version__
from .console import prepare_output, quiet_interrupt

# Each is the function of its name, in the module of its name.
JOBS = {
    "Start": ("build",),
    "Load data": ("load", "template", "sets", "carry", "adopt", "loads", "unload"),
    "Ask": ("query", "report", "describe"),
    "Review": ("check", "explain", "diff", "uncertainty"),
    "Plan and model": ("project", "plan", "allocate"),
    "Hand in": ("freeze", "export"),
}
COMMANDS = tuple(command for commands in JOBS.values() for command in commands)


class _ByJob(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        width = max(map(len, COMMANDS))
        for job, names in JOBS.items():
            with formatter.section(job):
                formatter.write_dl(
                    [
                        (name.ljust(width), self.commands[name].get_short_help_str(sys.maxsize))
                        for name in names
                    ]
                )


def _print_version(asked: bool) -> None:
    if asked:
        print(__version__)
        raise typer.Exit


def _solvent(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Solvent cleaning emission inventories for California, in one DuckDB file.

    Start with `solvent build`. Each command's --help has an example.
    """


def make_app(only: str | None = None) -> typer.Typer:
    """The application. Given the command about to run, it imports no other."""
    app = typer.Typer(
        cls=_ByJob,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback()(_solvent)
    for command in [only] if only in COMMANDS else COMMANDS:
        module = import_module(f".{command}", __name__)
        app.command(command)(getattr(module, command))
    return app


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    prepare_output()
    try:
        # Commands print their caveats themselves.
        with quiet_interrupt(), warnings.catch_warnings(action="ignore", category=InventoryWarning):
            make_app(next(iter(arguments), None))(args=arguments, prog_name="solvent")
    except InventoryError as error:
        inform(f"Error: {error}")
        raise SystemExit(1) from None
    except duckdb.Error as error:
        inform(f"Error: {error}\nIf a view was edited by hand, `solvent build` repairs it.")
        raise SystemExit(1) from None
    except OSError as error:
        inform(f"Error: {error}. Check the path and the free disk space.")
        raise SystemExit(1) from None
