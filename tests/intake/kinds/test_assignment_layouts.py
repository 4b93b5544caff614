"""SMOKE's temporal cross-reference, and the places of a plain table of assignments."""

import pytest

import solvent_inventory as si

COLD, WIPE = "220-204-0500-0000", "220-208-0500-0000"
ASSIGNED = (
    "select method, category, gai, monthly_profile, weekly_profile, hourly_profile "
    "from assigned_profiles order by all"
)


def tref(*rows):
    """Rows of code, region, pollutant, type and profile."""
    return "".join("{},{},,,,,{},{},{},\n".format(*row.split()) for row in rows)


def hourly(inventory, category, *gais):
    sql = "select gai, hourly_profile from assigned_profiles where category = ?"
    taken = dict(inventory.rows(sql, category))
    return [taken[gai] for gai in gais]


@pytest.mark.parametrize(
    ("step", "method", "assignments"),
    [
        ("smoke", "main", "county,hpdy,dpwk\n,,6\nOrange,24,\nSolano,16,7\n"),
        ("smoke", "carb_degreasing", "method,county,hpdy\ncarb_degreasing,Kern,24\n"),
        ("smoke", "epa_products", "category,county,hpdy\nauto_aftermarket,Kern,24\n"),
        (
            "smoke-carb",
            "main",
            "method,equipment,gai,district,hpdy,dpwk\n,handwiping,,,16,\n,,59,,24,\n,,,YS,,7\n"
            "carb_thinning,,,SC,12,\n",
        ),
    ],
)
def test_the_toolkits_own_files_read_back_to_the_same_profiles(
    inventory, step, method, assignments
):
    default = inventory.rows(ASSIGNED)
    loaded = inventory.load("profile_assignments", assignments)
    assigned = inventory.rows(ASSIGNED)
    *profiles, references = si.allocate(
        step, method=method, output=inventory.folder / "smoke", db=inventory.db
    ).file
    si.unload(loaded.load_id, db=inventory.db)
    assert inventory.rows(ASSIGNED) == default != assigned

    si.load("temporal_profiles", profiles, db=inventory.db)
    assert not si.load("profile_assignments", references, db=inventory.db).warnings
    assert inventory.rows(ASSIGNED) == assigned


def test_smokes_order_of_matches(inventory):
    inventory.load(
        "profile_assignments",
        tref(
            "0 06019 0 ALLDAY 9",  # a county's default loses to the state's row for the code
            "2415000000 06000 0 ALLDAY 10",
            "2415000000 0 0 ALLDAY 9",
            "2415000000 006059 0 ALLDAY 11",
            "2415000000 006037 0 ALLDAY 9",
            "2415000000 0MD000000000 VOC ALLDAY 12",  # the pollutant outranks the place
            "22020805000000 06059 -9 ALLDAY 13",
            "22020805000000 06059 -9 ALLDAY 13",
            "2460000000 0 0 ALLDAY 14",
        ),
    )
    assert hourly(inventory, COLD, 48, 60, 59, 68, 69) == ["10", "11", "9", "12", "12"]
    assert hourly(inventory, WIPE, 59, 60) == ["13", "11"]
    assert hourly(inventory, "toiletries", 48) == ["14"]
    assert hourly(inventory, "maintenance", 48) == ["37"]


@pytest.mark.parametrize(
    "text",
    [
        "2415000000 262 7 24 -9\n",
        "/POINT DEFN/ 4 4\n0 1 1 1 -9\n2415000000 262 7 24 0 006000\n2415000000 1 1 1 0 6001 P1\n",
        "SCC,FIPS,PLANTID,POINTID,STACKID,PROCESSID,POLL,PROFILE_TYPE,PROFILE_ID,COMMENT\n"
        + tref(*(f"2415000000 0 0 {row}" for row in ("MONTHLY 262", "WEEKLY 7", "ALLDAY 24"))),
        '"2415000000";"";"";"";"";"";"";"MONTHLY";"262";"a; b"\n'
        "2415000000 -9 -9 -9 -9 -9 -9 WEEKLY 7\n"
        + tref("2415000000 0 0 WEEKDAY 24", "2415000000 0 0 WEEKEND 24")
        + tref("2102004000 06777 0 DAILY x", "2415000000 0 NOX ALLDAY x", "0 0 0 ALLDAY x")
        + tref("2415000000 32003 0 ALLDAY x", "2460000000 0 0 HOURLY x"),
    ],
    ids=["old", "old with others", "header", "rows that cannot matter"],
)
def test_each_layout_gives_the_same_profiles(inventory, text):
    ones, zeros = ",1" * 12, ",0" * 12
    library = inventory.load("temporal_profiles", f"262{ones}\n262{ones}\n999{zeros}\n")
    assert (library.rows_stored, library.rows_set_aside) == (1, 2)
    loaded = inventory.load("profile_assignments", text)
    assert "it is read as CARB's code 24" in " ".join(loaded.warnings)
    taken = {row[3:] for row in inventory.rows(ASSIGNED) if row[0] == "main"}
    assert taken == {("262", "7", "24")}


def test_a_default_and_a_profile_for_some_days_are_said(inventory):
    loaded = inventory.load("profile_assignments", tref("0 0 0 WEEKDAY 16"), dry_run=True)
    assert "fell to the default row" in " ".join(loaded.warnings)
    assert "is taken for all of them" in " ".join(loaded.warnings)


def test_a_plain_table_takes_each_kind_of_place(inventory):
    inventory.load(
        "profile_assignments",
        "gai,county,air_basin,district,hpdy\n,,MD,,9\n,,,SC,10\n,Orange,,,11\n61,Riverside,,,12\n",
    )
    assert hourly(inventory, COLD, 48, 69, 67, 60, 61) == ["8", "9", "10", "11", "12"]
    inventory.load("profile_assignments", "gai,hpdy\n61,24\n")
    assert hourly(inventory, COLD, 61) == ["24"]


@pytest.mark.parametrize(
    ("kind", "text", "complaint"),
    [
        ("profile_assignments", "2415000000 262 7 24 -9\n", "no such monthly profile. Load the"),
        ("profile_assignments", tref("0 0 0 WEEKLY 5", "0 0 0 WEEKLY 6"), "profiles 5 and 6"),
        ("profile_assignments", tref("0 0 0 ALLDAY 8", "0 0 0 SUNDAY 24"), "serves every day"),
        ("profile_assignments", tref("0 0 0 WEEKLY 5", "0 0 0 DAILY 5"), "by date are not read"),
        ("profile_assignments", tref("2415000000 06060 0 WEEKLY 5"), "not a California county"),
        ("profile_assignments", tref("0 0 0 WEEKLY 5") + "0,0\n", "fields 8 and 9"),
        ("profile_assignments", "gai,county,hpdy\n59,Orange,8\n", "disagree"),
        ("temporal_profiles", "/MONTHLY/\n  262" + "  83" * 12 + "  996\n/END/\n", "old profile"),
    ],
)
def test_what_cannot_be_honoured_is_refused(module_inventory, kind, text, complaint):
    assert complaint in str(module_inventory.refused(kind, text))
