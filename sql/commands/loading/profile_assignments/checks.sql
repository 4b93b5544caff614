insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    step || '_profile' as column_name,
    profile as value,
    concat(
        'there is no such ', step, ' profile. `solvent report profiles` lists them; add your ',
        'own first with `solvent load temporal_profiles`'
    ) as message
from staged
where
    step != 'surrogate'
    and not exists (
        select 1 from temporal_profiles as known
        where known.period = staged.step and known.profile = staged.profile
    );

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'surrogate' as column_name,
    profile as value,
    'there is no such surrogate. `solvent report surrogates` lists them; add your own first with '
    || '`solvent load surrogates`' as message
from staged
where
    step = 'surrogate'
    and profile not in (select current_surrogates.surrogate from current_surrogates);

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'the row assigns nothing. Name a profile or a surrogate, or remove it' as message
from input_plain
where coalesce(monthly_profile, weekly_profile, hourly_profile, surrogate) is null;

insert into findings by name
select distinct
    'error' as severity,
    source_file,
    source_row,
    concat_ws(', ', method, category, eic, equipment, solvent_group, gai, ab, dis, county_fips)
        as value,
    'no category and place fit all of these, so the row would never apply. Correct it; the view '
    || 'assigned_profiles lists what there is' as message
from staged
anti join match_assignments('staged') using (source_file, source_row)
where place_named(gai, county_fips, ab, dis) in (select place_regions.place from place_regions);
