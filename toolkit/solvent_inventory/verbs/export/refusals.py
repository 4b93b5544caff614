"""Refuses unsuitable options and targets, and an inventory that lacks what was asked for."""

from contextlib import suppress
from pathlib import Path

from ...database import Connection, resources, value
from ...database.queries import shipped_sql
from ...errors import InventoryError, some
from .manifest import manifest_path
from .submittal import Submittal

BY_EIC = ("eic", "ff10-carb")
_WITH_ACTIVITY = ("eic", "cers")


def check_options(
    export_format: str, with_thinning: bool, with_activity: bool, *identifiers: str | None
) -> None:
    if with_thinning and export_format not in BY_EIC:
        raise InventoryError(
            f"Thinning is a category of its own, and joins only the exports coded by EIC: "
            f"{some(BY_EIC)}. Leave out --with-thinning."
        )
    for given in (text for text in identifiers if text is not None):
        if export_format != "cers":
            raise InventoryError("Only the cers export takes --user-id and --program-system-code.")
        if not given.strip() or not given.isprintable():
            raise InventoryError(f"{given!r} is no identifier. Give the one that EPA assigned.")
    if with_activity and export_format not in _WITH_ACTIVITY:
        raise InventoryError(
            f"The {export_format} export has no field for activity. Leave out --with-activity, or "
            f"choose a format that has one: {some(_WITH_ACTIVITY)}. `solvent report process_rates` "
            "gives every method's."
        )


def require_whole(submittal: Submittal, export_format: str) -> None:
    if export_format in BY_EIC:
        _require_eics(submittal, export_format)
    if submittal.with_thinning:
        _require_thinning(submittal)
    if submittal.with_activity:
        _require_gallons(submittal)


def _require_eics(submittal: Submittal, export_format: str) -> None:
    if pairs := submittal.column("uncoded", "pair"):
        raise InventoryError(
            f"The {export_format} export is coded by EIC, and {some(pairs)} has tons and no EIC. "
            "Ask CARB for the code, and give it with `solvent load pairs FILE`"
            f"{', then freeze again' if submittal.snapshot.frozen else ''}. The ff10, cers and "
            "html exports need none."
        )


def _require_thinning(submittal: Submittal) -> None:
    """Thinning that was asked for must cover every region, or tons would be missing unseen."""
    if missing := submittal.column("without_thinning", "county"):
        snapshot = submittal.snapshot
        raise InventoryError(
            f"The inventory {snapshot.label} has no thinning estimate for {some(missing)}. "
            + " ".join([*snapshot.thinning_notes, "Leave out --with-thinning."])
        )


def _require_gallons(submittal: Submittal) -> None:
    """Every row needs its gallons, or their sums would be short unseen."""
    snapshot = submittal.snapshot
    if snapshot.frozen and not snapshot.scenario:
        submittal.connection.execute(shipped_sql("snapshot/earlier_activity"))
    if missing := submittal.column("without_gallons", "eic"):
        remedy = (
            "They were not kept when it was frozen. Freeze it again"
            if snapshot.frozen
            else "Give the pair's tog_lb_per_gal with `solvent load pairs FILE`"
        )
        raise InventoryError(
            f"The inventory {snapshot.label} has no gallons for {some(missing)}. {remedy}, or "
            "leave out --with-activity."
        )


def refuse_loaded_file(connection: Connection, path: Path) -> None:
    """A file with a manifest is an earlier export, even if it was loaded since."""
    if not path.is_file() or manifest_path(path).exists():
        return
    with suppress(OSError):
        checksum = resources.file_checksum(path)
        sql = "select max(load_id) from load_log where checksum = $checksum"
        if load_id := value(connection, sql, checksum=checksum):
            raise InventoryError(
                f"Will not write over {path}, the input of load {load_id}. Choose another name."
            )
