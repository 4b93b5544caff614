-- Districts that are known to have a rule on a kind of equipment, and for which no adopted row of
-- the rule book sets a limit on it, or an efficiency on every solvent, whatever its date.
-- Grain: district, rule, equipment.
-- Interface: internal
with limited as (
    select
        seed_regions.dis,
        book.equipment
    from place_rules('rule_book') as book
    inner join seed_regions using (gai)
    where
        book.scenario is null
        and (book.voc_limit_g_per_l is not null or book.solvent_group is null)
)

select known.*
from seed_unread_rules as known
anti join limited
    on known.dis = limited.dis and coalesce(limited.equipment, known.equipment) = known.equipment
