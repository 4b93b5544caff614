-- The 32 equipment-solvent pairs, with their EICs and the reactive share of each.
-- Grain: EIC.
-- Source: Pechan 1996, Table ES-2; CARB's present speciation profiles, used for every year.
-- Interface: public
select
    eic,
    equipment,
    solvent_group,
    rog_fraction,
    tog_profile,
    source
from seed_pairs
