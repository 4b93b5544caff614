select distinct
    load_id,
    concat('the survey of ', year) as subject,
    concat('facility ', facility_id) as item
from current_survey
