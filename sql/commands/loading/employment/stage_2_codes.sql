-- Each code in the form that industry_codes lists, with SIC padding and lost zeros put right.
create temp table given_codes as
with spellings as (
    select distinct
        source_file,
        program,
        year,
        code_column,
        given_code
    from given_cells
),

-- A spreadsheet turns SIC 0723 (crop services) into 723 (beauty shops). The other codes in the file
-- tell which was meant, if they have kept their zeros or all have four digits.
evidence as (
    select
        *,
        code_column = 'sic' and regexp_full_match(given_code, '72[1-4]?|762') as is_twofold,
        -- BLS's prefix keeps a code as text.
        program = 'qcew'
        or bool_or(regexp_full_match(given_code, '0\d+')) over same_file as keeps_zeros,
        bool_or(length(given_code) = 4) over same_file
        -- Repair shops, 762, are common enough that one code alone is no evidence.
        and (given_code <> '762' or count_if(length(given_code) = 3) over same_file > 1)
        and bool_and(
            length(given_code) >= 4
            or regexp_full_match(given_code, '[7-9]\d0|711|72[1-4]|7[4-6][12]|78[1-3]')
        ) over same_file as is_four_digit
    from spellings
    window same_file as (partition by source_file, code_column)
),

padded as (
    select
        *,
        is_twofold and not keeps_zeros and not is_four_digit as is_ambiguous,
        case
            when code_column <> 'sic' or keeps_zeros then given_code
            when is_twofold and is_four_digit then '0' || given_code
            when
                given_code not in (
                    select industry_codes.code from industry_codes
                    where industry_codes.classification = 'sic1987'
                ) and length(given_code) < 4
                then '0' || given_code
            else given_code
        end as padded_code
    from evidence
)

select
    source_file,
    year,
    code_column,
    given_code,
    is_ambiguous,
    -- The Census pads with zeros: 3400 is major group 34, and 2530 is industry group 253.
    case
        when code_column = 'sic' then regexp_replace(padded_code, '^(\d\d)00$|^(\d{3})0$', '\1\2')
        else padded_code
    end as code
from padded;
