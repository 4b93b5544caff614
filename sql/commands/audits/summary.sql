-- For each audit that found something: how much, and its $most largest findings (all, if null).
with ranked as (
    select
        *,
        row_number() over (
            partition by severity, audit
            order by year desc, abs(tog_tpy) desc, county asc, gai asc, dis asc, eic asc, detail asc
        ) as position
    from snapshot_audits
)

select
    severity,
    audit,
    count(*) as findings,
    min(remedy) as remedy,
    list(
        {
            'year': year,
            'place': nullif(
                concat_ws(
                    ', ', coalesce(county, district), 'GAI ' || gai, eic, 'facility ' || facility_id
                ),
                ''
            ),
            'tog_tpy': tog_tpy,
            'detail': detail
        } order by position
    ) filter (where position <= coalesce($most::integer, position)) as shown
from ranked
group by severity, audit
order by severity, audit
