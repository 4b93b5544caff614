"""Solvents and equipment as permits describe them."""

import csv
import re

import pytest

from solvent_inventory.database import codes, connect
from solvent_inventory.database.spellings import Refused
from solvent_inventory.intake.kinds.permits import words


@pytest.fixture(scope="module")
def read(built):
    with connect(built.db) as connection:
        return {
            "solvent": words.SOLVENT.parser(connection),
            "equipment": words.EQUIPMENT.parser(connection),
            "group": codes.SOLVENT_GROUP.parser(connection),
        }


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("n-Propyl bromide", "nPB|1-Bromopropane|106-94-5|106945|Brand X (n-propyl bromide)"),
        ("trans-1,2-Dichloroethylene", "trans-1 2-dichloroethylene|t-DCE|CAS 156-60-5"),
        ("Trichloroethylene", "TCE|79-01-6|116|trichloroethylene (TCE)"),
        ("Isopropyl alcohol", "IPA 99%|isopropanol, anhydrous|Isopropyl alcohol (99.5%)"),
        ("Mineral spirits", "Stoddard solvent|odorless mineral spirits|P-D-680 Type II"),
        ("Water-based solutions", "aqueous|Aqueous cleaner|water based solvent"),
        ("Decamethylcyclopentasiloxane", "D5|decamethylcyclopentasiloxane (D5)"),
        ("alcohols", "alcohols|IPA 70%|ethanol/methanol"),
        ("ketones", "MEK and acetone|acetone 10%"),
    ],
)
def test_a_solvent_is_found_by_name_abbreviation_or_cas_number(read, name, texts):
    assert {str(read["solvent"](text)) for text in texts.split("|")} == {name}


@pytest.mark.parametrize(
    "text",
    [
        *("dichloroethylene", "cis-1,2-dichloroethylene", "1,1,2-trichloroethane", "methane"),
        *("propylene glycol", "hexanol", "106-94-6", "Simple Green", "Novec 7100", "Freon 12"),
        *("non-aqueous", "acetone-free cleaner", "Acetone (substitute)", "Replacement (TCE)"),
    ],
)
@pytest.mark.parametrize("column", ["solvent", "group"])
def test_no_chemical_is_matched_or_suggested_by_its_spelling(read, column, text):
    with pytest.raises(Refused) as refused:
        read[column](text)
    assert "Did you mean" not in str(refused.value)


def test_cas_numbers_have_their_check_digits(built):
    numbers = built.rows("select unnest(cas_numbers) from known_solvents")
    assert len(set(numbers)) == len(numbers) > 40
    for (number,) in numbers:
        *body, check = map(int, number.replace("-", ""))
        assert sum(place * digit for place, digit in enumerate(reversed(body), 1)) % 10 == check


def test_each_of_the_published_list_is_known_with_its_status(built, read, shared_data):
    fractions = dict(built.rows("select solvent, rog_fraction from known_solvents"))
    with (shared_data / "rules/solvents.csv").open() as file:
        for row in csv.DictReader(file):
            texts = [row["solvent"], *re.split("; ", row["cas"])]
            [name] = {str(read["solvent"](text)) for text in texts}
            assert fractions[name] == (row["exempt_40cfr51_100s"] == "no")


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        (
            "cold_cleaning",
            "Acme parts washer #2|Solvent dip tank|30 gal acetone soak tank|Paint gun cleaner"
            "|Open-top cold cleaner|ultrasonic cleaner|Remote reservoir, No. 3",
        ),
        ("vapor_degreasing", "nPB vapor degreaser|Ultrasonic vapour degreaser with dip tank"),
        ("handwiping", "IPA wipe|Hand-wiping station 4|solvent wipe cleaning operation"),
        (
            None,
            "paint dip tank|cold storage|vapor recovery|degreaser|non-vapor degreaser|swiped"
            "|cold cleaner and wipe|vapor parts washer|acid immersion bath",
        ),
    ],
)
def test_equipment_is_read_from_its_description_or_refused(read, kind, texts):
    for text in texts.split("|"):
        if kind:
            assert read["equipment"](text) == kind, text
        else:
            with pytest.raises(Refused):
                read["equipment"](text)


LIST = """
    Facility ID,County,SIC,Permit No,Equipment Description,Product Name,Usage (gal/yr),VOC (lb/gal)
    1,Fresno,3471,A,nPB vapor degreaser,106-94-5,100,11
    1,Fresno,3471,B,Dip tank,Brightwash 9,100,0.2
    1,Fresno,3471,C,Wipe,HFE-7200,100,0
    """
TAKEN = (
    "select solvent_group, solvent_name, solvent_as_written from permit_records order by device_id"
)


def test_a_load_says_how_each_text_was_taken_and_uses_a_loaded_group(inventory):
    [problem] = inventory.refused("permits", LIST, year=2018).problems
    assert problem[1:4] == (3, "Product Name", "Brightwash 9")

    mapping = inventory.write('[values.solvent_group]\n"Brightwash 9" = "water-based"', "m.toml")
    said = " ".join(inventory.load("permits", LIST, year=2018, mapping=mapping).summary)
    assert 'n-Propyl bromide (misc_pure) for "106-94-5"' in said
    assert 'cold_cleaning for "Dip tank"' in said
    assert "no group for HFE-7200; n-Propyl bromide" in said

    pairs = "equipment,solvent_group,rog_fraction\nvapor,nPB,1\ncold,aqueous,0.5\nwipe,HFE,0"
    inventory.load("pairs", pairs)
    inventory.load("permits", LIST + "\n", year=2018, mapping=mapping)
    assert inventory.rows(TAKEN) == [
        ("npb", "n-Propyl bromide", "106-94-5"),
        ("aqueous", "Water-based solutions", "Brightwash 9"),
        ("hfe", "HFE-7200", "HFE-7200"),
    ]
    with connect(inventory.db) as connection:
        assert codes.SOLVENT_GROUP.parser(connection)("1-bromopropane") == "npb"


def test_a_product_name_beside_codes_makes_no_degreaser(inventory):
    header = "year,gai,facility_id,sic,scc,Product Name,Usage (gal/yr),VOC (lb/gal)\n"
    inventory.load("permits", header + "2018,48,1,3471,40200101,toluene,100,7")
    assert inventory.value("select route from permit_records") == "not_degreasing"
