"""SMOKE's speciation files, read as SMOKE reads them, and the places of a plain table."""

import pytest

import solvent_inventory as si
from support.allocation import allocate, area, close, totals

COLD = "22020430220000"
IS_COLD = "eic = '220-204-3022-0000'"
GSPRO = "A,TOG,SPA,1,100,1\nB,TOG,SPB,1,50,1\nC,TOG,SPC,1,25,1\n"
GRAMS_A_TON = 907184.74


@pytest.fixture
def shared(module_inventory):
    """Each load supersedes those before it, so the cases need no database of their own."""
    return module_inventory


def species(inventory, **options):
    return totals(allocate(inventory, "species", 2018, **options), "species")


def regions_taking(inventory, name):
    """The regions in which cold cleaning with alcohols has the species."""
    found = inventory.rows(
        """
        select regions.gai from species_shares as shares join regions using (county_fips)
        where species = ? and category = '220-204-3022-0000' and not is_offshore
            and coalesce(shares.gai, regions.gai) = regions.gai
        order by 1
        """,
        name,
    )
    return [gai for (gai,) in found]


def test_a_region_beside_an_eic_is_carbs_and_tons_are_conserved(shared):
    loaded = shared.load("speciation", f"0,A,TOG\n{COLD},B,TOG,06059\n", GSPRO)
    assert "region 59 (Los Angeles, South Coast)" in " ".join(loaded.warnings)
    assert "For Orange County write 0US006059000" in " ".join(loaded.warnings)
    named = area(shared, f"{IS_COLD} and gai = 59", year=2018)
    assert species(shared) == close({"SPB": named, "SPA": area(shared, year=2018) - named})

    # A table without regions can tell only the counties that are alike throughout.
    by_county = """
        with mine as (
            select * exclude (gai) from area_tons('inventory')
            where year = 2018 and eic = '220-204-3022-0000' and county in ('Los Angeles', 'Kern')
        )
        select distinct county, species from allocate_species('mine', 'model') order by 1
    """
    assert shared.rows(by_county) == [("Kern", "SPA"), ("Los Angeles", "unspeciated")]


def test_every_width_of_region_code(shared):
    rows = [
        f"{COLD},S1,TOG,6046",
        f"{COLD},S2,TOG,000000006060",
        f"{COLD},S3,TOG,0MD0060190AV",
        f"{COLD},S4,TOG,0US006029000",
        f"{COLD},S5,TOG,NCC000000000",
        f"{COLD},S6,TOG,106046",
        "2415000000,S7,TOG,006061",
        "0,S8,TOG,06038",
    ]
    profiles = "".join(f"S{n},TOG,S{n},1,9,1\n" for n in range(1, 9))
    shared.load("speciation", "\n".join(rows), profiles)
    assert [regions_taking(shared, f"S{n}") for n in range(1, 9)] == [
        *([46], [60], [68], [49, 65], [16, 17, 18], []),
        *([6, 12, 30], [38]),
    ]


def test_the_row_that_smoke_applies_is_applied(shared):
    cases = [
        "{0},B,TOG,,,3471",
        "{0},B,TOG,0,0,3471",
        "{0} B TOG -9 -9 3471 -9",
        "{0},B,TOG\n{0},C,TOG,,,3471",
        "{0},B,TOG\n{0},B,TOG\n000000{0},B,TOG,000000",
        "{0},B,TOG,06000\n{0},C,TOG,0",
        "{0},B,VOC",
        "{0},B,ROG",
        "{0},B,TOG\n{0},C,VOC",
        # None of these other rows can reach degreasing.
        "{0},B,TOG\n0,C,TOG,,,3471\n{0},C,TOG,,1614\n{0},C,TOG,06777,,,PLANT",
        "{0},B,TOG\n2102004000,X,TOG,06777\n2102004000,Y,TOG,06777\n0,Z,VOC\n1,,\n0,,NOX,?",
    ]
    eics = [eic for (eic,) in shared.rows("select eic from pairs order by eic")]
    rows = [case.format(eic.replace("-", "")) for case, eic in zip(cases, eics, strict=False)]
    shared.load("speciation", "\n".join([*rows, "0,A,TOG"]), GSPRO)
    taken = "select distinct category, species from species_shares where speciation = 'model'"
    assert shared.rows(f"{taken} and method = 'main' order by 1") == [
        (eic, "SPB" if number < len(cases) else "SPA") for number, eic in enumerate(eics)
    ]


def test_profiles_that_smoke_reads(shared):
    gspros = [
        "#NHAP NONHAPTOG BENZENE\n" * 250 + "A TOG AFTER_COMMENTS 0.25 25 0.25\n",
        "A,TOG,LONG_ROW,0.25,25,0.25,extra,fields ! " + "and a long remark " * 40,
        "A TOG FORTRAN 2.5D-01 2.5D+01 2.5D-01\n",
        "0000,CO,CO,1,28,1\n" * 250 + "A,TOG,AFTER_OTHERS,0.25,25,0.25\n",
        "Z,TOG,X,1,1,1\nZ,TOG,X,-1,0,NaN\nZ,TOG,X,1,1\nZ,TOG,unspeciated,1,1,1\n",
    ]
    shared.load("speciation", "2415000000,A,TOG\n", *gspros)
    shares = "select distinct species, mass_fraction, mol_per_g from species_shares"
    assert shared.rows(f"{shares} where speciation = 'model' order by 1") == [
        (name, 0.25, 0.01) for name in ("AFTER_COMMENTS", "AFTER_OTHERS", "FORTRAN", "LONG_ROW")
    ]


def test_a_repeated_blend_counts_once(shared):
    blend = "2415000000,A,TOG,,,,,,,,,,0.25\n2415000000,B,TOG,,,,,,,,,,0.75\n"
    assert shared.load("speciation", blend * 2, GSPRO).rows_set_aside == 2 + 1
    annual = area(shared, year=2018)
    assert species(shared) == close({"SPA": annual / 4, "SPB": annual * 3 / 4})


def test_falling_to_the_default_is_said(shared):
    loaded = shared.load("speciation", "0,A,TOG\n81080411400000,B,TOG\n", GSPRO)
    assert "all 32 categories fell to the default profile, A" in loaded.warnings[0]
    notes = allocate(shared, "species", 2018).attrs["notes"]
    assert "no row for any of these categories, so its default profile serves: A." in notes[-1]

    partly = shared.load("speciation", f"0,A,TOG\n{COLD},B,TOG\n", GSPRO)
    assert "fell to the default" not in " ".join(partly.warnings)
    assert "32 of 32, 31 of them by the default profile." in " ".join(partly.summary)


def test_a_tog_profile_applies_to_tog_and_to_voc_only_through_gscnv(shared):
    gsref = '2415000000;"A";"VOC"\n2460000000;"P";"VOC"\n'
    gspro = GSPRO + "P TOG CH4 0.2 16 0.2\nP TOG PAR 0.7 14 0.7\n"
    voc = shared.value("select sum(population) * 10 / 2000 from population where year = 2018")

    unconverted = shared.load("speciation", gsref, gspro)
    assert "nothing converts VOC" in " ".join(unconverted.warnings)
    assert "paraffins" in set(allocate(shared, "species", 2018, method="epa_consumer").species)

    gscnv = "#BY PROFILE\nVOC TOG A 3.0\nVOC TOG P 1.25\nVOC TOG UNUSED 0\nEXH__VOC EXH__TOG P 9\n"
    shared.load("speciation", gsref, gspro, gscnv)
    assert species(shared) == close({"SPA": area(shared, year=2018)})
    consumer = allocate(shared, "species", 2018, method="epa_consumer")
    assert totals(consumer, "species", "voc_tons") == close(
        {"CH4": 0.25 * voc, "PAR": 0.875 * voc, "unspeciated": 0.125 * voc}
    )
    assert totals(consumer, "species", "amount_mol")["CH4"] == close(0.25 * voc * GRAMS_A_TON / 16)
    assert "125.0% of the tons, since GSCNV converts VOC to TOG" in consumer.attrs["notes"][-1]


def test_a_faulty_row_for_another_method_does_not_fall_to_the_default(shared):
    loaded = shared.load("speciation", "0,A,TOG\n2415000000,B,TOG\n23024083000000,Z,TOG\n", GSPRO)
    assert "no model species to carb_thinning" in loaded.warnings[0]
    thinning = "select distinct species from species_shares where method = 'carb_thinning'"
    assert shared.rows(thinning) == [("unspeciated",)]


def test_a_plain_table_takes_each_kind_of_place(shared):
    shared.load(
        "speciation",
        """
        gai,county,air_basin,district,species,mass_fraction
        ,,Mojave Desert,,BASIN,1
        ,,,SC,DISTRICT,1
        ,Orange,,,COUNTY,1
        61,Riverside,,,REGION,1
        """,
    )
    taken = [regions_taking(shared, name) for name in ("BASIN", "DISTRICT", "COUNTY", "REGION")]
    assert taken == [[65, 66, 68, 69], [59, 62, 64, 67], [60], [61]]
    assert sum(species(shared).values()) == close(area(shared, year=2018))


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        ([f"{COLD},A,TOG,06777\n", GSPRO], 'value "06777": this is not a CARB region'),
        (["2415000000,A,TOG,06060\n", GSPRO], "not a California county"),
        (["2415000000,COMBO,VOC\n", GSPRO], "GSPRO_COMBO is not read"),
        ([f"{COLD},A,TOG,,,3471\n{COLD},B,TOG,,,3479\n", GSPRO], "have 2 rows"),
        (["2.20204E+13,A,TOG\n0,A,TOG\n", GSPRO], "lost digits"),
        (["0,A,TOG\n", "B,TOG,X,1,1,1\nA,TOG,X,1,one,1\n"], "column divisor"),
        (["2460000000,A,VOC\n", GSPRO], "nothing converts VOC"),
        (["2460000000,A,VOC\n", GSPRO, "VOC TOG A 0.5\n"], "from 1 up"),
        (["2460000000,A,VOC\n", GSPRO, "VOC TOG A 1.1\nVOC TOG A 1.2\n"], "two factors"),
        (["0,A,VOC\n", GSPRO, "VOC              TOG\n000000 2460000000 1.2\n"], "#BY PROFILE"),
        (["VOC TOG A 1.1\n"], "only GSCNV"),
        (["county,district,species,mass_fraction\nFresno,SC,X,1\n"], "disagree"),
        ([f"eic,scc,species,mass_fraction\n{COLD},2460000000,X,1\n"], "disagree"),
    ],
)
def test_what_would_misplace_tons_is_refused(shared, files, complaint):
    assert complaint in str(shared.refused("speciation", *files))


def test_epas_pair_loads(shared, shared_data):
    files = [shared_data / f"epa/{name}.txt" for name in ("gsref_cb4", "gspro_cb6")]
    loaded = si.load("speciation", files, db=shared.db)
    assert "fell to the default profile, 0000" in " ".join(loaded.warnings)
    # Profile 0000 is 7.36% methane. Its NMOG is the sum of all the rest.
    annual, found = area(shared, year=2018), species(shared)
    assert found["CH4"] == close(0.0736 * annual)
    assert sum(found.values()) - found["NMOG"] == pytest.approx(annual, rel=1e-4)
