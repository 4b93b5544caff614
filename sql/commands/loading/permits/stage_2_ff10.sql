-- FF10's rows. As for SMOKE, the SCC is part of a source, and -9 is a missing value.
-- Needs: ff10_epa, ff10_carb, ff10_carb_basins
alter view permit_rows rename to without_ff10;

create temp view ff10_rows as
select
    * exclude (
        jan_value, feb_value, mar_value, apr_value, may_value, jun_value,
        jul_value, aug_value, sep_value, oct_value, nov_value, dec_value
    ),
    [
        nullif(jan_value, -9), nullif(feb_value, -9), nullif(mar_value, -9), nullif(apr_value, -9),
        nullif(may_value, -9), nullif(jun_value, -9), nullif(jul_value, -9), nullif(aug_value, -9),
        nullif(sep_value, -9), nullif(oct_value, -9), nullif(nov_value, -9), nullif(dec_value, -9)
    ] as months,
    list_sum(months) as months_tpy,
    coalesce(coalesce(emissions, 0) = 0 and months_tpy > 0, false) as is_by_month
from input_ff10;

create temp view permit_rows as
select * from without_ff10
union all by name
select
    * exclude (spare_sic, months, months_tpy, is_by_month) replace (
        if(is_by_month or (emissions is null and months_tpy = 0), months_tpy, emissions)
            as emissions,
        coalesce(sic, case when naics is null then spare_sic end) as sic
    ),
    case when is_by_month then concat('sum of ', list_count(months), ' monthly values') end
        as arithmetic,
    concat(scc, eic) as process_part
from ff10_rows;
