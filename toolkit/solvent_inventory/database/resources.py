"""Finds the SQL, migrations and seeds that ship with the toolkit, and reads their headers."""

import hashlib
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the three folders inside the package; a checkout keeps them at its top level.
ROOT = _PACKAGE if (_PACKAGE / "schemas").is_dir() else _PACKAGE.parent.parent
METHOD = ROOT / "sql/method"
COMMANDS = ROOT / "sql/commands"
SCHEMAS = ROOT / "schemas"
SEEDS = ROOT / "seeds"


_FIELD = re.compile(r"([A-Z][a-z]+): (.*)")


class SqlFile(NamedTuple):
    path: Path
    text: str

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def checksum(self) -> str:
        return checksum(self.text)

    @property
    def header(self) -> dict[str, str]:
        """The leading comment, as "Purpose" and one entry for each "Field: text" line."""
        fields = {"Purpose": ""}
        field = "Purpose"
        for line in self.text.splitlines():
            if not line.startswith("--"):
                break
            words = line[2:].strip()
            if match := _FIELD.fullmatch(words):
                field, words = match.groups()
            fields[field] = f"{fields.get(field, '')} {words}".strip()
        return fields


def read_sql(path: Path) -> SqlFile:
    return SqlFile(path, path.read_text(encoding="utf-8"))


def checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def file_checksum(path: Path) -> str:
    """What load_log keeps of a file."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def migrations() -> list[SqlFile]:
    return [read_sql(path) for path in sorted(SCHEMAS.glob("*.sql"))]


def seed_paths() -> list[Path]:
    return sorted(SEEDS.glob("*/*.csv"))


def installed_paths() -> list[Path]:
    return sorted(METHOD.glob("**/*.sql"))


def glossary_paths() -> list[Path]:
    return sorted(METHOD.glob("**/glossary.toml"))


def method_sql(name: str) -> str:
    """The text of an installed view, for a command that runs it on other tables."""
    return read_sql(next(METHOD.glob(f"**/{name}.sql"))).text


@cache
def content_checksum() -> str:
    """Changes whenever anything that `build` installs does, whatever the version number says."""
    digest = hashlib.sha256()
    migration_paths = sorted(SCHEMAS.glob("*.sql"))
    for path in (*migration_paths, *seed_paths(), *installed_paths(), *glossary_paths()):
        digest.update(path.name.encode() + path.read_bytes().replace(b"\r", b""))
    return digest.hexdigest()
