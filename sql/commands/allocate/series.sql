-- The two factors of an allocation. A row of `series` lists a year's tons under each schedule, and
-- a row of `periods` lists each schedule's share of the year, in the same order.
-- {% set series_keys = (["year"] + series_columns) | join(", ") %}
-- {% set period_keys = period_columns | join(", ") %}
-- {% set ungridded_tons = "speciated_tons" if species else "chosen_tons" %}
-- {% set spread_tons = "gridded_tons" if grid else ungridded_tons %}

-- {% if species %}
create temp table speciated_tons as
select * from allocate_species('chosen_tons', $speciation);
-- {% endif %}

create temp table series as
with gridded_tons as (  -- noqa: ST03
    select * from allocate_grid('{{ ungridded_tons }}', $grid, surrogate_name := $surrogate)
),

totals as (
    select
        -- {% for quantity in quantities if quantity != "mass_lb" %}
        case
            when count({{ quantity }}) > 0
                then [
                    -- {% for id in range(1, schedule_count + 1) %}
                    coalesce(exact_sum(case schedule_id when {{ id }} then {{ quantity }} end), 0),
                    -- {% endfor %}
                ]
        end as {{ quantity }},
        -- {% endfor %}
        {{ series_keys }}
    from {{ spread_tons }}
    group by {{ series_keys }}
)

select
    *,
    row_number() over (
        order by
            -- {% for name in series_columns %}
            -- {% if name == "cell" %}
            cell in ('no_surrogate', 'outside_grid'),
            try_cast(cell as bigint),
            -- {% elif name == "species" %}
            species = 'unspeciated',
            -- {% endif %}
            {{ name }},
            -- {% endfor %}
            year
    ) - 1 as series_id
from totals;

-- {% if shares %}
create temp table periods as
with used_schedules as (
    select distinct
        schedule_id,
        schedule
    from chosen_tons
)

select
    {{ period_keys }},
    list(shares.share order by used_schedules.schedule_id) as shares,
    row_number() over (order by {{ period_keys }}) - 1 as period_id
from {{ shares }}('chosen_tons') as shares
inner join used_schedules
    on used_schedules.schedule = [monthly_profile, weekly_profile, hourly_profile]
-- {% if "date" in period_columns %}
where shares.date between coalesce($first_day, shares.date) and coalesce($last_day, shares.date)
-- {% endif %}
group by {{ period_keys }};
-- {% else %}
create temp table periods as
select
    $year::integer as year,
    repeat([1::double], {{ schedule_count }}) as shares,
    0 as period_id;
-- {% endif %}
