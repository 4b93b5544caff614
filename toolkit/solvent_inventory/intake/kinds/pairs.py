"""Equipment-solvent pairs beyond the survey's 32."""

import re

from ...database import Connection, rows
from ...database.spellings import Code, Parser, Refused, key
from ..reading.cells import FRACTION, TEXT, Number
from ..reading.layouts import Column, Kind, Layout
from .columns import EIC, EQUIPMENT, required

# A subtraction pass names its target by these words, as it does by a solvent group's.
_TAKEN = ("all", "any", "unknown", "unspecified", "cold_cleaning", "vapor_degreasing", "handwiping")


def _solvent(connection: Connection) -> Parser:
    """The group and the name to show for it, with a tab between. An unknown name is a new group."""
    spellings = rows(
        connection,
        """
        select unnest([solvent_group, description]), solvent_group from known_solvent_groups
        union all
        -- A group of one chemical goes by that chemical's names too.
        select unnest([min(solvent)] || string_split(min(other_names), '|')), solvent_group
        from seed_solvents group by solvent_group having count(*) = 1
        """,
    )
    known = {key(spelling): group for spelling, group in spellings}

    def parse(text: str) -> object:
        name = " ".join(text.split())
        group = known.setdefault(key(name), "_".join(re.findall("[a-z0-9]+", name.lower())))
        if group in _TAKEN or not re.search("[a-z]", group) or len(group) > 60:
            raise Refused("this cannot name a solvent group. Give a short name, such as aqueous")
        return f"{group}\t{name.replace('_', ' ')}"

    return parse


_PAIRS = (
    EIC._replace(
        help="The code that CARB gave the pair. Without one, the exports coded by EIC ask for it.",
        example="",
    ),
    required(EQUIPMENT),
    Column(
        "solvent_group",
        Code(_solvent),
        "A solvent group of the pairs view, or the name of a new one.",
        required=True,
        aliases=("solvent", "solvent name"),
        example="n-propyl bromide",
    ),
    Column("rog_fraction", FRACTION, "The reactive share of its TOG.", True, example="1"),
    Column(
        "tog_lb_per_gal",
        Number(minimum=1e-6, maximum=25),
        "Pounds of TOG in a gallon, for gallons that a scenario moves to a pair with no factor.",
    ),
    Column("source", TEXT, "Where the code and the fraction come from."),
)

KINDS = (
    Kind(
        "pairs",
        "New pairs of equipment and solvent, which factors, surveys, permits, rules and scenarios "
        "can then name.",
        "the pair",
        (Layout("plain", _PAIRS),),
        key=("equipment", "solvent_group"),
        moves_inventory=True,
    ),
)
