select
    load_id,
    concat('the frame of ', year) as subject,
    concat('group ', industry_group, ', ozone region ', ozone_region, ', ', size_class) as item
from current_survey_frame
