-- Whether a text such as 'county, eic' names a level.
-- Interface: internal
create or replace macro is_grouped_by(levels, level) as
case
    when regexp_full_match(levels || ',', '( *(state|basin|district|county|eic) *,)+')
        then contains(levels, level)
    else error('group_by must be state, basin, district, county or eic, or several with commas')
end
