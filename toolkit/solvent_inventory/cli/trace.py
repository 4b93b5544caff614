"""Lays out the ledger of `solvent explain` for reading."""

from collections.abc import Sequence
from itertools import groupby

from ..database import Connection, rows
from ..database.queries import Query, shipped_sql
from ..errors import counted
from ..snapshots.opening import Snapshot
from .sections import Footnotes, Record, print_prose, print_records

CARRIED = "Its employment is carried from another year, not reported."


def print_trace(connection: Connection, snapshot: Snapshot, query: Query) -> None:
    ledger = query.records(connection)
    summed = Query(shipped_sql("explain/totals"))
    totals = {row["gai"]: row for row in summed.records(connection)}
    rules = Query(shipped_sql("explain/rules")).records(connection)
    first, county, footnotes = _step(ledger, "area")[0], totals[None], Footnotes()
    [(equipment, solvent)] = rows(
        connection,
        "select equipment_name, solvent_name from snapshot_pairs where eic = $eic",
        eic=first["eic"],
    )
    print_prose(f"{first['county']}, {snapshot.label}, {first['eic']}: {equipment}, {solvent}")
    print_prose(
        f"Area: {county['area_tog_tpy']:,.4f} tons of TOG a year, "
        f"and {county['area_rog_tpy']:,.4f} of ROG "
        f"(fraction {first['rog_fraction']:g} {footnotes.mark(first['rog_source'])})"
    )
    if any(row["employment_basis"] == "carried" for row in ledger):
        print_prose(CARRIED)
    for gai, region in groupby(ledger, key=lambda row: row["gai"]):
        own_rules = [row for row in rules if row["gai"] == gai]
        _print_region(list(region), own_rules, totals[gai], footnotes)
    footnotes.print_with(query.notes)


def _print_region(
    ledger: Sequence[Record], rules: Sequence[Record], total: Record, footnotes: Footnotes
) -> None:
    gross, permits, outside = (_step(ledger, step) for step in ("gross", "permit", "outside"))
    area = ledger[-1]
    print()
    print_prose(f"GAI {area['gai']}: {area['air_basin']} air basin, {area['district']}")
    local = _step(ledger, "local")
    terms = [
        f"{total['gross_tog_tpy']:,.4f} gross",
        *[_signed(-total["rules_tog_tpy"], "rules")] * bool(rules),
        f"- {total['subtracted_tog_tpy']:,.4f} subtracted",
        *[_signed(total["local_tog_tpy"], "local")] * bool(local),
    ]
    print_prose(f"{' '.join(terms)} = {total['area_tog_tpy']:,.4f} area tons of TOG")
    print()
    if gross:
        print_prose(
            "Gross = employees x AF (gallons each) x EF (lb a gallon) x UF / 2000, in ozone region "
            f"{gross[0]['ozone_region']} {footnotes.mark(gross[0]['ozone_source'])}"
        )
        print_records(
            [_gross_term(row, footnotes) for row in gross],
            "group usage employees basis county_share af ef uf factors tog_tpy",
        )
    else:
        print_prose("No employee here is in an industry that has a factor for this pair.")
    print()
    if rules:
        _print_rules(rules, footnotes)
    if permits:
        print_prose("Permits: each one's own tons, and the part taken from this figure")
        print_records(
            [_permit_term(row, footnotes) for row in permits],
            "facility device process names point_tog_tpy tog_tpy excess from",
        )
        for row in permits:
            if row["derivation"] != "reported":
                term = _permit_term(row, footnotes)
                print_prose(f"{row['facility_id']}, {term['from']}: {row['derivation']}")
    else:
        print_prose("No permit is subtracted from this figure.")
    if outside:
        print_prose(
            f"Not subtracted, being outside the surveyed industries: "
            f"{counted(len(outside), 'record')}, {total['outside_tog_tpy']:,.4f} tons. "
            "--format csv lists them."
        )
    for row in local:
        _print_local(row, footnotes)


def _signed(tons: float, name: str) -> str:
    return f"{'+' if tons > 0 else '-'} {abs(tons):,.4f} {name}"


def _print_rules(rules: Sequence[Record], footnotes: Footnotes) -> None:
    is_resurveyed = any(row["left_at_survey_share"] != 1 for row in rules)
    print_prose(
        "Rules: a row leaves 1 - efficiency x effectiveness x penetration, and removes gross x "
        "(before - leaves) x its part of the year"
        + (" / what the rules left when the factors were measured" if is_resurveyed else "")
    )
    if any(row["voc_limit_g_per_l"] is not None for row in rules):
        print_prose("A limit's efficiency is 1 - limit / VOC, where VOC is EF x the ROG fraction")
    print_records(
        [_rule_term(row, footnotes) for row in rules],
        "groups usage rule from limit voc efficiency effectiveness penetration before leaves "
        "part_of_year at_survey tog_tpy",
    )
    print()


def _rule_term(row: Record, footnotes: Footnotes) -> Record:
    def unless_one(name: str) -> str | None:
        return None if row[name] == 1 else f"{row[name]:.5g}"

    limit = row["voc_limit_g_per_l"]
    source = [f"load {row['load_id']}, {row['rule_source']}", row["firmness"]]
    return {
        **row,
        "groups": row["industry_groups"],
        "rule": f"{row['rule']} {footnotes.mark('. '.join(filter(None, source)))}",
        "from": row["start_date"],
        "limit": None if limit is None else f"{limit:.4g} g/L",
        "voc": None if limit is None else f"{row['voc_lb_per_gal']:.4g} lb/gal",
        "efficiency": f"{row['control_efficiency']:.5g}",
        "effectiveness": f"{row['rule_effectiveness']:.5g}",
        "penetration": unless_one("rule_penetration"),
        "before": f"{row['left_before_share']:.5g}",
        "leaves": f"{row['left_after_share']:.5g}",
        "part_of_year": unless_one("year_share"),
        "at_survey": unless_one("left_at_survey_share"),
    }


def _print_local(row: Record, footnotes: Footnotes) -> None:
    pollutant = "tog" if row["estimate_rog_tpy"] is None else "rog"
    source = footnotes.mark(f"load {row['load_id']}, {row['source_file']}")
    print()
    print_prose(
        f"A local estimate of {row[f'estimate_{pollutant}_tpy']:,.4f} tons of {pollutant.upper()} "
        f"({source} row {row['source_row']}) replaces the model's figure. It is spread over the "
        f"cells that it covers as the model has them. Reason: {row['reason']}"
    )


def _gross_term(row: Record, footnotes: Footnotes) -> Record:
    basis, share = row["employment_basis"], row["region_share"]
    if basis == "filled" and row["county_employees"]:
        basis = f"{row['filled_employees'] / row['county_employees']:.0%} filled"
    return {
        **row,
        **{factor: f"{row[factor]:.6g}" for factor in ("af", "ef", "uf")},
        "group": row["industry_group"],
        "basis": f"{basis} {footnotes.mark(row['employment_source'])}",
        "county_share": f"{share:.4g} {footnotes.mark(row['share_source'])}" if share < 1 else None,
        "factors": f"{row['factor_year']} {footnotes.mark(row['factor_source'])}",
    }


def _permit_term(row: Record, footnotes: Footnotes) -> Record:
    source = footnotes.mark(f"load {row['load_id']}, {row['source_file']}")
    return {
        **row,
        "facility": f"{row['facility_id']} {row['facility_name'] or ''}",
        "device": row["device_id"],
        "process": row["process_id"],
        "names": "neither" if row["route"] == "unspecified" else row["route"],
        "excess": {"partly excess": "part", "excess": "all"}.get(row["reason"].split(":")[0]),
        "from": f"{source} row {row['source_row']}",
    }


def _step(ledger: Sequence[Record], step: str) -> list[Record]:
    return [row for row in ledger if row["step"] == step]
