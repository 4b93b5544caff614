-- Keeps the chosen credits, and names the scenario's measures for those places that earn none.
create or replace temp table chosen_credits as
select * from projected_credits($scenario, $base_year, $years)
where is_chosen(year, dis, county_fips, null, $districts, $counties);

with measures as (
    select
        rule,
        'proposed rule' as measure,
        year(start_date) as first_year,
        place_named(gai, county_fips, ab, dis) as place
    from rule_book
    where scenario = $scenario
    union all
    select
        coalesce(rule, source) as rule,
        'control' as measure,
        year as first_year,
        place_named(gai, county_fips, ab, dis) as place
    from scenario_controls
    where scenario = $scenario
),

idle as (
    select
        measures.rule,
        measures.measure,
        min(measures.first_year) as first_year,
        max(measures.first_year) as last_year
    from measures
    anti join chosen_credits using (rule, measure)
    inner join place_regions using (place)
    inner join regions using (gai)
    where is_chosen(0, regions.dis, regions.county_fips, null, $districts, $counties)
    group by measures.rule, measures.measure
)

select
    concat(
        'The ', measure, ' "', rule, '" removes nothing here: ',
        case
            when first_year > list_max($years)
                then concat('it starts in ', first_year, '. Ask for that year or a later one.')
            when measure = 'control' and last_year <= $base_year
                then 'it starts by the base year, and a control earns only what it adds after that.'
            else
                'what it covers has no tons, or already meets it or another measure as strict. '
                || 'Check its place, equipment and solvent against `solvent report rules`.'
        end
    ) as note
from idle
order by measure, rule;
