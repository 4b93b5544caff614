insert into findings by name
select
    'info' as severity,
    concat(
        'Profiles, ', period, ': ', count(*),
        case basis
            when 'month' then ', read as shares of the year''s tons'
            when 'day' then ', read as daily rates, as SMOKE reads them'
        end,
        '. A profile counts once it is named in a load of profile_assignments.'
    ) as message
from staged
group by period, basis
order by period, basis;

insert into findings by name
select
    'warning' as severity,
    'built_in' as topic,
    staged.source_file,
    staged.source_row,
    concat(
        'this replaces the built-in ', period, ' profile ', profile,
        ' wherever that is assigned. Rename it to keep both'
    ) as message
from staged
inner join seed_temporal_profiles as seeded using (period, profile)
where
    staged.basis is distinct from seeded.basis
    or list_cosine_similarity(staged.weights, string_split(seeded.weights, ' ')::double[])
    < 1 - 1e-9;
