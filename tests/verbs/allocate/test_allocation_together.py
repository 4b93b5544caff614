"""Steps combined, other sources of tons, and the files written."""

import calendar
import csv
import subprocess
import sys
from contextlib import nullcontext

import duckdb
import pytest

import solvent_inventory as si
from solvent_inventory.database import connect
from solvent_inventory.verbs.allocate import writing
from support import ROOT
from support.allocation import SURROGATES, YEAR, allocate, area, close, totals

ANNUAL = "tog_tons rog_tons voc_tons amount_mol"
CHAINED = f"""
    with annual as (from area_tons('inventory') where year = {YEAR}),
    species as (from allocate_species('annual', 'toxics') where species = 'tca'),
    cells as (from allocate_grid('species', 'default'))
    select cell, sum(tog_tons), sum(amount_mol) from allocate_hourly('cells')
    where date = '2020-02-28' and hour = 9 group by cell order by cell
"""


@pytest.fixture(scope="module")
def loaded(module_employed):
    module_employed.load("surrogates", SURROGATES)
    module_employed.load(
        "profile_assignments", "equipment,district,hpdy,dpwk\nhandwiping,,16,6\n,YS,24,7\n"
    )
    return module_employed


@pytest.fixture(scope="module")
def combined(loaded):
    return allocate(loaded, ["hourly", "grid", "toxics"])


def test_cell_hour_species_conserves_tons_in_a_leap_year(loaded, combined):
    assert len(combined) == 8784 * 5 * 5
    assert combined.tog_tons.sum() == close(area(loaded))
    assert totals(combined, "species")["tca"] == close(area(loaded, "solvent_group = 'tca'"))
    assert totals(combined, "cell")["a"] == close(0.6 * area(loaded, "county = 'Alameda'"))
    hours = combined.date + combined.hour.astype("timedelta64[h]")
    assert (hours.to_numpy().reshape(25, 8784) == hours[:8784].sort_values().to_numpy()).all()


def test_the_macros_give_the_same_figures(loaded, combined):
    hour = combined[combined.date == "2020-02-28"].query("hour == 9 and species == 'tca'")
    found = loaded.rows(CHAINED)
    assert {cell: tons for cell, tons, _ in found} == close(totals(hour, "cell"))
    assert {cell: moles for cell, _, moles in found} == close(totals(hour, "cell", "amount_mol"))


@pytest.mark.parametrize(
    ("call", "quantities", "share"),
    [
        ("allocate_monthly('one')", ANNUAL, 1),
        ("allocate_daily('one')", ANNUAL, 1),
        ("allocate_hourly('one')", ANNUAL, 1),
        ("allocate_grid('one', 'default')", ANNUAL, 1),
        ("allocate_summer('one')", "tog_tpd rog_tpd voc_tpd amount_mol_per_day", 0.5 / 184),
    ],
)
def test_each_macro_conserves_each_quantity(loaded, call, quantities, share):
    sums = ", ".join(f"sum({name})" for name in quantities.split())
    [found] = loaded.rows(f"""
        with one as (
            select * replace (7e0 as tog_tons, 5e0 as rog_tons, 3e0 as voc_tons, 2e0 as amount_mol)
            from area_tons('inventory')
            where year = {YEAR} and gai = 46 and eic = '220-204-0500-0000'
        )
        select {sums} from {call}
    """)
    assert found == close([amount * share for amount in (7, 5, 3, 2)])


def test_the_macros_answer_in_an_old_client(loaded, old_client):
    annual = f"with annual as (from area_tons('inventory') where year = {YEAR}) "
    _, chained, [[months]], [[days]], [[summer]], [[voc]] = old_client(
        loaded,
        "set enable_progress_bar = false",
        CHAINED,
        annual + "select sum(tog_tons) from allocate_monthly('annual')",
        annual + "select sum(tog_tons) from allocate_daily('annual')",
        annual + "select sum(tog_tpd) * 184 * 2 from allocate_summer('annual')",
        "select sum(voc_tons) from method_tons('epa_consumer', 2020)",
    )
    assert [row[1] for row in chained] == close([row[1] for row in loaded.rows(CHAINED)])
    assert [months, days, summer] == close([area(loaded)] * 3)
    assert voc == close(
        loaded.value("select sum(population) / 200 from population where year = 2020")
    )


def test_a_macro_refuses_rows_that_it_would_lose(loaded):
    sql = """
        with mine as (select * replace ('other' as category) from area_tons('inventory'))
        select count(*) from allocate_monthly('mine')
    """
    with pytest.raises(si.InventoryError, match="Nothing allocates category other"):
        si.query(sql, db=loaded.db)


def test_a_projection_takes_its_target_years_calendar(loaded):
    days = allocate(loaded, "daily", 2028, scenario="illustration", base_year=2018)
    assert (len(days), set(days.date.dt.year)) == (366, {2028})
    projected = "select sum(area_tog_tpy) from projected_inventory('illustration', 2018, 2028)"
    assert days.tog_tons.sum() == close(loaded.value(projected))
    assert "illustration" in " ".join(days.attrs["notes"])


@pytest.fixture(scope="module")
def estimates(loaded):
    return si.query("from method_estimates where pollutant = 'TOG'", db=loaded.db)


@pytest.mark.parametrize("method", ["carb_degreasing", "carb_thinning", "baaqmd_cleaning"])
def test_other_methods_conserve_their_counties(loaded, estimates, method):
    own = estimates[estimates.method == method]
    year = int(own.year.max())
    days = allocate(loaded, "daily", year, method=method, by="county")
    assert totals(days, "county") == close(totals(own[own.year == year], "county", "area_tpy"))


def test_section_3_2_is_mostly_weekday_daylight(loaded):
    hours = allocate(loaded, "hourly", 1983, method="carb_degreasing")
    share = hours.tog_tons / hours.tog_tons.sum()
    assert 0 < share[hours.date.dt.day_of_week >= 5].sum() < 0.05
    assert share[hours.hour.between(7, 17)].sum() > 0.85


def test_consumer_solvents_are_voc_on_an_80_20_day_in_four_classes(loaded):
    hours = allocate(loaded, "hourly classes", method="epa_consumer")
    annual = loaded.value("select sum(population) * 10 / 2000 from population where year = 2020")
    assert "tog_tons" not in hours
    assert list(totals(hours, "date", "voc_tons").values()) == close([annual / 366] * 366)
    assert list(totals(hours, "hour", "voc_tons").values()) == close(
        [0] * 7 + [annual * 0.8 / 12] * 12 + [annual * 0.2 / 5] * 5
    )
    shares = {"paraffins": 0.24, "aromatics": 0.06, "alcohols": 0.34, "other_halogenated": 0.36}
    assert totals(hours, "species", "voc_tons") == close({s: annual * shares[s] for s in shares})
    weights = {"paraffins": 114, "aromatics": 114, "alcohols": 48}
    assert totals(hours.dropna(), "species", "amount_mol") == close(
        {name: annual * 907184.74 * shares[name] / weight for name, weight in weights.items()}
    )


@pytest.mark.parametrize("name", ["cells.parquet", "cells.csv"])
def test_rows_stream_to_a_file(loaded, name):
    path = loaded.folder / name
    ran = loaded.run("allocate", "hourly", "grid", "--year", YEAR, "-o", path)
    assert (ran.code, ran.out) == (0, "")
    assert "Wrote 43,920 rows" in ran.err
    assert "no_surrogate: Fresno" in ran.err
    summed = duckdb.sql(f"select count(*), sum(tog_tons) from '{path}'").fetchall()[0]
    assert summed == (43920, close(area(loaded)))


def test_the_library_streams_too_and_a_long_file_moves_the_bar(loaded, monkeypatch):
    shown = []
    monkeypatch.setattr(writing, "progress", lambda _: nullcontext(shown.append))
    monkeypatch.setattr(writing, "ROWS_BETWEEN_REPORTS", 8784 // 4)
    path = loaded.folder / "hours.csv"
    written = allocate(loaded, "hourly", output=path)
    assert written.to_dict("records") == [{"file": str(path), "row_count": 8784}]
    assert len(path.read_text().splitlines()) == 8784 + 1
    assert [line.split()[-1] for line in shown] == ["0%", "25%", "50%", "75%"]
    assert shown[2] == "Writing 8,784 rows [##########..........] 50%"


def test_long_files_follow_each_other_while_a_notebook_has_the_database(loaded, monkeypatch):
    monkeypatch.setattr(writing, "ROWS_BETWEEN_REPORTS", 100)
    with connect(loaded.db):
        for name in ("first.csv", "second.csv"):
            assert allocate(loaded, "daily", output=loaded.folder / name).row_count.item() == 366


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("weekly --year 2020", 'Unknown step "weekly"'),
        ("daily hourly --year 2020", "alternatives"),
        ("daily", "Give the year"),
        ("daily --year 2019", "no employment for 2019"),
        ("daily --year 2020 --by town", "Unknown level"),
        ("daily --year 2020 --county Napa", "no emissions"),
        ("daily --year 2020 --start 2021-01-01", "not in 2020"),
        ("daily --year 2020 --start July", "takes a date"),
        ("daily --year 2020 --start 2020-02-01 --end 2020-01-01", "after --end"),
        ("monthly --year 2020 --end 2020-01-01", "belong to the daily"),
        ("monthly --year 2020 --surrogate docks", "belong to the grid"),
        ("daily --year 2030 --scenario illustration", "go together"),
        ("daily --year 2030 --scenario nope --base-year 2018", "Unknown scenario"),
        ("daily --year 2020 --method epa", "Unknown method"),
        ("daily --year 1950 --method epa_consumer", "no estimate for 1950"),
        ("hourly --year 2018 --by gai,eic", "Stream it"),
        ("smoke", "Name the folder"),
        ("smoke daily --year 2020", "profiles, not tons"),
        ("smoke -o folder", "takes several"),
    ],
)
def test_a_bad_request_is_refused(loaded, arguments, complaint, monkeypatch):
    monkeypatch.chdir(loaded.folder)
    ran = loaded.run("allocate", *arguments.split())
    assert (ran.code, ran.out) == (1, "")
    assert complaint in ran.err
    assert not (loaded.folder / "folder").exists()


def read_smoke(path):
    return list(csv.reader(line for line in path.read_text().splitlines() if line[0] != "#"))


def test_smoke_files_hold_each_regions_profiles(loaded):
    folder = loaded.folder / "smoke"
    assert loaded.run("allocate", "smoke-carb", "-o", folder).code == 0
    references = read_smoke(folder / "tref.csv")
    assigned = {(row[0], row[1], row[7]): row[8] for row in references}
    assert ({len(row) for row in references}, len(assigned)) == ({10}, len(references))
    assert assigned["22020405000000", "06033", "ALLDAY"] == "24"
    assert assigned["22020405000000", "06046", "ALLDAY"] == "8"
    assert assigned["22020805000000", "06000", "WEEKLY"] == "6"

    weights = {
        (period, row[0]): [float(cell) for cell in row[1:-1]]
        for period, name in {"MONTHLY": "monthly", "WEEKLY": "weekly", "ALLDAY": "hourly"}.items()
        for row in read_smoke(folder / f"tpro_{name}.csv")
    }
    assert set(weights) == {(row[7], row[8]) for row in references}
    assert weights["WEEKLY", "5"] == [0.2] * 5 + [0] * 2
    assert weights["ALLDAY", "8"] == [0] * 8 + [0.125] * 8 + [0] * 8
    # SMOKE multiplies each month's weight by its days.
    rates = weights["MONTHLY", "equal_months"]
    months = [rate * days for rate, days in zip(rates, calendar.mdays[1:], strict=True)]
    assert months == pytest.approx([sum(months) / 12] * 12)


def test_smoke_profiles_load_back_to_the_same_months(inventory):
    written = si.allocate("smoke", output=inventory.folder / "smoke", db=inventory.db)
    assert read_smoke(inventory.folder / "smoke/tref.csv")[0][:2] == ["2415000000", "06000"]
    si.load("temporal_profiles", list(written.file[:3]), db=inventory.db)
    months = allocate(inventory, "monthly", 2018)
    assert list(months.tog_tons) == pytest.approx([area(inventory, year=2018) / 12] * 12)


def test_the_benchmark_compares_rows_of_one_shape(inventory, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    import allocation_case

    rows, folder = 58 * 8760, inventory.folder
    inventory.db = inventory.db.rename(folder / "allocation.duckdb")
    command = allocation_case.our_command(
        allocation_case.set_up(folder, rows), folder / "a.parquet"
    )
    assert command[:3] == [sys.executable, "-m", "solvent_inventory"]
    assert inventory.run(*command[3:]).code == 0
    subprocess.run(allocation_case.duckdb_command(folder / "b.parquet", rows), check=True)
    ours, bare = (duckdb.read_parquet(str(folder / f"{name}.parquet")) for name in "ab")
    assert (ours.columns, ours.types, len(ours)) == (bare.columns, bare.types, rows)
    assert len(bare) == rows
