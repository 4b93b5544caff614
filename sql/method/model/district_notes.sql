-- What a reader must know about one district's figures, beyond year_notes.
-- Grain: year, district, note.
-- Interface: public
with district_years as (
    select distinct
        cells.year,
        seed_regions.dis
    from gross_by_pair as cells
    inner join seed_regions using (gai)
    where cells.gross_tog_tpy > 0 and cells.year > cells.factor_year
)

select distinct
    district_years.year,
    district_years.dis,
    'unread_rules' as topic,
    'a district rule on solvent cleaning has no limit in the rule book, so the figure is too '
    || 'high. `solvent report unread_rules` names it, and says how to add the limit' as note
from district_years
inner join unread_rules
    on district_years.dis = unread_rules.dis and district_years.year >= unread_rules.known_year
-- With no rule loaded, year_notes says more.
where
    exists (
        select 1 from current_rules
        where current_rules.scenario is null
    )
union all
select distinct
    local_cells.year,
    seed_regions.dis,
    'local_estimates' as topic,
    'local estimates replace some of the model''s area tons. `solvent report local_estimates` '
    || 'gives the reasons' as note
from local_cells
inner join seed_regions using (gai)
