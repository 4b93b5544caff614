select
    load_id,
    concat(equipment, ' with ', solvent_group) as subject
from current_pairs
