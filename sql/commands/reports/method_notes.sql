-- What the five other methods lack or assume. --param method=NAME chooses one.
select
    method,
    min(year) as first_year,
    max(year) as last_year,
    note
from method_notes
where year = coalesce($year::integer, year) and is_method(method, $method)
group by all
order by all
