-- The survey's 32 equipment-solvent pairs and any that were loaded, with their EICs and the
-- reactive share of each. A loaded pair with no EIC stands under a key that starts with uncoded.
-- Grain: EIC.
-- Source: Pechan 1996, Table ES-2; CARB's present speciation profiles, used for every year.
-- Interface: public
select
    eic,
    equipment,
    solvent_group,
    rog_fraction,
    tog_profile,
    source,
    load_id
from known_pairs
