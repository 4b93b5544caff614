-- The model against permits by county and industry group, with R squared. Takes --param
-- equipment=vapor_degreasing, industry_group and usage.
-- Source: Pechan 1996, Table III-14.
-- Years: inventory
-- Note: The model is gross, from the factors in force. Only counties and groups with a permit known
-- to be for this equipment count. R squared is blank for under three points, or with no spread.
with wanted as (
    select
        coalesce($equipment::varchar, 'vapor_degreasing') as equipment,
        $industry_group::varchar as only_group,
        $usage::varchar as only_usage
    where
        case
            when equipment not in (select kinds.equipment from seed_equipment as kinds)
                then error('Give equipment as cold_cleaning, vapor_degreasing or handwiping.')
            when only_group not in (select known.industry_group from seed_industry_groups as known)
                then error('Give industry_group as 1 to 9, agriculture or oil_gas.')
            when only_usage not in ('manufacturing', 'maintenance')
                then error('Give usage as manufacturing or maintenance.')
            else true
        end
),

permitted as (
    select
        year,
        county,
        industry_group,
        equipment,
        exact_sum(point_tog_tpy) as point_tog_tpy
    from point_reconciliation
    inner join wanted using (equipment)
    where
        industry_group = coalesce(only_group, industry_group)
        and outside_tog_tpy = 0
        and is_chosen(year, dis, county_fips, $year, $districts, $counties)
    group by all
),

modelled as (
    select
        year,
        county,
        industry_group,
        exact_sum(
            case
                when gross.equipment = wanted.equipment and usage = coalesce(only_usage, usage)
                    then gross_tog_tpy
                else 0
            end
        ) as gross_tog_tpy
    from gross_emissions as gross
    cross join wanted
    where is_chosen(year, dis, county_fips, $year, $districts, $counties)
    group by all
)

select
    year,
    county,
    industry_group,
    equipment,
    gross_tog_tpy,
    point_tog_tpy,
    count(*) over same_year as points,
    case
        when points > 2 and isfinite(corr(point_tog_tpy, gross_tog_tpy) over same_year)
            then round((corr(point_tog_tpy, gross_tog_tpy) over same_year) ** 2, 10)
    end as r_squared
from permitted
inner join modelled using (year, county, industry_group)
window same_year as (partition by year)
order by year, county, industry_group
