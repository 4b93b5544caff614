-- Permits that hold more tons than the gross figure that they are subtracted from. The area figure
-- stops at zero, and the rest is excess.
-- Grain: year, region, what the permits name.
-- Severity: warning
-- Remedy: Check the permits' units and codes; `solvent explain` lists them.
-- Interface: internal
select
    year,
    gai,
    case when route = 'pair' then target end as eic,
    exact_sum(excess_tog_tpy) as tog_tpy,
    printf(
        'permits for %s hold %,.3f tons, and %s',
        case when route = 'unspecified' then 'unspecified degreasing' else target end,
        exact_sum(point_tog_tpy),
        case
            when bool_or(contains(reason, 'no employment')) then 'the county has no employment'
            else printf('%,.3f were left to subtract from', exact_sum(subtracted_tog_tpy))
        end
    ) as detail
from reconciliation_totals
group by year, gai, route, target
having exact_sum(excess_tog_tpy) > 1e-9
