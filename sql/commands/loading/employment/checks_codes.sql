-- Each code must mean one industry, in the year's one classification.
insert into findings by name
with other_vintages as (
    select
        code,
        string_agg(right(classification, 4), ', ' order by classification) as vintages
    from industry_codes
    where starts_with(classification, 'naics')
    group by code
)

select
    'error' as severity,
    source_file,
    source_row,
    case when program = 'qcew' then 'industry_code' else code_column end as column_name,
    given_code as value,
    case
        when is_ambiguous
            then concat(
                'this could be SIC ', given_code, ', or 0', given_code, ' that has lost its zero. ',
                'Write ', rpad(given_code, 4, '0'), ' or 0', given_code, ', formatted as text'
            )
        when code_column = 'sic' then 'this is not a 1987 SIC code. Correct it'
        when vintages is null
            then concat(
                'this is not a NAICS code of any vintage from 1997 to 2022. Correct it, or give ',
                'fewer of its digits'
            )
        else concat(
            'this is in NAICS ', vintages, ', but the year''s other codes or the header say ',
            right(classification, 4), '. Use one vintage for the whole year'
        )
    end as message
from staged
left join other_vintages using (code)
where is_ambiguous or not is_known;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'naics' as column_name,
    given_code as value,
    concat(
        'this could be the whole sector or a part of it. Write ',
        case code when '31' then '31-33' when '44' then '44-45' else '48-49' end,
        ', or give three-digit codes'
    ) as message
from staged
where code_column = 'naics' and length(code) = 2
qualify
    code in ('31', '44', '48')
    and not list_has_any(
        list(code) over (partition by source_file),
        case code when '31' then ['32', '33'] when '44' then ['45'] else ['49'] end
    );

insert into findings by name
select
    'error' as severity,
    concat(
        'the files for ', year, ' are headed with different NAICS vintages (',
        array_to_string(list_sort(headed), ', '), '). Give files of one vintage'
    ) as message
from vintages
where length(headed) > 1;
