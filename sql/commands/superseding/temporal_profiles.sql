select
    load_id,
    concat('the ', period, ' profile ', profile) as subject
from current_temporal_profiles
