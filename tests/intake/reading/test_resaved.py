"""A file that was saved or typed another way is read the same."""

from support.reading import read


def test_a_scope_of_total_is_no_row_of_totals(built):
    text = "scope,name,year,pollutant,tons_tpy\narea,A,2018,ROG,1\ntotal,A,2018,ROG,2"
    assert read(built, "references", text).column("tons_tpy") == [1, 2]


def test_a_name_is_one_name_however_its_accents_are_stored(built):
    text = "rule,start_date,ce\nCa\u00f1ada,4 Mar 2028,1\nCan\u0303ada,2029,1"
    found = read(built, "rules", text)
    assert found.column("rule") == ["Ca\u00f1ada"] * 2
    assert found.column("start_date") == ["2028-03-04", "2029-01-01"]
