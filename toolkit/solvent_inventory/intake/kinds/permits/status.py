"""Whether a permitted source was running. One that closed may have run for part of the year, so
only its user can leave it out."""

from ....database.spellings import Code, key
from ...reading.cells import SetAside
from ...reading.layouts import Column

_ACTIVE = {
    *("active", "a", "open", "operating", "operational", "op", "inoperation", "inuse", "inservice"),
    *("current", "valid", "issued", "permitted", "renewed", "new", "yes", "y", "true", "1"),
}


def _unless_active(text: str) -> str | None:
    if key(text) == "omit":
        raise SetAside("their status is one to omit", list_values=True)
    return None if key(text) in _ACTIVE else text


STATUS = Column(
    "status",
    Code(lambda _: _unless_active, selects_rows=True),
    "A row that says omit is set aside. Any other that is not active is counted, with a warning.",
    aliases_only=True,  # it is found last, so that it never makes a sheet pass for permits
)
