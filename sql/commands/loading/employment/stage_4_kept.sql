-- The cells to store: all but a publisher's repeats, metropolitan areas and harmless codes.
create temp table judged_cells as
select
    *,
    case
        when program = 'plain' then null
        when area_fips = '06000' and metro_area is not null then 'metropolitan'
        when is_harmless then 'unlisted'
        -- Extracts overlap. A repeat with another figure is refused by the check of the key.
        when
            row_number() over (
                partition by
                    year, area_fips, code, employees, size_flag,
                    area_fips = '06000' and metro_area is not null
                order by source_file, source_row
            ) > 1
            then 'repeated'
    end as set_aside_as
from given_cells
left join classified_codes using (source_file, year, code_column, given_code);

create temp view staged as
select * replace (case when employees is null then size_flag end as size_flag)
from judged_cells
where set_aside_as is null;
