"""--with-activity: the gallons evaporated, beside the tons."""

from ...database.queries import shipped_sql
from ...errors import InventoryError, some
from .submittal import Submittal

NOTE = (
    "The process rate is gallons of cleaning liquid evaporated at area sources. A ban or a control "
    "removes gallons. A VOC limit does not, so the gallons include the water that meets it."
)
_FORMATS = ("eic", "cers")


def check_format(export_format: str) -> None:
    if export_format not in _FORMATS:
        raise InventoryError(
            f"The {export_format} export has no field for activity. Leave out --with-activity, or "
            f"choose a format that has one: {some(_FORMATS)}. `solvent report process_rates` "
            "gives every method's."
        )


def require_gallons(submittal: Submittal) -> None:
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
