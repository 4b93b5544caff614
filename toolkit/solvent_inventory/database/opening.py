"""Opens an inventory, upgrading one that an earlier release wrote."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..errors import InventoryError
from ..messages import inform
from .connection import Connection, DatabasePath, database_path, is_current, open_file


@contextmanager
def connect(db: DatabasePath, *, write: bool = False, upgrade: bool = True) -> Iterator[Connection]:
    """Open an inventory, first bringing one from an earlier release up to date.

    A read-only connection can still make temporary tables.
    """
    path = database_path(db)
    if not path.exists():
        raise InventoryError(
            f"There is no database at {path}. Run `solvent build` to make one, or name yours "
            "with --db or SOLVENT_DB."
        )
    with open_file(path, write=write) as connection:
        if is_current(connection, path) or not upgrade:
            yield connection
            return

    from .installer import install_into

    inform(f"Upgrading {path} to this release's views and seeds. Your loads and tables are kept.")
    install_into(path)
    with open_file(path, write=write) as connection:
        yield connection
