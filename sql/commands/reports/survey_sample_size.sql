-- The responses that a survey needs in each cell. Takes --param margin=0.15 and response_rate=0.2.
-- Source: Pechan 1996, equation 1 and Table II-5.
-- Note: Without --year the frame is the 1996 report's mailing list (Table II-4); with it, the frame
-- that would weight a survey of that year. Margins are for a proportion, at 95% confidence.
with given as (
    select
        try_cast(coalesce($margin::varchar, '0.15') as double) as margin,
        try_cast(coalesce($response_rate::varchar, '0.2') as double) as response_rate
),

wanted as (
    select * from given
    where
        case
            when margin > 0 and margin < 1 and response_rate > 0 and response_rate <= 1 then true
            else error('Give margin and response_rate as fractions between 0 and 1, such as 0.15.')
        end
),

frame as (
    select * from seed_survey_frames
    where purpose = 'sampling' and $year::integer is null
    union all by name
    select * rename (frame_facilities as facilities) from survey_frames
    where
        $year::integer is not null
        and frame_year = (
            select year_in_force(sets.frame_year, $year::integer) from survey_frames as sets
        )
),

sized as (
    select
        frame.*,
        least(greatest(sample_size(frame.facilities, margin), 1), frame.facilities) as needed,
        wanted.response_rate
    from frame
    cross join wanted
)

select
    coalesce(sized.industry_group, 'all') as industry_group,
    coalesce(sized.ozone_region::varchar, 'all') as ozone_region,
    coalesce(sized.size_class, 'all') as size_class,
    sum(sized.facilities)::bigint as frame_facilities,
    sum(needed)::bigint as respondents,
    -- A small cell can run out of facilities to ask.
    sum(least(ceil(round(needed / response_rate, 9)), sized.facilities))::bigint as contacts,
    1.96 * sqrt(0.25 * (1 / nullif(sum(needed), 0) - 1 / sum(sized.facilities))) as margin
from sized
group by
    grouping sets (
        (sized.industry_group, sized.ozone_region, sized.size_class),
        (sized.industry_group),
        (sized.ozone_region, sized.size_class),
        ()
    )
order by sized.industry_group asc, sized.ozone_region asc, sized.size_class desc
