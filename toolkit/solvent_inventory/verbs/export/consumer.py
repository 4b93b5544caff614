"""--method: consumer VOC as an FF10 file, by county under each product's own SCC."""

from pathlib import Path
from typing import Any

from ...database import Connection, column, run_script, value
from ...database.choices import Names, codes_for, method_notes
from ...database.queries import Query, shipped_sql
from ...errors import InventoryError, some, unknown
from ...version import __version__
from .ff10 import write_nonpoint
from .manifest import rows_checksum, write_with_manifest
from .submittal import only_in, split_county_notes

_ROWS = Query("select * exclude (is_partial) from consumer_cells order by county_fips, scc")


def write_consumer_export(
    connection: Connection,
    export_format: str,
    output: Path,
    method: str,
    *,
    year: int | None,
    districts: Names,
    **of_the_inventory: Any,
) -> tuple[Query, dict[str, Any]]:
    """Write both files. Returns the rows, which carry the notes, and the manifest."""
    method = method.replace("-", "_")
    _check_method(connection, method, export_format)
    if year is None or any(given is not None for given in of_the_inventory.values()):
        raise InventoryError(
            f"Method {method} is neither frozen nor projected: it has an estimate for every year "
            "with population. Give --year, without --frozen, --scenario or --base-year."
        )
    codes = codes_for(connection, "district", districts)
    script = shipped_sql("exports/consumer/cells")
    run_script(connection, script, method=method, year=year, districts=codes)
    cells = _ROWS.records(connection)
    if not cells:
        span = value(connection, "select concat(min(year), ' to ', max(year)) from population")
        raise InventoryError(
            f"There is no population for {year}{' in those districts' if codes else ''}, and so no "
            f"estimate by {method}. It runs from {span}. Add it with `solvent load population`."
        )

    sql = "select distinct county from consumer_cells where is_partial order by county"
    notes = method_notes(connection, method, year) + split_county_notes(column(connection, sql))
    title = f"Consumer VOC by the method {method}, in annual short tons."
    records = [
        {"region_cd": cell["county_fips"], "scc": cell["scc"], "ann_value": cell["voc_tpy"]}
        for cell in cells
    ]
    total = value(connection, "select sum(voc_tpy) from consumer_cells")
    manifest = write_with_manifest(
        output,
        lambda path: write_nonpoint(path, year, [title, *notes, *only_in(codes)], records),
        {
            "format": export_format,
            "year": year,
            "districts": codes,
            "toolkit_version": __version__,
            "figures_sha256": rows_checksum(connection, _ROWS),
            "totals": {"cells": len(cells), "voc_tpy": float(total)},
            "notes": notes,
            **_provenance(connection, method, year),
            "method": method,
        },
    )
    return _ROWS._replace(notes=notes), manifest


def _check_method(connection: Connection, method: str, export_format: str) -> None:
    known = column(connection, "select method from seed_methods order by method")
    if method not in known:
        raise unknown("method", method, ["main", *known])
    of_voc = column(
        connection, "select method from seed_methods where pollutant = 'VOC' order by 1"
    )
    if method not in of_voc:
        raise InventoryError(
            f"Method {method} has no export of its own: --method takes {some(of_voc)}. Thinning "
            "joins a submittal with --with-thinning, and `solvent report methods` gives the rest."
        )
    if export_format != "ff10":
        raise InventoryError(f"Method {method} is exported only as ff10. Choose that format.")


def _provenance(connection: Connection, method: str, year: int) -> dict[str, Any]:
    sql = shipped_sql("exports/consumer/inputs")
    inputs = Query(sql, {"method": method, "year": year}).records(connection)
    versions = Query(shipped_sql("exports/consumer/versions")).run(connection).fetchall()
    return {
        "loads": [
            {
                "load_id": row["load_id"],
                "kind": row["kind"],
                "file_name": row["source"],
                **{key: row[key] for key in ("checksum", "options", "loaded_at")},
            }
            for row in inputs
            if row["load_id"] is not None
        ],
        "sources": [
            {key: row[key] for key in ("topic", "source", "load_id", "checksum")} for row in inputs
        ],
        "versions": dict(versions),
    }
