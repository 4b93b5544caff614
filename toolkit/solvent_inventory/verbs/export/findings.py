"""Puts the audits' findings into words, and stops an export on an error."""

from collections.abc import Iterable
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from ...errors import InventoryError, counted
from .submittal import Record, Submittal


class AuditResult(NamedTuple):
    """All that one audit found at one severity."""

    severity: str
    audit: str
    findings: list[str]
    remedy: str | None

    def __str__(self) -> str:
        first = f"{counted(len(self.findings), 'finding')}, such as " * (len(self.findings) > 1)
        return f"{self.audit}: {first}{self.findings[0]} {self.remedy or ''}".rstrip()


def audit_results(submittal: Submittal) -> list[AuditResult]:
    results = []
    findings = submittal.records("audits")
    for (severity, audit), group in groupby(findings, itemgetter("severity", "audit")):
        rows = list(group)
        sentences = [_sentence(row, submittal.snapshot.year) for row in rows]
        results.append(AuditResult(severity, audit, sentences, rows[0]["remedy"]))
    return results


def stop_on_errors(submittal: Submittal, results: Iterable[AuditResult]) -> None:
    errors = [f"  {result}" for result in results if result.severity == "error"]
    if errors:
        heading = f"The inventory {submittal.snapshot.label} fails {counted(len(errors), 'audit')}"
        raise InventoryError(
            "\n".join([f"{heading}, so nothing was written.", *errors])
            + "\n`solvent check` lists every finding."
        )


def _sentence(finding: Record, exported_year: int) -> str:
    """Where, how much and what. In a projection, a finding can be about the base year."""
    tons = finding["tog_tpy"]
    about = (
        None if finding["year"] in (None, exported_year) else f"in {finding['year']}",
        finding["county"],
        finding["district"],
        finding["eic"],
        finding["facility_id"] and f"facility {finding['facility_id']}",
        tons and f"{tons:,.{1 if abs(tons) >= 1 else 4}f} tons",
    )
    detail = (finding["detail"] or "").rstrip(".")
    return ": ".join(filter(None, (", ".join(filter(None, about)), detail))) + "."
