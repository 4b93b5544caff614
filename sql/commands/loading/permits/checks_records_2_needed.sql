-- Only a degreasing record needs an amount and an industry.
-- When: exists (from without_industry) or exists (from without_amount)
insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    if(naics is null, 'sic or naics', 'naics') as column_name,
    naics as value,
    if(
        naics is null,
        'the industry decides whether the record is subtracted. Give a SIC or NAICS code',
        'this is not a NAICS code of 1997 to 2022. Correct it, or give a SIC code'
    ) as message
from classify_permits('without_industry')
where is_degreasing
union all by name
select
    'error' as severity,
    source_file,
    source_row,
    'tog_tpy' as column_name,
    'no emissions are given. Enter them, or the usage and its VOC content' as message
from classify_permits('without_amount')
where is_degreasing;
