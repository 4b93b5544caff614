import calendar
import datetime
import random
import re

import pytest

import solvent_inventory as si
from support.allocation import allocate, area, close, complaints_by_file, profile_rows, totals

SUMMER_HEAVY = [1, 1, 1, 1, 3, 3, 3, 3, 3, 3, 1, 1]
_draw = random.Random(6)
MONTHS, DAYS, HOURS = ([_draw.randint(0, 9) for _ in range(n)] for n in (12, 7, 24))


@pytest.fixture(scope="module")
def custom(module_employed):
    """Handwiping works CARB's 16 hours and 6 days; the Bay Area peaks in summer.

    Inyo, Kern and Yolo, which have no employment in 2020, have profiles of their own.
    """
    ones = ",1" * 12
    names = ",".join(name[:3] for name in calendar.month_name[1:])
    module_employed.load(
        "temporal_profiles",
        profile_rows("summer", "month", SUMMER_HEAVY, 1),
        profile_rows("r", "month", MONTHS, 1),
        profile_rows("r", "weekday", DAYS, 1),
        profile_rows("r", "hour", HOURS, 0),
        f"profile,{names}\nown{ones}\n",
        f'262{ones},"flat"\n',
    )
    module_employed.load(
        "profile_assignments",
        """
        equipment,district,HPDY,DPWK,monthly_profile
        handwiping,,16,6,
        ,Bay Area,,,summer
        """,
        "county,monthly,weekly,hourly\nInyo,r,r,r\nKern,own,,\nYolo,262,,\n",
    )
    return module_employed


def test_default_is_a_twelfth_a_month_on_weekdays_from_8_to_4(built):
    hours = allocate(built, "hourly", 2018)
    annual = area(built, year=2018)
    busy = hours[hours.tog_tons > 0]
    assert len(hours) == 8760
    assert set(busy.hour) == set(range(8, 16))
    assert set(busy.date.dt.day_of_week) == {0, 1, 2, 3, 4}
    # February 2018 had 20 weekdays, and August 23.
    assert list(busy[busy.date.dt.month == 2].tog_tons) == close([annual / 12 / 20 / 8] * 160)
    assert list(busy[busy.date.dt.month == 8].tog_tons) == close([annual / 12 / 23 / 8] * 184)


@pytest.mark.parametrize(("step", "periods"), [("monthly", 12), ("daily", 366), ("hourly", 8784)])
def test_each_step_conserves_each_county_in_a_leap_year(custom, step, periods):
    frame = allocate(custom, step, by="county")
    assert len(frame) == 3 * periods
    for quantity in ("tog", "rog"):
        assert totals(frame, "county", f"{quantity}_tons") == close(
            {
                county: area(custom, f"county = '{county}'", f"area_{quantity}_tpy")
                for county in ("Alameda", "Fresno", "Solano")
            }
        )


def test_profiles_follow_category_and_district(custom):
    hours = allocate(custom, "hourly", start="2020-02-29", end=datetime.date(2020, 2, 29))
    # A Saturday, one of that February's 25 working days, when only handwiping runs.
    february = (
        area(custom, "equipment = 'handwiping' and dis = 'BA'") / 24
        + area(custom, "equipment = 'handwiping' and dis != 'BA'") / 12
    )
    assert list(hours.tog_tons) == close([0] * 8 + [february / 25 / 16] * 16)


def test_summer_day_is_may_to_october_over_184_days(custom):
    [day] = allocate(custom, "summer").tog_tpd
    summer = area(custom, "dis = 'BA'") * 18 / 24 + area(custom, "dis != 'BA'") / 2
    assert day == close(summer / 184)


def test_random_profiles_match_a_calendar_worked_by_hand(custom):
    for year in (2000, 2023, 2100):
        found = custom.rows(
            f"""
            with one as (
                select * replace ({year} as year, 1::double as tog_tons)
                from area_tons('inventory') where eic = '220-204-0500-0000'
                and gai = (select gai from regions where county = 'Inyo') limit 1
            )
            select tog_tons from allocate_hourly('one') order by date, hour
            """
        )
        expected = []
        for month, in_month in enumerate(MONTHS, 1):
            dates = range(1, calendar.monthrange(year, month)[1] + 1)
            weights = [DAYS[calendar.weekday(year, month, date)] for date in dates]
            expected += [
                in_month / sum(MONTHS) * day / sum(weights) * hour / sum(HOURS)
                for day in weights
                for hour in HOURS
            ]
        assert [tons for (tons,) in found] == close(expected)


def test_the_most_specific_assignment_wins_and_later_loads_supersede(inventory):
    inventory.load(
        "profile_assignments",
        """
        eic,equipment,district,county,hourly_profile,weekly_profile
        ,,,,9,6
        ,,SC,,10,
        ,,,Orange,11,
        ,handwiping,,,12,
        220-208-3022-0000,,,,13,
        """,
    )
    later = inventory.load("profile_assignments", "district,hpdy\nSC,24\n")

    def taken(category, gai):
        sql = "select hourly_profile, weekly_profile from assigned_profiles "
        return inventory.rows(sql + "where category = ? and gai = ?", category, gai)[0]

    cold, wipe, fresno, angeles, orange = "220-204-0500-0000", "220-208-0500-0000", 48, 59, 60
    assert [taken(cold, gai)[0] for gai in (fresno, angeles, orange)] == ["9", "24", "11"]
    assert taken(wipe, orange) == ("12", "6")
    assert taken("220-208-3022-0000", orange) == ("13", "6")
    assert taken("toiletries", angeles) == ("consumer_80_20", "7")
    si.unload(later.load_id, db=inventory.db)
    assert taken(cold, angeles) == ("10", "6")


# Each is a file, and no two name the same profile or place.
BAD_FILES = {
    "temporal_profiles": {
        "all zeros": profile_rows("z", "weekday", [0] * 7, 1),
        "row 8.*negative": profile_rows("n", "weekday", [1] * 6 + [-1], 1),
        "11 of its 12": profile_rows("s", "month", [1] * 11, 1),
        "0 to 23": profile_rows("h", "hour", [1] * 24, 1),
        "15 letters": profile_rows("a b", "weekday", [1] * 7, 1),
        "repeats row 2": profile_rows("r", "weekday", [1] * 6, 1) + "r,Mon,1",
        "exactly one": "profile,month,hour,weight\nx,1,1,1\n",
        "row 2.*all zeros": "w,1,1,1,1,1,0,0\n5,0,0,0,0,0,0,0\n",
    },
    "profile_assignments": {
        'column hpdy, value "25".*no such hourly': "hpdy\n25\n",
        "no such surrogate": "surrogate\nroads\n",
        "disagree": "county,district,dpwk\nFresno,SC,5\n",
        "never apply": "eic,equipment,dpwk\n22020405000000,vapor,5\n",
        "repeats row 2": "district,dpwk\nSD,5\nSD,6\n",
        "assigns nothing": "district,dpwk\nBA,\n",
    },
}


@pytest.fixture(scope="module")
def refusals(custom):
    return {kind: complaints_by_file(custom, kind, files) for kind, files in BAD_FILES.items()}


@pytest.mark.parametrize(
    ("kind", "complaint"), [(kind, words) for kind, files in BAD_FILES.items() for words in files]
)
def test_bad_input_is_refused(refusals, kind, complaint):
    assert re.search(complaint, refusals[kind][complaint])


def test_an_unloaded_profile_stops_the_allocation(inventory):
    loaded = inventory.load("temporal_profiles", profile_rows("mine", "weekday", [1] * 7, 1))
    inventory.load("profile_assignments", "county,weekly\nKern,mine\n")
    si.unload(loaded.load_id, db=inventory.db)
    with pytest.raises(si.InventoryError, match="weekly profile mine is assigned but"):
        allocate(inventory, "daily", 2018)
    sql = (
        "with annual as (from area_tons('inventory')) select count(*) from allocate_daily('annual')"
    )
    with pytest.raises(si.InventoryError, match="weekly profile mine is assigned but"):
        si.query(sql, db=inventory.db)


def test_months_across_are_shares_but_smokes_are_daily_rates(custom):
    months = allocate(custom, "monthly", 2018, by="county", county=["Kern", "Yolo"])
    february = totals(months[months.month == 2], "county")
    annual = totals(months, "county")
    assert february == close({"Kern": annual["Kern"] / 12, "Yolo": annual["Yolo"] * 28 / 365})


def test_seeded_codes_are_carbs(inventory, shared_data):
    sql = "select period, profile, slot, round(share, 9) from temporal_profiles order by all"
    seeded = inventory.rows(sql)
    files = [shared_data / f"carb/{name}_profiles.csv" for name in ("hpdy_hourly", "dpwk_weekly")]
    assert inventory.load("temporal_profiles", *files).rows_stored == 47 + 17
    assert inventory.rows(sql) == seeded
