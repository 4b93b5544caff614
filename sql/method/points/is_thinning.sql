-- Whether a permit's codes are those of thinning and cleanup solvent. The EIC decides.
-- Interface: internal
create or replace macro is_thinning(eic, scc) as
coalesce(eic[:7] = '230-240', scc[:6] = '402009', false)
