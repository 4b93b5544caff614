-- Factors more than five years older than the inventory.
-- Grain: year.
-- Source: Pechan 1996, section IV.C.
-- Severity: warning
-- Remedy: Adopt a newer survey, or load newer factors with `solvent load factors FILE`.
-- Interface: internal
select
    year,
    note as detail
from year_notes
where topic = 'stale_factors'
