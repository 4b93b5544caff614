insert into findings by name
select distinct
    'error' as severity,
    source_file,
    source_row,
    'the row needs a type of profile and a profile, in fields 8 and 9. Give both' as message
from tref_rows
where profile is null or profile_type is null;

-- A fault stops the load only where the inventory, or the file's own method, takes the row.
insert into findings by name
select distinct
    case when is_vital then 'error' else 'warning' end as severity,
    'unusable_row' as topic,
    source_file,
    source_row,
    profile as value,
    fault || case when is_vital then '' else '. The row was set aside' end as message
from tref_choices
where fault is not null;

insert into findings by name
select distinct
    case when targets.is_vital then 'error' else 'warning' end as severity,
    'region' as topic,
    refs.source_file,
    refs.source_row,
    'region' as column_name,
    refs.region as value,
    refs.refusal as message
from tref_rows as refs
inner join tref_targets as targets
    on
        refs.code is not distinct from targets.code
        and refs.named_method is not distinct from targets.named_method
where refs.refusal is not null;

-- A file that names its method was written here, and means CARB's regions.
insert into findings by name
select
    'warning' as severity,
    'region' as topic,
    min(refs.source_file) as source_file,
    min(refs.source_row) as source_row,
    concat(
        'among EICs, ', refs.region, ' is CARB''s region ', gai, ' (', regions.county, ', ',
        regions.air_basin, '), as SMOKE reads it against ff10-carb. For ', counties.county,
        ' County write 0US0', refs.other_reading, '000'
    ) as message
from tref_rows as refs
inner join regions using (gai)
inner join seed_counties as counties on refs.other_reading = counties.county_fips
where refs.named_method is null
group by refs.region, gai, regions.county, regions.air_basin, counties.county, refs.other_reading;

insert into findings by name
select distinct
    'warning' as severity,
    'some_days' as topic,
    source_file,
    source_row,
    profile as value,
    'this hourly profile is given for some days, and is taken for all of them' as message
from tref_choices
where step = 'hourly' and day_count < 7 and fault is null;

-- EPA and CARB both number their profiles, and differently.
insert into findings by name
select
    'warning' as severity,
    'built_in' as topic,
    concat(
        'No ', step, ' profile ', profile, ' is loaded, so it is read as CARB''s code ', profile,
        '. If the TREF file has its own, load its TPRO files with `solvent load temporal_profiles`'
    ) as message
from tref_choices as choices
anti join current_temporal_profiles as loaded
    on choices.step = loaded.period and choices.profile = loaded.profile
where fault is null and named_method is null and regexp_full_match(profile, '\d+')
group by step, profile;

insert into findings by name
select
    'warning' as severity,
    concat(
        'No ', step, ' row names a degreasing EIC or SCC ', degreasing_scc(), ', so all its ',
        'categories fell to the default row. Add rows for their codes'
    ) as message
from tref_choices
where is_vital
group by step
having count(code) = 0;

insert into findings by name
select
    'set_aside' as severity,
    'cross-references that another repeats or outranks, or that cannot be used' as message,
    count(distinct row(source_file, source_row)) as row_count
from tref_rows
anti join staged using (source_file, source_row);
