"""Official figures to set beside ours. They move nothing."""

from ...reading.layouts import Kind
from .cepam import CEPAM, CEPAM_EIC
from .plain import PLAIN

KINDS = (
    Kind(
        "references",
        "Others' figures, such as CARB's or EPA's, for `solvent report references` to set beside "
        "ours. They move no figure.",
        "the same name, year, place, category, pollutant, scope and season",
        (PLAIN, CEPAM, CEPAM_EIC),
        key=(
            *("name", "year", "gai", "county_fips", "ab", "dis"),
            *("category", "pollutant", "scope", "season"),
        ),
        is_placed=True,
    ),
)
