-- What --replace removes without a successor. Afterwards it is no longer current, so look now.
-- Needs: replace
insert into findings by name
with covered as (
    select distinct
        staged.year,
        regions.dis
    from staged
    inner join regions using (gai)
    where $replace
),

dropped as (
    select
        earlier.*,
        regions.county,
        regions.district
    from permit_records as earlier
    inner join regions using (gai)
    semi join covered on earlier.year = covered.year and regions.dis = covered.dis
    anti join staged
        on
            earlier.year = staged.year and earlier.gai = staged.gai
            and id_key(earlier.facility_id) = id_key(staged.facility_id)
    where $replace and earlier.route != 'not_degreasing'
)

select
    'warning' as severity,
    'replaced' as topic,
    printf(
        '--replace removes from %s in %d the facilities that this load lacks: %,d, with %,.1f '
        || 'tons, in %s',
        district, year, count(distinct concat(gai, ' ', facility_id)), sum(point_tog_tpy),
        string_agg(distinct county, ', ' order by county)
    ) as message
from dropped
group by district, year;
