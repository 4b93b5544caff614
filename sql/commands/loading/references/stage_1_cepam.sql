-- CEPAM's two layouts as one figure to a row, in tons a day.
create temp table cepam_figures as
with by_year as (
    unpivot input_cepam on columns('^tpd_') into name heading value amount
),

by_pollutant as (
    unpivot input_cepam_eic on tog, rog into name heading value amount
)

select
    * exclude (heading),
    right(heading, 4)::integer as year
from by_year
where year = coalesce($year::integer, year)
union all by name
select
    * exclude (heading, amount, eic, source_row),
    upper(heading) as pollutant,
    min(source_row) as source_row,
    exact_sum(amount) as amount
from by_pollutant
group by all;
