-- A record that was set aside needed neither TOG nor an industry. Now it may need both.
insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    concat(
        'the mapping makes this permit of load ', load_id, ' degreasing, but it has no ',
        if(point_tog_tpy is null, 'TOG', 'industry'), '. Unload it, load the mapping, and load ',
        'the permits again'
    ) as message
from permit_records
where route != 'not_degreasing' and (point_tog_tpy is null or coalesce(sic, naics) is null);

-- A record that gave only ROG was turned into TOG when it was loaded.
insert into findings by name
with converted as (
    select
        load_id,
        source_file,
        eic,
        scc
    from permit_records
    where regexp_matches(derivation, '(ROG|VOC) / ')
)

select
    'warning' as severity,
    'converted' as topic,
    printf(
        '%,d of the records of load %d (%s) took their TOG from ROG, by what these codes meant '
        || 'before. Load those permits again to convert them anew',
        count(*), load_id, min(source_file)
    ) as message
from converted
where
    eic in (select staged.eic from staged)
    or scc in (select staged.scc from staged)
group by load_id;
