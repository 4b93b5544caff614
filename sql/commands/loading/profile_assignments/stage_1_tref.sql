-- SMOKE's cross-reference, in either layout, as one row for each type of profile.
create temp table tref_rows as
with given as (
    select
        * exclude (method),
        max(method) over (partition by source_file) as named_method
    from input_tref
    qualify method is null
    union all by name
    select
        * exclude (monthly, weekly, diurnal),
        unnest(['monthly', 'weekly', 'allday']) as profile_type,
        unnest([monthly, weekly, diurnal]) as profile
    from input_old_tref
),

-- A default's region is CARB's in a file that is coded by EIC.
coded as (
    select
        *,
        coalesce(
            length(code) = 14, bool_or(length(code) = 14) over (partition by source_file), false
        ) as is_by_eic,
        list_position(
            ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'],
            profile_type
        ) as named_day
    from given
)

select
    * exclude (as_county, as_gai),
    unnest(case when is_by_eic then as_gai else as_county end),  -- noqa: AL03
    case when is_by_eic and as_gai != as_county then as_county.county_fips end as other_reading,
    case
        when profile_type = 'monthly' then 'monthly'
        when profile_type in ('weekly', 'daily') then 'weekly'
        else 'hourly'
    end as step,
    case
        when profile_type = 'weekday' then [1, 2, 3, 4, 5]
        when profile_type = 'weekend' then [6, 7]
        when named_day is not null then [named_day]
        when profile_type in ('allday', 'hourly') then [1, 2, 3, 4, 5, 6, 7]
        else [0]
    end as days,
    profile_type in ('daily', 'hourly') as is_by_date
from coded;

-- What each code assigns to. The default and degreasing's SCC are for the main inventory, unless
-- the file names another method.
create temp table tref_targets as
with categories as (
    select
        *,
        count(distinct scc) over (partition by method) > 1 as has_several_sccs
    from allocation_categories
),

codes as (
    select distinct
        code,
        named_method
    from tref_rows
),

matched as (
    select
        codes.*,
        coalesce(codes.code = replace(categories.eic, '-', ''), false) as is_eic,
        categories.method = coalesce(codes.named_method, 'main') as is_vital,
        case when not is_eic then nullif(categories.method, 'main') end as target_method,
        case
            when codes.code = categories.scc and categories.has_several_sccs
                then categories.category
        end as target_category,
        case when is_eic then categories.eic end as target_eic,
        categories.pollutant as own_pollutant
    from codes
    cross join categories
    where
        is_eic
        or (is_vital and (codes.code is null or codes.code = categories.scc))
        or (codes.code = categories.scc and codes.code != degreasing_scc())
)

select
    code,
    named_method,
    target_method as method,
    target_category as category,
    target_eic as eic,
    min(own_pollutant) as own_pollutant,
    bool_or(is_vital) as is_vital
from matched
group by all;

-- SMOKE's order of matches, settled for each region: the code, the pollutant, the place, the day.
create temp table tref_choices as
with by_day as (
    select
        refs.* exclude (gai),
        targets.* exclude (code, named_method),
        refs.gai as named_gai,
        place_regions.gai,
        place_rank(refs.gai, refs.county_fips, refs.ab, refs.dis) as narrowness,
        unnest(refs.days) as day
    from tref_rows as refs
    inner join tref_targets as targets
        on
            refs.code is not distinct from targets.code
            and refs.named_method is not distinct from targets.named_method
    inner join place_regions
        on place_named(refs.gai, refs.county_fips, refs.ab, refs.dis) = place_regions.place
    inner join regions on place_regions.gai = regions.gai
    where
        not regions.is_offshore
        and refs.refusal is null
        and refs.profile is not null
        and refs.profile_type is not null
),

winners as (
    select * from by_day
    qualify rank() over (
        partition by method, category, eic, gai, step, day
        order by
            is_by_date desc, code is null asc, pollutant is distinct from own_pollutant asc,
            pollutant desc nulls last, narrowness desc, coalesce(is_anywhere, true) asc,
            len(days) asc
    ) = 1
),

chosen as (
    select
        * exclude (day),
        list_sort(list_distinct(list(profile) over same_step)) as profiles,
        count(distinct profile_type) over same_step as type_count,
        count(distinct day) over same_step as day_count,
        list_sort(list_distinct(list(source_row) over same_step)) as source_rows
    from winners
    window same_step as (partition by method, category, eic, gai, step)
    qualify row_number() over (
        partition by method, category, eic, gai, step
        order by narrowness desc, source_file asc, source_row asc
    ) = 1
),

known as (
    select distinct
        period as step,
        profile
    from temporal_profiles
)

select
    chosen.*,
    case
        when chosen.is_by_date
            then 'profiles by date are not read. Give a WEEKLY and an ALLDAY profile'
        when len(chosen.profiles) > 1
            then concat(
                'rows ', array_to_string(chosen.source_rows, ', '), ' give the same source the ',
                step, ' profiles ', array_to_string(chosen.profiles, ' and '),
                case
                    when chosen.type_count > 1
                        then ', and one serves every day here. Keep one, as ALLDAY'
                    else '. Keep one of them'
                end
            )
        when known.profile is null
            then concat(
                'there is no such ', step, ' profile. Load the TPRO files that go with this one ',
                'first, with `solvent load temporal_profiles`'
            )
    end as fault
from chosen
left join known using (step, profile)
-- Where every EIC has a row of its own, the inventory never reaches the default.
qualify
    coalesce(chosen.method, chosen.eic) is not null
    or count(*) filter (where chosen.eic in (select pairs.eic from pairs))
        over (partition by chosen.gai, step)
    < (select count(*) from pairs);
