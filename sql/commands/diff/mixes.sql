-- The mixes of the two sides' inputs that a diff works out: each takes its employment, factors,
-- permits, regions, rules and local estimates from one side or the other. An input that is the same
-- on both is not varied.
create or replace temp table diff_mixes as
with inputs as (
    select
        side,
        0 as cause,
        hash(row(gai, industry_group, county_employees)) as content
    from diff_employment
    union all
    select
        side,
        1 as cause,
        hash(row(industry_group, ozone_region, usage, eic, tog_lb_per_employee, ef, factor_year))
            as content
    from diff_factors
    union all
    select
        side,
        2 as cause,
        hash(row(gai, target, point_tog_tpy)) as content
    from diff_demand
    union all
    select
        side,
        3 as cause,
        hash(row(gai, industry_group, region_share, ozone_region)) as content
    from diff_employment
    union all
    -- The same rules do more in a later year.
    select
        side,
        4 as cause,
        hash(row(
            [$before_year, $after_year][side + 1], rule, start_date, gai, county_fips, ab, dis,
            equipment, solvent_group, usage, industry_group, voc_limit_g_per_l, control_efficiency,
            rule_effectiveness, rule_penetration
        )) as content
    from diff_rules
    union all
    select
        side,
        5 as cause,
        hash(row(gai, eic, area_tog_tpy)) as content
    from diff_local
),

differing as (
    select cause
    from inputs
    group by cause, content
    having sum(2 * side - 1) != 0
),

varied as (
    select
        coalesce(bit_or(1 << cause), 0)::integer as bits,
        count(distinct cause)::integer as causes
    from differing
)

-- Of all the orders of changing the causes, these shares pass through a mix just after a given one
-- changes, or just before.
select
    numbers.mix,
    mix % 2 as employment_side,
    mix // 2 % 2 as factors_side,
    mix // 4 % 2 as permits_side,
    mix // 8 % 2 as regions_side,
    mix // 16 % 2 as rules_side,
    mix // 32 as local_side,
    varied.bits as varied_bits,
    bit_count(mix) as changed,
    gamma(greatest(changed, 1)) * gamma(causes - changed + 1) / gamma(causes + 1) as after_share,
    gamma(changed + 1) * gamma(greatest(causes - changed, 1)) / gamma(causes + 1) as before_share
from range(64) as numbers (mix)
cross join varied
where (mix & varied.bits) = mix;

create or replace temp table diff_either_pairs as
select
    eic,
    arg_max(equipment, side) as equipment,
    arg_max(solvent_group, side) as solvent_group,
    avg(rog_fraction) as rog_fraction
from diff_pairs
group by eic;

-- A side that lacks a county takes the other's word for where its employees are.
create or replace temp table diff_placements as
select
    sides.side,
    jobs.gai,
    jobs.industry_group,
    jobs.region_share,
    jobs.ozone_region
from diff_employment as jobs
cross join range(2) as sides (side)
qualify row_number() over (
    partition by sides.side, jobs.gai, jobs.industry_group order by jobs.side != sides.side
) = 1;
