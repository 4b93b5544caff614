"""The pairs that --eic, --equipment and --solvent-group choose."""

from ..database import Connection, rows
from ..database.choices import Names, code_for, listed
from ..database.spellings import key
from ..errors import InventoryError


def chosen_eics(
    connection: Connection, table: str, eic: Names, equipment: Names, solvent_group: Names
) -> list[str]:
    """The table's own codes come first: a frozen copy can hold a pair that was since unloaded."""
    pairs = rows(connection, f"select distinct eic, equipment, solvent_group from {table}")
    chosen, asked = pairs, []
    options = {"eic": eic, "equipment": equipment, "solvent_group": solvent_group}
    for position, (what, names) in enumerate(options.items()):
        own = {key(pair[position]): pair[position] for pair in pairs}
        codes = [
            own.get(key(str(n))) or code_for(connection, what, n) for n in listed(names or None)
        ]
        if missing := [code for code in codes if code not in own.values()]:
            raise _no_figure(missing[0])
        if codes:
            chosen = [pair for pair in chosen if pair[position] in codes]
            asked.append(" or ".join(codes))
    if not chosen:
        raise _no_figure(" with ".join(asked))
    return sorted({pair[0] for pair in chosen})


def _no_figure(asked: str) -> InventoryError:
    return InventoryError(
        f"The inventory has no figure for {asked}. `solvent report pair` lists the pairs."
    )
