"""The extra parts of a snapshot that the formats for reading show."""

from pathlib import Path

_OF_PAGE = ("trend", "references", "changes", "measures")
_OF_WORKBOOK = ("plan", "measures")


def extras_for(export_format: str, output: Path) -> tuple[str, ...]:
    if export_format == "html":
        return _OF_PAGE
    return _OF_WORKBOOK if output.suffix.lower() == ".xlsx" else ()
