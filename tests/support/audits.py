"""A small 2030 whose figures can be worked out on paper.

Fresno's 1,000 employees give 10 tons of cold TCA, 30 of cold ketones and 60 of handwiped TCA. Its
permits leave 0, 18 and 36, with an excess of 5. Kern has 2,000 employees, a quarter of them in
Eastern Kern, and no permits. Inyo, in a third district, has no employees.
"""

import shutil
from pathlib import Path

import solvent_inventory as si
from solvent_inventory.database import connect
from support import Inventory

COLD_TCA, COLD_KETONES, WIPED_TCA = "220-204-3344-0000", "220-204-3204-0000", "220-208-3344-0000"
FEW_DRAWS = 200
EMPLOYMENT = "year,county,industry_group,employees\n"
FACTORS = "year,usage,equipment,solvent_group,industry_groups,ozone_regions,af,af_sd,n,ef,uf\n"
PERMITS = "year,gai,facility_id,facility_name,sic,eic,equipment,solvent_group,tog_tpy\n"
SHARES = "year,gai,share\n"
USERS_AUDIT = """
    create view "audit_big cell" as
    select year, county, area_tog_tpy as "it's" from inventory
    where area_tog_tpy between 89 and 91;
    comment on view "audit_big cell" is 'Too big.\nSeverity: error\nRemedy: Ask Kern.'
"""


def factors(cold_tca=2, cold_ketones=6, wiped_tca=12, ozone_regions="1 2 3"):
    pairs = ("cold_cleaning,tca", "cold_cleaning,ketones", "handwiping,tca")
    return FACTORS + "".join(
        f"2030,maintenance,{pair},9,{ozone_regions},{af},1,9,10,1\n"
        for pair, af in zip(pairs, (cold_tca, cold_ketones, wiped_tca), strict=True)
    )


def permit(facility, tons, equipment="", solvent="", gai=48, sic=2711, name=None):
    eic = "" if equipment or solvent else "220-995-3000-0000"
    name = name or f"Shop {facility}"
    return f"2030,{gai},{facility},{name},{sic},{eic},{equipment},{solvent},{tons}\n"


def load_example(inventory):
    """Loads 1 to 4."""
    jobs = "2030,Fresno,9,1000\n2030,Kern,9,2000\n2030,Inyo,9,0\n"
    inventory.load("employment", inventory.write(EMPLOYMENT + jobs, "jobs.csv"))
    inventory.load("factors", inventory.write(factors(), "factors.csv"))
    inventory.load("region_shares", SHARES + "2030,49,0.75\n2030,65,0.25\n")
    records = [
        permit("A", 15, "cold_cleaning", "tca"),
        permit("B", 20, solvent="tca"),
        permit("C", 10, "cold_cleaning"),
        permit("D", 4),
        permit("E", 2),
        permit("H", 7, sic=8062),
    ]
    inventory.load("permits", inventory.write(PERMITS + "".join(records), "permits.csv"))


def copy_of(inventory, folder):
    return Inventory(Path(shutil.copy(inventory.db, folder / "solvent.duckdb")))


def edit(inventory, sql):
    """What someone might do in a DuckDB client."""
    with connect(inventory.db, write=True) as connection:
        connection.execute(sql)


def freeze(inventory, name, **options):
    return si.freeze(name, db=inventory.db, **{"year": 2030, "with_uncertainty": False, **options})
