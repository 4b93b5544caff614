"""Regenerates the county outlines of the HTML export from the npm package us-atlas.

npm pack us-atlas@3.0.1
python -m solvent_inventory.derive.county_outlines us-atlas-3.0.1.tgz
"""

import json
import sys
import tarfile
from itertools import accumulate
from pathlib import Path
from typing import Any

TARGET = Path(__file__).parent.parent / "verbs/export/assets/counties.json"
CALIFORNIA = "06"

Line = list[tuple[float, float]]


def california_rings(topology: dict[str, Any]) -> dict[str, list[Line]]:
    """The outer rings of each county, by FIPS code, as longitude and latitude."""
    rings = {}
    for county in topology["objects"]["counties"]["geometries"]:
        if county["id"].startswith(CALIFORNIA):
            polygons = [county["arcs"]] if county["type"] == "Polygon" else county["arcs"]
            rings[county["id"]] = [
                [point for index in polygon[0] for point in _arc(topology, index)[:-1]]
                for polygon in polygons
            ]
    return dict(sorted(rings.items()))


def _arc(topology: dict[str, Any], index: int) -> Line:
    """TopoJSON stores an arc as steps on a grid. A negative index walks one backwards."""
    if index < 0:
        return _arc(topology, ~index)[::-1]
    scale, origin = topology["transform"]["scale"], topology["transform"]["translate"]
    longitudes, latitudes = (
        [round(origin[axis] + scale[axis] * position, 3) for position in accumulate(steps)]
        for axis, steps in enumerate(zip(*topology["arcs"][index], strict=True))
    )
    return list(zip(longitudes, latitudes, strict=True))


def main(package_path: str) -> None:
    with tarfile.open(package_path) as package:

        def text(name: str) -> str:
            file = package.extractfile(f"package/{name}")
            assert file is not None
            return file.read().decode()

        outlines = {
            "source": "Census Bureau cartographic county boundaries, 2017, as simplified in "
            f"us-atlas {json.loads(text('package.json'))['version']} (ISC licence)",
            "licence": text("LICENSE"),
            "rings": california_rings(json.loads(text("counties-10m.json"))),
        }
    TARGET.write_text(json.dumps(outlines, separators=(",", ":")) + "\n", encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(sys.argv[1])
