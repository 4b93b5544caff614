"""Writes EPA's Consolidated Emissions Reporting Schema (CERS) 2.0: nonpoint VOC by county."""

from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from .submittal import Submittal

NAMESPACE = "http://www.exchangenetwork.net/schema/cer/2"
ANNUAL = "A"
INPUT = "I"
ALL_SOLVENTS = "952"
# EPA's "S/L/T Emission Factor (no Control Efficiency used)": the factors are the state's own.
STATE_EMISSION_FACTOR = "9"


def write_cers(submittal: Submittal, path: Path) -> None:
    root = Element("CERS", xmlns=NAMESPACE)
    _add(
        root,
        UserIdentifier=submittal.user_id or "",
        ProgramSystemCode=submittal.program_system_code or "",
        EmissionsYear=submittal.snapshot.year,
        SubmittalComment=_comment(submittal),
    )
    for county in submittal.records("by_county"):
        location = _add(SubElement(root, "Location"), StateAndCountyFIPSCode=county["county_fips"])
        process = SubElement(location, "LocationEmissionsProcess")
        _add(process, SourceClassificationCode=county["scc"])
        period = _add(SubElement(process, "ReportingPeriod"), ReportingPeriodTypeCode=ANNUAL)
        if submittal.with_activity:
            _add(
                period,
                CalculationParameterTypeCode=INPUT,
                CalculationParameterValue=county["area_gal"],
                CalculationParameterUnitofMeasure="GAL",
                CalculationMaterialCode=ALL_SOLVENTS,
                ReportingPeriodComment="Gallons of cleaning liquid evaporated at area sources.",
            )
        _add(
            SubElement(period, "ReportingPeriodEmissions"),
            PollutantCode="VOC",
            TotalEmissions=county["area_rog_tpy"],
            EmissionsUnitofMeasureCode="TON",
            EmissionCalculationMethodCode=STATE_EMISSION_FACTOR,
        )
    indent(root)
    document = f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'
    path.write_text(document, encoding="utf-8", newline="\n")


def _add(parent: Element, **children: object) -> Element:
    for name, content in children.items():
        SubElement(parent, name).text = str(content)
    return parent


def _comment(submittal: Submittal) -> str:
    what = "Solvent cleaning, less the permits on record. VOC is ROG as CARB defines it."
    return " ".join([what, *submittal.caveats])
