-- The pounds for each employee that one side's rules leave in its own year, under either side's
-- factors and regions.
create temp table if not exists diff_rates (
    rules_side integer, factors_side integer, regions_side integer, gai integer,
    industry_group varchar, eic varchar, tog_lb_per_employee double, gross_lb_per_employee double
);

insert into diff_rates by name
with wanted as (
    select distinct
        rules_side,
        factors_side,
        regions_side
    from diff_mixes
    where rules_side = $side_number
),

rates as materialized (
    select
        wanted.*,
        placements.gai,
        given.industry_group,
        given.usage,
        given.eic,
        given.tog_lb_per_employee,
        codes.equipment,
        codes.solvent_group,
        given.ef * codes.rog_fraction as voc_lb_per_gal,
        -- Factors newer than the year hold its rules already.
        case
            when wanted.factors_side = wanted.rules_side then $year::integer
            else greatest($year::integer, given.factor_year)
        end as year,
        given.factor_year as since_year
    from wanted
    inner join diff_placements as placements on wanted.regions_side = placements.side
    inner join diff_factors as given
        on
            wanted.factors_side = given.side
            and placements.industry_group = given.industry_group
            and placements.ozone_region = given.ozone_region
    inner join diff_pairs as codes on given.side = codes.side and given.eic = codes.eic
),

-- {% if has_rules %}
book as (
    select * from diff_rules
    where side = $side_number
),

-- {% endif %}
parts as (
    select
        *,
        1 as share,
        true as is_gross
    from rates
    -- {% if has_rules %}
    union all by name
    select
        *,
        -removed_share as share,
        false as is_gross
    from apply_rules('rates', 'book')
    -- {% endif %}
)

select
    rules_side,
    factors_side,
    regions_side,
    gai,
    industry_group,
    eic,
    greatest(exact_sum(tog_lb_per_employee * share), 0) as tog_lb_per_employee,
    exact_sum(tog_lb_per_employee * is_gross::integer) as gross_lb_per_employee
from parts
group by all;
