select
    load_id,
    concat_ws(', ', year, nullif(place, ''), equipment, solvent_group) as subject,
    coalesce(tog_tpy, rog_tpy) as tons,
    concat(if(tog_tpy is null, 'ROG', 'TOG'), ' in ', year) as measure
from current_local_estimates
