-- What a carry could not do, or did on weak ground.
select
    concat(
        count(*), ' of the counties have no employment in ', $base_year::integer,
        ' to carry, and stay without: ', string_agg(county, ', ' order by county), '.'
    ) as warning
from seed_counties
where
    county_fips not in (select carried.county_fips from carried)
    and county_fips not in (
        select employment.county_fips from employment
        where employment.year = $year
    )
having count(*) > 0
union all
select
    concat(
        $year, ' lies between years held in ', count(distinct county_fips), ' of the counties, ',
        'which are interpolated and take no growth. Give --base-year to grow them by the scenario.'
    ) as warning
from carried
where to_year is not null and $scenario::varchar is not null
having count(*) > 0
union all
select
    printf(
        'No growth series of the scenario covers %,.0f of the employees, who are held level.',
        sum(employees)
    ) as warning
from carried
where to_year is null and not is_grown and $scenario::varchar is not null
having sum(employees) > 0
union all
select
    'Only growth by place and industry is carried. The scenario''s series for one EIC, controls, '
    || 'substitutions and proposed rules count in `solvent project` alone.' as warning
from scenarios
where
    scenarios.scenario = $scenario
    and (
        control_rows + substitution_rows + rule_rows > 0
        or exists (
            select 1 from scenario_growth as given
            where given.scenario = $scenario and given.eic is not null
        )
    )
union all
select 'It rests on 1993''s employment, which is reconstructed from published tons.' as warning
from carried
having bool_or(is_reconstructed)
