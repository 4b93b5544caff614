-- Adds the area tons by district, county or EIC, each with the command that explains it.
insert into explain_parts by name
select
    cells.year,
    'area' as step,
    case $level
        when 'district' then cells.district
        when 'county' then cells.county
        else cells.eic
    end as part,
    exact_sum(cells.area_tog_tpy) as tog_tpy,
    exact_sum(cells.area_rog_tpy) as rog_tpy,
    case when $level = 'eic' then concat(codes.equipment_name, ', ', codes.solvent_name) end
        as detail,
    $command::varchar || ' --' || $level || ' ' || case $level
        when 'district' then cells.dis
        when 'county' then regexp_replace(cells.county, '.* .*', '"\0"')
        else cells.eic
    end as command
from explain_cells as cells
inner join snapshot_pairs as codes using (eic)
group by all
