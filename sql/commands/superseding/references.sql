select
    load_id,
    concat_ws(', ', name, year, nullif(place, ''), category, pollutant, scope, season) as subject,
    coalesce(tons_tpy, tons_tpd) as tons,
    concat(pollutant, if(tons_tpy is null, ' a day', ''), ' in ', year) as measure
from current_references
