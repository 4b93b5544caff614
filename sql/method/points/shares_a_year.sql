-- Whether another load's current permits are of a year that a load has too.
-- Interface: internal
create or replace macro shares_a_year(own_load) as
exists (
    select 1 from point_classes as others
    where
        others.load_id != own_load
        and others.year in (
            select own.year from loaded_permits as own
            where own.load_id = own_load
        )
)
