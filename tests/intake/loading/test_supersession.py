"""A later load displaces what it names and nothing else, until it is unloaded."""

import pytest

import solvent_inventory as si

# For each kind: the header, a row with a blank for its key and one for its value, two keys, and
# the column that holds the value.
KINDS = {
    "controls": ("scenario,year,control_efficiency", "{},2030,0.{}", "a b", "control_efficiency"),
    "substitutions": (
        "scenario,year,from_eic,to_eic,share",
        "{},2030,220-204-3344-0000,,0.{}",
        "a b",
        "share",
    ),
    "population": ("year,county,population", "2030,{},{}", "Lake Napa", "population"),
    "ozone_regions": ("year,county,ozone_region", "2030,{},{}", "Lake Napa", "ozone_region"),
    "survey_frame": (
        "year,mig,ozone_region,size,facilities",
        "{},2,1,<50,{}",
        "2030 2031",
        "facilities",
    ),
    "method_inputs": ("input,year,value", "businesses,{},{}", "2030 2031", "value"),
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_later_load_displaces_only_its_own_key(module_inventory, kind):
    header, row, keys, column = KINDS[kind]
    kept, displaced = keys.split()
    unit = 0.1 if "0.{}" in row else 1

    def load(*pairs):
        return module_inventory.load(kind, "\n".join([header, *(row.format(*p) for p in pairs)]))

    def current():
        rows = module_inventory.rows(f"select {column} from current_{kind} order by 1")
        return [value / unit for (value,) in rows]

    load((kept, 1), (displaced, 2))
    later = load((displaced, 3))
    assert current() == pytest.approx([1, 3])
    si.unload(later.load_id, db=module_inventory.db)
    assert current() == pytest.approx([1, 2])
