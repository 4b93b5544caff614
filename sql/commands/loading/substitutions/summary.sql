insert into findings by name
with by_region as (
    select
        first_year,
        from_eic,
        string_agg(source, ' and ' order by source) as sources,
        exact_sum(share) as share
    from substitution_periods
    where scenario in (select staged.scenario from staged)
    group by scenario, first_year, gai, place, from_eic
)

select distinct
    'error' as severity,
    concat(
        sources, ': the shares moved from ', from_eic,
        ' come to ', round(100 * share, 4), '% in ', first_year, ', which is above 100%. ',
        'Lower one. A row stands until a later one for the same two pairs takes its place'
    ) as message
from by_region
where share > 1 + 1e-9;

insert into findings by name
with ties as (
    select
        from_eic,
        arg_max(source, place) as other_source,
        arg_min(source, place) as first_source
    from substitution_periods
    where scenario in (select staged.scenario from staged)
    group by scenario, first_year, gai, from_eic
    having count(distinct place) > 1
)

select
    'error' as severity,
    concat(
        first_source, ' and ', other_source, ' tie: their places are equally wide and overlap, ',
        'and both move ', min(from_eic), '. Name the place in one way'
    ) as message
from ties
group by first_source, other_source;

insert into findings by name
with survey as (
    select
        min(ef) as least_ef,
        max(ef) as most_ef
    from factor_sets
    where solvent_group = 'glycol_ethers' and load_id is null
)

select distinct
    'warning' as severity,
    'water-based' as topic,
    staged.source_file,
    staged.source_row,
    printf(
        'these gallons become glycol ethers, at the survey''s %.1f to %.1f lb of TOG a gallon. The '
        || 'survey put water-based solutions in that group, but one that meets 25 g/L holds %.2f '
        || 'lb. If you mean such a cleaner, load a limit as a rule, or add a pair for it',
        survey.least_ef, survey.most_ef, to_lb_per_gal(25)
    ) as message
from staged
inner join pairs on staged.to_eic = pairs.eic
cross join survey
where pairs.solvent_group = 'glycol_ethers';

insert into findings by name
select distinct
    'error' as severity,
    staged.source_file,
    staged.source_row,
    concat(
        'nothing says how many pounds are in a gallon of ', pairs.equipment, ' with ',
        pairs.solvent_group, '. Load that pair again with tog_lb_per_gal, or load factors for it'
    ) as message
from staged
inner join pairs on pairs.eic in (staged.to_eic, staged.from_eic)
inner join current_pairs
    on
        pairs.equipment = current_pairs.equipment
        and pairs.solvent_group = current_pairs.solvent_group
where
    staged.to_eic is not null and current_pairs.tog_lb_per_gal is null
    and pairs.eic not in (select factor_sets.eic from factor_sets);
