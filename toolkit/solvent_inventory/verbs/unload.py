"""`unload`: undo a load."""

from ..database import Connection, DatabasePath, connect, rows
from ..database.stored import changing_loads
from ..errors import InventoryError
from ..intake.kinds import stored_kind
from ..intake.loading.history import record_movement, refresh, totals
from ..intake.loading.result import LoadResult

_UNLOAD = "update load_log set unloaded_at = make_timestamp(epoch_us(now())) where load_id = ?"


def unload(load_id: int, *, db: DatabasePath = None) -> LoadResult:
    """Undo a load, so that what it superseded counts again. Its rows stay on record."""
    with connect(db, write=True) as connection:
        kind_name, file_name = _standing_load(connection, load_id)
        kind = stored_kind(kind_name)
        with changing_loads(connection, f"loaded_{kind.name}"):
            before = totals(connection, kind)
            connection.execute(_UNLOAD, [load_id])
            refresh(connection, kind, load_id)
            result = LoadResult(f"Unloaded load {load_id} ({kind.name}, {file_name}).", load_id)
            record_movement(connection, kind, before, result)
        return result


def _standing_load(connection: Connection, load_id: int) -> tuple[str, str]:
    sql = "select kind, file_name, state from loads where load_id = $id"
    for kind_name, file_name, state in rows(connection, sql, id=load_id):
        if state == "unloaded":
            raise InventoryError(
                f"Load {load_id} is already unloaded. To bring it back, load its data again."
            )
        return kind_name, file_name
    raise InventoryError(f"There is no load {load_id}. `solvent loads` lists them.")
