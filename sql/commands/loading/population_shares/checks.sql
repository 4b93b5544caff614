insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'gai' as column_name,
    gai::varchar as value,
    'an offshore region has no residents. Remove the row' as message
from staged
inner join regions using (gai)
where regions.is_offshore;

insert into findings by name
select
    'error' as severity,
    min(staged.source_file) as source_file,
    min(staged.source_row) as source_row,
    'share' as column_name,
    concat(
        'the shares of ', regions.county, ' for ', staged.year, ' sum to ',
        round(sum(staged.share), 4), '. Give every region of the county, summing to 1'
    ) as message
from staged
inner join regions using (gai)
group by staged.year, regions.county
having abs(sum(staged.share) - 1) > 0.002 and count(staged.share) = count(*);
