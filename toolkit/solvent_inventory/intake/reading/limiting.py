"""The columns that limit what a row applies to, under their usual headers.

A layout that has a column of the same name honours it. `screening` deals with the rest.
"""

from typing import NamedTuple

from ...database import codes
from ...database.spellings import Code, key
from .states import COUNTRY, STATE


class Limiting(NamedTuple):
    name: str
    what: str  # as a message names it
    headers: str  # besides the name, with commas between
    cells: Code | None = None
    # In a record of one facility it says what the facility is, and takes nothing from its tons.
    describes_facility: bool = False
    # The header can mean many things, so that in a publisher's layout it is taken as a label.
    is_vague: bool = False
    label_of: tuple[str, ...] = ()  # it only puts into words any of these that the row gives
    means_any: tuple[str, ...] = ()  # values that limit nothing, besides ANY


ANY = ("all", "any", "statewide", "")  # as keys, so the last is also * or -
_WHOLE_YEAR = ("a", "annual", "annualaverage", "annualavg", "ann", "year", "yearly", "allyear")
_CODES = (
    *("eic", "scc", "sic", "naics", "industry_group", "industry_groups", "mig"),
    *("solvent_group", "from_eic", "from_solvent_group", "item"),
)
_CELLS = ("cell", "grid_column")


def _trait(name: str, what: str, headers: str, cells: Code | None = None) -> Limiting:
    return Limiting(name, what, headers, cells, describes_facility=True)


def _label(name: str, what: str, headers: str, of: tuple[str, ...] = ()) -> Limiting:
    return Limiting(name, what, headers, describes_facility=True, is_vague=True, label_of=of)


LIMITING = (
    Limiting(
        "country",
        "a country",
        "country cd, country code, country name, country id, cntry, nation",
        COUNTRY,
    ),
    Limiting(
        "state",
        "a state",
        "st, state name, stname, state code, state cd, state id, state abbr, state abbrev, "
        "state abbreviation, st abbr, state postal, state postal code, stusps, state fips, "
        "state fips code, fips state, fips state code, fipstate, fipsst, statefp, stfips, stid, "
        "facility state, fac state, fstate, site state, plant state, location state, "
        "physical state, state/province, state or territory, us state",
        STATE,
    ),
    Limiting(
        "gai", "a CARB region", "gai code, gai id, gai number, carb region, coabdis", codes.GAI
    ),
    Limiting(
        "county",
        "a county",
        "county name, counties, county fips, county fips code, fips, fips code, fips county, "
        "fips county code, county code, county cd, county id, countyfp, cnty, cnty name, cty, "
        "ctyname, co name, stcofips, state county fips, state and county fips code, region cd, "
        "area fips, facility county, site county",
        codes.COUNTY,
    ),
    Limiting(
        "co",
        "a county",
        "county number, county no, county num, carb county, carb county number, carb county code, "
        "co code, co no, co number",
        codes.CO,
    ),
    Limiting(
        "air_basin",
        "an air basin",
        "ab, abn, basin, basin name, basin code, air basin name, air basin code, air basins, "
        "ab code, ab name",
        codes.AIR_BASIN,
    ),
    Limiting(
        "district",
        "a district",
        "dis, disn, dist, districts, air district, district name, district code, district id, "
        "air district name, air district code, dis code, dis name, apcd, aqmd",
        codes.DISTRICT,
    ),
    _trait("ozone_region", "an ozone region", "ozone regions, attainment status"),
    _label(
        "region",
        "an area",
        "area, place, location, geography, jurisdiction, subregion, region name, region code, "
        "area name, planning area, nonattainment area, naa, msa, cbsa, metro area",
        _CELLS,
    ),
    _label(
        "city",
        "a part of a county",
        "city name, town, community, zip, zip code, zcta, postal code, tract, census tract, "
        "block group, taz, zone, grid cell",
        _CELLS,
    ),
    _label("tribe", "tribal land", "tribal code, tribal name"),
    Limiting(
        "year",
        "a year",
        "yr, years, inventory year, inv year, emission year, emissions year, reporting year, "
        "report year, data year, calendar year, cy, fiscal year, analysis year, "
        "projection year, forecast year, future year, target year",
        codes.YEAR,
    ),
    Limiting(
        "start_date",
        "a first date",
        "start, start year, begin, begin date, begin year, first year, from year, year from, "
        "from date, date from, valid from, effective, effective date, effective year, "
        "effective from, compliance date, compliance year, implementation date, "
        "implementation year, period start",
    ),
    Limiting(
        "end_date",
        "a last date",
        "end, end year, last year, final year, to year, year to, to date, date to, valid to, "
        "valid until, valid through, until, through, thru, effective to, effective until, "
        "stop date, stop year, sunset, sunset date, sunset year, period end, repealed, "
        "repeal date, rescinded, date closed, closed date, closure date, shutdown date",
    ),
    _label("date", "a date", "expires, expiry, expiry date, expiration, expiration date"),
    Limiting(
        "season",
        "a part of the year",
        "seasons, period, time period, quarter, qtr, month, months, week",
        means_any=_WHOLE_YEAR,
    ),
    Limiting("weekday", "a day or an hour", "day, day type, day of week, hour"),
    Limiting("scenario", "a scenario", "scenario name, scenario id, scenarios, case, alternative"),
    Limiting(
        "pollutant",
        "a pollutant",
        "poll, pol, pollutants, pollutant code, pollutant id, pollutant name, polid, poln",
    ),
    _trait("eic", "an EIC", "eic code, eics, eic number, emission inventory code", codes.EIC),
    _trait(
        "equipment",
        "a kind of equipment",
        "equipment type, equipment code, equip, degreaser type, device type",
        codes.EQUIPMENT,
    ),
    _trait(
        "solvent_group",
        "a solvent",
        "solvent, solvents, solvent name, solvent type, solvent code",
        codes.SOLVENT_GROUP,
    ),
    _trait("scc", "an SCC", "scc code, sccs, scc8, scc10, source classification code"),
    _trait("sic", "a SIC code", "sic code, sics, sic2, sic3, sic4, sic87, sic1987, fsic"),
    _trait(
        "naics",
        "a NAICS code",
        "naics code, fnaics, naics2, naics3, naics4, naics6, naics2012, naics2017, naics2022",
    ),
    _trait("industry_group", "an industry group", "industry groups, mig, migs"),
    _trait("usage", "a usage", "usage type, use type"),
    _trait(
        "facility_id",
        "a facility",
        "facility, facid, fac id, facility name, facility no, facility number, fname, plant id, "
        "site id, permit, permit no, permit number, permit id, device id, unit id, process id",
    ),
    _label("industry", "an industry", "sector, subsector, industry code, industry name", _CODES),
    _label(
        "category",
        "a category",
        "subcategory, source category, category code, eicsum, ces, material, chemical, compound, "
        "product, process, application, operation",
        _CODES,
    ),
    _label("source_type", "a type of source", "src type, point or area"),
    _label("size_class", "a size class", "size, facility size, employment size"),
    _label("ownership", "an ownership", "own code, legal form"),
    Limiting(
        "unit",
        "a unit",
        "units, uom, unit of measure, unit of measurement, emission unit, emission units, "
        "emissions unit, emissions units, emissions uom, limit unit, limit units, scale",
        is_vague=True,
        label_of=("item",),  # whose name ends in its unit
    ),
)
NAMED = {limiting.name: limiting for limiting in LIMITING}
HEADED = {
    key(header): limiting
    for limiting in LIMITING
    for header in (limiting.name, *limiting.headers.split(","))
}
# Whether a row is in force. Its words are too many to act on, so it is warned of.
STATUS_HEADERS = (
    *("status", "permit status", "device status", "equipment status", "unit status"),
    *("operating status", "facility status", "rule status", "record status", "active"),
    *("is active", "in force"),
)
PLACES = ("gai", "county", "co", "air_basin", "district")
# Every kind honours these, in this order, by setting aside the rows from elsewhere.
HOMES = ("country", "state")
