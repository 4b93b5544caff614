select
    load_id,
    coalesce(eic, scc) as subject
from current_code_mappings
