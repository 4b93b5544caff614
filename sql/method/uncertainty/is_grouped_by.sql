-- Whether a text such as 'county, eic' names any of a list of levels.
-- Interface: internal
create or replace macro is_grouped_by(group_by, levels) as
case
    when
        regexp_full_match(
            group_by || ',',
            '( *(state|(air_)?basin|district|county|region|gai|eic|equipment|solvent_group) *,)+'
        )
        then list_has_any(string_split(replace(group_by, ' ', ''), ','), levels)
    else error(
        'group_by must be state, basin, district, county, region, eic, equipment or '
        || 'solvent_group, or several with commas'
    )
end
