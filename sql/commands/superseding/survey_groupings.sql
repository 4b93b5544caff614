select
    load_id,
    concat('the groupings of ', year) as subject,
    concat_ws(
        ', ', usage, equipment, solvent_group, 'groups ' || industry_groups,
        'ozone regions ' || ozone_regions
    ) as item
from current_survey_groupings
