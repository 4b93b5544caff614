"""Records what a release must keep doing: python tests/releases/record.py COMMIT

It runs that commit's own code, and writes tests/releases/COMMIT/. Every file in inputs/ is made up.
"""

import json
import lzma
import os
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import duckdb

HERE = Path(__file__).resolve().parent
OWN_OBJECTS = """
    create table my_contacts as select 'Fresno' as county, 'Made-up desk' as contact;
    create view my_permits as
    select county, contact, sum(subtracted_tog_tpy) as tons
    from inventory inner join my_contacts using (county)
    where year = 2018
    group by county, contact;
"""
NO_CORRECTIONS = """\
# What has changed on purpose since this release. Each `result` is the first cell of a row in
# docs/upgrading.md. A correction that covers no change fails the tests.
#
# [[figures]]
# result = "What was wrong"
# tables = ["seeded_by_region", "loaded_by_region"]  # in figures/
# where = "year == 2018 and county == 'Kern'"        # a pandas expression on their keys
# at_most = 1.5                                      # tons a year, in any one row
#
# [[default]]
# result = "What was wrong"
# list = "keywords of diff"                          # in names.json
# was = "pollutant='tog'"
# now = "pollutant='rog'"
"""


def main(commit):
    with tempfile.TemporaryDirectory() as scratch:
        archive = subprocess.check_output(["git", "archive", commit], cwd=HERE.parents[1])
        subprocess.run(["tar", "-x", "-C", scratch], input=archive, check=True)
        program = "import sys, releases.record as r; r.record(r.HERE / sys.argv[1], r.Path.cwd())"
        path = os.pathsep.join([f"{scratch}/toolkit", str(HERE.parent)])
        subprocess.run(
            [sys.executable, "-c", program, commit],
            cwd=scratch,
            env={**os.environ, "PYTHONPATH": path},
            check=True,
        )


def record(folder, checkout):
    import solvent_inventory as si
    from releases import figures, frozen_exports, names

    assert Path(si.__file__).is_relative_to(checkout), "another copy of the toolkit was imported"
    warnings.simplefilter("ignore", si.InventoryWarning)
    (folder / "figures").mkdir(parents=True, exist_ok=True)
    db = checkout / "solvent.duckdb"

    def save_figures(tables):
        for name, table in tables.items():
            rows = table.read(db).round(9)
            rows.to_csv(folder / f"figures/{name}.csv", index=False, lineterminator="\n")

    si.build(db=db)
    save_figures(figures.SEEDED)
    fill(db, names.kinds(db))
    refuse_paths(db, [checkout, HERE, Path.home(), Path(sys.prefix)])
    (folder / "database.duckdb.xz").write_bytes(lzma.compress(db.read_bytes()))
    save_figures(figures.LOADED)

    exports = {name: frozen_exports.tables(name, db) for name in frozen_exports.EXPORTS}
    (folder / "exports.json.xz").write_bytes(lzma.compress(json.dumps(exports).encode()))
    listed = {name: probe() for name, probe in sorted(names.probes(db).items())}
    (folder / "names.json").write_text(json.dumps(listed, indent=1) + "\n", encoding="utf-8")
    if not (folder / "corrections.toml").exists():
        (folder / "corrections.toml").write_text(NO_CORRECTIONS, encoding="utf-8")


def fill(db, kinds):
    import solvent_inventory as si

    # What permits and assignments refer to comes before them.
    for kind in sorted(kinds, key=lambda kind: (kind in ("permits", "profile_assignments"), kind)):
        si.load(kind, HERE / f"inputs/{kind}.csv", db=db)
    si.unload(si.load("permits", HERE / "inputs/undone.csv", db=db).load_id, db=db)
    si.freeze("2018-final", year=2018, memo="Made up", db=db)
    si.freeze("2030-plan", year=2030, scenario="plan", base_year=2018, db=db)
    si.load("permits", HERE / "inputs/late.csv", db=db)
    with duckdb.connect(str(db)) as connection:
        connection.execute(OWN_OBJECTS)


def refuse_paths(db, paths):
    """The file is committed, so it must not say where it was made."""
    content = db.read_bytes()
    with duckdb.connect(str(db), read_only=True) as connection:
        # Stored text is compressed, and so does not show in the file's bytes.
        for (table,) in connection.execute("select table_name from duckdb_tables()").fetchall():
            content += repr(connection.execute(f"from {table}").fetchall()).encode()
    if found := [str(path) for path in paths if os.fsencode(path) in content]:
        raise SystemExit(f"The database names {found}. Nothing more was recorded.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(sys.argv[1])
