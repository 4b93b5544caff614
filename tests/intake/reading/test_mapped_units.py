"""A mapped throughput and factor must multiply out to a mass."""

import pytest

from support.reading import read


@pytest.mark.parametrize(
    ("throughput", "factor", "is_sound"),
    [
        ("Usage (gal/yr)", "EF (lb/ft2)", False),
        ("Gallons", "Pounds per drum", False),
        ("Tanks (count)", "EF (lb/ft2)", False),
        ("Tank area (ft2)", "EF (lb/ft2)", True),
        ("Drums (2021)", "Pounds per drum", True),
        ("Usage (gallons/yr)", "EF (lb/gal)", True),
        ("Usage (gal)", "EF (lb/unit)", True),
        ("Activity (2021)", "EF (lb/part)", True),
    ],
)
def test_a_factor_is_per_what_the_throughput_counts(built, throughput, factor, is_sound):
    text = f"county,facility_id,sic,scc,{throughput},{factor}\nFresno,1,3471,40100303,1000,6"
    columns = {"throughput": throughput, "emission_factor": factor}
    found = read(built, "permits", text, year=2021, columns=columns)
    assert found.problems == ([] if is_sound else [(1, factor, None)])
