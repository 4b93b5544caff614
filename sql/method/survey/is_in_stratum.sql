-- Whether a stratum's lists hold a group and region. Unstratified groups need give no region.
-- Interface: internal
create or replace macro is_in_stratum(industry_group, ozone_region, group_list, region_list) as
list_contains(string_split(group_list, ' '), industry_group)
and (ozone_region is null or contains(region_list, ozone_region::varchar))
