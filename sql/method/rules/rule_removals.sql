-- The share of each gross figure that each step of the adopted rules removes.
-- Grain: year, region, industry group, usage, EIC, step.
-- Units: short tons a year; the shares and what is left are fractions.
-- Interface: internal
-- Materialised: so that a permit load does not work the rules through again.
-- Refilled: by year
-- Needs: rules
with gross as (
    select
        emitted.year,
        emitted.gai,
        emitted.industry_group,
        emitted.usage,
        emitted.eic,
        emitted.equipment,
        emitted.solvent_group,
        emitted.gross_tog_tpy,
        emitted.factor_year as since_year,
        emitted.ef * pairs.rog_fraction as voc_lb_per_gal
    from gross_emissions as emitted
    inner join pairs using (eic)
    where
        emitted.gross_tog_tpy > 0 and emitted.year != emitted.factor_year
        and is_refilled(emitted.year)
),

adopted as (
    select * from rule_book
    where scenario is null
)

select
    year,
    gai,
    industry_group,
    usage,
    eic,
    rule_id,
    gross_tog_tpy,
    voc_lb_per_gal,
    adopted_left + step_share as left_before,
    adopted_left as left_after,
    year_share - since_share as year_share,
    since_left,
    removed_share
from apply_rules('gross', 'adopted')
where removed_share != 0
