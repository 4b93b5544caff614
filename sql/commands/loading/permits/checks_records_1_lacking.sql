-- The records that lack an industry or an amount.
create temp table without_industry as
select * from permit_rows
anti join naics_groups using (naics)
where sic is null;

-- An amount always converts, so testing it first only spares the conversion of every row.
create temp table without_amount as
select
    source_file,
    source_row,
    eic,
    scc,
    equipment,
    solvent_group
from measured
where amount is null and measured_tpy is null and is_by_usage is not true;
