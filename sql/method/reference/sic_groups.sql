-- The surveyed industry group of each four-digit SIC code. Codes outside the survey are absent.
-- Grain: SIC code.
-- Source: Pechan 1996, Table II-1, with SIC 071, 072 and 138. The longest prefix wins.
-- Interface: public
with expanded as (
    select
        sic_prefix,
        industry_group,
        unnest(
            generate_series(rpad(sic_prefix, 4, '0')::integer, rpad(sic_prefix, 4, '9')::integer)
        ) as sic_number
    from seed_sic_groups
)

select
    lpad(sic_number::varchar, 4, '0') as sic,
    arg_max(industry_group, length(sic_prefix)) as industry_group
from expanded
group by sic_number
