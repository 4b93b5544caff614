"""A made-up inventory for 2030, small enough to work out on paper.

Pounds per employee: cold petroleum 2 x 6.5 x 0.2 = 2.6; handwiped ketones 1 x 6.7 x 0.1 = 0.67.
Their ROG fractions are 1 and 0.35.

    region             employees  pair       gross     permits  area TOG  area ROG
    60 Orange, SC          1,001  petroleum  1.3013             1.3013    1.3013
                                  ketones    0.335335           0.335335  0.11736725
    46 Solano, BA          7,500  petroleum  9.75      1.5      8.25      8.25
                                  ketones    2.5125             2.5125    0.879375
    33 Solano, YS          2,500  petroleum  3.25               3.25      3.25
                                  ketones    0.8375    1        0         0
    total                                    17.986635          15.649135 13.79804225

A military base in Orange adds 0.4 tons that were never in the gross figure.
"""

import pytest

import solvent_inventory as si
from support.audits import copy_of
from support.states import shared_state

INPUTS = {
    "factors": """
        usage,equipment,solvent_group,industry_groups,af,ef,uf,n,af_sd,ef_sd,source
        maintenance,cold_cleaning,petroleum_distillates,8,2,6.5,0.2,25,1,0.5,Made up
        maintenance,handwiping,ketones,8,1,6.7,0.1,25,0.5,0.5,Made up
    """,
    "region_shares": """
        gai,share
        46,0.75
        33,0.25
    """,
    "employment": """
        county,industry_group,employees
        Solano,8,10000
        Orange,8,1001
    """,
    "permits": """
        gai,facility_id,facility_name,sic,equipment,solvent_group,tog_tpy
        46,007,</th><script>alert(1)</script><img src=x> & {{ 7 }},7538,cold_cleaning,petroleum_distillates,1.5
        33,8,=1+1,7538,handwiping,ketones,1
        60,9,Base Peña,9711,handwiping,ketones,0.4
    """,  # noqa: E501
}


@pytest.fixture(scope="session")
def small(built, tmp_path_factory):
    """The inventory above, live and frozen as "final". No test changes it."""

    def fill(inventory):
        for kind, text in INPUTS.items():
            inventory.load(kind, inventory.write(text, f"{kind}.csv"), year=2030)
        si.freeze("final", year=2030, db=inventory.db)

    return shared_state("small", built, tmp_path_factory, fill)


@pytest.fixture(scope="session")
def doubling(small, tmp_path_factory):
    """`small`, with two scenarios that double it: "up" by 2035, and one oddly named by 2040."""
    odd = "two_point\N{DEGREE SIGN} <b>"
    growth = f"scenario,year,growth_index\nup,2030,1\nup,2035,2\n{odd},2030,1\n{odd},2040,2\n"
    return shared_state("doubling", small, tmp_path_factory, lambda own: own.load("growth", growth))


@pytest.fixture
def own_small(small, tmp_path_factory):
    return copy_of(small, tmp_path_factory.mktemp("own"))


@pytest.fixture
def export(small, tmp_path):
    """Exports the frozen inventory, unless a year is given, and returns the file."""

    def run(export_format, name="out", inventory=small, **options):
        which = {} if "year" in options else {"frozen": "final"}
        si.export(export_format, tmp_path / name, db=inventory.db, **{**which, **options})
        return tmp_path / name

    return run
