"""Many cases in one load, since a load costs much the same whatever its rows."""

import textwrap
from collections import defaultdict


class Together:
    """Inputs that are written above their tests, and loaded at once by the module's fixture.

    Each case needs a year or a place of its own.
    """

    def __init__(self):
        self._rows = defaultdict(lambda: defaultdict(list))

    def __call__(self, kind, *texts):
        for text in texts:
            header, *rows = textwrap.dedent(text).strip().splitlines()
            self._rows[kind][header] += rows
        return lambda test: test

    def load(self, inventory, kind, *others, **options):
        """Rows with the same header make one file."""
        texts = ["\n".join([header, *rows]) for header, rows in self._rows[kind].items()]
        return inventory.load(kind, *texts, *others, **options)


def refusals(inventory, kind, texts, header=""):
    """What one refused load says of each text. Each is a file, so its rows count from 2."""
    paths = {
        text: inventory.write(f"{header}\n{text}", f"case{n}.csv") for n, text in enumerate(texts)
    }
    problems = inventory.refused(kind, *paths.values()).problems
    return {
        text: "\n".join(str(problem) for problem in problems if problem.file == path.name)
        for text, path in paths.items()
    }
