insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    max(source_row) as source_row,
    'species' as column_name,
    species as value,
    'the code has this species twice. Keep one row' as message
from staged
where profile is null
group by code, gai, county_fips, ab, dis, pollutant, species
having count(*) > 1;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    code as value,
    'no category has this code, so the row would never apply. Correct it' as message
from staged
anti join allocation_categories on staged.code in (replace(eic, '-', ''), scc)
where code is not null;

insert into findings by name
select
    'error' as severity,
    given.source_file,
    given.source_row,
    'scc' as column_name,
    given.scc as value,
    'the EIC and the SCC disagree: they are different categories''. Keep one of them' as message
from input_plain as given
inner join allocation_categories as categories using (eic)
where
    given.scc is distinct from categories.scc
    and given.scc in (select known.scc from allocation_categories as known);

insert into findings by name
select
    'error' as severity,
    min(source_file) as source_file,
    min(source_row) as source_row,
    code as value,
    case
        when max(total) = 0 then 'its mass fractions are all zeros. Give at least one above zero'
        else concat('its mass fractions sum to ', round(max(total), 4), '. Bring them to 1 or less')
    end as message
from staged
-- A GSPRO profile may exceed 1, since some mechanisms count the same mass under two species.
where profile is null
group by code, gai, county_fips, ab, dis, pollutant
having count(mass_fraction) = count(*) and (max(total) = 0 or max(total) > 1.001);

insert into findings by name
select
    'warning' as severity,
    'mass_balance' as topic,
    concat(
        'The mass fractions of ', coalesce('profile ' || profile, 'code ' || code, 'the default'),
        ' sum to ', round(max(total), 4),
        case
            when max(total) < 1 then ': the rest is reported as unspeciated'
            else ': its species overlap, and their tons must not be added up'
        end
    ) as message
from staged
where abs(total - 1) > 0.001
group by coalesce('profile ' || profile, 'code ' || code, 'the default');
