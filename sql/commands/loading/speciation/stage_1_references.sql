-- GSREF's rows, each with its place. A default's region is CARB's in a file that is coded by EIC.
create temp table gsref_rows as
with coded as (
    select
        *,
        coalesce(
            length(code) = 14,
            pollutant = 'TOG' and bool_or(length(code) = 14) over (partition by source_file),
            false
        ) as is_by_eic
    from input_gsref
),

placed as (
    select
        * exclude (as_county, as_gai),
        unnest(case when is_by_eic then as_gai else as_county end),  -- noqa: AL03
        case when is_by_eic and as_gai != as_county then as_county.county_fips end as other_reading
    from coded
)

select
    *,
    place_named(gai, county_fips, ab, dis) as place
from placed;

-- SMOKE reads a row with a code and a SIC by its code, and a row with only a SIC never matches an
-- area source here. ROG stands in for VOC. A row that is merely repeated counts once.
create temp table wanted_references as
with best as (
    select *
    from gsref_rows
    where refusal is null and (code is not null or sic is null)
    qualify rank() over (
        partition by code, place, pollutant = 'TOG'
        order by pollutant = 'ROG', coalesce(is_anywhere, true), sic is not null
    ) = 1
)

select
    *,
    coalesce(fraction, 1) as weight
from best
qualify
    abs(sum(weight) over (partition by code, place, pollutant) - 1) <= 0.001
    or row_number() over (
        partition by code, place, pollutant, profile, weight
        order by source_file, source_row
    ) = 1;

-- What each row does for categories of TOG and of VOC. EPA's rows say VOC and its profiles TOG:
-- such a profile applies to TOG as it is, and to VOC once GSCNV has converted that.
create temp table reference_uses as
with known as (
    select
        profile,
        list(distinct pollutant) as pollutants
    from input_gspro
    group by profile
),

held as (
    select
        refs.*,
        coalesce(list_contains(known.pollutants, refs.pollutant), false) as has_own_profile,
        coalesce(list_contains(known.pollutants, 'TOG'), false) as has_tog_profile,
        bool_or(refs.pollutant = 'TOG') over (partition by refs.code, refs.place) as has_tog_row
    from wanted_references as refs
    left join known using (profile)
)

select
    * replace ('TOG' as pollutant),
    pollutant as written_pollutant,
    'TOG' as profile_pollutant
from held
where pollutant = 'TOG' or (not has_tog_row and (has_tog_profile or not has_own_profile))
union all
select
    * replace ('VOC' as pollutant),
    pollutant as written_pollutant,
    case when has_tog_profile and not has_own_profile then 'TOG' else pollutant end
        as profile_pollutant
from held
where pollutant != 'TOG';
