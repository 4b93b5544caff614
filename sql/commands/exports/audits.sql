-- What the audits found: errors first, and within an audit the most tons first.
select
    severity,
    audit,
    year,
    district,
    county,
    eic,
    facility_id,
    try_cast(tog_tpy as decimal(18, 6)) as tog_tpy,
    detail,
    remedy
from snapshot_audits
order by
    severity asc, audit asc, tog_tpy desc, district asc, county asc, eic asc, facility_id asc,
    year asc, detail asc, remedy asc
