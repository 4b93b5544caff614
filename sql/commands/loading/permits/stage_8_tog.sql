-- The rows to store that give TOG. Each keeps the ROG that it gave. The pairs' ROG fractions say
-- nothing of a chemical that the survey did not list, so its own status decides.

-- Not "= 'TOG'", for which DuckDB expects few rows and then joins on one thread.
create temp view tog_rows as
select * from placed
where measure not in ('ROG', 'VOC');

create temp view staged as
select
    * exclude (tog_tpy, rog_tpy),
    measured_tpy as tog_tpy,
    case
        when stated_rog_tpy is not null then least(stated_rog_tpy, measured_tpy)
        when is_new_chemical then measured_tpy * chemical_fraction
    end as rog_tpy,
    case
        when stated_rog_tpy is null and is_new_chemical
            then concat(
                coalesce(conversion, 'reported'), ', ', if(chemical_fraction = 0, 'no', 'all'),
                ' ROG since ', solvent_name, if(chemical_fraction = 0, ' is', ' is not'), ' exempt'
            )
        else conversion
    end as derivation
from tog_rows;
