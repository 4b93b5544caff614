-- An emission factor often allows for waste already, so waste beside one is not taken off.
-- Needs: throughput
insert into findings by name
select
    'warning' as severity,
    source_file,
    min(source_row) as source_row,
    'disposed_gal' as column_name,
    'this was not taken off the throughput, since an emission factor may allow for it already. If '
    || 'the factor is a content, head it "VOC Content (lb/gal)"' as message
from measured
where disposed_gal > 0 and amount is null and is_by_usage is not true
group by source_file;
