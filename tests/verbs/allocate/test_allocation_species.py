import pytest

import solvent_inventory as si
from solvent_inventory.intake.kinds.allocation.smoke import split
from support.allocation import allocate, area, close, complaints_by_file, totals
from support.audits import copy_of

GRAMS_A_TON = 2000 * 453.59237
COLD_ALCOHOLS = "eic = '220-204-3022-0000'"
GSPRO = """
    # profile, pollutant, species, split factor, divisor, mass fraction
    "A";"TOG";"ETOH";0.75;46.07;0.75
    "A";"TOG";"NROG";0.25;1;0.25
    B TOG PAR 0.04 1 0.6 ! the rest is not given
    C,TOG,XYL,1,106.2,1
    P,PM2_5,PEC,1,1,1
"""
GSREF = """
    /POINT DEFN/ 4 4
    0000000000;"B";"TOG";;;;
    22020430220000,A,TOG
    22020430220000,C,TOG,006048
    22020430220000,C,TOG,032003
    22020430220000,C,TOG,06001,,,PLANT7
    40100101,MISSING,TOG
    0,P,PM2_5
"""


@pytest.fixture(scope="module")
def speciated(module_employed):
    module_employed.load("speciation", GSREF, GSPRO)
    return module_employed


def test_toxics_are_pounds_by_cas_number_and_the_rest_is_kept(built):
    toxics = allocate(built, "toxics", 1993)
    numbers = {
        "71-55-6": "tca",
        "127-18-4": "perc",
        "79-01-6": "tce",
        "75-09-2": "methylene_chloride",
    }
    assert totals(toxics, "cas", "mass_lb") == close(
        {cas: 2000 * area(built, f"solvent_group = '{g}'", year=1993) for cas, g in numbers.items()}
    )
    assert toxics.tog_tons.sum() == close(area(built, year=1993))
    assert allocate(built, "species", 1993).equals(toxics)


def test_model_species_follow_smokes_order_of_matches(speciated):
    fresno = area(speciated, f"{COLD_ALCOHOLS} and county = 'Fresno'")
    elsewhere = area(speciated, COLD_ALCOHOLS) - fresno
    others = area(speciated, f"not {COLD_ALCOHOLS}")
    assert min(fresno, elsewhere) > 0
    species = allocate(speciated, "species").set_index("species")
    assert species.tog_tons.to_dict() == close(
        {
            "ETOH": 0.75 * elsewhere,
            "NROG": 0.25 * elsewhere,
            "XYL": fresno,
            "PAR": 0.6 * others,
            "unspeciated": 0.4 * others,
        }
    )
    assert (species.amount_mol.dropna() / GRAMS_A_TON).to_dict() == close(
        {"ETOH": 0.75 * elsewhere / 46.07, "XYL": fresno / 106.2, "PAR": 0.04 * others}
    )
    assert f"{0.4 * others:,.2f} tons a year have no profile" in species.attrs["notes"][-1]


def test_split_references_blend_and_overlapping_species_are_flagged(inventory):
    loaded = inventory.load(
        "speciation",
        "2415000000,A,TOG,,,,,,,,,,0.25\n2415000000,B,TOG,,,,,,,,,,0.75\n",
        "A,TOG,PAR,1,14,1\nB,TOG,PAR,1,14,1\nB,TOG,NMOG,1,1,1\n",
    )
    assert "overlap" in loaded.warnings[0]
    species = allocate(inventory, "species", 2018)
    annual = area(inventory, year=2018)
    assert totals(species, "species") == close({"PAR": annual, "NMOG": 0.75 * annual})
    assert "175.0% of the tons" in species.attrs["notes"][-1]


def test_a_plain_table_supersedes_the_mechanism_before_it(speciated, tmp_path):
    inventory = copy_of(speciated, tmp_path)
    inventory.load(
        "speciation",
        "eic,species,mass_fraction,molecular_weight,cas\n22020430220000,IPA,1,60.1,67-63-0\n",
    )
    species = allocate(inventory, "species", 2018)
    alcohols = area(inventory, COLD_ALCOHOLS, year=2018)
    assert list(species.species) == ["IPA", "unspeciated"]
    assert list(species.tog_tons) == close([alcohols, area(inventory, year=2018) - alcohols])
    assert (species.cas[0], species.amount_mol[0]) == (
        "67-63-0",
        close(alcohols * GRAMS_A_TON / 60.1),
    )


# Cross-references and profiles. Each case has a code and a profile of its own.
BAD_PAIRS = {
    'value "Z": the GSPRO file has no such profile': ["0,Z,TOG\n", GSPRO],
    "all zeros": ["22020405000000,D,TOG\n", "D,TOG,PAR,0,1,0\n"],
    "negative": ["22020430220000,E,TOG\n", "E,TOG,PAR,1,1,1\nE,TOG,OLE,-1,1,0\n"],
    "column divisor": ["22020432040000,F,TOG\n", "F,TOG,PAR,1,0,1\n"],
    "species twice": ["22020433440000,G,TOG\n", "G,TOG,PAR,1,1,.5\nG,TOG,PAR,1,1,.5\n"],
    "have 2 rows": ["22020805000000,A,TOG\n22020805000000,B,TOG\n"],
}
BAD_TABLES = {
    "sum to 1.4": ["species,mass_fraction\nA,0.7\nB,0.7\n"],
    "never apply": ["eic,species,mass_fraction\n220-204-9999-0000,A,1\n"],
}


@pytest.fixture(scope="module")
def refusals(speciated):
    said = {}
    for cases in (BAD_PAIRS, BAD_TABLES):
        files = {text: text for texts in cases.values() for text in texts}
        said |= complaints_by_file(speciated, "speciation", files)
    return said


@pytest.mark.parametrize("complaint", BAD_PAIRS | BAD_TABLES)
def test_bad_speciation_is_refused(refusals, complaint):
    assert any(complaint in refusals[text] for text in (BAD_PAIRS | BAD_TABLES)[complaint])


@pytest.mark.parametrize("text", [GSREF, GSPRO], ids=["GSREF", "GSPRO"])
def test_half_of_a_pair_is_refused(speciated, text):
    assert "Load both" in str(speciated.refused("speciation", text))


def test_classes_are_not_for_degreasing(built):
    with pytest.raises(si.InventoryError, match="main has no classes"):
        allocate(built, "classes", 2018)


@pytest.mark.parametrize(
    ("line", "fields"),
    [
        ('1, "a, b" ;;x ! y\r\n', ["1", "a, b", "", "x", ""]),
        ("  1 \t 2", ["1", "2"]),
        ("1,2!3", ["1", "2"]),
        ("\n", [""]),
    ],
)
def test_smoke_lines_divide(line, fields):
    assert split(line) == fields


def test_carbs_saprc07_files(inventory, shared_data):
    inventory.load(
        "speciation", shared_data / "carb/gsref.txt", shared_data / "carb/gspro_saprc07t.txt"
    )
    species = allocate(inventory, "species", 2018, by="eic")
    by_eic = "select eic, sum(area_tog_tpy) from inventory where year = 2018 group by eic"
    annual = dict(inventory.rows(by_eic))
    assert totals(species, "eic") == close(annual)
    assert "unspeciated" not in set(species.species)
    # Profile 916, handwiped ketones: 0.65 acetone by mass, and 0.011192 moles of it a gram.
    ketones = "220-208-3204-0000"
    acetone = species.set_index(["eic", "species"]).loc[ketones, "ACET"]
    assert acetone.tog_tons == pytest.approx(0.65 * annual[ketones], rel=1e-4)
    assert acetone.amount_mol == close(0.011192 * GRAMS_A_TON * annual[ketones])

    covered = "select distinct method, category from species_shares where speciation = 'model'"
    assert inventory.value(f"select count(*) from ({covered}) where method like 'carb%'") == 4


def test_degreasing_is_speciated_under_the_scc_that_it_is_exported_under(built):
    sql = "select distinct scc from allocation_categories where method = 'main'"
    assert built.rows(sql) == [("2415000000",)]
