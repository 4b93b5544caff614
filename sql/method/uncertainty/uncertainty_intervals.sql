-- A 95% Monte Carlo interval for each total of a year, beside its point estimate. For area tons,
-- each draw is of what the rules leave, at a drawn effectiveness where they give a range. It loses
-- the tons that permits take from the point estimate, and stops at zero. Local estimates are held
-- fixed. Permits are not subtracted by industry, so usages or industries give gross tons.
-- Grain: group_by, which is state, basin, district, county, region, eic, equipment or
-- solvent_group, or several with commas. Columns of other levels are null. Filters are lists of
-- codes.
-- Units: short tons a year. no_spread_share is the part of the tons whose AF is held fixed.
-- Source: Pechan 1996, section III.D.
-- Interface: public
create or replace macro uncertainty_intervals(
    chosen_year,
    group_by := 'state',
    draws := 10000,
    seed := 1,
    spread := 'standard_error',
    gross := false,
    districts := null,
    counties := null,
    eics := null,
    usages := null,
    industries := null
) as table
    select * exclude (level)
    from
        level_intervals(
            chosen_year, [group_by], draws, seed, spread,
            gross or usages is not null or industries is not null,
            districts, counties, eics, usages, industries
        )
    order by air_basin, district, county, eic, equipment, solvent_group
