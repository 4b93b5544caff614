-- Records that a doubtful SIC code keeps from being subtracted.
-- When: exists (
--     from loaded_permits anti join sic_groups using (sic)
--     where load_id = $load_id and sic is not null and (naics is not null or sic = '0762')
-- )
insert into findings by name
with outside as (
    select
        sic,
        naics,
        count(*) as records,
        sum(tog_tpy) as tog_tpy,
        arg_min(source_file, source_row) as source_file,
        min(source_row) as source_row,
        eic,
        scc,
        equipment,
        solvent_group
    from loaded_permits
    anti join sic_groups using (sic)
    where load_id = $load_id and sic is not null
    group by all
)

-- 0762 is farm management, but 762 is as likely to be repair shops.
select
    'warning' as severity,
    'industry in doubt' as topic,
    source_file,
    min(source_row) as source_row,
    printf(
        'SIC %s puts %,d of the records, with %,.1f tons, outside the surveyed industries, so they '
        || 'were not subtracted. %s. Correct the SIC code if it is wrong, or clear it',
        string_agg(distinct sic, ', ' order by sic), sum(records)::bigint, sum(tog_tpy),
        if(
            bool_or(naics_groups.industry_group is not null),
            'Their NAICS code is inside them', 'Repair shops are 7620 to 7629'
        )
    ) as message
from classify_permits('outside')
left join naics_groups using (naics)
where is_degreasing and (naics_groups.industry_group is not null or sic = '0762')
group by source_file;
