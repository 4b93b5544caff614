-- The state's halogenated degreasing solvents, from production to emissions. Where a quantity is
-- both stated and can be worked out, the later input wins, and then the stated one.
-- Grain: base year, solvent. edc counts only toward the average share recycled.
-- Units: short tons a year.
-- Source: CARB section 3.2, Tables I and II and the sample calculations.
-- Interface: public
with inputs as (
    select inputs_by_year.*
    from inputs_by_year
    inner join state_base_years using (year)
    where state_base_years.category = 'manufacturing_synthetic'
),

processes as (
    select
        year,
        item as solvent,
        input_named('national_use_fraction', input, value)
        * input_named('state_use_fraction', input, value) as state_fraction
    from inputs
    where process is not null
    group by year, item, process
),

availability as (
    select
        year,
        solvent,
        exact_sum(state_fraction) as state_fraction
    from processes
    group by year, solvent
),

statewide as (
    select
        year,
        input_named('recycled_waste_tpy', input, value)
        * input_named('waste_solvent_fraction', input, value) as recovered_tpy,
        max(
            case when input in ('recycled_waste_tpy', 'waste_solvent_fraction') then recency end
        ) as waste_recency,
        input_named('average_recycled_fraction', input, value) as stated_average,
        input_named('average_recycled_fraction', input, recency) as average_recency,
        exact_sum(case when input = 'surveyed_recycled_fraction' then value end)
        / count(case when input = 'surveyed_recycled_fraction' then 1 end) as surveyed_average
    from inputs
    group by year
),

solvents as (
    select
        year,
        item as solvent,
        input_named('national_production_lb', input, value) as production_lb,
        input_named('national_production_lb', input, recency) as production_recency,
        input_named('state_available_tpy', input, value) as stated_tpy,
        input_named('state_available_tpy', input, recency) as stated_recency,
        input_named('direct_use_fraction', input, value) as direct_use_fraction,
        input_named('degreasing_fraction', input, value) as degreasing_fraction,
        input_named('surveyed_recycled_fraction', input, value) as surveyed_fraction,
        input_named('surveyed_recycled_fraction', input, recency) as surveyed_recency,
        input_named('recycled_fraction', input, value) as stated_fraction,
        input_named('recycled_fraction', input, recency) as fraction_recency
    from inputs
    group by year, item
    having coalesce(production_lb, stated_tpy) is not null
),

available as (
    select
        solvents.*,
        case
            when solvents.production_recency > coalesce(solvents.stated_recency, -1)
                then availability.state_fraction
        end as availability_fraction,
        coalesce(
            pounds_to_tons(solvents.production_lb * availability_fraction), solvents.stated_tpy
        ) as available_tpy
    from solvents
    left join availability using (year, solvent)
),

recycled as (
    select
        available.*,
        share_of(
            statewide.recovered_tpy,
            sum(exact(available_tpy * direct_use_fraction)) over (partition by year)::double
        ) as waste_recycled_fraction,
        share_of(surveyed_fraction, surveyed_average) * case
            when waste_recency > average_recency then waste_recycled_fraction else stated_average
        end as scaled_fraction,
        case
            when
                surveyed_fraction is null
                or fraction_recency >= greatest(surveyed_recency, waste_recency, average_recency)
                then coalesce(stated_fraction, 0)
            else scaled_fraction
        end as recycled_fraction,
        available_tpy * coalesce(degreasing_fraction, 0) as degreasing_tpy
    from available
    inner join statewide using (year)
)

select
    year,
    solvent,
    availability_fraction,
    available_tpy,
    degreasing_tpy,
    waste_recycled_fraction,
    recycled_fraction,
    taken_from(degreasing_tpy, degreasing_tpy * recycled_fraction) as recycled_tpy,
    degreasing_tpy - recycled_tpy as tog_tpy
from recycled
