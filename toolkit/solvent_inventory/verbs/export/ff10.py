"""Writes the two FF10 nonpoint files: EPA's, by county, and CARB's, by region and EIC."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from .submittal import Submittal

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
COLUMNS = (
    *("country_cd", "region_cd", "tribal_code", "census_tract_cd", "shape_id", "scc", "emis_type"),
    *("poll", "ann_value", "ann_pct_red", "control_ids", "control_measures", "current_cost"),
    *("cumulative_cost", "projection_factor", "reg_codes", "calc_method", "calc_year"),
    *("date_updated", "data_set_id"),
    *(f"{month}_value" for month in _MONTHS),
    *(f"{month}_pctred" for month in _MONTHS),
    "comment",
)
_CARB_NAMES = {
    "country_cd": "COUNTRY",
    "region_cd": "FIPS_gai",
    "census_tract_cd": "CENSUS_TRACT",
    "scc": "EIC",
    "reg_codes": "SIC",
    "comment": "COMMENT_scc",
}


def write_epa(submittal: Submittal, path: Path) -> None:
    description = [*_description(submittal), "VOC is ROG as CARB defines it."]
    records = (
        {"region_cd": row["county_fips"], "scc": row["scc"], "ann_value": row["area_rog_tpy"]}
        for row in submittal.records("by_county")
    )
    write_nonpoint(path, submittal.snapshot.year, description, records)


def write_nonpoint(
    path: Path, year: int, description: Iterable[str], records: Iterable[Mapping[str, object]]
) -> None:
    """EPA's layout, for records of VOC that give region_cd, scc and ann_value."""
    header = [
        "#FORMAT=FF10_NONPOINT",
        "#COUNTRY=US",
        f"#YEAR={year}",
        *(f"#DESC={line}" for line in description),
        ",".join(COLUMNS),
    ]
    _write(path, header, "VOC", records)


def write_carb(submittal: Submittal, path: Path) -> None:
    header = [
        "#FORMAT   FF10_AREA",
        "#COUNTRY  US",
        f"#YEAR     {submittal.snapshot.year}",
        *(f"#DESC     {line}" for line in _description(submittal)),
        "#DESC     The second field is 06 and the CARB region number (GAI). It is not a county.",
        "#DESC     " + ",".join(_CARB_NAMES.get(name, name.upper()) for name in COLUMNS),
    ]
    # CARB's own area files repeat the EIC in the SIC and comment fields.
    records = (
        {
            "region_cd": row["region_cd"],
            "ann_value": row["tog_tpy"],
            **dict.fromkeys(("scc", "reg_codes", "comment"), row["eic"]),
        }
        for row in submittal.records("ff10_carb")
    )
    _write(path, header, "TOG", records)


def _description(submittal: Submittal) -> list[str]:
    lines = ["Solvent cleaning area sources, less the permits on record, in annual short tons."]
    if submittal.with_thinning:
        lines.append("Thinning solvents are included.")
    return [*lines, *submittal.caveats]


def _write(
    path: Path, header: Sequence[str], pollutant: str, records: Iterable[Mapping[str, object]]
) -> None:
    filled = ({"country_cd": "US", "poll": pollutant, **record} for record in records)
    lines = [",".join(str(record.get(name, "")) for name in COLUMNS) for record in filled]
    path.write_text("\n".join([*header, *lines, ""]), encoding="ascii", newline="\n")
