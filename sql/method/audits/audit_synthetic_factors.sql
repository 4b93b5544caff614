-- Factors adopted from a synthetic survey. A submittal has no place to say that they are made up.
-- Grain: year.
-- Severity: error
-- Remedy: Undo the adoption with `solvent unload`; `solvent loads` gives its number.
-- Interface: internal
select
    year,
    note as detail
from year_notes
where topic = 'synthetic_factors'
