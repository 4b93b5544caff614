insert into findings by name
with downloads as (
    select distinct source_file from input_headers
    where layout != 'plain'
),

with_rows as (
    select source_file from input_cepam
    union
    select source_file from input_cepam_eic
)

select
    'error' as severity,
    source_file,
    case
        when source_file in (select with_rows.source_file from with_rows)
            then concat(
                'its degreasing rows have no figure', ' for ' || $year::integer,
                '. Download it again with the years that you want'
            )
        else
            'this download has no DEGREASING row of TOG or ROG. Download it again for one of '
            || 'those, with the stationary sources'
    end as message
from downloads
anti join cepam_figures using (source_file);

-- These rows are summed, so a repeat would pass for tons.
insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'eic' as column_name,
    eic as value,
    concat('this repeats row ', min(source_row) over same_code, '. Keep one of them') as message
from input_cepam_eic
window same_code as (partition by source_file, version, year, area, season, control_type, eic)
qualify source_row > min(source_row) over same_code;

insert into findings by name
with asked as (
    select
        source_file,
        input_cepam.source_row,
        right(input_headers.column_name, 4)::integer as year
    from input_cepam
    inner join input_headers using (source_file)
    where starts_with(input_headers.column_name, 'tpd_')
)

select
    'warning' as severity,
    'blank years' as topic,
    source_file,
    source_row,
    concat(
        'no figure for ', array_to_string(list_sort(list(year)), ', '),
        '. A blank is not taken as zero'
    ) as message
from asked
anti join cepam_figures using (source_file, source_row, year)
where year = coalesce($year::integer, year)
group by source_file, source_row;
