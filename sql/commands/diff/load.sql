-- The loads that stand behind only one side, or behind different tons on each. A permit load's
-- tons are its degreasing records', a rule load's are those that it removes, and local estimates'
-- are their area tons. Any other load's are the gross tons worked out from it.
with sides as (
    select
        load_id,
        kind,
        file_name,
        checksum,
        bool_or(side = 0) as is_before,
        bool_or(side = 1) as is_after,
        sum(records * (1 - side))::bigint as before_records,
        sum(records * side)::bigint as after_records,
        exact_sum(tog_tpy * (1 - side)) as before_tog_tpy,
        exact_sum(tog_tpy * side) as after_tog_tpy,
        exact_sum(subtracted_tog_tpy * (1 - side)) as before_subtracted_tog_tpy,
        exact_sum(subtracted_tog_tpy * side) as after_subtracted_tog_tpy
    from diff_district_loads
    where
        used_for != 'thinning'
        and (gai is null or gai in (select diff_places.gai from diff_places))
    group by all
)

select
    load_id,
    kind,
    file_name,
    case when not is_before then 'added' when not is_after then 'removed' else 'changed' end
        as change,
    before_records,
    after_records,
    before_tog_tpy,
    after_tog_tpy,
    before_subtracted_tog_tpy,
    after_subtracted_tog_tpy,
    checksum
from sides
where
    is_before != is_after
    or before_records != after_records
    or abs(after_tog_tpy - before_tog_tpy) > 1e-9
order by load_id
