import pytest

import solvent_inventory as si


class Estimates:
    """method_estimates, read once."""

    def __init__(self, inventory):
        self.frame = si.query("from method_estimates", db=inventory.db)
        self.notes = si.query("from method_notes", db=inventory.db)

    def tons(self, category, year, county=None, column="area_tpy", pollutant="TOG"):
        frame = self.frame
        rows = frame[
            (frame.category == category) & (frame.year == year) & (frame.pollutant == pollutant)
        ]
        rows = rows[rows.county == county] if county else rows
        assert len(rows)
        return rows[column].sum()

    def noted(self, method, year):
        notes = self.notes
        return "\n".join(notes[(notes.method == method) & (notes.year == year)].note)


@pytest.fixture(scope="session")
def estimates_of():
    return Estimates


@pytest.fixture(scope="session")
def published(built):
    return Estimates(built)
