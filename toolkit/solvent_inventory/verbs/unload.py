"""`unload`: undo a load."""

from ..database import DatabasePath, connect, rows, transaction
from ..errors import InventoryError
from ..intake.kinds import stored_kind
from ..intake.loading.history import record_movement, refresh, totals
from ..intake.loading.result import LoadResult


def unload(load_id: int, *, db: DatabasePath = None) -> LoadResult:
    """Undo a load, so that what it superseded counts again. Its rows stay on record."""
    with connect(db, write=True) as connection, transaction(connection):
        found = rows(
            connection, "select kind, file_name, state from loads where load_id = $id", id=load_id
        )
        if not found:
            raise InventoryError(f"There is no load {load_id}. `solvent loads` lists them.")
        kind_name, file_name, state = found[0]
        if state == "unloaded":
            raise InventoryError(
                f"Load {load_id} is already unloaded. To bring it back, load its data again."
            )
        kind = stored_kind(kind_name)
        before = totals(connection, kind)
        connection.execute(
            "update load_log set unloaded_at = make_timestamp(epoch_us(now())) where load_id = ?",
            [load_id],
        )
        refresh(connection, kind, load_id)
        result = LoadResult(f"Unloaded load {load_id} ({kind.name}, {file_name}).", load_id)
        record_movement(connection, kind, before, result)
        return result
